// The headline rates that have no prior.
import { interval, printed } from "../format.js";
import { html } from "../html.js";
import { t } from "../language.js";
import { table, withInterval } from "./table.js";

const RATES = [
  "birth_rate",
  "death_rate",
  "natural_change_rate",
  "infant_mortality",
  "stillbirth_rate",
  "perinatal_mortality",
  "marriage_rate",
  "divorce_rate",
];

function rateDecimals(rate) {
  return rate?.endsWith("divorce_rate") ? 2 : 1;
}

export function rateValue(row) {
  return printed(row?.value, rateDecimals(row?.measure), row?.flags);
}

function rateWithInterval(row) {
  return row?.lower == null
    ? rateValue(row)
    : withInterval(rateValue(row), interval(row.lower, row.upper, rateDecimals(row.measure)));
}

/** A list of rows for each area. */
export function loadPlainRates(scope, areas) {
  return scope.rowsOf(areas, "rates", { rate: RATES.join(","), sex: "all" });
}

/** The first area's counts and rates, then the others' rates under their names. */
export function plainRates([own, ...others], otherNames = []) {
  const of = (rows, rate) => rows.find((row) => row.measure === rate);
  return table(
    t.rates.title,
    [
      { head: t.rates.rate, cell: (rate) => t.rates.names[rate] },
      { head: t.rates.events, cell: (rate) => printed(of(own, rate)?.numerator) },
      { head: t.withInterval(t.rates.value), cell: (rate) => rateWithInterval(of(own, rate)) },
      ...others.map((rows, i) => ({ head: otherNames[i], cell: (rate) => rateValue(of(rows, rate)) })),
      {
        head: t.rates.unit,
        kind: "text",
        cell: (rate) => html`<small>${t.rates.per[rate] ?? t.rates.per.people}</small>`,
      },
    ],
    RATES,
  );
}
