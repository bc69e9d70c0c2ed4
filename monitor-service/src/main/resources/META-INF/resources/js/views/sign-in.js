import { keepToken } from "../credentials.js";
import { html, nothing } from "../html.js";
import { t } from "../language.js";

export function signIn({ session, refused }, onToken) {
  function submit(event) {
    event.preventDefault();
    const input = event.target.elements.token;
    if (keepToken(input.value.trim())) {
      onToken();
    } else {
      input.setCustomValidity(t.signIn.refused);
      input.reportValidity();
    }
  }
  return html`<section class="panel message">
    <h1>${t.signIn.title}</h1>
    ${refused ? html`<p class="refused" role="alert">${t.signIn.refused}</p>` : nothing}
    ${session.login_url ? html`<p><a class="button" href=${session.login_url}>${t.signIn.withAccount}</a></p>` : nothing}
    <form class="controls" @submit=${submit}>
      <label class="field">
        <span>${t.signIn.token}</span>
        <input
          name="token"
          type="password"
          autocomplete="off"
          required
          @input=${({ target }) => target.setCustomValidity("")}
        />
      </label>
      <button>${t.signIn.title}</button>
    </form>
    <p class="quiet">${t.signIn.help}</p>
  </section>`;
}
