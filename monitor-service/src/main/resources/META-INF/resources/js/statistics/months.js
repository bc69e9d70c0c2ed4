// Which months of a monthly series can be read as they stand.
import { hasGap } from "./comparison.js";

/**
 * Gives each month a state. The `open` one has only begun, and the one before it is `provisional`, since an event may
 * be notified two weeks late. A month is `missing` if it has no event in data that is known to have gaps.
 */
export function withStates(rows, periodFlags) {
  const unsettled = periodFlags.includes("period_open")
    ? ["open", "provisional"]
    : periodFlags.includes("before_cut_off")
      ? ["provisional"]
      : [];
  return rows
    .toSorted((a, b) => a.month.localeCompare(b.month))
    .map((row, i) => {
      const state = unsettled[rows.length - 1 - i] ?? "settled";
      return { ...row, state: state !== "open" && row.numerator === 0 && hasGap(row) ? "missing" : state };
    });
}
