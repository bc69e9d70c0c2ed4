// How the area, its prefecture and the nation are told apart in every chart of the page.
import { nameOf } from "../../geography/areas.js";
import { lineKey, SERIES_STYLES } from "../../parts/chart.js";

export function roleOf(places, i) {
  return i === 0 ? "area" : places[i].level;
}

export function styleOf(places, i) {
  return SERIES_STYLES[roleOf(places, i)];
}

export function placeKey(places) {
  return lineKey(places.map((place, i) => [styleOf(places, i), nameOf(place)]));
}
