// The nation's figures, its months, and how fresh they are.
import { Figure, SEXES } from "../figure.js";
import { ago, number, printed, time, UNKNOWN } from "../format.js";
import { NATION } from "../geography/areas.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";
import { downloads } from "../parts/downloads.js";
import { heading } from "../parts/heading.js";
import { loadMonths, monthlyTrends } from "../parts/monthly-trends.js";
import { flagItems, notes } from "../parts/notes.js";
import { loadPlainRates, plainRates } from "../parts/plain-rates.js";
import { loadShortfall, shortfallNote } from "../parts/shortfall.js";
import { facts } from "../parts/table.js";
import { linkTo, linkToArea } from "../route.js";
import { conditionOf } from "../shell/notices.js";

export const showsPipeline = true;

export async function load({ scope }) {
  const figures = [new Figure("tfr"), ...SEXES.map((sex) => new Figure("life-expectancy", sex))];
  const [shortfall, months, rates, ...headlines] = await Promise.all([
    loadShortfall(scope, NATION),
    loadMonths(scope),
    loadPlainRates(scope, [NATION]),
    ...figures.map(async (figure) => ({ figure, row: (await figure.rows(scope, "nation"))[0] })),
  ]);
  return { shortfall, months, rates, headlines: headlines.filter(({ row }) => row) };
}

function headline({ figure, row }, shortfall) {
  return html`<section class="panel card">
    <h2>${figure.title}</h2>
    <p class="headline">${figure.estimate(row)}</p>
    <p class="quiet">${t.interval95} ${figure.interval(row)}</p>
    ${shortfallNote(figure, shortfall)}
    <a href=${linkTo("map", { measure: figure.measure, sex: figure.filters.sex, prefecture: null })}>${t.onMap}</a>
  </section>`;
}

function freshness({ scope }, pipeline) {
  const { summary, release } = scope;
  const { event } = pipeline;
  const words = t.freshness;
  const moment = (instant) =>
    instant && !pipeline.lost ? html`${ago(instant, event.at)} <small>${time(instant)}</small>` : time(instant);

  const unplaced = Object.values(summary.unplaced ?? {});
  const live = event && [
    [words.condition, t.conditions[conditionOf(pipeline)]],
    [words.lastRegistration, moment(event.last_registration_at)],
    [words.lastEstimate, moment(event.last_estimate_at)],
    [words.backlog, number(event.backlog)],
  ];
  return html`<section class="panel" id="freshness">
    <h2>${words.title}</h2>
    ${facts([
      ...(release ? [[t.releases.created, time(release.created_at)]] : (live ?? [])),
      [words.basis, t.bases[summary.basis]],
      [words.population, summary.population_date],
      [words.units, number(summary.units)],
      [words.unknownResidence, printed(summary.unknown_residence)],
      [words.abroad, printed(summary.abroad)],
      [words.foreign, printed(summary.foreign)],
      unplaced.length > 0 && [
        words.unplaced,
        unplaced.includes(null) ? UNKNOWN : printed(unplaced.reduce((a, b) => a + b)),
      ],
    ])}
  </section>`;
}

export function render(page, { shortfall, months, rates, headlines }, pipeline) {
  const { scope, words } = page;
  const flags = [...headlines.map(({ row }) => row), ...rates[0]].flatMap((row) => row.flags);
  return html`${heading(t.overview.title, scope)}
    <p class="lead">${t.overview.lead}</p>
    <div class="cards">${headlines.map((each) => headline(each, shortfall))}</div>
    ${monthlyTrends(months, scope)}
    <div class="pair">
      <section class="panel">
        <h2>${t.rates.title}</h2>
        ${plainRates(rates)}
        ${page.areas.find(NATION) ? html`<p><a href=${linkToArea(NATION)}>${t.overview.more}</a></p>` : nothing}
      </section>
      ${freshness(page, pipeline)}
    </div>
    ${downloads(scope)} ${notes(flagItems(words, flags))}`;
}
