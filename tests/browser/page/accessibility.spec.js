import { readFileSync } from "node:fs";
import { seriousFindings } from "../support/accessibility.js";
import { button, chart, dropFile, field, fragment, show } from "../support/controls.js";
import { expect, sharePage, test } from "../support/fixtures.js";

const app = sharePage(fragment());

/** In both themes; the dark one on a phone, where nothing may stick out sideways. */
async function expectAccessible(page, within) {
  for (const [colorScheme, width] of [
    ["dark", 390],
    ["light", 1440],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    expect(await seriousFindings(page, within)).toEqual([]);
  }
}

const settled = (page) => expect(page.locator("progress, [aria-busy=true], [data-stale=true]")).toHaveCount(0);
const firstChart = (page) => expect(chart(page)).toBeVisible();

/** How to fill the views that start empty, or whose searches are too long to wait for. */
const FILL = {
  broaden: firstChart,
  adviser: (page) =>
    button(page, "Find designs")
      .click()
      .then(() => firstChart(page)),
  resonators: async (page) => {
    await show(page, {
      view: "resonators",
      design: JSON.parse(readFileSync("tests/data/fdtd/stacked-air.json", "utf8")),
    });
    await firstChart(page);
    await settled(page);
  },
  measure: async (page) => {
    await dropFile(page, "thin.s1p", readFileSync("tests/data/fdtd/paper-thin.s1p"));
    await firstChart(page);
    await settled(page);
  },
};

const VIEWS =
  "design impedance modes q pattern fullwave accuracy broaden lower-q resonators match adviser measure export paper";
for (const view of VIEWS.split(" ")) {
  test(`the ${view} view has no serious finding`, async () => {
    await show(app.page, { view });
    await expect(app.page.locator(`[data-view=${view}] .card`).first()).toBeVisible();
    await (FILL[view] ?? settled)(app.page);
    await expectAccessible(app.page, view === "design" ? "html" : "#view");
    if (view === "adviser") await button(app.page, "Cancel").evaluateAll((all) => all[0]?.click());
  });
}

for (const name of ["Open", "Save", "Share", "Embed"]) {
  test(`the ${name} dialog has no serious finding`, async () => {
    await button(app.page, name).click();
    await expect(app.page.getByRole("dialog")).toBeVisible();
    await expectAccessible(app.page, "dialog");
    await button(app.page, "Close").click();
  });
}

test("tabs, fields and sliders work by keyboard", async () => {
  const { page } = app;
  await show(page);
  await page.getByRole("tab", { name: "Design" }).press("ArrowRight");
  await expect(page.getByRole("tab", { name: "Impedance", selected: true })).toBeFocused();
  await field(page, "length_mm").press("ArrowUp");
  await expect(field(page, "length_mm")).toHaveValue("31.1");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowLeft");
  await expect(field(page, "length_mm")).toHaveValue("31");
});

test("on a phone the editor docks, so that a field and the answer are in sight together", async () => {
  const { page } = app;
  await show(page);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.evaluate(() => scrollTo(0, 0));
  await button(page, "Edit").click();
  await expect(field(page, "length_mm")).toBeInViewport();
  await expect(page.locator("[data-result=resonance]")).toBeInViewport();
});
