// The boundaries of the nation or of one prefecture, as the map draws them.
import { extent, insetsFor } from "./insets.js";

/** The steps along the picture's longer side. At each zoom, points are rounded to steps of about half a pixel. */
const STEPS = 1600;
const MARGIN_STEPS = 12;

const outlines = new WeakMap();

/** A file may give each island a feature of its own. */
function polygonsByCode(boundaries, prefecture) {
  const byCode = new Map();
  for (const { properties, geometry } of boundaries.features) {
    const drawable = (geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates).filter(
      (polygon) => polygon[0]?.length > 2,
    );
    if (properties.code.startsWith(prefecture ?? "") && drawable.length > 0) {
      byCode.set(properties.code, [...(byCode.get(properties.code) ?? []), ...drawable]);
    }
  }
  return byCode;
}

function span(spans) {
  return spans.reduce(([least, most], [from, to]) => [Math.min(least, from), Math.max(most, to)]);
}

/** Neighbours round their shared points alike, so no gap opens between them. */
function trace(rings, { west, north, across, down, margin }) {
  let path = "";
  for (const ring of rings) {
    let lastX, lastY;
    for (const point of ring) {
      const x = Math.round(margin + (point[0] - west) * across);
      const y = Math.round(margin + (north - point[1]) * down);
      if (x !== lastX || y !== lastY) {
        path += `${lastX === undefined ? "M" : " "}${x} ${y}`;
        lastX = x;
        lastY = y;
      }
    }
    path += "z";
  }
  return path;
}

class Outline {
  #areas;
  #frames;
  #box;
  #drawings = new Map();

  constructor(byCode, prefecture) {
    const { frames, moved } = insetsFor([...byCode.values()].flat(), prefecture);
    this.#areas = [...byCode].map(([code, polygons]) => [code, polygons.map((each) => moved.get(each) ?? each)]);
    this.#frames = frames.map(([west, south, east, north]) => [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
    ]);
    const all = [...this.#areas.flatMap(([, polygons]) => polygons), ...this.#frames.map((ring) => [ring])];
    const [[west, east], [south, north]] = [0, 1].map((axis) => span(all.map((polygon) => extent(polygon, axis))));
    this.#box = { west, east, south, north };
    this.hasInsets = frames.length > 0;
  }

  /** The size of the picture, and SVG paths for the areas and for the insets' frames. */
  drawing(zoom) {
    if (!this.#drawings.has(zoom)) {
      const { west, east, south, north } = this.#box;
      const narrowing = Math.cos((((south + north) / 2) * Math.PI) / 180);
      const down = (STEPS * zoom) / (Math.max((east - west) * narrowing, north - south) || 1);
      const grid = { west, north, across: down * narrowing, down, margin: MARGIN_STEPS * zoom };
      this.#drawings.set(zoom, {
        width: Math.ceil((east - west) * grid.across) + 2 * grid.margin,
        height: Math.ceil((north - south) * down) + 2 * grid.margin,
        areas: this.#areas.map(([code, polygons]) => ({ code, path: trace(polygons.flat(), grid) })),
        frames: trace(this.#frames, grid),
      });
    }
    return this.#drawings.get(zoom);
  }
}

/** Null if there is nothing to draw. The same boundaries give the same object, so a refresh keeps the map in place. */
export function outlineOf(boundaries, prefecture) {
  if (!boundaries) {
    return null;
  }
  const built = outlines.get(boundaries) ?? new Map();
  outlines.set(boundaries, built);
  if (!built.has(prefecture)) {
    const byCode = polygonsByCode(boundaries, prefecture);
    built.set(prefecture, byCode.size > 0 ? new Outline(byCode, prefecture) : null);
  }
  return built.get(prefecture);
}
