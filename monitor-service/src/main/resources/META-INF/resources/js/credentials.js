// The token, and the view to return to once signed in.
const TOKEN = "vitalstream.token";
const WANTED = "vitalstream.wanted";

export function authorization() {
  const token = localStorage.getItem(TOKEN);
  return token ? { Authorization: `Bearer ${token}` } : {};
}

/** False if the text cannot be a token, since it could not go in a header. */
export function keepToken(token) {
  const possible = /^[ -~]+$/.test(token);
  if (possible) {
    localStorage.setItem(TOKEN, token);
  }
  return possible;
}

export function forgetToken() {
  localStorage.removeItem(TOKEN);
}

export function rememberView() {
  sessionStorage.setItem(WANTED, location.hash);
}

export function forgetView() {
  sessionStorage.removeItem(WANTED);
}

/** Takes a token out of the URL, and goes back to the view that was wanted. True if the URL had a token. */
export function finishSignIn() {
  const given = location.hash.startsWith("#token=");
  if (given) {
    keepToken(new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")).get("token"));
  }
  if (given || !location.hash) {
    history.replaceState(null, "", location.pathname + (sessionStorage.getItem(WANTED) ?? ""));
  }
  return given;
}
