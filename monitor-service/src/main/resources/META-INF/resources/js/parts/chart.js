// A chart that is drawn again only when what it shows has changed.
import { html, render } from "../html.js";

// The library is large, so nothing but a chart waits for it.
const library = import("/_static/echarts/6.0.0/dist/echarts.esm.min.js");

/** The area, its prefecture and the nation, in Okabe and Ito's colours and in line styles that need no colour. */
export const SERIES_STYLES = {
  area: { color: "#0072b2", type: "solid", width: 2.5 },
  prefecture: { color: "#d55e00", type: "dashed", width: 1.5 },
  nation: { color: "#555c63", type: "dotted", width: 2 },
};

class Chart extends HTMLElement {
  #chart;
  #content;
  #drawn;

  #resizing = new ResizeObserver(() => this.#chart?.resize());

  set content(content) {
    this.#content = content;
    this.#update();
  }

  connectedCallback() {
    this.#resizing.observe(this);
    this.#update();
  }

  disconnectedCallback() {
    this.#resizing.disconnect();
    this.#chart?.dispose();
    this.#chart = this.#drawn = undefined;
  }

  async #update() {
    const echarts = await library;
    const { option } = this.#content;
    const wanted = JSON.stringify(option);
    if (!this.isConnected || wanted === this.#drawn) {
      return;
    }
    if (!this.#chart) {
      this.#chart = echarts.init(this);
      this.#chart.on("click", (item) => this.#content.onClick?.(item));
    }
    this.#chart.setOption(this.#whole(option), { notMerge: true });
    this.#drawn = wanted;

    this.dataset.drawn = "";
  }

  #whole(option) {
    return {
      animation: false,
      textStyle: { fontFamily: getComputedStyle(this).fontFamily },
      ...option,
      tooltip: { confine: true, transitionDuration: 0, ...option.tooltip, formatter: (item) => this.#tooltip(item) },
    };
  }

  /** ECharts takes a string for markup, so it is given an element. */
  #tooltip(item) {
    const content = this.#content.tooltip(item);
    if (!content) {
      return "";
    }
    const element = Object.assign(document.createElement("div"), { className: "tooltip" });
    render(content, element);
    return element;
  }
}

customElements.define("vs-chart", Chart);

/**
 * The content has ECharts' `option`, a `tooltip` that makes a template, and perhaps `onClick`.
 * The label stands for the picture with a screen reader.
 */
export function chart(kind, label, content) {
  return html`<vs-chart class=${kind} role="img" aria-label=${label} .content=${content}></vs-chart>`;
}

/** Room for the axes' names, with a legend above. */
export function axes(x, y) {
  const common = { axisLabel: { hideOverlap: true }, splitLine: { lineStyle: { color: "#e8ebee" } } };
  return {
    grid: {
      left: 8,
      right: 20,
      top: 36,
      bottom: x.name ? 28 : 8,
      outerBoundsMode: "same",
      outerBoundsContain: "axisLabel",
    },
    xAxis: { ...common, nameLocation: "middle", nameGap: 28, ...x },
    yAxis: { ...common, type: "value", nameTextStyle: { align: "left" }, ...y },
  };
}

export function line(style, data, more = {}) {
  return { type: "line", data, showSymbol: false, lineStyle: style, itemStyle: { color: style.color }, ...more };
}

/** Vertical lines, each given as its x and its two ends. */
export function whiskers(color, spans) {
  const data = spans.filter((ends) => !ends.includes(null));
  return {
    type: "custom",
    silent: true,
    tooltip: { show: false },
    data,
    encode: { x: 0, y: [1, 2] },
    renderItem(_, api) {
      const [[x1, y1], [x2, y2]] = [1, 2].map((end) => api.coord([api.value(0), api.value(end)]));
      return { type: "line", shape: { x1, y1, x2, y2 }, style: { stroke: color, lineWidth: 1.5 } };
    },
  };
}

/** Pairs of a line's style and its name. It is text, so that it wraps and a screen reader can read it. */
export function lineKey(entries) {
  return html`<ul class="key">
    ${entries.map(([{ color, type }, name]) => html`<li><i style="border-top: 2.5px ${type} ${color}"></i>${name}</li>`)}
  </ul>`;
}
