// Birth rates by the mother's age.
import { estimateLabel } from "../../figure.js";
import { interval, printed } from "../../format.js";
import { nameOf } from "../../geography/areas.js";
import { html } from "../../html.js";
import { t } from "../../language.js";
import { axes, chart, line, whiskers } from "../../parts/chart.js";
import { tip } from "../../parts/tip.js";
import { withheld } from "../../parts/notes.js";
import { table, withInterval } from "../../parts/table.js";
import { placeKey, styleOf } from "./places.js";

const perThousand = (rate) => (rate == null ? null : 1000 * rate);
const rate = (row, column = "estimate") => printed(perThousand(row?.[column]), 1, row?.flags);

function content(places, births) {
  const [own] = births;
  const option = {
    ...axes({ type: "category", name: t.area.motherAge, data: own.map((row) => row.age) }, { name: t.area.perWomen }),
    tooltip: { trigger: "axis" },
    series: [
      ...births.map((rows, i) =>
        line(
          styleOf(places, i),
          rows.map((row) => perThousand(row.estimate)),
          { showSymbol: i === 0, symbol: "circle", symbolSize: 6 },
        ),
      ),
      whiskers(
        styleOf(places, 0).color,
        own.map((row, i) => [i, perThousand(row.lower), perThousand(row.upper)]),
      ),
    ],
  };
  const tooltip = ([{ dataIndex }]) =>
    tip(
      own[dataIndex].age,
      births.map((rows, i) => [nameOf(places[i]), rate(rows[dataIndex])]),
    );
  const columns = [
    { head: t.area.motherAge, cell: (row) => row.age },
    {
      head: t.withInterval(estimateLabel(own[0])),
      cell: (row) => withInterval(rate(row), interval(perThousand(row.lower), perThousand(row.upper), 1)),
    },
    { head: t.counts.tfr, cell: (row) => printed(row.births) },
    !own[0].flags.includes("crude_only") && { head: t.crude, cell: (row) => rate(row, "crude") },
    ...births.slice(1).map((rows, i) => ({
      head: nameOf(places[i + 1]),
      cell: (row) => rate(rows.find(({ age }) => age === row.age)),
    })),
  ];
  return html`<div class="pair">
    <div>${chart("medium", t.area.fertility, { option, tooltip })} ${placeKey(places)}</div>
    ${table(t.area.fertility, columns, own)}
  </div>`;
}

export function fertility({ words }, { places, births }) {
  return html`<section class="panel" id="fertility">
    <h2>${t.area.fertility}</h2>
    ${births[0].some((row) => row.estimate != null) ? content(places, births) : withheld(words, births[0])}
  </section>`;
}
