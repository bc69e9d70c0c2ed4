// Coloured areas as SVG. Enlarged, the picture scrolls, so the keyboard and a finger move it as they do any page.
import { html, nothing, render, svg } from "../../html.js";

/** A press that moves further than this is a drag, and not a click. */
const CLICK_PIXELS = 4;
const TOOLTIP_GAP = 14;

/** The fill of a withheld area: stripes, which no class's colour can be taken for. */
export const STRIPES = "url(#stripes)";

class Picture extends HTMLElement {
  #content;
  #dragged = 0;
  #pointed;

  /** The point that is in the middle of the viewport, as shares of the picture's width and height. */
  #middle;
  #resizing = new ResizeObserver(() => this.#centre());

  set content(content) {
    const before = this.#content;
    this.#content = content;
    this.#draw();
    if (before?.outline !== content.outline || content.zoom === 1) {
      this.#middle = [0.5, 0.5];
    }
    if (before?.outline !== content.outline || before.zoom !== content.zoom) {
      this.#point(undefined);
      this.#centre();
    }
    this.#describe();
  }

  connectedCallback() {
    this.#resizing.observe(this);
  }

  disconnectedCallback() {
    this.#resizing.disconnect();
  }

  get #viewport() {
    return this.querySelector(".viewport");
  }

  #scrolled() {
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = this.#viewport;
    this.#middle = [(scrollLeft + clientWidth / 2) / scrollWidth, (scrollTop + clientHeight / 2) / scrollHeight];
  }

  #centre() {
    if (this.#content.zoom > 1) {
      const { scrollWidth, scrollHeight, clientWidth, clientHeight } = this.#viewport;
      const [x, y] = this.#middle;
      this.#viewport.scrollTo(x * scrollWidth - clientWidth / 2, y * scrollHeight - clientHeight / 2);
    }
  }

  #draw() {
    const { outline, zoom, label, isClose, fillOf } = this.#content;
    const { width, height, areas, frames } = outline.drawing(zoom);
    const size = `${100 * zoom}%`;
    render(
      html`<div
          class="viewport ${isClose ? "close" : ""}"
          role="img"
          aria-label=${label}
          tabindex=${zoom > 1 ? 0 : nothing}
          @scroll=${() => this.#scrolled()}
          @pointerdown=${() => (this.#dragged = 0)}
          @pointermove=${(event) => this.#move(event)}
          @pointerleave=${() => this.#point(undefined)}
          @click=${(event) => this.#click(event)}
        >
          <svg viewBox="0 0 ${width} ${height}" width=${size} height=${size}>
            <pattern id="stripes" width="10" height="10" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
              <rect width="10" height="10" fill="#c9ced3" />
              <rect width="3" height="10" fill="#4a5158" />
            </pattern>
            ${areas.map(({ code, path }) => svg`<path data-code=${code} d=${path} fill=${fillOf(code)} />`)}
            <path class="frames" d=${frames} />
            <path class="pointed" />
          </svg>
        </div>
        <div class="floating"></div>`,
      this,
    );
  }

  #move({ target, pointerType, buttons, movementX, movementY, clientX, clientY }) {
    if (pointerType === "mouse" && buttons === 1) {
      this.#dragged += Math.hypot(movementX, movementY);
      this.#viewport.scrollBy(-movementX, -movementY);
    }
    this.#point(target.closest("[data-code]") ?? undefined);
    const floating = this.querySelector(".floating");
    const room = this.getBoundingClientRect();
    const beside = (at, length, most) =>
      `${Math.max(0, at + TOOLTIP_GAP + length > most ? at - TOOLTIP_GAP - length : at + TOOLTIP_GAP)}px`;
    floating.style.left = beside(clientX - room.left, floating.offsetWidth, room.width);
    floating.style.top = beside(clientY - room.top, floating.offsetHeight, room.height);
  }

  #point(area) {
    if (area !== this.#pointed) {
      this.#pointed = area;
      this.querySelector(".pointed").setAttribute("d", area?.getAttribute("d") ?? "");
      this.#describe();
    }
  }

  #describe() {
    render(
      this.#pointed ? html`<div class="tooltip">${this.#content.tooltip(this.#pointed.dataset.code)}</div>` : nothing,
      this.querySelector(".floating"),
    );
  }

  #click({ target }) {
    if (target.dataset.code && this.#dragged <= CLICK_PIXELS) {
      this.#content.onClick(target.dataset.code);
    }
  }
}

customElements.define("vs-map", Picture);

/**
 * The content has an `outline`, a `zoom`, a `label` for screen readers, `isClose` for bolder borders, and three
 * functions of an area's code: `fillOf`, `tooltip` and `onClick`.
 */
export function picture(content) {
  return html`<vs-map .content=${content}></vs-map>`;
}
