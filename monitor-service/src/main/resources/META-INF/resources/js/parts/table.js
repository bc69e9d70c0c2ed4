// Tables of figures.
import { html, nothing } from "../html.js";
import { t } from "../language.js";

/**
 * Each column has a `head`, and a `cell` that is given the row. The first names its row, and the others hold numbers
 * unless their `kind` says otherwise. A wide table scrolls by itself, by keyboard too.
 */
export function table(label, columns, rows) {
  const kindOf = (column, i) => column.kind ?? (i === 0 ? "text" : "number");
  const head = (column, i) =>
    html`<th scope="col" class=${kindOf(column, i)} aria-sort=${column.sorted ?? nothing}>${column.head}</th>`;
  const cell = (row) => (column, i) =>
    i === 0
      ? html`<th scope="row" class=${kindOf(column, i)}>${column.cell(row)}</th>`
      : html`<td class=${kindOf(column, i)}>${column.cell(row)}</td>`;
  const shown = columns.filter(Boolean);
  return html`<div class="scrolls" role="region" aria-label=${label} tabindex="0">
    <table>
      <thead>
        <tr>
          ${shown.map(head)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${shown.map(cell(row))}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/** A chart's figures, for those who cannot see it or want them exactly. */
export function foldedTable(label, columns, rows) {
  return html`<details>
    <summary>${t.showFigures}</summary>
    ${table(label, columns, rows)}
  </details>`;
}

/** Pairs of a term and its value. */
export function facts(pairs) {
  return html`<dl class="facts">
    ${pairs.filter(Boolean).map(
      ([term, value]) =>
        html`<div>
          <dt>${term}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

export function withInterval(value, interval) {
  return html`${value} <span class="interval">(${interval})</span>`;
}
