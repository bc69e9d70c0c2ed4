// The name, the search, the views, and the choices that hold for all of them.
import { forgetToken } from "../credentials.js";
import { span } from "../format.js";
import { html, live, nothing, render } from "../html.js";
import { language, rememberLanguage, t } from "../language.js";
import { change, currentRoute, linkHere, linkTo } from "../route.js";
import { search } from "./search.js";
import { focusMain } from "./stage.js";
import { conditionOf } from "./notices.js";

const TABS = ["overview", "warning", "map", "funnel", "table", "releases"];

function languageSwitch() {
  const [code, name] = language === "ja" ? ["en", "English"] : ["ja", "日本語"];
  return html`<a href=${linkHere({ lang: code })} lang=${code} @click=${() => rememberLanguage(code)}>${name}</a>`;
}

function signOut(session) {
  forgetToken();
  if (session.logout_url) {
    location.assign(session.logout_url);
  } else {
    location.reload();
  }
}

function scopeChoice({ periods, releases, scope }, view) {
  const options = (label, scopes) =>
    scopes.length === 0
      ? nothing
      : html`<optgroup label=${label}>
          ${scopes.map(
            (each) =>
              html`<option value=${each.path} .selected=${each === scope}>
                ${t.qualified(each.label, [span(each.summary)])}
              </option>`,
          )}
        </optgroup>`;
  const choose = ({ target }) => {
    const { params } = [...periods, ...releases].find(({ path }) => path === target.value);
    location.assign(view === "release" && !params.release ? linkTo("overview", params) : linkHere(params));
  };
  return html`<label class="scope">
    ${t.controls.scope}
    <select id="scope" @change=${choose}>
      ${scope ? nothing : html`<option selected disabled></option>`} ${options(t.controls.livePeriods, periods)}
      ${options(t.controls.frozenReleases, releases)}
    </select>
  </label>`;
}

function maskChoice(session, params) {
  return html`<label class="check">
    <input
      type="checkbox"
      .checked=${live(session.masked || params.masked === "true")}
      ?disabled=${session.masked}
      @change=${({ target }) => change({ masked: target.checked || null })}
    />
    ${t.controls.mask(session.threshold)}
  </label>`;
}

function tabs(view) {
  const current = view === "release" ? "releases" : view;
  return html`<nav aria-label=${t.nav.label}>
    ${TABS.map((tab) => html`<a href=${linkTo(tab)} aria-current=${tab === current ? "page" : nothing}>${t.nav[tab]}</a>`)}
  </nav>`;
}

export function showHeader(state) {
  const { session, page } = state;
  const { view, params } = currentRoute();
  const signedIn = session?.signed_in;
  const condition = conditionOf(state);
  render(
    html`<button class="skip" @click=${focusMain}>${t.nav.skip}</button>
      <div class="bar top">
        <a class="brand" href=${linkTo("overview")}><img src="/favicon.svg" alt="" />Vitalstream</a>
        ${signedIn ? search(page?.areas, () => showHeader(state)) : nothing}
        <div class="account">
          ${signedIn ? html`<span class="condition" data-condition=${condition}>${t.conditions[condition]}</span>` : nothing}
          ${languageSwitch()}
          ${
            signedIn
              ? html`<button class="plain" title=${session.name ?? nothing} @click=${() => signOut(session)}>
                  ${t.signIn.out}
                </button>`
              : nothing
          }
        </div>
      </div>
      ${
        signedIn
          ? html`<div class="bar">
              ${tabs(view)}
              <div class="choices">${page ? scopeChoice(page, view) : nothing} ${maskChoice(session, params)}</div>
            </div>`
          : nothing
      }`,
    document.querySelector("#header"),
  );
}
