// What a rolling TFR lacks because the latest births have not been notified yet.
import { number } from "../format.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";

/** Undefined for a release or a calendar period, and while the early warning is not ready. The TFR is shown all the same. */
export async function loadShortfall(scope, { level, area }) {
  if (scope.release || scope.summary.basis !== "live") {
    return undefined;
  }
  try {
    return (await scope.rows("shortfall", { level, area }))[0];
  } catch (failure) {
    if (failure.status >= 500) {
      return undefined;
    }
    throw failure;
  }
}

export function shortfallNote(figure, row) {
  return figure.measure === "tfr" && row?.shortfall != null
    ? html`<p class="quiet shortfall">${t.warning.shortfall(number(row.shortfall, 3))}</p>`
    : nothing;
}
