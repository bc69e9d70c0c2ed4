// One figure in each period, drawn across the months that the period covers.
import { span, UNKNOWN } from "../../format.js";
import { nameOf } from "../../geography/areas.js";
import { html, nothing } from "../../html.js";
import { t } from "../../language.js";
import { axes, chart, line, whiskers } from "../../parts/chart.js";
import { tip } from "../../parts/tip.js";
import { flagText } from "../../parts/notes.js";
import { empty } from "../../parts/states.js";
import { table, withInterval } from "../../parts/table.js";
import { linkHere } from "../../route.js";
import { GAPS, hasGap } from "../../statistics/comparison.js";
import { placeKey, styleOf } from "./places.js";

/** In years, from the start of the first month to the end of the last. */
function endsOf({ summary }) {
  const start = (month) => Number(month.slice(0, 4)) + (Number(month.slice(5)) - 1) / 12;
  return [start(summary.first_month), start(summary.last_month) + 1 / 12];
}

function middleOf(scope) {
  const [first, last] = endsOf(scope);
  return (first + last) / 2;
}

/** A release is set among releases, so that nothing on its page moves. */
export async function loadTrend({ scope, periods, releases }, places, figure) {
  const scopes = (scope.release ? releases : periods)
    .filter((each) => each.hasFigures)
    .sort((a, b) => middleOf(a) - middleOf(b));
  // Another scope may lack the cause, or have no figures at this moment. That is a gap, and no fault of this page.
  const gap = (failure) => (failure.status === 400 || failure.status === 503 ? [] : Promise.reject(failure));
  return Promise.all(
    scopes.map(async (each) => ({
      scope: each,
      rows: (await each.rowsOf(places, figure.measure, figure.filters).catch(gap)).map(([row]) => row),
    })),
  );
}

function picture(places, figure, periods) {
  const ends = periods.flatMap(({ scope }) => endsOf(scope));
  const { color } = styleOf(places, 0);
  const level = ({ scope, rows }) =>
    rows.map(
      (row, i) =>
        row &&
        line(
          styleOf(places, i),
          endsOf(scope).map((x) => [x, row.estimate]),
          { silent: true },
        ),
    );
  const option = {
    ...axes(
      {
        type: "value",
        min: Math.floor(Math.min(...ends)),
        max: Math.ceil(Math.max(...ends) - 1e-9),
        minInterval: 1,
        axisLabel: { formatter: String, hideOverlap: true },
      },
      { scale: true },
    ),
    series: [
      {
        type: "scatter",
        symbolSize: 10,
        itemStyle: { color, opacity: 1 },
        data: periods.map(({ scope, rows }) => [middleOf(scope), rows[0].estimate]),
      },
      whiskers(
        color,
        periods.map(({ scope, rows: [own] }) => [middleOf(scope), own.lower, own.upper]),
      ),
      ...periods.flatMap(level).filter(Boolean),
    ],
  };
  const tooltip = ({ dataIndex }) => {
    const { scope, rows } = periods[dataIndex];
    return tip(
      t.qualified(scope.label, [span(scope.summary)]),
      rows.filter(Boolean).map((row) => [nameOf(row), figure.estimate(row)]),
    );
  };
  return html`<div>${chart("medium", t.area.trend(figure.title), { option, tooltip })} ${placeKey(places)}</div>`;
}

export function trend({ words }, { places, figure, periods }) {
  // A period that lacks registrations would look like a fall.
  const drawn = periods.filter(({ rows: [own] }) => own?.estimate != null && !hasGap(own));
  const gaps = (row) =>
    row?.flags
      .filter((flag) => GAPS.includes(flag))
      .map((flag) => html`<small class="warning">${flagText(words, flag)}</small>`);
  const columns = [
    {
      head: t.controls.scope,
      cell: ({ scope, rows: [own] }) =>
        html`<a href=${linkHere(scope.params)}>${scope.label}</a>
          <small class="block">${span(scope.summary)}</small>${gaps(own)}`,
    },
    {
      head: t.withInterval(nameOf(places[0])),
      cell: ({ rows: [own] }) => (own ? withInterval(figure.estimate(own), figure.interval(own)) : UNKNOWN),
    },
    ...places.slice(1).map((place, i) => ({
      head: nameOf(place),
      cell: ({ rows }) => (rows[i + 1] ? figure.estimate(rows[i + 1]) : UNKNOWN),
    })),
  ];
  return html`<section id="trend">
    <h3>${t.area.trend(figure.title)}</h3>
    <p class="quiet">${t.area.spans} ${figure.byCause ? t.area.smrAcrossPeriods : nothing}</p>
    <div class="pair">
      ${drawn.length > 0 ? picture(places, figure, drawn) : empty(t.area.nothing)}
      ${table(t.area.trend(figure.title), columns, periods)}
    </div>
  </section>`;
}
