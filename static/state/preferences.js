/** Language and theme: they belong to the reader, so they are kept in the browser and not in the link. */

import { computed, effect, signal } from "@preact/signals";
import { language, say, setLanguage } from "../i18n/index.js";
import { toast } from "../ui/toast.jsx";
import { URL_OPTIONS, urlOptions } from "./options.js";
import { lastingStorage } from "./storage.js";

const stored = () => lastingStorage.read("preferences") ?? {};

export const theme = signal(urlOptions.theme ?? URL_OPTIONS.theme(stored().theme) ?? "auto");

const darkSystem = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(darkSystem.matches);
export const dark = computed(() => (theme.value === "auto" ? systemIsDark.value : theme.value === "dark"));

/** Apply the preferences to the document, now and whenever they change. */
export function applyPreferences() {
  darkSystem.addEventListener("change", () => {
    systemIsDark.value = darkSystem.matches;
  });
  effect(() => {
    document.documentElement.dataset.theme = dark.value ? "dark" : "light";
    document.documentElement.lang = language.value === "zh" ? "zh-Hans" : "en-GB";
  });
  const browserLanguage = navigator.language.startsWith("zh") ? "zh" : "en";
  return loadLanguage(urlOptions.lang ?? URL_OPTIONS.lang(stored().lang) ?? browserLanguage);
}

/** If the translations do not arrive, the page goes on in English. @param {import("../i18n/index.js").Language} next */
const loadLanguage = (next) => setLanguage(next).catch((error) => toast(say(error)));

/** @param {"lang" | "theme"} name @param {string} value */
function remember(name, value) {
  lastingStorage.write("preferences", { ...stored(), [name]: value });
  const url = new URL(location.href);
  if (!url.searchParams.has(name)) return;
  url.searchParams.set(name, value); // or a reload would undo the choice
  history.replaceState(history.state, "", url);
}

/** @param {typeof theme.value} next */
export function chooseTheme(next) {
  theme.value = next;
  remember("theme", next);
}

/** @param {import("../i18n/index.js").Language} next */
export function chooseLanguage(next) {
  remember("lang", next);
  return loadLanguage(next);
}
