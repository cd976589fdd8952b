// The paths that must work wherever the page lives. They use only `evaluate` and `waitForFunction`,
// so that Playwright's pages and frames and Puppeteer's can all walk them.
import { expect } from "@playwright/test";

/** Poll a function in the page until it gives something. */
async function until(page, condition, argument) {
  await expect.poll(() => page.evaluate(condition, argument), { message: String(condition) }).toBeTruthy();
}

const live = (page) => until(page, () => document.body?.dataset.state === "ready");
const resonance = (page) =>
  page.evaluate(() => Number.parseFloat(document.querySelector("[data-result=resonance]").textContent));

/** A patch made a tenth longer resonates about a tenth lower (half a wavelength, plus fringing), and is drawn. */
export async function editIsAnswered(page) {
  await live(page);
  const before = await resonance(page);
  await page.evaluate(() => {
    const field = document.querySelector("input[name=length_mm]");
    field.value = (1.1 * field.value).toFixed(2);
    for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
  });
  await expect.poll(async () => before / (await resonance(page))).toBeGreaterThan(1.07);
  expect(before / (await resonance(page))).toBeLessThan(1.11);
  await until(page, () => Boolean(document.querySelector(".scatterlayer path.js-line")));
}

/** A search with SciPy, on a parallel RLC whose bare band at VSWR 2 is 1 / (√2 Q). Two stubs at least double it. */
export async function scipySearches(page) {
  const q = 30;
  const frequency_hz = Array.from({ length: 201 }, (_, index) => 1.6e9 + 4e6 * index);
  const detuning = frequency_hz.map((f) => q * (f / 2e9 - 2e9 / f));
  const sweep = {
    frequency_hz,
    resistance_ohm: detuning.map((x) => 50 / (1 + x * x)),
    reactance_ohm: detuning.map((x) => (-50 * x) / (1 + x * x)),
  };
  const found = await page.evaluate((request) => patchband.solver.call("matching.search", request), {
    sweep,
    network: "double-stub",
  });
  expect(found.solutions[0].bandwidth).toBeGreaterThan(2 / (Math.SQRT2 * q));
}

/** Each view's code and each chart type loads, and no view reports a failure. For Playwright only. */
export async function everyViewOpens(page) {
  const seen = new Set();
  for (;;) {
    const names = await page.locator("[role=tab][aria-controls=view]").allTextContents();
    const name = names.findLast((one) => !seen.has(one));
    if (!name) break;
    seen.add(name);
    await page.getByRole("tab", { name, exact: true }).click();
    await expect(page.locator("#view :is(h3, button, input):visible").first(), name).toBeVisible();
    await expect(page.locator("#view [role=alert]"), name).toHaveCount(0);
    if (name === "Impedance") await expect(page.locator("#view .smithlayer .js-line").first()).toBeAttached();
  }
  expect(seen.size).toBeGreaterThan(10);
}
