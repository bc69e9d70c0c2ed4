// Choices that are kept in the URL.
import { MEASURE_IDS, SEXES } from "../figure.js";
import { LEVELS, nameOf } from "../geography/areas.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";
import { change } from "../route.js";

/** The options are pairs of a value and its text. `alsoChange` goes with each choice, and may be a function of it. */
export function select(name, label, options, chosen, alsoChange = {}) {
  const also = (value) => (typeof alsoChange === "function" ? alsoChange(value) : alsoChange);
  const choose = ({ target }) => change({ [name]: target.value, page: null, ...also(target.value) });
  return html`<label class="field">
    <span>${label}</span>
    <select name=${name} @change=${choose}>
      ${options.map(([value, text]) => html`<option value=${value} .selected=${value === chosen}>${text}</option>`)}
    </select>
  </label>`;
}

/** A few options, side by side. */
export function toggle(name, label, options, chosen) {
  const button = ([value, text]) =>
    html`<button aria-pressed=${value === chosen} @click=${() => change({ [name]: value, page: null })}>
      ${text}
    </button>`;
  return html`<div class="field" role="group" aria-label=${label}>
    <span>${label}</span>
    <div class="toggle">${options.map(button)}</div>
  </div>`;
}

export function optionsOf(values, texts) {
  return values.map((value) => [value, texts[value]]);
}

export function sexChoice(sex) {
  return toggle("sex", t.controls.sex, optionsOf(SEXES, t.sexes), sex);
}

export function figureChoice({ words }, figure) {
  const causes = words.causes.map(({ id, name }) => [id, name]);
  return [
    select("measure", t.controls.measure, optionsOf(MEASURE_IDS, t.measures), figure.measure),
    figure.bySex ? sexChoice(figure.filters.sex) : nothing,
    figure.byCause ? select("cause", t.controls.cause, causes, figure.filters.cause) : nothing,
  ];
}

export function prefectureChoice({ areas }, prefecture) {
  const options = [["", t.controls.allPrefectures], ...areas.prefectures.map((each) => [each.area, nameOf(each)])];
  return select("prefecture", t.levels.prefecture, options, prefecture?.area ?? "", { zoom: null });
}

export function levelChoice(level, levels = LEVELS) {
  return select("level", t.controls.level, optionsOf(levels, t.levels), level);
}
