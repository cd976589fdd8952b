/** Finding the English templates in source text, and comparing translations with them. */

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const STRINGS = String.raw`(?:(?:${STRING})\s*)+`; // Python joins neighbouring literals

const JAVASCRIPT = {
  call: /(?<![\w.$]|function )(?:t|text)\(\s*(?=[^\s)])/g,
  literal: new RegExp(`(${STRING})\\s*[,)]`, "y"),
};
const PYTHON = {
  // A template that is passed on, as `error.text.template`, was found where it was written.
  call: /(?<!\w|class )(?:Text\(|InputError\(|Notice\(\s*[^,()]+,)\s*(?!\s|[\w.]*template\b)/g,
  literal: new RegExp(`(${STRINGS})[,)]`, "y"),
};

/** @param {string} literal */
const stringValue = (literal) =>
  literal
    .slice(1, -1)
    .replace(/\\(u[\da-f]{4}|.)/gi, (_, code) => ("'\"".includes(code) ? code : JSON.parse(`"\\${code}"`)));

/**
 * @param {string} source
 * @param {boolean} isPython
 * @returns {{templates: string[], computed: number[]}} `computed` has the lines whose template is not a literal.
 */
export function templatesIn(source, isPython) {
  const { call, literal } = isPython ? PYTHON : JAVASCRIPT;
  /** @type {ReturnType<typeof templatesIn>} */
  const found = { templates: [], computed: [] };
  for (const { 0: opening, index } of source.matchAll(call)) {
    literal.lastIndex = index + opening.length;
    const parts = literal.exec(source)?.[1].match(new RegExp(STRING, "g"));
    if (parts) found.templates.push(parts.map(stringValue).join(""));
    else found.computed.push(source.slice(0, index).split("\n").length);
  }
  return found;
}

/** @param {string} template */
const places = (template) => [...new Set(template.match(/\{\w+\}/g))].sort().join();

/**
 * @param {Set<string>} templates
 * @param {Record<string, Record<string, string>>} catalogues By file name.
 */
export function compare(templates, catalogues) {
  const entries = Object.entries(catalogues).flatMap(([file, catalogue]) =>
    Object.entries(catalogue).map(([template, text]) => ({ file, template, text })),
  );
  const chosen = new Map(entries.map((entry) => [entry.template, entry]));
  /** @param {(entry: (typeof entries)[0]) => unknown} isWrong */
  const list = (isWrong) => entries.filter(isWrong).map(({ file, template }) => `${file}: ${template}`);
  return {
    missing: [...templates].filter((template) => !chosen.get(template)?.text),
    unused: list(({ template }) => !templates.has(template)),
    misplaced: list(({ template, text }) => text && templates.has(template) && places(template) !== places(text)),
    conflicting: entries
      .map((entry) => [entry, chosen.get(entry.template) ?? entry])
      .filter(([one, other]) => templates.has(one.template) && one.text !== other.text)
      .map(([one, other]) => `${one.template} (${one.file}: ${one.text}; ${other.file}: ${other.text})`),
  };
}
