// The survival curve, and the life table behind it.
import { SEXES } from "../../figure.js";
import { interval, number } from "../../format.js";
import { nameOf } from "../../geography/areas.js";
import { html } from "../../html.js";
import { t } from "../../language.js";
import { axes, chart, line } from "../../parts/chart.js";
import { tip } from "../../parts/tip.js";
import { sexChoice } from "../../parts/controls.js";
import { withheld } from "../../parts/notes.js";
import { table, withInterval } from "../../parts/table.js";
import { oneOf } from "../../route.js";
import { placeKey, styleOf } from "./places.js";

/** The method gives the last band no error, which is not to say that it is exact. */
function expectancy(row) {
  return row.standard_error === 0
    ? number(row.e, 1)
    : withInterval(number(row.e, 1), interval(row.lower, row.upper, 1));
}

function content(places, tables) {
  const [own] = tables;
  const option = {
    ...axes({ type: "value", name: t.area.age, max: own.at(-1).age }, { name: t.area.survivors, max: 100_000 }),
    tooltip: { trigger: "axis" },
    series: tables.map((rows, i) =>
      line(
        styleOf(places, i),
        rows.map((row) => [row.age, row.l]),
      ),
    ),
  };
  const tooltip = ([
    {
      value: [age],
    },
  ]) =>
    tip(
      `${t.area.age} ${age}`,
      tables.map((rows, i) => [nameOf(places[i]), number(rows.find((row) => row.age === age)?.l)]),
    );
  const columns = [
    { head: t.area.age, cell: (row) => row.band },
    ...Object.entries({ q: 5, l: 0, d: 0, L: 0, T: 0 }).map(([column, decimals]) => ({
      head: t.area.lifeColumns[column],
      cell: (row) => number(row[column], decimals),
    })),
    { head: t.withInterval(t.area.lifeColumns.e), cell: expectancy },
  ];
  return html`${chart("medium", t.area.survival, { option, tooltip })} ${placeKey(places)}
    <details>
      <summary>${t.measures["life-table"]}</summary>
      ${table(t.measures["life-table"], columns, own)}
    </details>`;
}

export function survival({ params, words }, { places, life }) {
  const sex = oneOf(params.sex, SEXES);
  const tables = life.map((rows) => rows.filter((row) => row.sex === sex));
  return html`<section class="panel" id="survival">
    <div class="toolbar">
      <h2>${t.area.survival}</h2>
      ${sexChoice(sex)}
    </div>
    ${tables[0].some((row) => row.l != null) ? content(places, tables) : withheld(words, tables[0])}
  </section>`;
}
