// A long list, a page at a time.
import { number } from "../format.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";
import { change } from "../route.js";

/** The rows of the page that the URL names, and the buttons that lead to the others. */
export function paged(rows, params, size) {
  const last = Math.max(1, Math.ceil(rows.length / size));
  const page = Math.min(last, Math.max(1, Number.parseInt(params.page) || 1));
  const shown = rows.slice((page - 1) * size, page * size);
  // A disabled button would drop the keyboard's focus.
  const button = (to, text) => {
    const exists = to >= 1 && to <= last;
    return html`<button aria-disabled=${!exists} @click=${() => exists && change({ page: to })}>${text}</button>`;
  };
  const first = (page - 1) * size + 1;
  const pager = html`<div class="pager">
    <span role="status">${t.paging.shown(number(first), number(first + shown.length - 1), number(rows.length))}</span>
    ${last > 1 ? [button(page - 1, t.paging.previous), button(page + 1, t.paging.next)] : nothing}
  </div>`;
  return { shown, pager };
}
