import { withValue } from "../../../static/state/data.js";
import { describeField, designPaths } from "../../../static/state/fields.js";
import { parseQuantity } from "../../../static/ui/quantity.js";
import {
  button,
  drag,
  expectLegend,
  field,
  figure,
  figureValue,
  fragment,
  show,
  stateInAddress,
  THIN,
  type,
} from "../support/controls.js";
import { expect, ready, sharePage, solve, test } from "../support/fixtures.js";

const app = sharePage(fragment());
test.beforeEach(() => show(app.page));

/** What Python makes of a design: the design, or its refusal. */
const readByPython = (design) =>
  app.page.evaluate(
    (text) =>
      patchband.solver
        .call("files.open_design", { text }, { lane: "instant" })
        .catch(({ template, field }) => ({ template, field })),
    JSON.stringify(design),
  );

test("the page's hooks are unique, and hold the driven patch and its substrate", async () => {
  const values = { length_mm: "31", width_mm: "46", thickness_mm: "2.5", permittivity: "2.55", loss_tangent: "0.001" };
  const stacked = {
    ...THIN,
    layers: [...THIN.layers, { thickness_mm: 4, permittivity: 1 }],
    feed: { type: "line", width_mm: 3 },
  };
  await show(app.page, { design: stacked });
  for (const [name, value] of Object.entries(values)) await expect(field(app.page, name)).toHaveValue(value);
  for (const name of ["resonance", "bandwidth"]) await expect(figure(app.page, name)).toHaveCount(1);
});

test("the strip gives the paper's printed figures for its thin antenna", async () => {
  await show(app.page, { settings: { model: "paper" } });
  expect((await figureValue(app.page, "resonance")) / 2.89).toBeCloseTo(1, 2);
  expect((await figureValue(app.page, "q")) / 22.8).toBeCloseTo(1, 1);
  await expect(figure(app.page, "bandwidth")).toHaveText("3.1 %");
  await expect(app.page.locator(".provenance")).toContainText("Paper’s model");
});

test("when the page is ready again after an edit, it shows the solver's answer to that edit", async () => {
  await type(app.page, "length_mm", "28");
  const shown = await figureValue(app.page, "resonance");
  const design = withValue(THIN, "patches.0.length_mm", 28);
  const { resonance_hz } = await solve(app.page, "analysis.analyse", { design }, { lane: "instant" });
  expect(shown).toBeCloseTo(resonance_hz / 1e9, 3);
});

test("typed quantities are read, or refused, as Python reads them", async () => {
  const typed = [
    "1.6",
    "1,6",
    " 62 MIL",
    "0.16cm",
    "1600 µm",
    '.063"',
    "１．６",
    "1e0",
    "1,575",
    "1,575 um",
    "−1",
    "1.6 kg",
    "1.2.3",
    "1 6",
    "NaN",
    "1e999",
  ];
  for (const text of typed) {
    const ours = parseQuantity(text, { kind: "length", unit: "mm", min: 1e-3, max: 500 });
    const theirs = await readByPython(withValue(THIN, "layers.0.thickness_mm", text));
    expect(ours.value, text).toBe(theirs.design?.layers[0].thickness_mm);
  }
});

test("each field's limits are Python's", async () => {
  const outside = "{value} is outside the allowed range, {low} to {high}.";
  const design = { ...THIN, patches: [...THIN.patches, { width_mm: 9, length_mm: 9, y_mm: 30 }] };
  for (const path of designPaths(design)) {
    const { min, max } = describeField(design, path);
    for (const [value, refused] of [
      [min, false],
      [max, false],
      [min - (Math.abs(min) || 1) / 100, true],
      [max * 1.01, true],
    ]) {
      const { template, field } = await readByPython(withValue(design, path, value));
      expect(template === outside && field === path, `${path} = ${value}`).toBe(refused);
    }
  }
});

test("a typed unit and a decimal comma are converted, and the units can be changed", async () => {
  const { page } = app;
  await type(page, "thickness_mm", "62,5 mil");
  await field(page, "thickness_mm").blur();
  await expect(field(page, "thickness_mm")).toHaveValue("1.5875");
  await page.getByText("Units and theme").click();
  await page.getByRole("radio", { name: "mil" }).check();
  await page.getByRole("radio", { name: "MHz" }).check();
  await page.keyboard.press("Escape");
  await expect(field(page, "thickness_mm")).toHaveValue("62.5");
  await expect(figure(page, "resonance")).toHaveText(/^\d{4} MHz$/);
  await type(page, "thickness_mm", "100");
  expect((await stateInAddress(page)).design.layers[0].thickness_mm).toBe(2.54);
});

for (const [name, text, reason] of [
  ["length_mm", "abc", "“abc” is not a number."],
  ["length_mm", "1,575", "is ambiguous"],
  ["permittivity", "0.5", "0.5 is outside the allowed range, 1 to 100."],
  ["y_mm", "20", "The probe must lie under the patch"],
]) {
  test(`${text} in ${name} is marked there, and the last good result stays, marked as out of date`, async () => {
    const { page } = app;
    const [before, good] = [await figure(page, "resonance").textContent(), await field(page, name).inputValue()];
    await type(page, name, text);
    await expect(field(page, name)).toHaveAttribute("aria-invalid", "true");
    await expect(field(page, name)).toHaveAccessibleDescription(new RegExp(reason));
    await expect(figure(page, "resonance")).toHaveText(before);
    await expect(page.locator(".provenance")).toContainText("Out of date");
    await type(page, name, good);
    await expect(field(page, name)).toHaveAttribute("aria-invalid", "false");
    await expect(page.locator("[data-stale=true]")).toHaveCount(0);
  });
}

test("good values on the way to a bad one do not replace the design", async () => {
  const { page } = app;
  await type(page, "length_mm", "28");
  await field(page, "length_mm").selectText();
  await page.keyboard.type("35x");
  await expect(field(page, "length_mm")).toHaveValue("35x");
  await page.keyboard.press("Escape");
  await expect(field(page, "length_mm")).toHaveValue("28");
});

test("the feed follows the pointer and the arrow keys, and stays under the patch", async () => {
  const { page } = app;
  const handle = page.getByRole("slider", { name: /Feed point/ });
  const pixelsPerMm =
    (await page.locator("aside polygon").evaluate((patch) => patch.getBBox().width * patch.getScreenCTM().a)) / 46;
  await drag(page, handle, 10 * pixelsPerMm, 4 * pixelsPerMm);
  await expect(field(page, "x_mm")).toHaveValue("10");
  await expect(field(page, "y_mm")).toHaveValue("-10.5");
  await handle.press("Shift+ArrowUp");
  await expect(field(page, "y_mm")).toHaveValue("-9.5");
  await drag(page, handle, 0, 200);
  await expect(field(page, "y_mm")).toHaveValue("-14.8");
});

test("a line feed's inset can be dragged", async () => {
  await app.page.getByRole("radio", { name: "Line" }).first().check();
  await drag(app.page, app.page.getByRole("slider", { name: /Feed point/ }), 0, 150);
  await expect(field(app.page, "inset_mm")).toHaveValue("0");
  await expect(app.page.getByRole("alert")).toHaveCount(0);
});

test("a material sets the permittivity and the loss, and leaves the thickness", async () => {
  await app.page.locator('select[name="layers.0.material"]').selectOption("ro4003c");
  expect((await stateInAddress(app.page)).design.layers).toEqual([
    { thickness_mm: 2.5, permittivity: 3.55, loss_tangent: 0.0027 },
  ]);
});

test("every part that can be added gives a design that Python accepts, and can be removed", async () => {
  const { page } = app;
  await page.getByText("Add a layer, a patch or a stub").click();
  for (const part of ["Loading stub", "Parasitic patch", "Stacked patch", "Cover layer"])
    await button(page, part).click();
  const { design } = await readByPython((await stateInAddress(page)).design);
  expect([design.layers.length, design.patches.length, design.stub.end]).toEqual([3, 3, "open"]);
  for (const part of ["Layer 3", "Patch 3", "Layer 2", "Patch 2", "Loading stub"])
    await button(page, `Remove: ${part}`).click();
  expect((await stateInAddress(page)).design).toEqual(THIN);
});

test("a matching network is shown in the editor, and can be removed", async () => {
  const network = { kind: "custom", board: THIN.layers[0], elements: [{ type: "line", width_mm: 3, length_mm: 9 }] };
  await show(app.page, { design: { ...THIN, network } });
  await button(app.page, "Remove: Matching network").click();
  expect((await stateInAddress(app.page)).design).toEqual(THIN);
});

test("a covered patch is answered by the full-wave solver alone", async () => {
  const covered = { ...THIN, layers: [...THIN.layers, { thickness_mm: 3, permittivity: 6 }] };
  const bare = await figureValue(app.page, "resonance");
  await show(app.page, { design: covered, view: "impedance" });
  await expect(app.page.locator(".provenance .badge")).toHaveText("Full-wave");
  await expectLegend(app.page, ["Full-wave"]);
  expect(await figureValue(app.page, "resonance")).toBeLessThan(0.97 * bare); // a dense cover loads the patch
});

test("full-wave draws over the instant curve after a pause, and an edit takes it away at once", async () => {
  const { page } = app;
  await show(page, { view: "impedance", settings: { check_fullwave: true } });
  await expectLegend(page, ["Cavity model", "Full-wave"]);
  await expect(figure(page, "fullwave")).toContainText(/converged to .*\d %/);
  const shownAfterEdit = await field(page, "length_mm").evaluate(async (input) => {
    input.value = "30";
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise(requestAnimationFrame);
    return document.querySelector(".provenance").textContent;
  });
  expect(shownAfterEdit).toContain("Checking by full-wave");
  await ready(page);
  await expectLegend(page, ["Cavity model", "Full-wave"]);
});
