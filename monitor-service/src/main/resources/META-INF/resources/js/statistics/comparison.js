// Whether an area's figure can be told apart from its prefecture's or the nation's.

/** Flags that mean that registrations are missing, so that a difference may be no more than that. */
export const GAPS = ["begins_before_data", "months_without_data", "prefectures_lack_data", "births_missing"];

export function hasGap(row) {
  return row.flags.some((flag) => GAPS.includes(flag));
}

function position([lower, upper], [least, most], prefix) {
  if ([lower, upper, least, most].includes(null)) {
    return "unknown";
  }
  return lower > most ? `${prefix}higher` : upper < least ? `${prefix}lower` : "unclear";
}

/**
 * An area differs if its crude 95% interval leaves out the reference's figure. That interval covers as often as it
 * claims, which the Bayes TFR's does not, and the area is a part of the reference, which errs on the safe side.
 * Life expectancy has only a Bayes interval, so the two intervals must be apart, and even that is only a hint.
 */
export function compare(row, reference) {
  if (!row || !reference) {
    return "unknown";
  }
  if (hasGap(row) || hasGap(reference)) {
    return "incomplete";
  }
  return "crude" in row
    ? position([row.crude_lower, row.crude_upper], [reference.crude, reference.crude], "")
    : position([row.lower, row.upper], [reference.lower, reference.upper], "perhaps_");
}
