import { readFileSync } from "node:fs";
import {
  button,
  chart,
  downloadBy,
  dropFile,
  expectLegend,
  field,
  figure,
  fragment,
  show,
  stateInAddress,
  THIN,
  type,
} from "../support/controls.js";
import { expect, ready, sharePage, solve, test } from "../support/fixtures.js";

const MARKUP = "<b>x</b><a href='https://example.org'>%{y} $x$ & y</a>";

const app = sharePage(fragment());
test.beforeEach(() => show(app.page, { view: "impedance" }));

async function downloadFromChart(item) {
  await app.page.getByTitle("Download: VSWR").click();
  return downloadBy(button(app.page, item).first());
}

test("the VSWR curve crosses the limit at the edges of the shaded band", async () => {
  await type(app.page, "vswr_limit", "1.8");
  await expect.poll(() => chart(app.page).evaluate((plot) => plot.layout.shapes[1]?.y0)).toBe(1.8);
  const { x, y, shade } = await chart(app.page).evaluate(({ data, layout }) => ({
    ...data[0],
    shade: layout.shapes[0],
  }));
  const matched = x.filter((_, i) => y[i] <= 1.8);
  for (const gap of [matched[0] - shade.x0, shade.x1 - matched.at(-1)]) {
    expect(gap).toBeGreaterThan(-1e-4);
    expect(gap).toBeLessThan(1.1 * (x[1] - x[0]));
  }
});

test("each figure shows its equation on request, and gives the focus back", async () => {
  const labels = await app.page.locator(".answer dt button").all();
  expect(labels).toHaveLength(8);
  for (const label of labels) {
    await label.press("Enter");
    await expect(app.page.getByRole("dialog").locator("math")).toBeVisible();
    await app.page.keyboard.press("Escape");
    await expect(label).toBeFocused();
  }
});

test("a pinned curve stays, with a dash of its own, while the design moves on", async () => {
  const { page } = app;
  const curves = () => chart(page).evaluate(({ data }) => data.map(({ y, line }) => ({ y, dash: line.dash })));
  await expectLegend(page, ["Cavity model"]);
  const [original] = await curves();
  await button(page, "Pin this curve").click();
  await type(page, "length_mm", "30");
  await expectLegend(page, ["Cavity model", /^A: /]);
  await expect.poll(async () => (await curves())[0].y).not.toEqual(original.y);
  const [current, pinned] = await curves();
  expect(pinned.y).toEqual(original.y);
  expect(pinned.dash).not.toBe(current.dash);
  await page.getByRole("button", { name: /^Remove: A/ }).click();
  await expectLegend(page, ["Cavity model"]);
});

test("markup in a name stays text, in the page and in the charts", async () => {
  const pin = { name: MARKUP, design: THIN, model: "paper", start_hz: 2.6e9, stop_hz: 3e9 };
  await show(app.page, { view: "impedance", design: { ...THIN, name: MARKUP }, pins: [pin] });
  await expectLegend(app.page, ["Cavity model", MARKUP]);
  await expect(app.page.locator(".design-name")).toHaveText(MARKUP);
  await expect(app.page.locator("main a, header b")).toHaveCount(0);
});

test("a chart downloads as PNG, SVG, CSV and Touchstone", async () => {
  await expectLegend(app.page, ["Cavity model"]);
  expect((await downloadFromChart("PNG image")).content.subarray(1, 4).toString()).toBe("PNG");
  expect((await downloadFromChart("SVG image")).content.toString()).toMatch(/^<svg.*Cavity model/s);
  const rows = (await downloadFromChart("CSV table")).content.toString().trim().split(/\r?\n/);
  expect(rows[0]).toContain("Cavity model: VSWR");
  expect(rows).toHaveLength(402);
  const touchstone = await downloadFromChart("Touchstone: Cavity model");
  expect(touchstone.name).toMatch(/\.s1p$/);
  expect(touchstone.content.toString()).toContain("# Hz S RI R 50");
});

test("the sweep's span can be set, and a backward one is refused", async () => {
  await type(app.page, "start_hz", "2000 MHz");
  await type(app.page, "stop_hz", "4");
  await expect.poll(() => chart(app.page).evaluate((plot) => plot.layout.xaxis.range)).toEqual([2, 4]);
  await type(app.page, "stop_hz", "1");
  await expect(app.page.locator("input[aria-invalid=true]")).toHaveCount(1);
});

test("every everyday preset is matched at the frequency in its name", async () => {
  const presets = JSON.parse(readFileSync("static/state/everyday-designs.json", "utf8"));
  expect(presets.length).toBeGreaterThan(0);
  for (const { use, frequency_hz, design } of presets) {
    const { band } = await solve(app.page, "analysis.analyse", { design, model: "fullwave" });
    expect(band.low_hz, use).toBeLessThan(frequency_hz);
    expect(band.high_hz, use).toBeGreaterThan(frequency_hz);
  }
});

test("a preset opens, and can be undone", async () => {
  const { page } = app;
  await button(page, "Open").click();
  await page.getByRole("button", { name: /^Thick antenna The/ }).click();
  await expect(field(page, "thickness_mm")).toHaveValue("5");
  await ready(page);
  await expect(figure(page, "resonance")).toHaveText(/^2\.(89|90)/); // printed: 2908 MHz
  await button(page, "Undo").click();
  await expect(field(page, "thickness_mm")).toHaveValue("2.5");
});

test("a dropped design opens whatever its name and encoding", async () => {
  const design = { ...THIN, patches: [{ width_mm: "4,4 cm", length_mm: 30 }] };
  await dropFile(app.page, "patch.txt", Buffer.from(`\uFEFF${JSON.stringify(design)}`, "utf16le"));
  await expect(field(app.page, "width_mm")).toHaveValue("44");
});

test("a bad design file is refused with its cause, and the design stays", async () => {
  const buffer = Buffer.from(JSON.stringify({ ...THIN, patches: [{ width_mm: 46, lenght_mm: 30 }] }));
  await button(app.page, "Open").click();
  await field(app.page, "design_file").setInputFiles({ name: "typo.json", mimeType: "application/json", buffer });
  await expect(app.page.getByRole("alert")).toContainText(/typo\.json.*Did you mean length_mm/);
  expect((await stateInAddress(app.page)).design).toEqual(THIN);
  await button(app.page, "Close").click();
});

test("a file over the limit is refused", async () => {
  await button(app.page, "Open").click();
  await field(app.page, "design_file").setInputFiles({
    name: "huge.s1p",
    mimeType: "",
    buffer: Buffer.alloc(21 * 2 ** 20),
  });
  await expect(app.page.getByRole("alert")).toContainText("larger than 20 MB");
  await button(app.page, "Close").click();
});

test("a dropped sweep goes to Measure, and is then drawn on every impedance chart", async () => {
  const rows = Array.from({ length: 41 }, (_, i) => `${2.6 + i / 100} ${0.1 + Math.abs(i - 20) / 25} ${180 - 8 * i}`);
  await dropFile(app.page, "bench.s1p", Buffer.from(["# GHz S MA R 50", ...rows].join("\n")));
  await expect(app.page.getByRole("tab", { name: "Measure" })).toHaveAttribute("aria-selected", "true");
  await expect(app.page.locator(".legendtext", { hasText: "bench" }).first()).toBeVisible();
  await app.page.getByRole("tab", { name: "Impedance" }).click();
  await expect(app.page.locator(".js-plotly-plot", { hasText: "bench" })).toHaveCount(4);
});
