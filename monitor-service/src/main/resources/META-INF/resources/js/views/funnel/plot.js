import { number, printed } from "../../format.js";
import { nameOf } from "../../geography/areas.js";
import { html } from "../../html.js";
import { t } from "../../language.js";
import { axes, chart, line, lineKey } from "../../parts/chart.js";
import { tip } from "../../parts/tip.js";
import { linkToArea } from "../../route.js";
import { limit, TAILS } from "../../statistics/poisson.js";

const LINES = {
  target: { color: "#1c2630", type: "solid", width: 1 },
  inner: { color: "#555c63", type: "dotted", width: 1.5 },
  outer: { color: "#555c63", type: "dashed", width: 1.5 },
};

/** By how many limits a point is beyond. Shape and size say it as well as colour. */
const MARKS = [
  { symbol: "circle", size: 6, color: "#6f8fa8", sign: "●" },
  { symbol: "rect", size: 6, color: "#e69f00", sign: "■" },
  { symbol: "diamond", size: 10, color: "#a8321a", sign: "◆" },
];

/** 1, 2, 5, 10 and so on, from just below the least value to just above the most. */
function ticksAround(least, most) {
  const ticks = [];
  for (let power = Math.floor(Math.log10(least)); !(ticks.at(-1) >= most); power++) {
    ticks.push(...[1, 2, 5].map((digit) => Number(`${digit}e${power}`)));
  }
  return ticks.slice(
    ticks.findLastIndex((tick) => tick <= least),
    ticks.findIndex((tick) => tick >= most) + 1,
  );
}

/** A ring and a name on the area that the reader came from. */
function ringOn(point) {
  return {
    type: "scatter",
    silent: true,
    symbolSize: 20,
    itemStyle: { color: "transparent", borderColor: "#000", borderWidth: 2, opacity: 1 },
    label: { show: true, position: "top", color: "#000", fontWeight: "bold", formatter: () => nameOf(point) },
    data: [[point.expected, point.ratio]],
  };
}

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

export function funnelPlot({ areas, params }, points, target, targetLabel, words) {
  const expected = points.map((point) => point.expected);
  const ticks = ticksAround(Math.min(...expected) / 1.05, Math.max(...expected) * 1.05);
  const [least, most] = [ticks[0], ticks.at(-1)];
  const ratios = points.map((point) => point.ratio);
  const reach = 1.1 * Math.max(Math.max(...ratios) - target, target - Math.min(...ratios), 10);
  const [step] = ticksAround(reach / 2, reach);
  const few = points.length < 200;
  const byMark = MARKS.map((_, beyond) => points.filter((point) => Math.abs(point.zone) === beyond));
  const option = {
    ...axes(
      {
        type: "log",
        name: t.funnel.logScale(words.expected),
        min: least,
        max: most,
        splitLine: { show: false },
        axisTick: { customValues: ticks },
        axisLabel: { customValues: ticks, hideOverlap: true },
      },
      {
        name: words.ratio,
        interval: step,
        min: Math.max(0, step * Math.floor((target - reach) / step)),
        max: step * Math.ceil((target + reach) / step),
      },
    ),
    series: [
      ...MARKS.map((mark, i) => ({
        symbol: mark.symbol,
        symbolSize: mark.size * (few ? 1.4 : 1),
        itemStyle: { color: mark.color, opacity: few || i > 0 ? 0.9 : 0.5 },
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
      ...points.filter((point) => point.area === params.mark).map(ringOn),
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
      ${MARKS.map(({ sign, color }, i) => html`<li><span aria-hidden="true" style="color: ${color}">${sign}</span>${t.funnel.marks[i]}</li>`)}
    </ul>`;
}
