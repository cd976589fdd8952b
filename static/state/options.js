/** The options in a page's query string. They are public: docs/page.md lists them. */

export const VIEW_IDS = /** @type {const} */ ([
  "design",
  "impedance",
  "modes",
  "q",
  "pattern",
  "fullwave",
  "accuracy",
  "broaden",
  "lower-q",
  "resonators",
  "match",
  "adviser",
  "measure",
  "export",
  "paper",
]);

/** Each type reads an option's text, and gives `undefined` for what it cannot read. */
const flag = (/** @type {string} */ text) =>
  ["", "1", "true"].includes(text) ? true : ["0", "false"].includes(text) ? false : undefined;
const list = (/** @type {string} */ text) => text.split(/[\s,]+/).filter(Boolean);
/** @template {string} T @param {readonly T[]} choices */
const oneOf = (choices) => (/** @type {string} */ text) => choices.find((choice) => choice === text);
/** @template {string} T @param {readonly T[]} choices */
const listOf = (choices) => (/** @type {string} */ text) => {
  const items = [...new Set(list(text))].map(oneOf(choices));
  return items.length && items.every((item) => item !== undefined) ? items : undefined;
};

export const URL_OPTIONS = {
  view: oneOf(VIEW_IDS),
  lang: oneOf(/** @type {const} */ (["en", "zh"])),
  theme: oneOf(/** @type {const} */ (["auto", "light", "dark"])),
  embed: flag,
  controls: list,
  charts: listOf(/** @type {const} */ (["vswr", "s11", "rx", "smith"])),
};

/** @typedef {{[Name in keyof typeof URL_OPTIONS]?: ReturnType<(typeof URL_OPTIONS)[Name]>}} UrlOptions */

const given = [...new URLSearchParams(location.search)]
  .filter(([name]) => Object.hasOwn(URL_OPTIONS, name))
  .map(([name, text]) => {
    const read = URL_OPTIONS[/** @type {keyof UrlOptions} */ (name)];
    return { name, text, value: read(text.trim().toLowerCase()) };
  });

/** @type {UrlOptions} */
export const urlOptions = Object.fromEntries(given.map(({ name, value }) => [name, value]));

/** The options whose values could not be read, as `name=value`. */
export const unreadOptions = given
  .filter(({ value }) => value === undefined)
  .map(({ name, text }) => `${name}=${text}`);
