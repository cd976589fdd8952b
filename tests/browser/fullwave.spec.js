import { controlsOf, SLOW } from "./support/controls.js";
import { expect, sharePage, test } from "./support/fixtures.js";

const app = sharePage("?view=fullwave");
const { figure, figureValue } = controlsOf(app);

test("the power balances, and the convergence is shown", async () => {
  expect(Math.abs((await figureValue("power-sum")) - 100)).toBeLessThan(1);
  expect(await figureValue("fullwave-convergence")).toBeLessThan(0.2);
  await expect(app.page.getByRole("img", { name: "Current on layer 1" }).locator("image")).toBeVisible();
});

test("a longer patch resonates lower, by about its length", async () => {
  const before = await figure("fullwave-resonance").innerText();
  const field = app.page.locator("input[name=length_mm]");
  await field.fill(String(1.1 * Number(await field.inputValue())));
  await expect(figure("fullwave-resonance")).not.toHaveText(before, SLOW);
  // Equation (5), which fringing softens a little.
  const ratio = Number.parseFloat(before) / (await figureValue("fullwave-resonance"));
  expect(ratio).toBeGreaterThan(1.08);
  expect(ratio).toBeLessThan(1.1);
});
