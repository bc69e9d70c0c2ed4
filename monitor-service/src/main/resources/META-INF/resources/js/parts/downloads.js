// Buttons that save an export of the scope on show, masked if the page is.
import { html, nothing, render } from "../html.js";
import { t } from "../language.js";
import { problem } from "./states.js";

const MEASURES = ["tfr", "birth-rates", "smr", "death-rates", "life-expectancy", "life-table", "rates"];
const FORMATS = ["excel-csv", "xlsx"];

async function save(event, start) {
  event.preventDefault();
  const form = event.target;
  const outcome = form.querySelector("output");
  render(t.downloads.preparing, outcome);
  try {
    await start(event.submitter.value, form.elements.file?.value);
    render(nothing, outcome);
  } catch (failure) {
    render(problem(failure), outcome);
  }
}

function buttons(start, formats, choice = nothing) {
  return html`<form class="downloads" @submit=${(event) => save(event, start)}>
    ${choice} ${formats.map((format) => html`<button value=${format}>${t.downloads.formats[format]}</button>`)}
    <output></output>
  </form>`;
}

/** Of the rows on show. */
export function downloadsOf(scope, path, filters, formats = FORMATS) {
  return buttons((format) => scope.download(path, filters, format), formats);
}

/** Of any measure, for the areas that the filters choose. */
export function downloads(scope, filters = {}) {
  const choice = html`<select name="file" aria-label=${t.downloads.what}>
    ${MEASURES.map((measure) => html`<option value=${measure}>${t.measures[measure]}</option>`)}
  </select>`;
  return html`<section class="panel">
    <h2>${filters.area ? t.downloads.ofArea : t.downloads.ofAll}</h2>
    ${buttons((format, measure) => scope.download(measure, filters, format), FORMATS, choice)}
  </section>`;
}
