// What stands in for figures that are not there.
import { html, nothing } from "../html.js";
import { t } from "../language.js";

export function message(title, text, action = nothing) {
  return html`<section class="panel message">
    <h1>${title}</h1>
    <p>${text}</p>
    ${action}
  </section>`;
}

export function empty(text) {
  return html`<p class="empty">${text}</p>`;
}

/** The API's own words are in English. */
export function problem(failure) {
  return html`<span role="alert">
    ${failure.status === 0 ? t.states.noAnswer : failure.status === 403 ? t.states.forbidden : t.states.refused}
    <small lang="en">${failure.message}</small>
  </span>`;
}
