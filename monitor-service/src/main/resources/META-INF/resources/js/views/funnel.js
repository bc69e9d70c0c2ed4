// Crude ratios against their precision, with the limits that chance alone would keep them in.
import { Figure } from "../figure.js";
import { number, printed } from "../format.js";
import { LEVELS, nameOf, NATION } from "../geography/areas.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";
import { figureChoice, levelChoice, prefectureChoice, toggle } from "../parts/controls.js";
import { heading } from "../parts/heading.js";
import { flagItems, notes, sharedFlags } from "../parts/notes.js";
import { paged } from "../parts/paging.js";
import { empty } from "../parts/states.js";
import { table } from "../parts/table.js";
import { linkToArea, oneOf } from "../route.js";
import { hasGap } from "../statistics/comparison.js";
import { TAILS, zone } from "../statistics/poisson.js";
import { loadRatios } from "../statistics/ratios.js";
import { funnelPlot } from "./funnel/plot.js";

const PAGE_SIZE = 20;

export async function load(page) {
  const { params, areas, scope } = page;
  const figure = Figure.chosen(page);
  const level = oneOf(params.level, LEVELS);
  const prefecture = level === "prefecture" ? undefined : areas.prefecture(params.prefecture);
  const reference = prefecture && params.against !== "nation" ? prefecture : NATION;
  const { rows = [], target } = figure.hasCrude ? await loadRatios(scope, figure, level, reference) : {};
  const chosen = rows.filter((row) => !prefecture || areas.prefectureOf(row) === prefecture);
  return { figure, level, prefecture, reference, target, rows: chosen };
}

function pointsOf(rows, target) {
  return rows
    .filter((row) => target > 0 && row.estimate != null && row.observed != null && row.expected > 0 && !hasGap(row))
    .map((row) => ({
      ...row,
      ratio: (100 * row.observed) / row.expected,
      zone: zone(row.observed, (row.expected * target) / 100),
    }));
}

function outliers({ areas, params }, points, words) {
  const beyond = points
    .filter((point) => point.zone !== 0)
    .sort((a, b) => Math.abs(b.zone) - Math.abs(a.zone) || b.ratio - a.ratio);
  const { shown, pager } = paged(beyond, params, PAGE_SIZE);
  const columns = [
    {
      head: t.table.name,
      cell: (point) =>
        html`<a href=${linkToArea(point)}>${nameOf(point)}</a> <small>${areas.prefectureName(point)}</small>`,
    },
    { head: words.observed, cell: (point) => printed(point.observed) },
    { head: words.expected, cell: (point) => number(point.expected, 1) },
    { head: words.ratio, cell: (point) => printed(point.ratio, 1) },
    { head: t.funnel.position, kind: "text", cell: (point) => t.funnel.zones[point.zone] },
  ];
  return html`<section class="panel" id="outliers">
    <h2>${t.funnel.outliers}</h2>
    ${beyond.length === 0 ? empty(t.funnel.noOutliers) : [table(t.funnel.outliers, columns, shown), pager]}
  </section>`;
}

function results(page, { figure, reference, target, rows }) {
  const points = pointsOf(rows, target);
  const leftOut = rows.length - points.length;
  if (points.length === 0) {
    return empty(rows.length === 0 ? t.states.noRows : t.funnel.leftOut(number(leftOut)));
  }
  const words = t.funnel.of[figure.measure];
  const tally = (least, tail) => [
    number(points.filter((point) => Math.abs(point.zone) >= least).length),
    number(2 * tail * points.length, points.length < 200 ? 2 : 1),
  ];
  const targetName = figure.byCause && reference === NATION ? t.funnel.standard : nameOf(reference);
  return html`<section class="panel">
      <p id="tally">${t.funnel.tally(number(points.length), ...tally(1, TAILS.inner), ...tally(2, TAILS.outer))}</p>
      ${funnelPlot(page, points, target, t.funnel.target(targetName, number(target, 1)), words)}
      ${leftOut > 0 ? html`<p class="quiet">${t.funnel.leftOut(number(leftOut))} ${page.masked ? t.funnel.maskedBias : nothing}</p>` : nothing}
    </section>
    ${outliers(page, points, words)}
    ${notes([words.method, t.funnel.reading, ...flagItems(page.words, sharedFlags(points))])}`;
}

export function render(page, data) {
  const { figure, level, prefecture, reference } = data;
  const references = prefecture && [
    ["prefecture", nameOf(prefecture)],
    ["nation", t.nation],
  ];
  return html`${heading(t.funnel.title(figure.measure === "tfr" ? t.funnel.fertility : figure.title), page.scope, nameOf(prefecture ?? NATION))}
    <div class="controls">
      ${figureChoice(page, figure)} ${levelChoice(level)}
      ${level === "prefecture" ? nothing : prefectureChoice(page, prefecture)}
      ${prefecture ? toggle("against", t.funnel.against, references, reference.level) : nothing}
    </div>
    ${figure.hasCrude ? results(page, data) : empty(t.funnel.noCrude)}`;
}
