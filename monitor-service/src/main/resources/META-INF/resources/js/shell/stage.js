// The main part of the page: a view, or what stands in for one.
import { html, keyed, render } from "../html.js";
import { t } from "../language.js";
import { message, problem } from "../parts/states.js";
import { signIn } from "../views/sign-in.js";

const main = document.querySelector("main");
let place;

function put(content, busy = false) {
  render(content, main);
  main.ariaBusy = String(busy);
  document.title = [main.querySelector("h1")?.textContent.trim().replace(/\s+/g, " "), "Vitalstream"]
    .filter(Boolean)
    .join(" | ");
}

export function focusMain() {
  main.focus({ preventScroll: true });
}

/** Keeps what is there, and the focus in it, while its next version loads. */
export function markBusy() {
  main.ariaBusy = "true";
}

export function showLoading() {
  put(html`<p class="loading">${t.states.loading}</p>`, true);
}

/** Coming to another view or area is like opening a new page: it is read from the top. */
export function showView({ view, page, data }, pipeline) {
  const next = [page.view, page.params.area, page.params.area && page.params.level].join("/");
  put(keyed(next, view.render(page, data, pipeline)));
  if (place && place !== next) {
    scrollTo(0, 0);
    focusMain();
  }
  place = next;
}

export function showSignIn(state, onToken) {
  put(signIn(state, onToken));
}

export function showFailure(failure, retry) {
  const expected = { 409: t.states.of.needs_areas, 503: t.states.busy }[failure.status];
  put(
    expected
      ? message(t.states.noFigures, html`${expected} <small lang="en">${failure.message}</small>`)
      : message(t.states.failed, problem(failure), html`<button @click=${retry}>${t.states.retry}</button>`),
  );
}
