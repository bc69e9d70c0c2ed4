import { en } from "./text/en.js";
import { ja } from "./text/ja.js";

const TEXTS = { en, ja };
const STORED = "vitalstream.language";

export let language = "en";

/** The page's words in the present language. */
export let t = en;

/** The URL's language, else the one last chosen, else the browser's. */
export function useLanguage(wanted) {
  language = [wanted, localStorage.getItem(STORED), ...navigator.languages.map((tag) => tag.slice(0, 2)), "en"].find(
    (code) => Object.hasOwn(TEXTS, code),
  );
  t = TEXTS[language];
  document.documentElement.lang = language;
}

export function rememberLanguage(code) {
  localStorage.setItem(STORED, code);
}
