// Times the map's first view and one-area API calls on a running local cluster: npm run measure -- [DATA_FOLDER [PERIOD]]
import { existsSync, readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const VIEWS = 11;
const CALLS = 500;
/** A new window takes Chromium most of a core for a second or so, whatever page it shows. */
const WINDOW_OPENS_MS = 2_000;

const data = process.argv[2] ?? process.env.VITALSTREAM_DATA ?? "vitalstream-data";
const period = process.argv[3] ?? "rolling-5y";
const instance = readFileSync(join(data, "instance.properties"), "utf8");
const [url, token] = ["monitor\\.url", "token"].map((key) =>
  instance.match(new RegExp(`^${key}=(.*)$`, "m"))[1].replaceAll("\\", ""),
);

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
}

async function get(path) {
  const response = await fetch(`${url}/api/v1/periods/${period}/${path}`, {
    headers: { Authorization: `Bearer ${token}` },
  });
  if (response.status !== 200) {
    throw new Error(`${path} was answered with ${response.status}`);
  }
  return response.json();
}

function report(what, times) {
  const sorted = times.toSorted((a, b) => a - b);
  const [least, median, high, most] = [0, 0.5, 0.95, 1].map((share) =>
    sorted[Math.round(share * (sorted.length - 1))].toFixed(1),
  );
  console.log(
    `${what}: median ${median} ms, 95th percentile ${high}, from ${least} to ${most}, in ${times.length} tries`,
  );
}

/** Each call is for another municipality, and is timed until its JSON is parsed. */
async function timeCalls(measure, units) {
  const times = [];
  for (let i = 0; i < CALLS; i++) {
    const { area } = units[Math.floor((i * units.length) / CALLS)];
    const began = performance.now();
    const { rows } = await get(`${measure}?level=municipality&area=${encodeURIComponent(area)}`);
    times.push(performance.now() - began);
    if (rows.length === 0) {
      throw new Error(`${area} has no ${measure}`);
    }
  }
  return times;
}

/** From the start of navigation, with nothing cached, to the second frame after the one that shows the coloured map. */
async function timeMap(browser, pause) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 } });
  await context.addInitScript(`localStorage.setItem("vitalstream.token", ${JSON.stringify(token)});
    const after = (frames) => (frames ? requestAnimationFrame(() => after(frames - 1)) : (window.shownAt ??= performance.now()));
    new MutationObserver(() => document.querySelector("vs-map [data-code]") && after(3))
      .observe(document, { subtree: true, childList: true });`);
  const page = await context.newPage();
  await page.waitForTimeout(pause);
  await page.goto(`${url}/#/map?period=${period}`);
  const time = await (await page.waitForFunction(() => globalThis.shownAt, null, { polling: 200 })).jsonValue();
  await context.close();
  return time;
}

const units = (await get("areas")).areas.filter(({ level }) => level === "municipality");
const { features } = await get("boundaries");
console.log(
  `${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0]}; ${units.length} units, ${features.length} boundaries`,
);

for (const measure of ["tfr", "smr", "life-table"]) {
  report(`One area's ${measure}`, await timeCalls(measure, units));
}

const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
for (const [when, pause] of [
  ["in an open window", WINDOW_OPENS_MS],
  ["while its window opens", 0],
]) {
  const times = [];
  while (times.length < VIEWS) {
    times.push(await timeMap(browser, pause));
  }
  report(`The map's first view ${when}, in Chromium ${browser.version()}`, times);
}
await browser.close();
