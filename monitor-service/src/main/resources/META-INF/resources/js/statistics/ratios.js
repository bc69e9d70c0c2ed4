// Each area's observed and expected events, which are what a funnel plot compares.
import { hasGap } from "./comparison.js";

function sum(values) {
  return values.includes(null) ? null : values.reduce((total, value) => total + value, 0);
}

/** Deaths, against those expected on the SMR's standard. The target is the prefecture's own SMR, or else 100. */
async function deaths(scope, figure, level, prefecture) {
  const [rows, [[reference] = []]] = await Promise.all([
    figure.rows(scope, level),
    prefecture ? scope.rowsOf([prefecture], "smr", figure.filters) : [],
  ]);
  return { rows, target: prefecture ? reference?.crude : 100 };
}

/**
 * Births, against those expected at the reference's rates by mother's age. A crude TFR is a weighted sum of counts
 * and has no exact limits, while this count is Poisson, as an SMR's is.
 */
async function births(scope, level, reference) {
  const [bands, [standard]] = await Promise.all([
    scope.rows("birth-rates", { level, columns: "level,area,name,age,births,exposure,estimate,flags" }),
    scope.rowsOf([reference], "birth-rates"),
  ]);
  const rates = new Map(standard.map((band) => [band.age, band.exposure ? band.births / band.exposure : null]));
  const expected = ({ age, exposure }) =>
    exposure == null || rates.get(age) == null ? null : exposure * rates.get(age);
  const rows = [...Map.groupBy(bands, (band) => band.area).values()].map((own) => ({
    ...own[0],
    estimate: own.find((band) => band.estimate != null)?.estimate,
    flags: [...own, ...standard.filter(hasGap)].flatMap((band) => band.flags),
    observed: sum(own.map((band) => band.births)),
    expected: sum(own.map(expected)),
  }));
  return { rows, target: 100 };
}

/** The rows have `observed`, `expected` and `estimate`, each null if withheld. The target is a ratio times 100. */
export function loadRatios(scope, figure, level, reference) {
  return figure.measure === "smr"
    ? deaths(scope, figure, level, reference.level === "prefecture" ? reference : null)
    : births(scope, level, reference);
}
