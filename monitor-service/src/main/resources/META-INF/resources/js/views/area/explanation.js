// The worked calculation of one figure, as the API lays it out.
import { html, nothing } from "../../html.js";
import { language, t } from "../../language.js";
import { table } from "../../parts/table.js";

/** As the API's own operands have, which is enough for a calculator to agree. */
const SIGNIFICANT_DIGITS = 8;

export function loadExplanation(scope, { level, area }, figure) {
  return scope.figures(`${figure.measure}/explain`, { level, area, ...figure.filters, lang: language });
}

function step({ heading, text, table: [head, ...rows], sums }) {
  const columns = head?.map((name, i) => ({ head: name, cell: (row) => row[i] }));
  const sum = ({ name, expression, value }) =>
    html`<p class="sum">${name} = ${expression} = <b>${Number(value.toPrecision(SIGNIFICANT_DIGITS))}</b></p>`;
  return html`<li>
    <h4>${heading}</h4>
    ${text ? html`<p>${text}</p>` : nothing} ${head ? table(heading, columns, rows) : nothing} ${sums.map(sum)}
  </li>`;
}

export function explanation({ figure, steps }) {
  return html`<details id="explanation">
    <summary>${t.area.explanation(figure.title)}</summary>
    ${steps.map(
      (each) =>
        html`<p class="working-title">${each.title}</p>
          <ol class="working">
            ${each.steps.map(step)}
          </ol>`,
    )}
  </details>`;
}
