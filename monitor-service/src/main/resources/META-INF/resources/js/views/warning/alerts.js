// The alerts that stand in a place, each with a link to its area.
import { interval, number, printed, UNKNOWN } from "../../format.js";
import { nameOf } from "../../geography/areas.js";
import { html, nothing } from "../../html.js";
import { t } from "../../language.js";
import { toggle } from "../../parts/controls.js";
import { paged } from "../../parts/paging.js";
import { table } from "../../parts/table.js";
import { linkTo, linkToArea, oneOf } from "../../route.js";

const PAGE = 20;

function describe(row) {
  const words = t.warning;
  if (row.kind === "smr") {
    return words.smr(
      t.sexes[row.measure.replace("smr_", "")],
      row.observed == null ? null : row.observed > row.expected,
    );
  }
  return row.kind === "silent" ? words.silent : t.qualified(words.excess, [words.series[row.measure]]);
}

function when(row) {
  if (row.kind === "excess_deaths") {
    const level = row.level === "health_centre" ? row.level : null;
    return html`<a href=${linkTo("warning", { level, area: row.area, series: row.measure })}>${row.week}</a>`;
  }
  return t.span(row.first_day, row.last_day);
}

/** SMRs are listed apart, since there are many and they seldom change. */
export function alertList({ areas, params }, all, place) {
  const words = t.warning;
  const areaOf = (row) => areas.find(row) ?? row;
  const near = all.filter(
    (row) => place.level === "nation" || row.level === "nation" || areaOf(row).prefecture === place.prefecture,
  );
  const lists = { weekly: near.filter(({ kind }) => kind !== "smr"), smr: near.filter(({ kind }) => kind === "smr") };
  const chosen = oneOf(params.alerts, Object.keys(lists));
  const { shown, pager } = paged(lists[chosen], params, PAGE);
  const columns = [
    {
      head: words.area,
      cell: (row) => html`<a href=${linkToArea(row)}>${nameOf(areaOf(row))}</a> <small>${t.levels[row.level]}</small>`,
    },
    { head: words.what, kind: "text", cell: describe },
    { head: words.when, kind: "text", cell: when },
    { head: words.reported, cell: (row) => printed(row.observed) },
    { head: words.expectedCount, cell: (row) => number(row.expected, 1) },
    { head: words.limits, cell: (row) => (row.upper == null ? UNKNOWN : interval(row.lower, row.upper, 0)) },
  ];
  const options = Object.entries(lists).map(([id, rows]) => [id, t.qualified(words.lists[id], [number(rows.length)])]);
  return html`<section class="panel" id="alerts">
    <h2>${words.alerts}</h2>
    <div class="controls">${toggle("alerts", words.kinds, options, chosen)}</div>
    <p class="quiet">${words.chance[chosen]}</p>
    ${shown.length > 0 ? table(words.alerts, columns, shown) : html`<p>${words.noAlerts}</p>`}
    ${shown.length > 0 ? pager : nothing}
  </section>`;
}
