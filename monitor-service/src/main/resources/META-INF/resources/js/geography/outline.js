// The boundaries of the nation or of one prefecture, as the map draws them.
import { extent, insetsFor } from "./insets.js";

/** The steps along the picture's longer side. At each zoom, points are rounded to steps of about half a pixel. */
const STEPS = 1600;
const MARGIN_STEPS = 12;

const outlines = new WeakMap();

/** From the API's steps to degrees: each point's longitude and latitude in turn. */
function unpack(steps, perDegree) {
  const ring = new Float64Array(steps.length);
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
    x += steps[i];
    y += steps[i + 1];
    ring[i] = x / perDegree;
    ring[i + 1] = y / perDegree;
  }
  return ring;
}

/** A file may give each island a feature of its own. */
function polygonsByCode({ features, steps_per_degree }, prefecture) {
  const byCode = new Map();
  for (const { code, polygons } of features.filter((feature) => feature.code.startsWith(prefecture ?? ""))) {
    const drawable = polygons
      .filter(([outline]) => outline?.length > 4)
      .map((polygon) => polygon.map((steps) => unpack(steps, steps_per_degree)));
    if (drawable.length > 0) {
      byCode.set(code, [...(byCode.get(code) ?? []), ...drawable]);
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
    for (let i = 0; i < ring.length; i += 2) {
      const x = Math.round(margin + (ring[i] - west) * across);
      const y = Math.round(margin + (north - ring[i + 1]) * down);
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
    this.#frames = frames.map(([west, south, east, north]) => [west, south, east, south, east, north, west, north]);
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
