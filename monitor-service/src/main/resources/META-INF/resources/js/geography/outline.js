// The boundaries of the nation or of one prefecture, as the map draws them.
import { extent, insetsFor } from "./insets.js";

export const FRAMES = "frames";

const outlines = new WeakMap();

function feature(name, type, coordinates) {
  return { type: "Feature", properties: { name }, geometry: { type, coordinates } };
}

function build(boundaries, prefecture) {
  // A file may give each island a feature of its own.
  const byCode = new Map();
  for (const { properties, geometry } of boundaries.features) {
    const drawable = (geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates).filter(
      (polygon) => polygon[0]?.length > 2,
    );
    if (properties.code.startsWith(prefecture ?? "") && drawable.length > 0) {
      byCode.set(properties.code, [...(byCode.get(properties.code) ?? []), ...drawable]);
    }
  }
  const all = [...byCode.values()].flat();
  if (all.length === 0) {
    return null;
  }
  const { frames, moved } = insetsFor(all, prefecture);
  const placed = (polygon) => moved.get(polygon) ?? polygon;
  const features = [...byCode].map(([code, polygons]) => feature(code, "MultiPolygon", polygons.map(placed)));
  if (frames.length > 0) {
    const corners = ([west, south, east, north]) => [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ];
    features.push(feature(FRAMES, "MultiLineString", frames.map(corners)));
  }
  const latitude = all.reduce((sum, polygon) => sum + extent(placed(polygon), 1)[0], 0) / all.length;
  return {
    geoJson: { type: "FeatureCollection", features },
    codes: [...byCode.keys()],
    hasInsets: frames.length > 0,
    aspectScale: Math.cos((latitude * Math.PI) / 180),
  };
}

/** Null if there is nothing to draw. The same boundaries give the same object, so a refresh keeps the map in place. */
export function outlineOf(boundaries, prefecture) {
  if (!boundaries) {
    return null;
  }
  const built = outlines.get(boundaries) ?? new Map();
  outlines.set(boundaries, built);
  if (!built.has(prefecture)) {
    built.set(prefecture, build(boundaries, prefecture));
  }
  return built.get(prefecture);
}
