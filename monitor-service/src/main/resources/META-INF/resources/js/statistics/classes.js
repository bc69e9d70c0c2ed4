// The map's seven classes, centred on the nation's figure.
import { number, rounded } from "../format.js";
import { t } from "../language.js";

/** ColorBrewer's RdYlBu from blue to red, by Cynthia Brewer, which colour-blind readers can tell apart. */
const COLOURS = ["#4575b4", "#91bfdb", "#e0f3f8", "#ffffbf", "#fee090", "#fc8d59", "#d73027"];

/** Whether text on this colour must be white. */
export function isDark(colour) {
  return colour === COLOURS[0] || colour === COLOURS.at(-1);
}

/** The round number, of those that print exactly, that is nearest in ratio. */
function roundNumber(wanted, decimals) {
  const unit = 10 ** -decimals;
  const distance = (candidate) => Math.abs(Math.log(candidate / Math.max(wanted, unit)));
  return [1, 10, 100, 1000]
    .flatMap((power) => [1, 2, 3, 5].map((digit) => digit * power * unit))
    .reduce((best, candidate) => (distance(candidate) < distance(best) ? candidate : best));
}

/**
 * Classes of equal width, with about one estimate in ten in the two open ones. The crude map is given the same
 * classes, so that switching shows what the smoothing does. A value is classed as it is printed.
 */
export function classesFor(estimates, national, decimals) {
  const known = estimates.filter((value) => value != null).sort((a, b) => a - b);
  const centre = rounded(national ?? known[known.length >> 1] ?? 0, decimals);
  const distances = known.map((value) => Math.abs(value - centre)).sort((a, b) => a - b);
  const reach = Math.min(distances[Math.floor(0.9 * distances.length)] ?? 0, 0.7 * centre);
  const half = roundNumber(reach / 5, decimals);
  const breaks = [-5, -3, -1, 1, 3, 5].map((steps) => rounded(centre + steps * half, decimals));
  const text = (value) => number(value, decimals);
  const labels = [
    t.map.under(text(breaks[0])),
    ...breaks.slice(1).map((next, i) => t.range(text(breaks[i]), text(next - 10 ** -decimals))),
    t.map.orMore(text(breaks.at(-1))),
  ];
  return {
    legend: COLOURS.map((colour, i) => ({ colour, label: labels[i] })),
    colourOf(value) {
      const shown = rounded(value, decimals);
      return COLOURS[breaks.filter((from) => shown >= from).length];
    },
  };
}
