// Where figures come from: a live period or a frozen release, in the open or the masked view.
import { download, get } from "./api.js";
import { language, t } from "./language.js";

export class Scope {
  #masked;

  /** The summary is an entry of the API's periods. The release is absent for a live period. */
  constructor(summary, release, masked) {
    this.summary = summary;
    this.release = release;
    this.#masked = masked || null;
    this.id = release?.name ?? summary.period;
    this.path = `${release ? "releases" : "periods"}/${encodeURIComponent(this.id)}`;
  }

  get label() {
    const years = this.release ? null : this.id.match(/^rolling-(\d+)y$/)?.[1];
    return years ? t.rolling(years) : this.id;
  }

  /** The settings that choose this scope in a URL. */
  get params() {
    return { period: this.release ? null : this.id, release: this.release?.name };
  }

  get hasFigures() {
    return this.summary.state === "published";
  }

  get isSimulated() {
    return this.summary.flags.includes("simulated");
  }

  figures(path, params) {
    return get(`${this.path}/${path}`, { ...params, masked: this.#masked });
  }

  async rows(measure, filters) {
    return (await this.figures(measure, filters)).rows;
  }

  /** The rows of several areas, a list for each. Codes are unique only within a level. */
  async rowsOf(areas, measure, filters) {
    const listed = (key) => [...new Set(areas.map((area) => area[key]))].join(",");
    const rows = await this.rows(measure, { ...filters, level: listed("level"), area: listed("area") });
    return areas.map(({ level, area }) => rows.filter((row) => row.level === level && row.area === area));
  }

  async areas() {
    return (await get(`${this.path}/areas`)).areas;
  }

  boundaries() {
    return get(`${this.path}/outlines`);
  }

  vocabulary() {
    return get(`${this.path}/vocabulary`, { lang: language });
  }

  download(path, filters, format) {
    const lang = format === "xlsx" ? language : null;
    return download(`${this.path}/${path}`, { ...filters, masked: this.#masked, format, lang });
  }
}
