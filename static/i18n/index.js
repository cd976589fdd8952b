import { batch, signal } from "@preact/signals";

/** @typedef {"en" | "zh"} Language */
/** @typedef {{message?: string, template?: string, values?: Record<string, any>}} Text A text from Python. */

export const language = signal(/** @type {Language} */ ("en"));

/** The current language's texts, by English template. */
export const catalogue = signal(/** @type {Record<string, string>} */ ({}));

/** @type {Language} */
let wanted = "en";

/** @param {Language} next */
export async function setLanguage(next) {
  wanted = next;
  const texts = next === "zh" ? (await import("virtual:zh")).default : {};
  if (wanted !== next) return;
  batch(() => {
    catalogue.value = texts;
    language.value = next;
  });
}

/**
 * Translate an English template, which must be a string literal so that the check can find it.
 * @param {string} template
 * @param {Record<string, string | number | Text>} [values]
 * @returns {string}
 */
export function t(template, values) {
  return say({ template, values });
}

/**
 * Translate a text, notice or error from Python.
 * @param {unknown} text
 * @returns {string}
 */
export function say(text) {
  if (typeof text !== "object" || text === null) return String(text ?? "");
  const { template, values = {}, message = "" } = /** @type {Text} */ (text);
  if (!template) return message;
  const local = Object.hasOwn(catalogue.value, template) ? catalogue.value[template] : template;
  return local.replace(/\{(\w+)\}/g, (place, name) => (Object.hasOwn(values, name) ? say(values[name]) : place));
}
