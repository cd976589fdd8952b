// From a dropped sweep to a corrected layout. The sweep is our own cavity model's, on a board that the design does
// not know, behind a cable: so the expected permittivity and delay are the ones put in.
import { controlsOf, downloadBy, dropFile, SLOW } from "./support/controls.js";
import { expect, ready, sharePage, solve, test } from "./support/fixtures.js";

const DESIGN = {
  format: 1,
  layers: [{ thickness_mm: 1.6, permittivity: 4.4, loss_tangent: 0.02 }],
  patches: [{ width_mm: 38, length_mm: 28.6 }],
  feed: { type: "line", width_mm: 3, inset_mm: 8, gap_mm: 1 },
};
const REAL_BOARD = { thickness_mm: 1.6, permittivity: 4.6, loss_tangent: 0.016 };
const DELAY = 600e-12;
const NAME = "=1+1 <img src=x onerror=alert(1)>.csv";

const app = sharePage();
const { figure, figureValue } = controlsOf(app);
test.describe.configure({ mode: "serial" });

const button = (name) => app.page.getByRole("button", { name });
const settled = () => expect(app.page.locator(".job[aria-busy=true], [data-stale=true]")).toHaveCount(0, SLOW);

const drop = (name, text) => dropFile(app.page, name, Buffer.from(text));

/** Rows of megahertz, decibels and degrees. */
async function measuredRows() {
  const request = { design: { ...DESIGN, layers: [REAL_BOARD] }, model: "cavity", start_hz: 2e9, stop_hz: 2.8e9 };
  const { sweep } = await solve(app.page, "analysis.sweep", request);
  return sweep.frequency_hz.map((hz, i) => {
    const [r, x] = [sweep.resistance_ohm[i], sweep.reactance_ohm[i]];
    const turn = Math.atan2(x, r - 50) - Math.atan2(x, r + 50) - 4 * Math.PI * hz * DELAY;
    return [hz / 1e6, 20 * Math.log10(Math.hypot(r - 50, x) / Math.hypot(r + 50, x)), (turn * 180) / Math.PI];
  });
}

test("a dropped sweep is overlaid, and its name and comments stay text", async () => {
  await drop("patch.json", JSON.stringify(DESIGN));
  await expect(app.page.locator("input[name=length_mm]")).toHaveValue("28.6", SLOW);
  const rows = (await measuredRows()).map((row) => row.join(";").replaceAll(".", ","));
  await drop(NAME, ["! <b>Bench 2</b>", "Freq (MHz);S11 (dB);Phase (deg)", ...rows].join("\r\n"));
  await expect(figure("measured-name")).toHaveText(NAME, SLOW);
  await expect(app.page.locator(".legendtext", { hasText: NAME })).toBeVisible(SLOW);
  await expect(app.page.locator(".measure-lines")).toContainText("<b>Bench 2</b>");
  await expect(app.page.locator("img[src=x], .measure-lines b")).toHaveCount(0);
});

test("the board and the delay are found, by either model", async () => {
  await expect(app.page.locator("[data-notice=fitted-patch]")).toContainText("38.00 mm wide and 28.60 mm long", SLOW);
  await expect(button("Fit (Full-wave)")).toBeVisible(SLOW);
  await expect(figure("fit-quality")).toHaveText("Good");
  expect(Math.abs((await figureValue("fitted-permittivity")) / 4.6 - 1)).toBeLessThan(0.03);
  await app.page.locator("label", { has: app.page.locator("[name=measure_model][value=cavity]") }).click();
  await expect(button("Fit (Cavity model)")).toBeVisible(SLOW);
  await expect(figure("fitted-permittivity")).toHaveText(/^4\.60/);
  await expect(figure("fitted-loss-tangent")).toHaveText("0.0160");
  await button("Remove the 600 ps found").click();
  await expect(app.page.locator("input[name=measure_delay]")).toHaveValue("600");
  await expect(figure("rework")).toContainText("from the edge opposite the feed");
});

test("a damaged file is refused, and nothing is lost", async () => {
  const buffer = Buffer.from("# GHz S DB R 50\n2.4 -3 10\n2.5 -4x 20\n");
  await app.page.locator("input[name=sweep_file]").setInputFiles({ name: "bad.s1p", mimeType: "text/plain", buffer });
  await expect(app.page.locator("[data-notice=sweep-refused]")).toContainText("Line 3: “-4x” is not a number", SLOW);
  await expect(figure("measured-name")).toHaveText(NAME);
  await expect(figure("fitted-permittivity")).toHaveText(/^4\.60/);
});

test("the corrected design is taken, and its layout downloaded", async () => {
  await app.page.locator("input[name=measure_target]").fill("2450 MHz");
  await settled();
  const length = await figureValue("corrected-length");
  await button("Take the corrected design").click();
  expect(Number(await app.page.locator("input[name=length_mm]").inputValue())).toBeCloseTo(length, 1);
  await expect(app.page.locator("[data-notice=made-as]")).toBeVisible();
  await expect.poll(() => figureValue("resonance"), SLOW).toBeCloseTo(2.45, 1);
  const { content } = await downloadBy(app.page.locator("[data-export=gerber]"));
  expect(content.subarray(0, 2).toString()).toBe("PK");
});

test("the sweep goes on to matching, and outlives a reload", async () => {
  await button("Match this curve").click();
  await expect(app.page.getByText(`Measured: ${NAME}`)).toBeVisible(SLOW);
  await app.page.getByRole("tab", { name: "Impedance" }).click();
  await app.page.reload();
  await ready(app.page);
  await expect(app.page.locator(".legendtext", { hasText: NAME }).first()).toBeVisible(SLOW);
});

test("a pasted sweep without headings says what was guessed, and can be corrected", async () => {
  await app.page.getByRole("tab", { name: "Measure" }).click();
  await button("Paste").click();
  const rows = (await measuredRows()).map(([mhz, db]) => `${mhz}\t${db}`);
  await app.page.locator("textarea[name=sweep_text]").fill(rows.join("\n"));
  await button("Read the sweep").click();
  await expect(app.page.locator("[data-notice=unit-guessed]")).toContainText("MHz", SLOW);
  await app.page.locator("select[name=sweep_unit]").selectOption("mhz");
  await expect(app.page.locator("[data-notice=unit-guessed]")).toHaveCount(0, SLOW);
  await expect(figure("measured-q")).toContainText(" or ", SLOW);
  await expect(button("Match this curve")).toBeDisabled();
});

for (const [tab, remove] of [
  ["Measure", "Remove the sweep"],
  ["Impedance", "Remove: again.s1p"],
]) {
  test(`a sweep that is removed in ${tab} is not kept for a reload`, async () => {
    const kept = () => app.page.evaluate(() => JSON.parse(sessionStorage.getItem("patchband.v1.measurement"))?.name);
    await app.page.evaluate(() => sessionStorage.clear());
    await app.page.reload();
    await ready(app.page);
    await drop("again.s1p", "# GHz S DB R 50\n2.3 -2 80\n2.4 -15 10\n2.5 -3 -70\n");
    await expect.poll(kept, SLOW).toBe("again.s1p");
    await app.page.getByRole("tab", { name: tab }).click();
    await button(remove).click();
    await expect.poll(kept).toBeUndefined();
  });
}
