// Whether an area's figure can be told apart from its prefecture's or the nation's.

/** Flags that mean that registrations are missing, so that a difference may be no more than that. */
export const GAPS = ["begins_before_data", "months_without_data", "prefectures_lack_data", "births_missing"];

export function hasGap(row) {
  return row.flags.some((flag) => GAPS.includes(flag));
}

/**
 * Two figures differ only if their 95% intervals do not overlap. The crude intervals are used, since they cover as
 * often as they claim, which the Bayes TFR's do not. Life expectancy has none, so its verdict is only a hint.
 */
export function compare(row, reference) {
  if (!row || !reference) {
    return "unknown";
  }
  if (hasGap(row) || hasGap(reference)) {
    return "incomplete";
  }
  const hasCrude = "crude" in row;
  const [own, other] = [row, reference].map((of) =>
    hasCrude ? [of.crude_lower, of.crude_upper] : [of.lower, of.upper],
  );
  if ([...own, ...other].includes(null)) {
    return "unknown";
  }
  if (own[0] > other[1]) {
    return hasCrude ? "higher" : "perhaps_higher";
  }
  if (own[1] < other[0]) {
    return hasCrude ? "lower" : "perhaps_lower";
  }
  return "unclear";
}
