// The five headline figures, each against the prefecture and the nation, and what to bear in mind about them.
import { estimateLabel, Figure, SEXES } from "../../figure.js";
import { nameOf } from "../../geography/areas.js";
import { html, nothing } from "../../html.js";
import { t } from "../../language.js";
import { intervalBars } from "../../parts/interval-bar.js";
import { cautions, flagItems, flagText, notes, sharedFlags, verdict } from "../../parts/notes.js";
import { shortfallNote } from "../../parts/shortfall.js";
import { facts, withInterval } from "../../parts/table.js";
import { linkHere } from "../../route.js";
import { roleOf } from "./places.js";

/** A life table's first row is the life expectancy at birth. */
function figuresOf({ tfr, smr, life }) {
  const pick = (figure, lists, test) => ({ figure, rows: lists.map((rows) => rows.find(test)) });
  const atBirth = (row) => row && { ...row, estimate: row.e };
  return [
    pick(new Figure("tfr"), tfr, () => true),
    ...SEXES.map((sex) => pick(new Figure("smr", sex), smr, (row) => row.sex === sex && row.cause === "all")),
    ...SEXES.map((sex) =>
      pick(
        new Figure("life-expectancy", sex),
        life.map((rows) => rows.map(atBirth)),
        (row) => row.sex === sex && row.age === 0,
      ),
    ),
  ].filter(({ rows }) => rows[0]);
}

function lookCloser() {
  const section = document.querySelector("#closer");
  section.querySelector("details")?.setAttribute("open", "");
  section.querySelector("select").focus({ preventScroll: true });
  section.scrollIntoView();
}

function card(words, { places, shortfall }, { figure, rows }) {
  const [own, ...others] = rows;
  const bar = intervalBars(rows);
  const smoothed = !own.flags.includes("crude_only");
  const comparison = (row, i) =>
    html`<li>
      <span>${nameOf(places[i])}</span> <b>${row ? figure.estimate(row) : nothing}</b> ${bar(row, roleOf(places, i))}
    </li>`;
  return html`<section class="panel card" aria-label=${figure.title}>
    <h2>${figure.title}</h2>
    <p class="headline">${figure.estimate(own)} <small>${estimateLabel(own)}</small></p>
    <p class="quiet">
      ${own.estimate == null ? flagText(words, own.flags[0]) : `${t.interval95} ${figure.interval(own)}`}
    </p>
    ${shortfallNote(figure, shortfall)}
    ${
      others.length > 0
        ? html`<ul class="comparison">
            ${rows.map(comparison)}
          </ul>`
        : nothing
    }
    ${facts([
      figure.hasCrude && [t.counts[figure.measure], figure.count(own)],
      figure.hasCrude && smoothed && [t.crude, withInterval(figure.crude(own), figure.crudeInterval(own))],
      ...others.map((row, i) => [t.against(nameOf(places[i + 1])), verdict(own, row)]),
    ])}
    <a
      href=${linkHere({ measure: figure.measure, cause: null, ...(figure.bySex && { sex: figure.filters.sex }) })}
      @click=${lookCloser}
      >${t.area.closerLink}</a
    >
  </section>`;
}

/** A flag that only some of the figures have is given with their names. */
function flagNotes(words, figures) {
  const rows = figures.map(({ rows: [own] }) => own);
  const shared = sharedFlags(rows);
  const particular = [...new Set(rows.flatMap((row) => row.flags))].filter((flag) => !shared.includes(flag));
  const titlesWith = (flag) => figures.filter((_, i) => rows[i].flags.includes(flag)).map(({ figure }) => figure.title);
  return [
    ...flagItems(words, shared),
    ...particular.map((flag) => html`${flagText(words, flag)} <small>${titlesWith(flag).join(t.comma)}</small>`),
  ];
}

export function headlines({ words }, data) {
  const figures = figuresOf(data);
  const warnings = new Set(figures.flatMap(({ figure, rows }) => cautions(figure, rows[0])));
  const general = data.places.length > 1 ? [t.notes.verdicts, t.notes.hints, ...warnings] : [];
  return html`<div class="cards headlines">
      ${figures.map((each) => card(words, data, each))}
      <section class="card reading">
        <h2>${t.area.reading}</h2>
        ${t.area.glossary.map((text) => html`<p>${text}</p>`)}
      </section>
    </div>
    ${notes([...general, ...flagNotes(words, figures)])}`;
}
