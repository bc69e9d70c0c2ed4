// Municipalities on their boundaries.
import { estimateLabel } from "../../figure.js";
import { html } from "../../html.js";
import { t } from "../../language.js";
import { tip } from "../../parts/tip.js";
import { flagText } from "../../parts/notes.js";
import { withInterval } from "../../parts/table.js";
import { adjust, change, linkToArea, oneOf } from "../../route.js";
import { picture, STRIPES } from "./picture.js";

const ZOOMS = ["1", "2", "4", "8", "16"];

export const NO_FIGURE = "#dcdcdc";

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
  const zoom = oneOf(page.params.zoom, ZOOMS);
  function fillOf(code) {
    return byCode.has(code) ? (paint.colourOf(byCode.get(code)) ?? STRIPES) : NO_FIGURE;
  }
  function tooltip(code) {
    return byCode.has(code) ? describe(page, paint, byCode.get(code)) : tip(code, [[t.map.noFigure, ""]]);
  }
  function onClick(code) {
    const row = byCode.get(code);
    if (row && prefecture) {
      location.assign(linkToArea(row));
    } else if (row) {
      change({ prefecture: page.areas.find(row).prefecture, zoom: null });
    }
  }
  const label = t.map.picture(paint.figure.title);
  const isClose = Boolean(prefecture) || Number(zoom) > 2;
  return [picture({ outline, zoom: Number(zoom), label, isClose, fillOf, tooltip, onClick }), zoomButtons(zoom)];
}
