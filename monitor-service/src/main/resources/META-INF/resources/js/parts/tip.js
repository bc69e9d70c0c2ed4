// What a chart or the map says about the thing under the pointer.
import { html } from "../html.js";

/** A title, then pairs of a label and a value. */
export function tip(title, lines) {
  return html`<b>${title}</b
    >${lines.map(([label, value]) => html`<div><span>${label}</span><span>${value}</span></div>`)}`;
}
