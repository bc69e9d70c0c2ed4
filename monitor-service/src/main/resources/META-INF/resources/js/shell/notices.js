// What a reader must know before trusting anything on the page.
import { time } from "../format.js";
import { html, nothing, render } from "../html.js";
import { t } from "../language.js";
import { linkTo } from "../route.js";
import { GAPS } from "../statistics/comparison.js";

/** The worst that is true of the connection, the pipeline and the feed, as a key of the page's words. */
export function conditionOf({ event, lost }) {
  if (lost || !event) {
    return lost ? "lost" : "connecting";
  }
  if (event.pipeline === "stalled" || event.pipeline === "unreachable") {
    return event.pipeline;
  }
  return event.pipeline === "working" ? "working" : event.feed;
}

function notice(kind, content) {
  return content ? html`<p class="notice ${kind}">${content}</p>` : nothing;
}

/** A frozen release does not depend on the feed, so it is spared these. */
function pipelineNotice(state) {
  const { event } = state;
  switch (conditionOf(state)) {
    case "lost":
      return notice("alarm", t.notices.lost);
    case "unreachable":
      return notice("alarm", t.notices.unreachable);
    case "stalled":
      return notice("alarm", t.notices.stalled(event.stalled.join(", ")));
    case "quiet":
      return notice("caution", t.notices.quiet(time(event.last_registration_at)));
    default:
      return nothing;
  }
}

function scopeNotices({ scope, words, masked, session }) {
  const { release } = scope;
  const gaps = scope.summary.flags.filter((flag) => GAPS.includes(flag));
  return [
    notice("simulated", scope.isSimulated && t.notices.simulated),
    notice("caution", gaps.map((flag) => words?.flags[flag] ?? flag).join(" ")),
    notice(
      "plain",
      release &&
        html`${t.notices.frozen(release.name, time(release.created_at))}
          <a href=${linkTo("release", scope.params)}>${t.releases.about}</a>`,
    ),
    notice("plain", masked && t.notices.masked(session.threshold)),
  ];
}

export function showNotices(state) {
  const scope = state.page?.scope;
  render(
    [
      scope ? scopeNotices(state.page) : nothing,
      scope?.release ? nothing : pipelineNotice(state),
      notice("alarm", state.outdated && !state.lost && t.notices.outdated),
    ],
    document.querySelector("#notices"),
  );
}
