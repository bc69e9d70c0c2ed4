// A scope's areas: their names, what contains them, and search.
import { language, t } from "../language.js";
import { prefectureOf } from "./prefectures.js";

export const LEVELS = ["municipality", "city", "health_centre", "medical_area", "prefecture"];
export const NATION = { level: "nation", area: "00" };

/** Widths, case, the two kana and the sizes of ケ make no difference to a search. */
function folded(text) {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60))
    .replaceAll("ヶ", "ケ");
}

/** The area list's name. A prefecture has an English one too, if the list gives it its real name. */
export function nameOf({ level, area, name }) {
  if (level === "nation") {
    return t.nation;
  }
  const prefecture = level === "prefecture" && prefectureOf(area);
  return prefecture && prefecture.ja === name ? prefecture[language] : name;
}

export class Areas {
  #list;
  #byKey;

  constructor(list) {
    this.#list = list;
    this.#byKey = new Map(list.map((area) => [`${area.level}/${area.area}`, area]));
  }

  get prefectures() {
    return this.#list.filter(({ level }) => level === "prefecture");
  }

  healthCentresOf(code) {
    return this.#list.filter(({ level, prefecture }) => level === "health_centre" && prefecture === code);
  }

  /** A pooled unit is also found by any one of its codes. */
  find({ level, area }) {
    return (
      this.#byKey.get(`${level}/${area}`) ??
      this.#list.find((known) => known.level === level && known.area.split("+").includes(area))
    );
  }

  prefecture(code) {
    return this.#byKey.get(`prefecture/${code}`);
  }

  /** Of an area or one of its rows. A prefecture is in itself. */
  prefectureOf(area) {
    return this.prefecture(this.find(area)?.prefecture);
  }

  /** Empty for a prefecture and the nation. */
  prefectureName(area) {
    const prefecture = area.level !== "prefecture" && this.prefectureOf(area);
    return prefecture ? nameOf(prefecture) : "";
  }

  /** Whether each word is in the area's name, or begins its code or its prefecture's name. */
  matcher(query) {
    const words = folded(query).split(/\s+/).filter(Boolean);
    return (area) => {
      const prefecture = this.prefectureOf(area);
      const starts = [...area.area.split("+"), area.area, prefecture?.name ?? "", this.prefectureName(area)];
      const name = folded(`${area.name} ${nameOf(area)}`);
      return words.every((word) => name.includes(word) || starts.some((text) => folded(text).startsWith(word)));
    };
  }

  /** The best matches first: a whole name or code, then the start of a name, then any part of it. */
  search(query) {
    const wanted = folded(query).trim();
    const rank = (area) => {
      const name = folded(nameOf(area));
      return [
        name === wanted || folded(area.area) === wanted,
        name.startsWith(wanted),
        name.includes(wanted),
        true,
      ].indexOf(true);
    };
    return this.#list
      .filter(this.matcher(query))
      .map((area) => ({ area, rank: rank(area), level: area.level === "prefecture" ? -1 : LEVELS.indexOf(area.level) }))
      .sort((a, b) => a.rank - b.rank || a.level - b.level)
      .map(({ area }) => area);
  }
}
