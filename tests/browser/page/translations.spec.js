import { expect, test } from "@playwright/test";
import { compare, templatesIn } from "../../../static/i18n/templates.js";

test("templates are found in JavaScript, and one that is not a literal is reported", () => {
  const source = `split("no"); t("One {x}", { x });\nt(\n'Say "two"');\nt(name); t("a" + b); file.text();`;
  expect(templatesIn(source, false)).toEqual({ templates: ["One {x}", 'Say "two"'], computed: [4, 4] });
});

test("templates are found in Python, with neighbouring literals joined", () => {
  const source = `Notice(\n"code",\n"One "\n"two.", x=1)\nraise InputError("Three")\nText(f"{four}")\nText(error.text.template)`;
  expect(templatesIn(source, true)).toEqual({ templates: ["One two.", "Three"], computed: [6] });
});

test("missing, unused, conflicting and misplaced entries are all reported", () => {
  const catalogues = { "a.json": { Gain: "增益", Old: "旧", "At {f}": "在 {g}" }, "b.json": { Gain: "收益" } };
  expect(compare(new Set(["Gain", "New", "At {f}"]), catalogues)).toEqual({
    missing: ["New"],
    unused: ["a.json: Old"],
    misplaced: ["a.json: At {f}"],
    conflicting: ["Gain (a.json: 增益; b.json: 收益)"],
  });
});
