// What is unusual this week: one area's weekly counts, allowing for late notifications, and the alerts.
import { nameOf, NATION } from "../geography/areas.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";
import { select } from "../parts/controls.js";
import { heading } from "../parts/heading.js";
import { message } from "../parts/states.js";
import { linkTo, linkToArea, oneOf } from "../route.js";
import { alertList } from "./warning/alerts.js";
import { completeness, weeklyChart } from "./warning/weeks.js";

const SERIES = ["deaths", "deaths_0_14", "deaths_15_64", "deaths_65_84", "deaths_85_plus", "births"];

export async function load({ scope, params, areas }) {
  if (scope.release) {
    return null;
  }
  const level = oneOf(params.level, ["prefecture", "health_centre"]);
  const place = areas.find({ level, area: params.area }) ?? areas.find(NATION);
  const series = oneOf(params.series, SERIES);
  const filters = { level: place.level, area: place.area, series };
  const [weeks, months, alerts] = await Promise.all([
    scope.rows("weeks", filters),
    scope.rows("months", filters),
    scope.rows("alerts"),
  ]);
  return { place, series, weeks, months, alerts };
}

function placeChoice({ areas }, place) {
  const prefecture = place.level === "nation" ? "" : place.prefecture;
  const options = (list) => list.map((area) => [area.area, nameOf(area)]);
  const centres = options(areas.healthCentresOf(prefecture));
  const wide = [["", nameOf(areas.find(NATION))], ...options(areas.prefectures)];
  return html`${select("area", t.levels.prefecture, wide, prefecture, { level: null })}
  ${
    centres.length > 0
      ? select(
          "area",
          t.levels.health_centre,
          [[prefecture, t.warning.wholePrefecture], ...centres],
          place.area,
          (area) => ({
            level: area === prefecture ? null : "health_centre",
          }),
        )
      : nothing
  }`;
}

export function render(page, data) {
  if (!data) {
    const live = html`<a href=${linkTo("warning", { release: null })}>${t.warning.toLive}</a>`;
    return message(t.warning.title, t.warning.liveOnly, live);
  }
  const { place, series, weeks, months, alerts } = data;
  const title = t.qualified(t.warning.series[series], [nameOf(place)]);
  return html`${heading(t.warning.title, page.scope)}
    <p class="lead">${t.warning.lead}</p>
    <div class="controls">
      ${placeChoice(page, place)}
      ${select(
        "series",
        t.warning.what,
        SERIES.map((id) => [id, t.warning.series[id]]),
        series,
      )}
    </div>
    <section class="panel" id="weeks">
      <h2>${title}</h2>
      ${weeks.length > 0 ? [weeklyChart(title, weeks), completeness(weeks, months)] : html`<p>${t.warning.noWeeks}</p>`}
      <p><a href=${linkToArea(place)}>${t.warning.toArea(nameOf(place))}</a></p>
    </section>
    ${alertList(page, alerts, place)}`;
}
