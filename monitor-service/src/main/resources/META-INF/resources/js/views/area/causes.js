// The SMR of each cause, with its interval.
import { estimateLabel, Figure, SEXES } from "../../figure.js";
import { number } from "../../format.js";
import { nameOf } from "../../geography/areas.js";
import { html } from "../../html.js";
import { t } from "../../language.js";
import { sexChoice } from "../../parts/controls.js";
import { intervalBars } from "../../parts/interval-bar.js";
import { flagText, sharedFlags, verdict, withheld } from "../../parts/notes.js";
import { table, withInterval } from "../../parts/table.js";
import { oneOf } from "../../route.js";

function content({ words }, places, [own, ...others], sex) {
  const figure = new Figure("smr", sex);
  const bar = intervalBars(own, 100);
  const same = (rows, row) => rows.find(({ cause }) => cause === row.cause);
  const shared = sharedFlags(own);
  const nameOfCause = (row) => words.causes.find(({ id }) => id === row.cause)?.name ?? row.cause;
  const columns = [
    { head: t.controls.cause, cell: nameOfCause },
    {
      head: t.withInterval(estimateLabel(own[0])),
      cell: (row) => withInterval(html`<b>${figure.estimate(row)}</b>`, figure.interval(row)),
    },
    { head: t.area.line100, kind: "bars", cell: (row) => bar(row) },
    { head: t.counts.smr, cell: (row) => figure.count(row) },
    { head: t.funnel.of.smr.expected, cell: (row) => number(row.expected, 1) },
    !shared.includes("crude_only") && {
      head: t.withInterval(t.crude),
      cell: (row) => withInterval(figure.crude(row), figure.crudeInterval(row)),
    },
    ...others.map((rows, i) => ({
      head: t.against(nameOf(places[i + 1])),
      kind: "text",
      cell: (row) => verdict(row, same(rows, row)),
    })),
  ];
  const particular = [...new Set(own.flatMap((row) => row.flags))].filter((flag) => !shared.includes(flag));
  const causesWith = (flag) =>
    own
      .filter((row) => row.flags.includes(flag))
      .map(nameOfCause)
      .join(t.comma);
  return html`${table(t.area.causes, columns, own)}
    <ul class="footnotes">
      ${others.length > 0 ? html`<li>${t.area.manyCauses}</li>` : ""}
      ${particular.map((flag) => html`<li>${flagText(words, flag)} <small>${causesWith(flag)}</small></li>`)}
    </ul>`;
}

export function causes(page, { places, smr }) {
  const sex = oneOf(page.params.sex, SEXES);
  const lists = smr.map((rows) => rows.filter((row) => row.sex === sex));
  return html`<section class="panel" id="causes">
    <div class="toolbar">
      <h2>${t.area.causes}</h2>
      ${sexChoice(sex)}
    </div>
    ${lists[0].some((row) => row.estimate != null) ? content(page, places, lists, sex) : withheld(page.words, lists[0])}
  </section>`;
}
