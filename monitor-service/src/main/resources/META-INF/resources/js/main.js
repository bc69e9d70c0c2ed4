// Signs in, then keeps the page in step with the URL and with the pipeline.
import { expire, request } from "./api.js";
import { finishSignIn, forgetToken, forgetView, rememberView } from "./credentials.js";
import { listen } from "./events.js";
import { useLanguage } from "./language.js";
import { completed, loadScopes } from "./page.js";
import { currentRoute } from "./route.js";
import { showHeader } from "./shell/header.js";
import { showNotices } from "./shell/notices.js";
import { markBusy, showFailure, showLoading, showSignIn, showView } from "./shell/stage.js";
import { fetchViews, viewFor } from "./views/index.js";

/** The least rest between refreshes. A slow one earns a longer rest. */
const REST_MS = 1_500;
const RETRY_SECONDS = 5;
/** The other views are fetched once the first is on the screen, so that they are of the same version. */
const PREFETCH_AFTER_MS = 2_000;

/** `shown` is the view on show with its data, `page` the last that loaded, and `event` the latest of the stream. */
const state = { session: null, refused: false, page: null, shown: null, event: null, lost: false, outdated: false };

let latestLoad = 0;
let loading = false;
let changed = false;
let restUntil = 0;
let timer;
let stopListening;
let prefetching;

function showShell() {
  showHeader(state);
  showNotices(state);
}

async function openSession() {
  try {
    return await (await request("session")).json();
  } catch (failure) {
    if (failure.status !== 401) {
      throw failure;
    }
    state.refused = true;
    forgetToken();
    return (await request("session")).json();
  }
}

/** What a view begins, its `load` asks for again, and that is where a failure shows. */
function begun(view, { scope }) {
  view.begin?.(scope).catch(() => {});
  return view;
}

async function prepare(route) {
  state.session ??= await openSession();
  if (!state.session.signed_in) {
    return null;
  }
  stopListening ??= listen({ onEvent, onSilence, onSignedOut: startOver });
  const bare = await loadScopes(route, state.session);
  const [page, view] = await Promise.all([completed(bare), viewFor(bare).then((found) => begun(found, bare))]);
  return { page, view, data: await view.load?.(page) };
}

function show(prepared) {
  Object.assign(state, { page: prepared?.page, shown: prepared, outdated: false });
  if (prepared) {
    state.refused = false;
    forgetView();
    showView(prepared, state);
    prefetching ??= setTimeout(fetchViews, PREFETCH_AFTER_MS);
  } else {
    rememberView();
    showSignIn(state, startOver);
  }
}

function fail(failure, isRefresh) {
  const passing = failure.status === 0 || failure.status >= 500;
  if (passing) {
    timer = setTimeout(() => load(isRefresh), 1000 * (failure.retryAfterSeconds ?? RETRY_SECONDS));
  }
  if (passing && isRefresh && state.shown) {
    state.outdated = true;
  } else {
    state.shown = null;
    showFailure(failure, () => (failure.needsReload ? location.reload() : load(false)));
  }
  if (failure.status === undefined) {
    console.error(failure);
  }
}

/** Only the latest load may change the page. A refresh that fails leaves the figures up, marked as out of date. */
async function load(isRefresh) {
  const thisLoad = ++latestLoad;
  const began = performance.now();
  clearTimeout(timer);
  timer = undefined;
  loading = true;
  try {
    const prepared = await prepare(currentRoute());
    if (thisLoad === latestLoad) {
      show(prepared);
    }
  } catch (failure) {
    if (thisLoad === latestLoad && failure.status === 401 && state.session?.signed_in) {
      startOver();
    } else if (thisLoad === latestLoad) {
      fail(failure, isRefresh);
    }
  }
  if (thisLoad === latestLoad) {
    loading = false;
    restUntil = performance.now() + Math.max(REST_MS, 2 * (performance.now() - began));
    showShell();
    refreshSoon();
  }
}

function refreshSoon() {
  if (changed && !loading && timer === undefined) {
    timer = setTimeout(() => {
      changed = false;
      expire();
      load(true);
    }, restUntil - performance.now());
  }
}

/** The first event counts as a change, since the figures may have moved while the stream was opening. */
function onEvent(event) {
  const stamp = (of) => JSON.stringify([of?.versions, of?.releases, of?.today]);
  changed ||= stamp(event) !== stamp(state.event) || state.lost;
  Object.assign(state, { event, lost: false });
  showPipeline();
  refreshSoon();
}

function onSilence() {
  state.lost = true;
  showPipeline();
}

function showPipeline() {
  showShell();
  if (state.shown?.view.showsPipeline && !loading) {
    showView(state.shown, state);
  }
}

function navigate() {
  const route = currentRoute();
  fetchViews([route.view]);
  useLanguage(route.params.lang);
  if (state.shown?.page.view === route.view) {
    markBusy();
  } else {
    state.shown = null;
    showLoading();
  }
  showShell();
  load(false);
}

function startOver() {
  stopListening?.();
  stopListening = undefined;
  expire();
  Object.assign(state, { session: null, page: null, shown: null, event: null, lost: false });
  navigate();
}

addEventListener("hashchange", () => (finishSignIn() ? startOver() : navigate()));
finishSignIn();
navigate();
