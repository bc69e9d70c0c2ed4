// The nation's five events, month by month.
import { month, printed } from "../format.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";
import { withStates } from "../statistics/months.js";
import { axes, chart, line, SERIES_STYLES } from "./chart.js";
import { tip } from "./tip.js";
import { rateValue } from "./plain-rates.js";
import { foldedTable } from "./table.js";

const EVENTS = ["birth", "death", "stillbirth", "marriage", "divorce"];

const rateOf = (event) => `monthly_${event}_rate`;

export function loadMonths(scope) {
  const columns = "measure,month,numerator,value,flags";
  return scope.rows("rates", { level: "nation", rate: EVENTS.map(rateOf).join(","), columns });
}

/** The line joins settled months only, so that late notifications do not read as a fall. */
function trend({ event, rows }) {
  const closed = rows.filter(({ state }) => state !== "open");
  const open = rows.find(({ state }) => state === "open");
  const values = (wanted) => closed.map(({ state, value }) => (state === wanted ? value : null));
  const isJanuary = (_, text) => text.endsWith("-01");
  const ticks =
    closed.length > 18
      ? { interval: isJanuary, formatter: (text) => text.slice(0, 4) }
      : { formatter: (text) => month(text) };
  const frame = axes(
    { type: "category", data: closed.map((row) => row.month), axisLabel: { ...ticks, hideOverlap: true } },
    { splitNumber: 3 },
  );
  const option = {
    ...frame,
    grid: { ...frame.grid, top: 10 },
    tooltip: { trigger: "axis" },
    series: [
      line({ ...SERIES_STYLES.area, width: 2 }, values("settled"), { showSymbol: closed.length <= 18 }),
      {
        type: "scatter",
        data: values("provisional"),
        symbolSize: 8,
        itemStyle: { color: "#fff", borderColor: SERIES_STYLES.nation.color, borderWidth: 1.5, opacity: 1 },
      },
    ],
  };
  const tooltip = ([{ dataIndex }]) => {
    const row = closed[dataIndex];
    return tip(t.qualified(month(row.month), [t.months.states[row.state]]), [
      [t.rates.events, printed(row.numerator)],
      [t.rates.value, rateValue(row)],
    ]);
  };
  return html`<figure>
    <figcaption>
      <b>${t.events[event]}</b> <small>${t.rates.per[`${event}_rate`] ?? t.rates.per.people}</small>
    </figcaption>
    ${chart("small", t.qualified(t.months.title, [t.events[event]]), { option, tooltip })}
    ${open ? html`<p class="quiet">${t.months.soFar(month(open.month), printed(open.numerator))}</p>` : nothing}
  </figure>`;
}

export function monthlyTrends(all, scope) {
  const series = EVENTS.map((event) => ({
    event,
    rows: withStates(
      all.filter(({ measure }) => measure === rateOf(event)),
      scope.summary.flags,
    ),
  }));
  const [{ rows: first }] = series;
  const columns = [
    {
      head: t.months.month,
      cell: (row) => t.qualified(month(row.month), [row.state !== "missing" && t.months.states[row.state]]),
    },
    ...series.map(({ event, rows }) => ({
      head: t.events[event],
      cell: (row) => printed(rows.find((other) => other.month === row.month)?.numerator),
    })),
  ];
  const unsettled = first.some(({ state }) => state === "open" || state === "provisional");
  return html`<section class="panel" id="months">
    <h2>${t.months.title}</h2>
    <p class="quiet">${t.months.lead} ${unsettled ? t.months.unsettled : nothing}</p>
    <div class="multiples">${series.map(trend)}</div>
    ${foldedTable(t.months.title, columns, first.toReversed())}
  </section>`;
}
