// The Modes, Q, Pattern and Paper views. Expected values are those that the paper prints.
import { controlsOf, numberIn, SLOW } from "./support/controls.js";
import { expect, ready, sharePage, test } from "./support/fixtures.js";

const app = sharePage("?view=paper");
const { figure } = controlsOf(app);

const showTab = (name) => app.page.getByRole("tab", { name, exact: true }).click();

/** Wait until a figure is within a share of the expected value. */
async function expectNear(locator, expected, share) {
  await expect.poll(async () => Math.abs((await numberIn(locator)) / expected - 1), SLOW).toBeLessThan(share);
}

/** The thick antenna, fed off centre, under the paper's model. */
async function openOffCentreAntenna() {
  await showTab("Paper");
  const card = app.page.locator(".card", { has: app.page.getByRole("heading", { name: "Pattern band" }) });
  await card.getByRole("button", { name: "Open this antenna" }).click();
  await ready(app.page);
}

test("the Paper view recomputes the printed numbers, and leads to the misprints", async () => {
  await showTab("Paper");
  const row = app.page.getByRole("row", { name: /^Conductor Q/ });
  await expect(row.getByRole("cell").first()).toHaveText("1388");
  await expectNear(row.getByRole("cell").nth(1), 1388, 0.005);
  await row.getByRole("button").click();
  await expect(app.page.locator("li:focus")).toContainText("conductivity");
  await expect(app.page.getByRole("row", { name: /^TM\d\d, (excited|suppressed)/ })).toHaveCount(12);
  await expect(app.page.getByRole("img", { name: "The many-looped locus of Fig. 3" }).locator(".point")).toHaveCount(6);
});

test("two stubs reach the measured bands, and the forecast is tested", async () => {
  await showTab("Paper");
  await expect(app.page.locator("[data-notice=forecast]")).toContainText("The forecast holds.", SLOW);
  const least = { "Thin antenna with": 6.3, "Thick antenna with": 13.2, "The forecast": 20 };
  for (const [name, band] of Object.entries(least)) {
    const cells = app.page.getByRole("row", { name }).getByRole("cell");
    for (const column of [1, 2]) expect(await numberIn(cells.nth(column))).toBeGreaterThan(band);
  }
});

test("the pattern breaks up at the edge of the pattern band", async () => {
  await openOffCentreAntenna();
  await expect.poll(() => numberIn(figure("cross-polar")), SLOW).toBeLessThan(-15);
  await app.page.getByRole("button", { name: "Lower edge" }).click();
  await expect.poll(() => numberIn(figure("cross-polar")), SLOW).toBeGreaterThan(-5);
  await app.page.locator("input[name=pattern_frequency]").fill("3500 MHz");
  await expect(app.page.getByText("outside the pattern band")).toBeVisible();
  await expect(app.page.getByRole("img", { name: "The pattern against frequency" })).toBeVisible(SLOW);
  await app.page.getByRole("tabpanel").getByRole("button", { name: "Resonance" }).click();
});

test("the surface-wave correction lowers Q as in the paper", async () => {
  await openOffCentreAntenna();
  await showTab("Q");
  await expect(figure("q-surface-wave")).toHaveText("∞");
  await expectNear(figure("q-total"), 11.8, 0.04);
  await app.page.getByRole("radio", { name: "By a share" }).check();
  await expectNear(figure("q-total"), 11.3, 0.04);
  await app.page.getByRole("radio", { name: "Off", exact: true }).check();
  await expect(figure("q-surface-wave")).toHaveText("∞");
});

test("R narrows the pattern band, and the centre line suppresses the odd modes", async () => {
  await openOffCentreAntenna();
  await showTab("Modes");
  await expectNear(figure("pattern-band"), 36.7, 0.04);
  await app.page.locator("input[name=pattern_ratio]").fill("4");
  await expect.poll(() => numberIn(figure("pattern-band"))).toBeLessThan(30);

  const picker = app.page.locator("select[name=mode]");
  await picker.selectOption("TM11");
  await expect(app.page.getByRole("img", { name: "Field of TM11" })).toBeVisible();
  await expect(picker.locator("option:checked")).toContainText("Excited");
  await app.page.locator("input[name=x_mm]").fill("0");
  await expect(picker.locator("option:checked")).toContainText("Suppressed");
  await expect(app.page.getByText("The feed sees 0 %")).toBeVisible();
});
