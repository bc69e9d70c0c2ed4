// An estimate and its interval as a small picture, beside the numbers that it repeats.
import { html, nothing } from "../html.js";

/** Makes bars on one scale, which holds all these rows and has a line at the reference value. */
export function intervalBars(rows, reference) {
  const values = [reference, ...rows.flatMap((row) => [row?.lower, row?.estimate, row?.upper])].filter(
    (value) => value != null,
  );
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const at = (value) => 4 + (92 * (value - least)) / (most - least || 1);
  return (row, role = "area") =>
    html`<span class="interval-bar ${role}" aria-hidden="true">
      ${reference == null ? nothing : html`<i class="reference" style="left: ${at(reference)}%"></i>`}
      ${row?.lower == null ? nothing : html`<i class="range" style="left: ${at(row.lower)}%; right: ${100 - at(row.upper)}%"></i>`}
      ${row?.estimate == null ? nothing : html`<i class="point" style="left: ${at(row.estimate)}%"></i>`}
    </span>`;
}
