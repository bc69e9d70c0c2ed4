// Municipalities on their boundaries.
import { estimateLabel } from "../../figure.js";
import { FRAMES } from "../../geography/outline.js";
import { html } from "../../html.js";
import { t } from "../../language.js";
import { chart, tip } from "../../parts/chart.js";
import { flagText } from "../../parts/notes.js";
import { withInterval } from "../../parts/table.js";
import { adjust, change, linkToArea, oneOf } from "../../route.js";

const ZOOMS = ["1", "2", "4", "8", "16"];

/** The stripes of a withheld area, which no class's colour can be taken for. */
function stripes() {
  const image = Object.assign(document.createElement("canvas"), { width: 4, height: 4 });
  const pen = image.getContext("2d");
  pen.fillStyle = "#c9ced3";
  pen.fillRect(0, 0, 4, 4);
  pen.fillStyle = "#4a5158";
  [0, 1, 2, 3].forEach((x) => pen.fillRect(x, 3 - x, 1, 1));
  return { image, repeat: "repeat" };
}

const WITHHELD = stripes();
export const NO_FIGURE = "#dcdcdc";

function region(code, areaColor) {
  return { name: code, itemStyle: { areaColor }, emphasis: { itemStyle: { areaColor } } };
}

function describe({ areas, words }, { figure, column }, row) {
  const reason = row.estimate == null || row.flags.includes("masked") ? row.flags[0] : "crude_withheld";
  const lines = [[estimateLabel(row), withInterval(figure.estimate(row), figure.interval(row))]];
  if (figure.hasCrude) {
    lines.push(
      [t.crude, withInterval(figure.crude(row), figure.crudeInterval(row))],
      [t.counts[figure.measure], figure.count(row)],
    );
  }
  return html`${tip(t.qualified(row.name, [areas.prefectureName(row)]), lines)}
  ${row[column] == null ? html`<p>${flagText(words, reason)}</p>` : ""}`;
}

function zoomButtons(zoom) {
  const button = (step, sign, label) => {
    const to = ZOOMS[ZOOMS.indexOf(zoom) + step];
    return html`<button aria-label=${label} aria-disabled=${!to} @click=${() => to && adjust({ zoom: to })}>
      ${sign}
    </button>`;
  };
  return html`<div class="zoom">${button(1, "+", t.map.zoomIn)}${button(-1, "−", t.map.zoomOut)}</div>`;
}

export function choropleth(page, outline, rows, paint, prefecture) {
  const byCode = new Map(rows.flatMap((row) => row.area.split("+").map((code) => [code, row])));
  const colourOf = (row) => (row ? (paint.colourOf(row) ?? WITHHELD) : NO_FIGURE);
  const zoom = oneOf(page.params.zoom, ZOOMS);
  const close = Boolean(prefecture) || Number(zoom) > 2;
  const series = {
    type: "map",
    aspectScale: outline.aspectScale,
    left: 6,
    right: 6,
    top: 6,
    bottom: 6,
    preserveAspect: true,
    zoom: Number(zoom),
    // The wheel and, until the map is enlarged, a finger go on scrolling the page.
    ...(zoom === "1" ? { roam: false, center: null } : { roam: "move", roamTrigger: "global" }),
    selectedMode: false,
    itemStyle: { borderColor: "#59626b", borderWidth: close ? 0.6 : innerWidth < 640 ? 0.1 : 0.3 },
    emphasis: { label: { show: false }, itemStyle: { borderColor: "#000", borderWidth: 1.5 } },
    data: [
      ...outline.codes.map((code) => region(code, colourOf(byCode.get(code)))),
      {
        name: FRAMES,
        silent: true,
        itemStyle: { borderColor: "#9aa3ab", borderWidth: 1 },
        emphasis: { disabled: true },
      },
    ],
  };
  function tooltip({ name }) {
    return byCode.has(name)
      ? describe(page, paint, byCode.get(name))
      : name !== FRAMES && tip(name, [[t.map.noFigure, ""]]);
  }
  function onClick({ name }) {
    const row = byCode.get(name);
    if (row && prefecture) {
      location.assign(linkToArea(row));
    } else if (row) {
      change({ prefecture: page.areas.find(row).prefecture, zoom: null });
    }
  }
  const label = t.map.picture(paint.figure.title);
  return [chart("boundaries", label, { option: { series: [series] }, outline, tooltip, onClick }), zoomButtons(zoom)];
}
