import { controlsOf, SLOW } from "./support/controls.js";
import { expect, ready, sharePage, test } from "./support/fixtures.js";

const app = sharePage();
const { button, field, figureValue } = controlsOf(app);
const verdict = () => app.page.locator("[data-result=designed]");

async function designFor(frequency) {
  await field("target_frequency_hz").fill(frequency);
  await app.page.getByRole("button", { name: "Design it" }).click();
}

/** Hold back the polish's result until the returned function is called, so that an edit surely comes first. */
async function holdPolish() {
  await app.page.evaluate(() => {
    const { solver } = patchband;
    const call = solver.call;
    const gate = Promise.withResolvers();
    solver.call = (operation, request, options) => {
      if (operation !== "synthesis.polish") return call.call(solver, operation, request, options);
      solver.call = call;
      const result = call.call(solver, operation, request);
      globalThis.releasePolish = async () => {
        await result;
        gate.resolve();
        await new Promise(requestAnimationFrame);
      };
      return gate.promise.then(() => result);
    };
  });
  return () => app.page.evaluate(() => globalThis.releasePolish());
}

test("the first figure is the frequency in the form, though a probe moves the resonance off it", async () => {
  const asked = Number(await field("target_frequency_hz").inputValue());
  expect(await figureValue("centre")).toBeCloseTo(asked, 2);
  expect(await figureValue("resonance")).toBeLessThan(asked - 0.005);
});

test("megahertz typed beside “GHz” are refused once, and designed for in one click", async () => {
  await designFor("915");
  await expect(app.page.getByText("the patch would be about")).toHaveCount(1, SLOW);
  await button("Design for 915 MHz instead").click();
  await expect(verdict()).toContainText("at 0.9150 GHz", SLOW);
});

test("a frequency becomes a design, at once and then polished", async () => {
  const release = await holdPolish();
  await designFor("1,575 GHz");
  await expect(verdict()).toHaveAttribute("data-model", "cavity", SLOW);
  await release();
  await expect(verdict()).toHaveAttribute("data-model", "fullwave", SLOW);
  await expect(verdict()).toContainText("Matched at 1.575 GHz");
  // Half a wavelength in FR-4 is 45.4 mm, and fringing takes a little off.
  expect(Number(await field("length_mm").inputValue())).toBeCloseTo(44.5, 0);
});

for (const typed of ["30.5", "3O"]) {
  test(`typing “${typed}” during the polish is not overwritten`, async () => {
    const release = await holdPolish();
    await designFor("2.45 GHz");
    await expect(app.page.getByText("Polishing with the full-wave solver")).toBeVisible(SLOW);
    await field("length_mm").fill(typed);
    await release();
    await expect(app.page.getByText("left your edit as it is")).toBeVisible();
    await expect(field("length_mm")).toHaveValue(typed);
    await field("length_mm").press("Escape");
  });
}

test("a bad or impossible frequency leaves the design alone", async () => {
  const before = await field("length_mm").inputValue();
  await designFor("fast");
  await expect(field("target_frequency_hz")).toBeFocused();
  await field("target_frequency_hz").fill("90 GHz");
  await field("target_frequency_hz").press("Enter");
  await expect(app.page.getByRole("alert").filter({ hasText: "too thick" })).toBeVisible(SLOW);
  await expect(field("length_mm")).toHaveValue(before);
  await field("target_frequency_hz").fill("2.45");
  await expect(app.page.getByText("too thick")).toHaveCount(0);
});

test("without a match it says why, and a remedy is one click away", async () => {
  await app.page.getByRole("button", { name: "More options" }).click();
  await field("target_aspect").fill("1.3");
  await designFor("433 MHz");
  await expect(app.page.locator("[data-notice=no-match]")).toContainText("even at its edge", SLOW);
  await app.page.getByRole("button", { name: "Design that" }).first().click(SLOW);
  await expect(verdict()).toContainText("Matched at", SLOW);
  await expect(verdict()).toHaveAttribute("data-model", "fullwave", SLOW);
});

test("the Accuracy view follows a tolerance, and compares four models", async () => {
  await app.page.getByRole("tab", { name: "Accuracy" }).click();
  const shift = app.page.locator("[data-result=worst-shift]");
  await field("thickness_spread").fill("0");
  await field("etch_spread_mm").fill("0");
  await field("permittivity_spread").fill("10");
  // f goes as 1/sqrt(er): 433 MHz / sqrt(0.9) is 23 MHz higher.
  await expect(shift).toContainText(/^±2[23]\./, SLOW);
  await expect(app.page.locator("[data-result=guaranteed-band]")).toHaveText("None");
  await expect(app.page.getByRole("table", { name: "This patch under each model" }).getByRole("rowheader")).toHaveText(
    ["Textbook recipe", "Paper’s model", "Cavity model", "Full-wave"],
    SLOW,
  );
  await ready(app.page);
});
