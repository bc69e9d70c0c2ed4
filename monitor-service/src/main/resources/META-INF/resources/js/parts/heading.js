// A view's title, over the scope that its figures are of.
import { span } from "../format.js";
import { html } from "../html.js";
import { t } from "../language.js";

export function heading(title, scope, ...more) {
  const parts = [...more, t.qualified(scope.label, [span(scope.summary)])].filter(Boolean);
  return html`<hgroup>
    <h1>${title}</h1>
    <p>${parts.map((part) => html`<span>${part}</span>`)}</p>
  </hgroup>`;
}
