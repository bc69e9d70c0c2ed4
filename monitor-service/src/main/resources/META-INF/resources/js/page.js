// What every view starts from: the route, the scopes on offer, and the chosen scope's areas and words.
import { get } from "./api.js";
import { Areas } from "./geography/areas.js";
import { Scope } from "./scope.js";

/** The page without its areas and words, which is enough to choose its view. */
export async function loadScopes({ view, params }, session) {
  const masked = session.masked || params.masked === "true";
  const [summaries, frozen] = await Promise.all([
    get("periods", { masked: masked || null }),
    get("releases", { masked: masked || null }),
  ]);
  const periods = summaries.map((summary) => new Scope(summary, undefined, masked));
  const releases = frozen.map((release) => new Scope(release.summary, release, masked));
  const scope = params.release
    ? releases.find(({ id }) => id === params.release)
    : periods.find(({ id }) => id === (params.period || "rolling-5y"));
  return { view, params, session, masked, periods, releases, scope };
}

export async function completed(page) {
  const { scope } = page;
  if (!scope?.hasFigures) {
    return page;
  }
  const [areas, words] = await Promise.all([scope.areas(), scope.vocabulary()]);
  return { ...page, areas: new Areas(areas), words };
}
