// One release: what is behind it, and what has changed since.
import { Figure } from "../figure.js";
import { number, printed, rounded, time, UNKNOWN } from "../format.js";
import { nameOf } from "../geography/areas.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";
import { figureChoice } from "../parts/controls.js";
import { downloads, downloadsOf } from "../parts/downloads.js";
import { heading } from "../parts/heading.js";
import { notes } from "../parts/notes.js";
import { paged } from "../parts/paging.js";
import { empty } from "../parts/states.js";
import { facts, table } from "../parts/table.js";
import { linkTo, linkToArea } from "../route.js";
import { described } from "../text/described.js";

const PAGE_SIZE = 25;

export async function load(page) {
  const figure = Figure.chosen(page);
  return { figure, diff: await page.scope.figures(`${figure.measure}/diff`, figure.filters) };
}

function provenance({ release }) {
  const words = t.releases;
  return html`<section class="panel" id="provenance">
    <h2>${words.behind}</h2>
    ${facts([
      [t.controls.scope, release.period],
      [words.created, time(release.created_at)],
      [words.by, release.created_by],
      [words.today, release.today],
      [words.registrationOffsets, release.registration_offsets.join(", ")],
      [words.referenceOffset, release.reference_offset],
      ["SHA-256", html`<code>${release.sha256}</code>`],
    ])}
    <h3>${words.reference}</h3>
    ${facts(Object.entries(release.reference).map((phrases) => phrases.map(described)))}
  </section>`;
}

function changes({ params, areas, scope }, { figure, diff }) {
  const words = t.releases;
  const { shown, pager } = paged(diff.rows, params, PAGE_SIZE);
  const value = (column) => (row) => number(row[column], figure.decimals);
  // Of the printed figures, so that the three columns agree.
  const change = ({ before, after }) =>
    before == null || after == null
      ? UNKNOWN
      : printed(rounded(after, figure.decimals) - rounded(before, figure.decimals), figure.decimals);
  const columns = [
    {
      head: t.table.name,
      cell: (row) =>
        html`<a href=${linkToArea(row)}>${nameOf(row)}</a>
          <small>${areas.prefectureName(row)} ${t.levels[row.level]}</small>`,
    },
    { head: words.before, cell: value("before") },
    { head: words.after, cell: value("after") },
    { head: words.change, cell: change },
    figure.hasCrude && {
      head: t.qualified(t.counts[figure.measure], [words.before]),
      cell: (row) => printed(row.events_before),
    },
    figure.hasCrude && {
      head: t.qualified(t.counts[figure.measure], [words.after]),
      cell: (row) => printed(row.events_after),
    },
  ];
  return diff.rows.length === 0
    ? empty(words.unchanged)
    : html`${table(words.changes(diff.against), columns, shown)} ${pager}
      ${downloadsOf(scope, `${figure.measure}/diff`, figure.filters, ["excel-csv"])}`;
}

export function render(page, data) {
  const { scope } = page;
  const { diff, figure } = data;
  return html`${heading(t.releases.one(scope.id), scope)}
    <p class="links">
      <a href=${linkTo("overview")}>${t.releases.open}</a> <a href=${linkTo("releases")}>${t.releases.all}</a>
    </p>
    ${provenance(scope)}
    <section class="panel" id="changes">
      <h2>${t.releases.changes(diff.against)}</h2>
      <div class="controls">${figureChoice(page, figure)}</div>
      ${
        diff.notes.length > 0
          ? html`<ul class="footnotes">
              ${diff.notes.map((note) => html`<li>${described(note)}</li>`)}
            </ul>`
          : nothing
      }
      ${changes(page, data)}
    </section>
    ${downloads(scope)} ${notes([t.releases.diffRule])}`;
}
