// The headline figures: which one is meant, and how its rows are printed.
import { interval, printed } from "./format.js";
import { t } from "./language.js";
import { oneOf } from "./route.js";

export const SEXES = ["male", "female"];

/** A measure with no column of counts has no crude form. */
const MEASURES = {
  tfr: { decimals: 2, countColumn: "births" },
  smr: { decimals: 1, countColumn: "observed", bySex: true, byCause: true },
  "life-expectancy": { decimals: 1, bySex: true },
};

export const MEASURE_IDS = Object.keys(MEASURES);

export class Figure {
  constructor(measure, sex, cause = { id: "all" }) {
    Object.assign(this, MEASURES[measure]);
    this.measure = measure;
    this.hasCrude = Boolean(this.countColumn);
    this.filters = { sex: this.bySex ? sex : null, cause: this.byCause ? cause.id : null };
    this.title = t.qualified(t.measures[measure], [this.bySex && t.sexes[sex], this.byCause && cause.name]);
  }

  /** The one that the URL names. */
  static chosen({ params, words }) {
    const cause = words.causes.find(({ id }) => id === (params.cause || "all")) ?? words.causes[0];
    return new Figure(oneOf(params.measure, MEASURE_IDS), oneOf(params.sex, SEXES), cause);
  }

  /** Those that maps, tables and charts need, to keep a whole country's answer small. */
  get columns() {
    const crude = this.hasCrude ? `,crude,crude_lower,crude_upper,${this.countColumn}` : "";
    return `level,area,name,estimate,lower,upper,flags${crude}${this.byCause ? ",expected,standard" : ""}`;
  }

  rows(scope, level) {
    return scope.rows(this.measure, { ...this.filters, level, columns: this.columns });
  }

  estimate(row) {
    return printed(row.estimate, this.decimals, row.flags);
  }

  interval(row) {
    return interval(row.lower, row.upper, this.decimals);
  }

  crude(row) {
    return printed(row.crude, this.decimals, row.flags);
  }

  crudeInterval(row) {
    return interval(row.crude_lower, row.crude_upper, this.decimals);
  }

  count(row) {
    return printed(row[this.countColumn]);
  }
}

/** Prefectures, the nation and areas in no one region have no prior, so their estimate is not a Bayes one. */
export function estimateLabel(row) {
  return row.flags.includes("crude_only") ? t.unsmoothed : t.bayes;
}
