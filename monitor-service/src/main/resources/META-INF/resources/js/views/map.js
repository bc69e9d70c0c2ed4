// One figure across the country or a prefecture, on boundaries if there are any, and otherwise on tiles.
import { estimateLabel, Figure } from "../figure.js";
import { nameOf } from "../geography/areas.js";
import { outlineOf } from "../geography/outline.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";
import { figureChoice, levelChoice, prefectureChoice, toggle } from "../parts/controls.js";
import { heading } from "../parts/heading.js";
import { cautions, flagItems, notes, sharedFlags } from "../parts/notes.js";
import { empty } from "../parts/states.js";
import { facts, withInterval } from "../parts/table.js";
import { linkHere, linkTo, linkToArea, oneOf } from "../route.js";
import { classesFor } from "../statistics/classes.js";
import { choropleth, NO_FIGURE } from "./map/choropleth.js";
import { prefectureTiles, unitTiles } from "./map/tiles.js";

const LEVELS = ["municipality", "prefecture"];

export function begin(scope) {
  return scope.boundaries();
}

export async function load(page) {
  const figure = Figure.chosen(page);
  const [boundaries, rows] = await Promise.all([
    page.scope.boundaries(),
    figure.rows(page.scope, "municipality,prefecture,nation"),
  ]);
  return { figure, boundaries, rows };
}

function legend(classes, title, hasPolygons) {
  const entry = (kind, colour, label) =>
    html`<li><i class="swatch ${kind}" style=${colour ? `background: ${colour}` : nothing}></i>${label}</li>`;
  return html`<h2>${title}</h2>
    <ul class="legend">
      ${classes.legend.toReversed().map(({ colour, label }) => entry("", colour, label))}
      ${entry("withheld", null, t.map.withheld)} ${hasPolygons ? entry("", NO_FIGURE, t.map.noFigure) : nothing}
    </ul>`;
}

function references(figure, rows) {
  return facts(
    rows
      .filter(Boolean)
      .map((row) => [
        html`<a href=${linkToArea(row)}>${nameOf(row)}</a>`,
        withInterval(figure.estimate(row), figure.interval(row)),
      ]),
  );
}

export function render(page, { figure, boundaries, rows }) {
  const { params, areas, scope, words } = page;
  const prefecture = areas.prefecture(params.prefecture);
  const {
    nation: [nation] = [],
    prefecture: prefectures = [],
    municipality: units = [],
  } = Object.groupBy(rows, (row) => row.level);
  const tiled = !prefecture && (!boundaries || oneOf(params.level, LEVELS) === "prefecture");
  const outline = tiled ? null : outlineOf(boundaries, prefecture?.area);
  const canBeCrude = figure.hasCrude && !tiled;
  const column = canBeCrude ? oneOf(params.value, ["estimate", "crude"]) : "estimate";
  const peers = tiled ? prefectures : units;
  const shown = prefecture ? units.filter((row) => areas.prefectureOf(row) === prefecture) : peers;
  const classes = classesFor(
    peers.map((row) => row.estimate),
    nation?.estimate,
    figure.decimals,
  );
  const paint = {
    figure,
    column,
    /** Null if the figure is withheld. */
    colourOf: (row) => (row[column] == null ? null : classes.colourOf(row[column])),
  };
  const valueName = column === "crude" ? t.crude : shown.length > 0 && tiled ? estimateLabel(shown[0]) : t.bayes;
  const values = [
    ["estimate", t.bayes],
    ["crude", t.crude],
  ];

  const picture = outline
    ? choropleth(page, outline, shown, paint, prefecture)
    : shown.length === 0
      ? empty(t.states.noRows)
      : (tiled ? prefectureTiles : unitTiles)(shown, paint);

  return html`${heading(figure.title, scope, prefecture ? nameOf(prefecture) : t.nation)}
    <div class="controls">
      ${figureChoice(page, figure)} ${prefectureChoice(page, prefecture)}
      ${boundaries && !prefecture ? levelChoice(tiled ? "prefecture" : "municipality", LEVELS) : nothing}
      ${canBeCrude ? toggle("value", t.controls.value, values, column) : nothing}
    </div>
    <section class="panel map">
      <div class="picture">${picture}</div>
      <aside>
        ${prefecture ? html`<p><a href=${linkHere({ prefecture: null, zoom: null })}>${t.map.back}</a></p>` : nothing}
        ${legend(classes, valueName, Boolean(outline))}
        ${references(figure, [prefectures.find((row) => row.area === prefecture?.area), nation])}
        <p class="quiet">
          ${prefecture ? t.map.chooseArea : t.map.choosePrefecture} ${outline?.hasInsets ? t.map.insets : nothing}
        </p>
        <p><a href=${linkTo("table", { level: tiled ? "prefecture" : null })}>${t.map.asTable}</a></p>
      </aside>
    </section>
    ${
      outline && prefecture
        ? html`<section class="panel">
            <h2>${t.map.units(nameOf(prefecture))}</h2>
            ${unitTiles(shown, paint)}
          </section>`
        : nothing
    }
    ${notes([
      t.map.colours,
      !tiled && (figure.hasCrude ? t.map.smoothing : t.map.noCrude),
      !boundaries && t.map.noBoundaries,
      ...cautions(figure, nation),
      ...flagItems(words, sharedFlags(shown)),
    ])}`;
}
