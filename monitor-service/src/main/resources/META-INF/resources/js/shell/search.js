// Search for an area by name or code, as an ARIA combobox.
import { nameOf } from "../geography/areas.js";
import { html, live, nothing } from "../html.js";
import { t } from "../language.js";
import { linkToArea } from "../route.js";

const MOST_SHOWN = 12;

const state = { query: "", active: 0, open: false };

export function search(areas, redraw) {
  const open = state.open && state.query.trim() !== "" && Boolean(areas);
  const found = open ? areas.search(state.query) : [];
  const shown = found.slice(0, MOST_SHOWN);

  function update(changes) {
    Object.assign(state, changes);
    redraw();
  }

  function choose(area) {
    update({ query: "", open: false });
    location.assign(linkToArea(area));
  }

  function onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // While Japanese is being composed, the arrows and Enter belong to the input method. Safari marks its last key 229.
    if (event.isComposing || event.keyCode === 229) {
      return;
    }
    if (step) {
      event.preventDefault();
      update({ open: true, active: shown.length && (state.active + step + shown.length) % shown.length });
    } else if (event.key === "Enter" && shown[state.active]) {
      choose(shown[state.active]);
    } else if (event.key === "Escape") {
      update({ open: false });
    }
  }

  const option = (area, i) =>
    html`<li id="found-${i}" role="option" aria-selected=${i === state.active} @click=${() => choose(area)}>
      <b>${nameOf(area)}</b>
      <small>${areas.prefectureName(area)} ${t.levels[area.level]} ${area.area}</small>
    </li>`;

  return html`<div class="search" role="search">
    <input
      id="search"
      type="search"
      role="combobox"
      autocomplete="off"
      aria-label=${t.search.label}
      placeholder=${t.search.label}
      aria-autocomplete="list"
      aria-controls="found"
      aria-expanded=${shown.length > 0}
      aria-activedescendant=${shown.length > 0 ? `found-${state.active}` : nothing}
      .value=${live(state.query)}
      @input=${({ target }) => update({ query: target.value, active: 0, open: true })}
      @keydown=${onKey}
      @focus=${() => update({ open: true })}
      @blur=${() => update({ open: false })}
    />
    <div class="found" ?hidden=${!open} @mousedown=${(event) => event.preventDefault()}>
      <ul id="found" role="listbox" aria-label=${t.search.label}>
        ${shown.map(option)}
      </ul>
      <p role="status">${open ? t.search.count(shown.length, found.length) : nothing}</p>
    </div>
  </div>`;
}
