// One figure for every area of a level, to sort, filter and download.
import { Figure } from "../figure.js";
import { LEVELS, nameOf, NATION } from "../geography/areas.js";
import { html, live, noChange, nothing } from "../html.js";
import { language, t } from "../language.js";
import { figureChoice, levelChoice, prefectureChoice } from "../parts/controls.js";
import { downloadsOf } from "../parts/downloads.js";
import { heading } from "../parts/heading.js";
import { intervalBars } from "../parts/interval-bar.js";
import { cautions, flagText, flagItems, notes, sharedFlags, verdict } from "../parts/notes.js";
import { paged } from "../parts/paging.js";
import { empty } from "../parts/states.js";
import { table, withInterval } from "../parts/table.js";
import { adjust, change, linkToArea, oneOf } from "../route.js";

const PAGE_SIZE = 50;

/** Any more codes would make a URL too long for the server, so the download then has the whole level. */
const MOST_LISTED = 300;

export async function load(page) {
  const figure = Figure.chosen(page);
  const level = oneOf(page.params.level, LEVELS);
  const rows = await figure.rows(page.scope, `${level},nation`);
  return {
    figure,
    level,
    rows: rows.filter((row) => row.level === level),
    nation: rows.find((row) => row.level === "nation"),
  };
}

/** What is withheld goes last either way. */
function sorted(rows, key, descending) {
  const { compare } = new Intl.Collator(language);
  const valueOf = key === "name" ? nameOf : (row) => row[key];
  return rows.toSorted((first, second) => {
    const [a, b] = [valueOf(first), valueOf(second)];
    if (a == null || b == null) {
      return (a == null) - (b == null);
    }
    return (descending ? -1 : 1) * (typeof a === "string" ? compare(a, b) : a - b);
  });
}

function filterBox(query) {
  // What is being typed may be ahead of the URL.
  const value = document.activeElement?.name === "q" ? noChange : live(query);
  return html`<label class="field">
    <span>${t.table.filter}</span>
    <input
      name="q"
      type="search"
      autocomplete="off"
      .value=${value}
      @input=${({ target }) => adjust({ q: target.value, page: null })}
    />
  </label>`;
}

function listing(page, { figure, level, nation }, rows, shared) {
  const { params, areas, words } = page;
  const keys = ["area", "name", "estimate", ...(figure.hasCrude ? ["crude", "count"] : [])];
  const sort = oneOf(params.sort, keys);
  const descending = params.order === "descending";
  const { shown, pager } = paged(
    sorted(rows, sort === "count" ? figure.countColumn : sort, descending),
    params,
    PAGE_SIZE,
  );
  const sortable = (key, text) => ({
    sorted: key === sort ? (descending ? "descending" : "ascending") : undefined,
    head: html`<button
      class="sort"
      @click=${() => change({ sort: key, order: key === sort && !descending ? "descending" : null, page: null })}
    >
      ${text}
    </button>`,
  });
  const bar = intervalBars(shown, nation?.estimate);
  const smoothed = level !== "prefecture";

  // Each flag that only some rows have becomes a numbered note.
  const own = [...new Set(shown.flatMap((row) => row.flags))].filter((flag) => !shared.includes(flag));
  const marks = (row) =>
    own.map((flag, i) =>
      row.flags.includes(flag) ? html`<abbr title=${flagText(words, flag)}>${i + 1}</abbr> ` : nothing,
    );

  const columns = [
    {
      ...sortable("name", t.table.name),
      cell: (row) => html`<a href=${linkToArea(row)}>${nameOf(row)}</a> <small>${areas.prefectureName(row)}</small>`,
    },
    {
      ...sortable("estimate", t.withInterval(smoothed ? t.bayes : t.unsmoothed)),
      cell: (row) => withInterval(html`<b>${figure.estimate(row)}</b>`, figure.interval(row)),
    },
    { head: t.table.bars, kind: "bars", cell: (row) => bar(row) },
    figure.hasCrude &&
      smoothed && {
        ...sortable("crude", t.withInterval(t.crude)),
        cell: (row) => withInterval(figure.crude(row), figure.crudeInterval(row)),
      },
    figure.hasCrude && { ...sortable("count", t.counts[figure.measure]), cell: (row) => figure.count(row) },
    { head: t.against(t.nation), kind: "text", cell: (row) => verdict(row, nation) },
    { ...sortable("area", t.table.code), kind: "text", cell: (row) => row.area },
    own.length > 0 && { head: t.table.notes, kind: "text", cell: marks },
  ];
  return html`${table(figure.title, columns, shown)} ${pager}
    <ol class="footnotes">
      ${own.map((flag) => html`<li>${flagText(words, flag)}</li>`)}
    </ol>`;
}

export function render(page, data) {
  const { params, areas, scope, words } = page;
  const { figure, level, nation } = data;
  const prefecture = level === "prefecture" ? undefined : areas.prefecture(params.prefecture);
  const query = params.q ?? "";
  const rows = data.rows
    .filter((row) => !prefecture || areas.prefectureOf(row) === prefecture)
    .filter(areas.matcher(query));
  const shared = sharedFlags(rows);
  const listed = rows.length < data.rows.length && rows.length <= MOST_LISTED;
  const filters = { ...figure.filters, level, area: listed ? rows.map((row) => row.area).join(",") : null };
  return html`${heading(figure.title, scope, nameOf(prefecture ?? NATION))}
    <div class="controls">
      ${figureChoice(page, figure)} ${levelChoice(level)}
      ${level === "prefecture" ? nothing : prefectureChoice(page, prefecture)} ${filterBox(query)}
    </div>
    <section class="panel">
      ${
        rows.length === 0
          ? empty(t.states.noRows)
          : html`<div class="toolbar">
                <p>
                  ${nation ? html`${t.nation} ${withInterval(html`<b>${figure.estimate(nation)}</b>`, figure.interval(nation))}` : nothing}
                </p>
                ${downloadsOf(scope, figure.measure, filters)}
              </div>
              ${listing(page, data, rows, shared)}`
      }
    </section>
    ${notes([t.table.ranking, figure.hasCrude ? t.notes.verdicts : t.notes.hints, ...cautions(figure, nation), ...flagItems(words, shared)])}`;
}
