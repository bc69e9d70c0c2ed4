// The API describes a release's reference data in English. These are the same phrases in Japanese.
import { html } from "../html.js";
import { language } from "../language.js";

const PARTS = {
  "area list": "地域一覧",
  "area changes": "廃置分合",
  populations: "人口",
  standard: "基準死亡率",
  "regional life tables": "都道府県別生命表",
  "cause groups": "死因分類",
  "period's setting": "期間の設定",
  boundaries: "境界",
};

const JAPANESE = [
  ...Object.entries(PARTS).flatMap(([en, ja]) => [
    [new RegExp(`^${en}$`), ja],
    [new RegExp(`^The reference data has changed: the ${en}\\.$`), `参照データのうち、${ja}が変わりました。`],
  ]),
  [/^population of (\S+)$/, "$1 の人口"],
  [/^standard of (\S+)$/, "$1 の基準死亡率"],
  [/^life table of region (\S+) for (\d+)$/, "地域 $1 の生命表（$2年）"],
  [/^cause group (\S+)$/, "死因分類 $1"],
  [/^([\d,]+) (?:code|change|feature)s?$/, "$1 件"],
  [/^([\d,]+) people in ([\d,]+) areas?$/, "$2 地域、$1 人"],
  [/^causes (.+)$/, "死因: $1"],
  [/^(?:male, female|female, male)$/, "男女"],
  [/^male$/, "男"],
  [/^female$/, "女"],
  [/^withdrawn$/, "廃止"],
  [/^The period has rolled: it began in (\S+), and now begins in (\S+)\.$/, "期間の始まりが $1 から $2 に移りました。"],
  [/^The period has gained days, so its exposure has grown\.$/, "期間の日数が増え、延べ人口も増えました。"],
];

/** A phrase that is not known stays as it came. */
export function described(phrase) {
  const known = language === "ja" && JAPANESE.find(([pattern]) => pattern.test(phrase));
  return known ? phrase.replace(...known) : html`<span lang="en">${phrase}</span>`;
}
