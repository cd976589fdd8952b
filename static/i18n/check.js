// Usage: node static/i18n/check.js [path prefix ...]
// Checks the Chinese against the English templates in the sources. With prefixes, it only lists what those files lack.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compare, templatesIn } from "./templates.js";

const SOURCES = ["static", "py/patchband"];
const NOT_SOURCES = ["static/i18n/", "py/patchband/cli/"]; // the command line speaks English only
const CATALOGUES = "static/i18n/zh";

const prefixes = process.argv.slice(2);
const files = SOURCES.flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((file) => join(folder, String(file)).replaceAll("\\", "/")),
)
  .filter((file) => /\.(jsx?|py)$/.test(file) && !NOT_SOURCES.some((folder) => file.startsWith(folder)))
  .filter((file) => !prefixes.length || prefixes.some((prefix) => file.startsWith(prefix)))
  .sort();

const found = files.map((file) => ({ file, ...templatesIn(readFileSync(file, "utf8"), file.endsWith(".py")) }));
const catalogues = Object.fromEntries(
  readdirSync(CATALOGUES).map((file) => [file, JSON.parse(readFileSync(join(CATALOGUES, file), "utf8"))]),
);
const templates = new Set(found.flatMap((source) => source.templates));
const { missing, unused, conflicting, misplaced } = compare(templates, catalogues);

const problems = [
  ...found.flatMap(({ file, computed }) =>
    computed.map((line) => `${file}:${line}: a template must be a plain literal`),
  ),
  ...misplaced.map((entry) => `The {places} differ from the English: ${entry}`),
  ...conflicting.map((entry) => `Translated in two ways: ${entry}`),
  ...(prefixes.length ? [] : unused.map((entry) => `Unused: ${entry}`)),
];
if (missing.length) {
  problems.push(`Missing:\n${JSON.stringify(Object.fromEntries(missing.map((template) => [template, ""])), null, 2)}`);
}
console.log(problems.length ? problems.join("\n") : `${templates.size} templates, all translated.`);
process.exitCode = problems.length ? 1 : 0;
