// Flags, verdicts and symbols in plain words.
import { html, nothing } from "../html.js";
import { t } from "../language.js";
import { compare } from "../statistics/comparison.js";
import { empty } from "./states.js";

export function flagText(words, flag) {
  return words.flags[flag] ?? flag;
}

/** Stands in for rows that all lack a figure. A withheld row's first flag is its reason. */
export function withheld(words, [row]) {
  return empty(row ? flagText(words, row.flags[0]) : t.area.nothing);
}

/** The flags that every one of the rows has. */
export function sharedFlags(rows) {
  return rows[0]?.flags.filter((flag) => rows.every((row) => row.flags.includes(flag))) ?? [];
}

/** The banner already says that data is simulated. */
export function flagItems(words, flags) {
  return [...new Set(flags)].filter((flag) => flag !== "simulated").map((flag) => flagText(words, flag));
}

/** Leaves out what is empty or false. */
export function notes(items) {
  return html`<section class="notes">
    <h2>${t.notes.title}</h2>
    <ul>
      ${[...items.filter(Boolean), t.notes.symbols].map((item) => html`<li>${item}</li>`)}
    </ul>
  </section>`;
}

/** How far the figure's intervals and its standard can be trusted. */
export function cautions(figure, row) {
  return [
    t.notes.intervals[figure.measure],
    row?.standard && (row.standard === "own" ? t.notes.ownStandard : t.notes.loadedStandard),
  ];
}

export function verdict(row, reference) {
  const result = compare(row, reference);
  const mark = result.endsWith("higher") ? "▲" : result.endsWith("lower") ? "▼" : "";
  return html`<span class="verdict ${result}"
    >${mark ? html`<span aria-hidden="true">${mark} </span>` : nothing}${t.verdicts[result]}</span
  >`;
}
