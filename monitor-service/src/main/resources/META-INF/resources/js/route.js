// A view and all its settings live in the fragment: #/map?period=rolling-5y&measure=smr

/** The settings that follow the reader from one view to the next. */
const CARRIED = ["period", "release", "masked", "lang", "measure", "sex", "cause", "prefecture"];

export function currentRoute() {
  const [, view, query] = location.hash.match(/^#?\/?([^?]*)\??(.*)$/s);
  const params = Object.fromEntries(new URLSearchParams(query));
  // Pooled units and some causes have a plus sign in their code, which reads as a space if it was typed.
  for (const name of ["area", "cause"]) {
    params[name] &&= params[name].replaceAll(" ", "+");
  }
  return { view: view || "overview", params };
}

/** A query string, without the values that are absent or empty. */
export function queryOf(params) {
  const query = String(new URLSearchParams(Object.entries(params).filter(([, value]) => (value ?? "") !== "")));
  return query && `?${query}`;
}

export function linkTo(view, changes = {}) {
  const { params } = currentRoute();
  return `#/${view}${queryOf({ ...Object.fromEntries(CARRIED.map((name) => [name, params[name]])), ...changes })}`;
}

export function linkToArea({ level, area }) {
  return linkTo("area", { level, area });
}

/** The present view with some settings changed. A null removes one. */
export function linkHere(changes) {
  const { view, params } = currentRoute();
  return `#/${view}${queryOf({ ...params, ...changes })}`;
}

export function change(changes) {
  location.assign(linkHere(changes));
}

/** For changes too small for the back button, such as each letter typed. */
export function adjust(changes) {
  location.replace(linkHere(changes));
}

/** A setting's value if it is one of those allowed, and otherwise the first of them. */
export function oneOf(value, allowed) {
  return allowed.includes(value) ? value : allowed[0];
}
