import { downloadBy, fragment } from "./support/controls.js";
import { expect, ready, sharePage, test } from "./support/fixtures.js";

const NAME = '=1+1 <img src=x onerror="console.error(1)">';
const STUB = { type: "open-stub", width_mm: 2.4, length_mm: 12 };
const LINE = { type: "line", width_mm: 2.4, length_mm: 10 };
const DESIGN = {
  name: NAME,
  layers: [{ thickness_mm: 1.6, permittivity: 4.4, loss_tangent: 0.02 }],
  patches: [{ width_mm: 38, length_mm: 28 }],
  feed: { type: "probe", x_mm: 0, y_mm: -7 },
  network: { board: { thickness_mm: 0.8, permittivity: 2.2 }, elements: Array(12).fill([LINE, STUB]).flat() },
};
const STEM = "1-1-img-src-x-onerror-console-error-1";

const app = sharePage(fragment({ design: DESIGN, view: "export" }));

async function saved(button) {
  const { name, content } = await downloadBy(button);
  return { name, text: content.toString() };
}
const exported = (format) => saved(app.page.locator(`[data-export=${format}]`));

test("every layout format downloads, with both boards in it", async () => {
  await expect(app.page.locator(".export-piece")).toHaveCount(2);
  for (const [format, ending] of [
    ["gerber", "-gerber.zip"],
    ["dxf", ".dxf"],
    ["kicad", ".kicad_mod"],
  ]) {
    const { name, text } = await exported(format);
    expect(name).toBe(`${STEM}-${format}-boards.zip`);
    for (const board of ["antenna", "matching"]) expect(text).toContain(`${STEM}-${board}${ending}`);
  }
  expect((await exported("pdf")).text).toMatch(/^%PDF/);
});

test("the drawing follows the margin, and a bad margin stops the downloads", async () => {
  const margin = app.page.locator("input[name=margin_mm]");
  await margin.fill("2 cm");
  expect((await exported("svg")).text).toContain(">78</text>"); // 38 + 2 × 20
  await margin.fill("wide");
  await expect(app.page.locator("[data-export=gerber]")).toBeDisabled();
  await margin.fill("");
  await expect(app.page.locator("[data-export=gerber]")).toBeEnabled();
});

test("the curve on show and the design download", async () => {
  const touchstone = await saved(app.page.getByRole("button", { name: "Touchstone: Cavity model" }));
  const csv = await saved(app.page.getByRole("button", { name: "CSV: Cavity model" }));
  const frequencies = (text) => text.match(/^\d+/gm);
  expect(touchstone.text).toContain("# Hz S RI R 50");
  expect(frequencies(csv.text)).toHaveLength(401);
  expect(frequencies(csv.text)).toEqual(frequencies(touchstone.text));
  expect(JSON.parse((await exported("design")).text)).toMatchObject(DESIGN);
});

test("the report of the longest network fits one page, in either language, and a name stays text", async () => {
  for (const heading of ["Design, in mm", "设计尺寸（mm）"]) {
    const report = await app.page.context().newPage();
    await report.setContent((await exported("report")).text);
    await expect(report.locator("h1")).toHaveText(NAME);
    await expect(report.locator("h2").first()).toHaveText(heading);
    const drawn = await report
      .locator(".charts img")
      .evaluateAll((all) => all.map((img) => img.naturalWidth && img.height));
    expect(drawn.filter((height) => height > 100)).toHaveLength(3);
    for (const format of ["A4", "Letter"]) {
      expect((await report.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
    }
    await report.close();
    await app.page.getByRole("button", { name: /^(中文|EN)/ }).click();
    await ready(app.page);
  }
});
