// Weekly counts against their expected band, and how complete the latest are.
import { interval, month, number, printed, UNKNOWN } from "../../format.js";
import { html, nothing } from "../../html.js";
import { t } from "../../language.js";
import { axes, chart, line, lineKey, SERIES_STYLES, whiskers } from "../../parts/chart.js";
import { tip } from "../../parts/tip.js";
import { foldedTable, table, withInterval } from "../../parts/table.js";

const SHOWN_WEEKS = 78;
const REPORTED = SERIES_STYLES.area;
const NOWCAST = { ...SERIES_STYLES.prefecture, width: 2 };
const EXPECTED = { ...SERIES_STYLES.nation, width: 1.5 };
const BAND = "#d5dbe1";

const isOpen = (row) => row.flags.includes("open");
const share = (row) => (row.completeness == null ? UNKNOWN : `${number(100 * row.completeness, 1)}%`);
const nowcastOf = (row) =>
  row.nowcast == null ? UNKNOWN : withInterval(number(row.nowcast), interval(row.nowcast_lower, row.nowcast_upper, 0));
const expectedOf = (row) =>
  row.expected == null ? UNKNOWN : withInterval(number(row.expected, 1), interval(row.lower, row.upper, 0));

function columns(head, name, withExpected) {
  const words = t.warning;
  return [
    { head, cell: (row) => t.qualified(name(row), [isOpen(row) && words.open]) },
    { head: words.reported, cell: (row) => printed(row.reported) },
    { head: words.complete, cell: share },
    { head: words.nowcast, cell: nowcastOf },
    withExpected && { head: words.expected, cell: expectedOf },
  ];
}

/** A week that has not ended would look like a fall, so it is left to the table. */
export function weeklyChart(title, all) {
  const words = t.warning;
  const rows = all.filter((row) => !isOpen(row)).slice(-SHOWN_WEEKS);
  const judged = rows.some((row) => row.expected != null);
  const unsettled = (row) => row.nowcast != null && row.completeness < 0.995;
  const values = (pick) => rows.map((row, i) => pick(row, i) ?? null);
  const edge = { type: "solid", width: 0, color: BAND };
  const option = {
    ...axes({ type: "category", data: rows.map((row) => row.week) }, { scale: true, minInterval: 1 }),
    tooltip: { trigger: "axis" },
    series: [
      line(
        edge,
        values((row) => row.lower),
        { stack: "band" },
      ),
      line(
        edge,
        values((row) => (row.upper == null ? null : row.upper - row.lower)),
        {
          stack: "band",
          areaStyle: { color: BAND, opacity: 0.7 },
        },
      ),
      line(
        EXPECTED,
        values((row) => row.expected),
      ),
      line(
        REPORTED,
        values((row) => row.reported),
      ),
      line(
        NOWCAST,
        values((row, i) => (rows.slice(i, i + 2).some(unsettled) ? row.nowcast : null)),
      ),
      whiskers(
        NOWCAST.color,
        rows.flatMap((row, i) => (unsettled(row) ? [[i, row.nowcast_lower, row.nowcast_upper]] : [])),
      ),
    ],
  };
  const tooltip = ([{ dataIndex }]) => {
    const row = rows[dataIndex];
    return tip(
      t.qualified(row.week, [row.first_day]),
      columns("", String, judged)
        .slice(1)
        .filter(Boolean)
        .map(({ head, cell }) => [head, cell(row)]),
    );
  };
  const lacking = all.at(-1).flags.filter((flag) => Object.hasOwn(words.flags, flag));
  return html`${lineKey([[REPORTED, words.reported], [NOWCAST, words.nowcast], ...(judged ? [[EXPECTED, words.band]] : [])])}
  ${chart("medium", title, { option, tooltip })}
  ${lacking.map((flag) => html`<p class="quiet">${words.flags[flag]}</p>`)}
  ${foldedTable(
    title,
    columns(words.week, (row) => row.week, judged),
    all.toReversed(),
  )}`;
}

export function completeness(weeks, months) {
  const words = t.warning;
  return html`<h3>${words.completeness}</h3>
    <div class="pair">
      ${table(
        words.week,
        columns(words.week, (row) => row.week),
        weeks.slice(-5).toReversed(),
      )}
      ${
        months.length > 0
          ? table(
              t.months.month,
              columns(t.months.month, (row) => month(row.month)),
              months.toReversed(),
            )
          : nothing
      }
    </div>`;
}
