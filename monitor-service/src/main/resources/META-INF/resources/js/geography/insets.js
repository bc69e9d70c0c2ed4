// Moves remote islands into frames near the mainland, so that they do not shrink it to nothing.

/**
 * For the nation and the prefectures that need them: the sea that each inset takes its islands from, and its frame.
 * Both are west, south, east and north, in degrees.
 */
const INSETS = {
  nation: [
    { from: [120, 20, 132, 30.1], frame: [128.6, 39.2, 136.6, 45.4] },
    { from: [136, 20, 160, 30.1], frame: [142.2, 30.4, 144.2, 33.4] },
  ],
  13: [
    { from: [136, 30.1, 160, 35], frame: [138.95, 35.05, 139.42, 35.46] },
    { from: [136, 20, 160, 30.1], frame: [139.45, 35.05, 139.92, 35.46] },
  ],
  46: [{ from: [120, 20, 132, 30.1], frame: [127.8, 30.25, 129.3, 32.3] }],
  47: [
    { from: [120, 20, 126, 30], frame: [126.3, 26.68, 127.6, 27.3] },
    { from: [126, 27.5, 130, 30], frame: [128.25, 27.12, 128.45, 27.3] },
    { from: [130, 20, 132, 30], frame: [128.1, 26.05, 128.45, 26.4] },
  ],
};

/** The widest stretch of open sea that an inset keeps, in degrees. */
const WIDEST_SEA = 0.08;
const FILLED_SHARE = 0.9;
const MOST_MAGNIFIED = 2;

/** The least and greatest longitude (axis 0) or latitude (axis 1) of a polygon. */
export function extent([outline], axis) {
  let least = Infinity;
  let most = -Infinity;
  for (let i = axis; i < outline.length; i += 2) {
    least = Math.min(least, outline[i]);
    most = Math.max(most, outline[i]);
  }
  return [least, most];
}

/** Along one axis: each polygon's shift that closes up the open sea and starts at 0, and the length that is left. */
function closeUp(polygons, axis) {
  const spans = polygons.map((polygon) => [polygon, ...extent(polygon, axis)]).sort((a, b) => a[1] - b[1]);
  const shifts = new Map();
  let reached = spans[0][1];
  let shift = -reached;
  for (const [polygon, least, most] of spans) {
    shift -= Math.max(0, least - reached - WIDEST_SEA);
    reached = Math.max(reached, most);
    shifts.set(polygon, shift);
  }
  return { shifts, length: reached + shift };
}

function fit(polygons, frame) {
  const axes = [0, 1].map((axis) => ({
    ...closeUp(polygons, axis),
    room: frame[axis + 2] - frame[axis],
    middle: (frame[axis + 2] + frame[axis]) / 2,
  }));
  const scale = Math.min(MOST_MAGNIFIED, ...axes.map(({ room, length }) => (FILLED_SHARE * room) / length));
  const place = (polygon, degrees, { shifts, length, middle }) =>
    middle + scale * (degrees + shifts.get(polygon) - length / 2);
  return polygons.map((polygon) => [
    polygon,
    polygon.map((ring) => ring.map((degrees, i) => place(polygon, degrees, axes[i % 2]))),
  ]);
}

/** The frames in use, and the new place of each polygon that moves. Islands with no mainland to shrink stay put. */
export function insetsFor(polygons, prefecture) {
  const insets = (INSETS[prefecture ?? "nation"] ?? [])
    .map(({ from: [west, south, east, north], frame }) => ({
      frame,
      islands: polygons.filter(([[x, y]]) => x >= west && x < east && y >= south && y < north),
    }))
    .filter(({ islands }) => islands.length > 0 && islands.length < polygons.length);
  return {
    frames: insets.map(({ frame }) => frame),
    moved: new Map(insets.flatMap(({ islands, frame }) => fit(islands, frame))),
  };
}
