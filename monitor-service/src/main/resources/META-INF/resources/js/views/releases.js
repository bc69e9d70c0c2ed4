// The frozen releases, newest first.
import { span, time } from "../format.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";
import { empty } from "../parts/states.js";
import { table } from "../parts/table.js";
import { linkTo } from "../route.js";

export function render({ releases }) {
  const columns = [
    {
      head: t.releases.name,
      cell: (scope) =>
        html`<a href=${linkTo("release", scope.params)}>${scope.id}</a>
          ${scope.isSimulated ? html`<small>${t.releases.simulated}</small>` : nothing}`,
    },
    { head: t.controls.scope, kind: "text", cell: ({ summary }) => t.qualified(summary.period, [span(summary)]) },
    { head: t.releases.created, kind: "text", cell: ({ release }) => time(release.created_at) },
    { head: t.releases.by, kind: "text", cell: ({ release }) => release.created_by },
    {
      head: t.releases.figures,
      kind: "text",
      cell: (scope) => html`<a href=${linkTo("overview", scope.params)}>${t.releases.open}</a>`,
    },
  ];
  const newestFirst = releases.toSorted((a, b) => new Date(b.release.created_at) - new Date(a.release.created_at));
  return html`<hgroup>
      <h1>${t.releases.title}</h1>
      <p>${t.releases.lead}</p>
    </hgroup>
    <section class="panel">
      ${releases.length === 0 ? empty(t.releases.none) : table(t.releases.title, columns, newestFirst)}
    </section>`;
}
