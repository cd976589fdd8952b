import { controlsOf, SLOW } from "./support/controls.js";
import { expect, ready, sharePage, test } from "./support/fixtures.js";

const app = sharePage("?view=lower-q");
const { button, field, figure, figureValue } = controlsOf(app);
const option = (id) => app.page.locator(`[data-option="${id}"]`);

/** The band that the strip shows, in GHz. */
async function shownBand() {
  await ready(app.page);
  return (await app.page.locator("[data-result=band] + dd .unbroken").textContent()).match(/\d\.\d+/g).map(Number);
}

async function open(tab) {
  await app.page.getByRole("tab", { name: "Broaden" }).click();
  await app.page.getByRole("tab", { name: tab }).click();
}

/** Click a chart at a place in its own units, as Plotly has laid it out. */
async function clickAt(chart, x, y) {
  await chart.scrollIntoViewIfNeeded();
  const place = await chart.evaluate(
    ({ _fullLayout: { xaxis, yaxis } }, [x, y]) => [xaxis._offset + xaxis.d2p(x), yaxis._offset + yaxis.d2p(y)],
    [x, y],
  );
  const box = await chart.boundingBox();
  await app.page.mouse.move(box.x + place[0], box.y + place[1]);
  await expect(chart.locator(".hovertext")).toBeVisible();
  await app.page.mouse.down();
  await app.page.mouse.up();
}

test.describe.configure({ mode: "serial" });
test.slow();

test("a cell of the map becomes the design, by click and by keyboard, at the same frequency", async () => {
  const map = app.page.getByRole("application", { name: "Map" });
  await expect(map.locator(".heatmaplayer image")).toBeAttached(SLOW);
  await clickAt(map.getByRole("img").first(), 2.5, 2.1);
  await expect(field("permittivity")).toHaveValue("2.11");
  const thickness = Number(await field("thickness_mm").inputValue());
  await map.focus();
  await app.page.keyboard.press("ArrowRight");
  await app.page.keyboard.press("Enter");
  await expect.poll(async () => Number(await field("thickness_mm").inputValue())).toBeGreaterThan(1.2 * thickness);
  const [low, high] = await shownBand();
  expect((low + high) / 2).toBeCloseTo(2.45, 2);
});

test("the comparison fills in, and a bar opens its design", async () => {
  await open("Compare all");
  await expect(option("stub")).toBeVisible(SLOW);
  await expect(app.page.locator("[data-option]")).toHaveCount(11);
  const chart = app.page.getByRole("img", { name: "VSWR of each route" });
  await expect(chart.locator(".legendtext")).toHaveCount(12);
  await app.page.getByRole("radio", { name: "Lower Q" }).check();
  await expect(chart.locator(".legendtext")).toHaveCount(5);

  const thickness = Number(await field("thickness_mm").inputValue());
  await clickAt(app.page.getByRole("img", { name: "Bandwidth of each route" }), 1, 1);
  await expect(field("thickness_mm")).toHaveValue(String(2 * thickness));
  await button("Undo").last().click();
  await expect(field("thickness_mm")).toHaveValue(String(thickness));
});

test("each arrangement's sketch can be taken and solved", async () => {
  await open("Second resonance");
  for (const [arrangement, part] of [
    ["Stacked", "layers.1.thickness_mm"],
    ["Non-radiating edges", "patches.2.gap_mm"],
    ["Loading stub", "stub.length_mm"],
  ]) {
    await app.page.getByRole("radio", { name: arrangement, exact: true }).check();
    await button("Start by hand").click();
    await expect(field(`resonator_${part}`)).toBeVisible();
    await ready(app.page);
    await expect(app.page.locator(".answer > [data-stale=false]")).toBeVisible(SLOW);
    await button("Undo").last().click();
    await expect(field(`resonator_${part}`)).toHaveCount(0);
  }
});

test("a parasitic patch is designed, shows its tilt, and keeps its gap when its length is edited", async () => {
  await open("Second resonance");
  await app.page.getByRole("radio", { name: "Radiating edges", exact: true }).check();
  await app.page.getByRole("radio", { name: "1", exact: true }).check();
  await button("Find the widest band").click();
  await expect(figure("beam-tilt")).toBeVisible(SLOW);
  await expect.poll(() => figureValue("beam-tilt"), SLOW).toBeGreaterThan(20);
  await expect(app.page.locator("[data-notice=beam-tilt]")).toBeVisible();

  const [gap, length] = [field("resonator_patches.1.gap_mm"), field("resonator_patches.1.length_mm")];
  const before = await gap.inputValue();
  await length.fill("45");
  await expect(field("patches.1.length_mm")).toHaveValue("45");
  await expect(gap).toHaveValue(before);
});

test("the adviser can be cancelled with its best so far, and the page stays live meanwhile", async () => {
  await open("Adviser");
  await field("need_frequency_hz").fill("2.4 GHz");
  await field("need_bandwidth").fill("12");
  await button("Find designs").click();
  await expect(option("plain/own")).toBeVisible(SLOW);
  await field("width_mm").fill("50");
  await ready(app.page);
  await app.page.locator("#view").getByRole("button", { name: "Cancel" }).click();
  await expect(app.page.getByText("This is the best so far.")).toBeVisible();
  await expect(option("plain/own")).toBeVisible();
});

test("the adviser's recommendation opens, and has the band that was asked for", async () => {
  for (const material of ["thicker", "laminate", "air"]) await field(`need_material_${material}`).uncheck();
  await button("Find designs").click();
  await expect(app.page.locator("[data-notice=met]")).toContainText("12 % is needed", SLOW);
  await button("Open this design").click();
  await expect(field("width_mm")).not.toHaveValue("50");
  const [low, high] = await shownBand();
  expect(low).toBeLessThan(2.256);
  expect(high).toBeGreaterThan(2.544);
});
