// A view is a module with `render(page, data, pipeline)`, and `load(page)` if it needs data of its own. With
// `begin(scope)` it can ask for something large before the page is complete.
import { html } from "../html.js";
import { t } from "../language.js";
import { message } from "../parts/states.js";
import { linkTo } from "../route.js";

const VIEWS = ["overview", "warning", "map", "funnel", "table", "area", "releases", "release"];

/** A browser does not fetch a module again after a failure, so only a new page can recover from one. */
function moduleOf(view) {
  return import(`./${view}.js`).catch((failure) => {
    throw Object.assign(failure, { needsReload: true });
  });
}

/** Begins to fetch views' code, by default that of all. A failure shows when the view is opened. */
export function fetchViews(views = VIEWS) {
  return Promise.allSettled(views.filter((view) => VIEWS.includes(view)).map(moduleOf));
}

function missing(text) {
  const home = linkTo("overview", { period: null, release: null });
  return { render: () => message(t.states.notFound, text, html`<a href=${home}>${t.states.home}</a>`) };
}

export async function viewFor({ view, params, scope }) {
  if (!VIEWS.includes(view)) {
    return missing(t.states.noView);
  }
  if (view === "releases" || (view === "release" && !params.release)) {
    return moduleOf("releases");
  }
  if (!scope) {
    return missing(t.states.noScope(params.release ?? params.period));
  }
  return scope.hasFigures
    ? moduleOf(view)
    : { render: () => message(t.states.noFigures, t.states.of[scope.summary.state]) };
}
