// A view is a module with `render(page, data, pipeline)`, and `load(page)` if it needs data of its own.
import { html } from "../html.js";
import { t } from "../language.js";
import { message } from "../parts/states.js";
import { linkTo } from "../route.js";
import * as area from "./area.js";
import * as funnel from "./funnel.js";
import * as map from "./map.js";
import * as overview from "./overview.js";
import * as release from "./release.js";
import * as releases from "./releases.js";
import * as table from "./table.js";
import * as warning from "./warning.js";

const VIEWS = new Map(Object.entries({ overview, warning, map, funnel, table, area, releases, release }));

function missing(text) {
  const home = linkTo("overview", { period: null, release: null });
  return { render: () => message(t.states.notFound, text, html`<a href=${home}>${t.states.home}</a>`) };
}

export function viewFor({ view, params, scope }) {
  if (!VIEWS.has(view)) {
    return missing(t.states.noView);
  }
  if (view === "releases" || (view === "release" && !params.release)) {
    return releases;
  }
  if (!scope) {
    return missing(t.states.noScope(params.release ?? params.period));
  }
  return scope.hasFigures
    ? VIEWS.get(view)
    : { render: () => message(t.states.noFigures, t.states.of[scope.summary.state]) };
}
