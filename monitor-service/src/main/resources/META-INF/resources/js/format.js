// Numbers as the ministry prints them, and dates.
import { language, t } from "./language.js";

export const NONE = "－";
export const CANNOT_OCCUR = "・";
export const UNKNOWN = "…";

const formats = new Map();

/** Rounds half up, as the exports do: from 13 digits, so that a 6.25 worked out as 6.249999999999999 still goes up. */
export function number(value, decimals = 0) {
  if (value == null) {
    return UNKNOWN;
  }
  if (!formats.has(decimals)) {
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    formats.set(decimals, new Intl.NumberFormat("en-US", digits));
  }
  return (value < 0 ? "△" : "") + formats.get(decimals).format(Math.abs(value).toPrecision(13));
}

/** The number that a reader sees. */
export function rounded(value, decimals) {
  return Math.sign(value) * Number(number(Math.abs(value), decimals).replaceAll(",", ""));
}

/** A count or a rate, where exactly 0 means that there was no event. The row's flags say why a value is absent. */
export function printed(value, decimals = 0, flags = []) {
  if (value == null) {
    const noDenominator = ["no_exposure", "region_no_exposure", "crude_withheld"].some((flag) => flags.includes(flag));
    return noDenominator && !flags.includes("masked") ? CANNOT_OCCUR : UNKNOWN;
  }
  return value === 0 ? NONE : number(value, decimals);
}

export function interval(lower, upper, decimals) {
  return lower == null || upper == null ? UNKNOWN : t.range(number(lower, decimals), number(upper, decimals));
}

/** Of a month written 2024-01. */
export function month(text) {
  return new Date(`${text}-01T00:00Z`).toLocaleDateString(t.locale, {
    year: "numeric",
    month: "short",
    timeZone: "UTC",
  });
}

export function span({ first_month, last_month }) {
  return t.span(month(first_month), month(last_month));
}

/** In Japan's time, which is the pipeline's. */
export function time(instant) {
  const options = { dateStyle: "medium", timeStyle: "medium", timeZone: "Asia/Tokyo" };
  return instant ? `${new Date(instant).toLocaleString(t.locale, options)} JST` : NONE;
}

export function ago(instant, now) {
  const seconds = Math.max(0, (new Date(now) - new Date(instant)) / 1000);
  const [unit, length] = Object.entries({ day: 86_400, hour: 3_600, minute: 60 }).find(
    ([, size]) => seconds >= size,
  ) ?? ["second", 1];
  return new Intl.RelativeTimeFormat(language).format(-Math.floor(seconds / length), unit);
}
