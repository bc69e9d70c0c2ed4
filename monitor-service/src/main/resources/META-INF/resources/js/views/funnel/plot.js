import { number, printed } from "../../format.js";
import { nameOf } from "../../geography/areas.js";
import { html } from "../../html.js";
import { t } from "../../language.js";
import { axes, chart, line, lineKey, tip } from "../../parts/chart.js";
import { linkToArea } from "../../route.js";
import { limit, TAILS } from "../../statistics/poisson.js";

const LINES = {
  target: { color: "#1c2630", type: "solid", width: 1 },
  inner: { color: "#555c63", type: "dotted", width: 1.5 },
  outer: { color: "#555c63", type: "dashed", width: 1.5 },
};

/** By how many limits a point is beyond. Shape and size say it as well as colour. */
const MARKS = [
  { symbol: "circle", symbolSize: 6, itemStyle: { color: "#6f8fa8", opacity: 0.55 }, sign: "●" },
  { symbol: "rect", symbolSize: 7, itemStyle: { color: "#e69f00", opacity: 0.9 }, sign: "■" },
  { symbol: "diamond", symbolSize: 12, itemStyle: { color: "#a8321a", opacity: 0.95 }, sign: "◆" },
];

function limitLines(target, most) {
  return Object.entries(TAILS).flatMap(([name, tail]) =>
    ["lower", "upper"].map((side) => {
      const curve = limit(side, tail, (most * target) / 100).map(([mean, count]) => [
        (100 * mean) / target,
        (target * count) / mean,
      ]);
      return line(LINES[name], curve, { silent: true });
    }),
  );
}

export function funnelPlot({ areas }, points, target, targetLabel, words) {
  const expected = points.map((point) => point.expected);
  const least = 10 ** Math.floor(Math.log10(Math.min(...expected)));
  const most = 10 ** Math.ceil(Math.log10(1.05 * Math.max(...expected)));
  const ratios = points.map((point) => point.ratio);
  const reach = 1.1 * Math.max(Math.max(...ratios) - target, target - Math.min(...ratios), 10);
  const step = 10 ** Math.floor(Math.log10(reach));
  const byMark = MARKS.map((_, beyond) => points.filter((point) => Math.abs(point.zone) === beyond));
  const option = {
    ...axes(
      { type: "log", name: t.funnel.logScale(words.expected), min: least, max: most },
      {
        name: words.ratio,
        min: Math.max(0, step * Math.floor((target - reach) / step)),
        max: step * Math.ceil((target + reach) / step),
      },
    ),
    series: [
      ...MARKS.map((mark, i) => ({
        ...mark,
        type: "scatter",
        progressive: 0,
        data: byMark[i].map((point) => [point.expected, point.ratio]),
      })),
      line(
        LINES.target,
        [
          [least, target],
          [most, target],
        ],
        { silent: true },
      ),
      ...limitLines(target, most),
    ],
  };
  const pointAt = ({ seriesIndex, dataIndex }) => byMark[seriesIndex][dataIndex];
  function tooltip(item) {
    const point = pointAt(item);
    return tip(t.qualified(nameOf(point), [areas.prefectureName(point)]), [
      [words.observed, printed(point.observed)],
      [words.expected, number(point.expected, 1)],
      [words.ratio, printed(point.ratio, 1)],
      [t.funnel.zones[point.zone], ""],
    ]);
  }
  return html`${chart("tall", t.funnel.picture, { option, tooltip, onClick: (item) => location.assign(linkToArea(pointAt(item))) })}
    ${lineKey([
      [LINES.target, targetLabel],
      [LINES.inner, t.funnel.limits("95%")],
      [LINES.outer, t.funnel.limits("99.8%")],
    ])}
    <ul class="key">
      ${MARKS.map(({ sign, itemStyle }, i) => html`<li><span aria-hidden="true" style="color: ${itemStyle.color}">${sign}</span>${t.funnel.marks[i]}</li>`)}
    </ul>`;
}
