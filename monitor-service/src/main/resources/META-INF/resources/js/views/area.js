// One area: how it is doing, whether that is unusual, and how sure we are.
import { Figure } from "../figure.js";
import { LEVELS, nameOf, NATION } from "../geography/areas.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";
import { figureChoice } from "../parts/controls.js";
import { downloads } from "../parts/downloads.js";
import { heading } from "../parts/heading.js";
import { loadPlainRates, plainRates } from "../parts/plain-rates.js";
import { loadShortfall } from "../parts/shortfall.js";
import { message } from "../parts/states.js";
import { linkTo, linkToArea, oneOf } from "../route.js";
import { causes } from "./area/causes.js";
import { explanation, loadExplanation } from "./area/explanation.js";
import { fertility } from "./area/fertility.js";
import { headlines } from "./area/headlines.js";
import { survival } from "./area/survival.js";
import { loadTrend, trend } from "./area/trend.js";

/** Every list of rows is loaded for the same `places`: the area, then its prefecture and the nation. */
export async function load(page) {
  const { params, areas, scope } = page;
  const area = areas.find({ level: oneOf(params.level, [...LEVELS, "nation"]), area: params.area });
  if (!area) {
    return null;
  }
  const places = [...new Set([area, areas.prefectureOf(area), areas.find(NATION)])].filter(Boolean);
  const figure = Figure.chosen(page);
  const [tfr, births, smr, life, rates, periods, steps, shortfall] = await Promise.all([
    ...["tfr", "birth-rates", "smr", "life-table"].map((measure) => scope.rowsOf(places, measure)),
    loadPlainRates(scope, places),
    loadTrend(page, places, figure),
    loadExplanation(scope, area, figure),
    loadShortfall(scope, area),
  ]);
  return { places, figure, tfr, births, smr, life, rates, periods, steps, shortfall };
}

export function render(page, data) {
  if (!data) {
    return message(t.states.notFound, t.area.missing(page.params.area ?? "", page.scope.label));
  }
  const { places, figure } = data;
  const [area, ...others] = places;
  const within = others.find(({ level }) => level === "prefecture");
  const { prefecture } = area;
  const level = area.level === "nation" ? "prefecture" : area.level;
  return html`${heading(nameOf(area), page.scope, within && html`<a href=${linkToArea(within)}>${nameOf(within)}</a>`, `${t.levels[area.level]} ${area.area}`)}
    <p class="links">
      <a href=${linkTo("map", { prefecture })}>${t.onMap}</a>
      <a
        href=${linkTo("funnel", { prefecture: within?.area, level, mark: area.area, measure: figure.hasCrude ? figure.measure : "smr" })}
        >${t.area.onFunnel}</a
      >
      <a href=${linkTo("table", { prefecture: within?.area, level })}>${t.area.inTable}</a>
    </p>
    ${headlines(page, data)} ${fertility(page, data)} ${causes(page, data)} ${survival(page, data)}
    <section class="panel" id="rates">
      <h2>${t.rates.title}</h2>
      ${plainRates(data.rates, others.map(nameOf))}
    </section>
    <section class="panel" id="closer">
      <h2>${t.area.closer}</h2>
      <div class="controls">${figureChoice(page, figure)}</div>
      ${trend(page, data)} ${data.steps.length > 0 ? explanation(data) : nothing}
    </section>
    ${downloads(page.scope, { level: area.level, area: area.area })}`;
}
