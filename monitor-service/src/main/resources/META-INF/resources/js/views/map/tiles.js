// Areas as coloured links, which the keyboard can reach.
import { printed } from "../../format.js";
import { nameOf } from "../../geography/areas.js";
import { prefectureOf } from "../../geography/prefectures.js";
import { html, nothing } from "../../html.js";
import { linkHere, linkToArea } from "../../route.js";
import { isDark } from "../../statistics/classes.js";

function tile(row, { figure, column, colourOf }, href, name, place = "") {
  const colour = colourOf(row);
  return html`<li style=${place || nothing}>
    <a
      class="tile ${colour ? (isDark(colour) ? "dark" : "") : "withheld"}"
      href=${href}
      title=${nameOf(row)}
      style=${colour ? `--colour: ${colour}` : nothing}
    >
      <span>${name}</span> <b>${printed(row[column], figure.decimals, row.flags)}</b>
    </a>
  </li>`;
}

export function prefectureTiles(rows, paint) {
  const placed = (row) => {
    const place = prefectureOf(row.area);
    const name = nameOf(row) === place?.ja ? place.ja.replace(/[都府県]$/, "") : nameOf(row);
    const href = linkHere({ prefecture: row.area, zoom: null });
    return tile(row, paint, href, name, place && `--column: ${place.column}; --row: ${place.row}`);
  };
  return html`<ul class="tiles japan">
    ${rows.map(placed)}
  </ul>`;
}

export function unitTiles(rows, paint) {
  return html`<ul class="tiles">
    ${rows.map((row) => tile(row, paint, linkToArea(row), nameOf(row)))}
  </ul>`;
}
