import { readFileSync } from "node:fs";
import {
  button,
  drag,
  expectLegend,
  field,
  figure,
  fragment,
  show,
  stateInAddress,
  type,
} from "../support/controls.js";
import { expect, openApp, ready, sharePage, test } from "../support/fixtures.js";

// Version 1 as it was released. Never regenerate these: every later version must still read them.
const STORED_LINK = readFileSync("tests/browser/page/stored/link-v1.txt", "utf8").trim();
const STORED = JSON.parse(readFileSync("tests/browser/page/stored/storage-v1.json", "utf8"));

const storeVersion1 = (page) =>
  page.addInitScript((stored) => {
    if (!localStorage.length)
      for (const [key, value] of Object.entries(stored)) localStorage.setItem(key, JSON.stringify(value));
  }, STORED);
const storedWork = (page) => page.evaluate(() => JSON.parse(localStorage.getItem("patchband.v1.work")));

test.describe("in one visit", () => {
  const app = sharePage(fragment());
  test.beforeEach(() => show(app.page));

  test("back and forward undo and redo each edit", async () => {
    const { page } = app;
    await type(page, "length_mm", "30");
    await type(page, "length_mm", "29");
    await page.getByRole("tab", { name: "Impedance" }).click();
    await page.goBack();
    await expect(page.getByRole("tab", { name: "Design" })).toHaveAttribute("aria-selected", "true");
    for (const [step, length] of [
      ["goBack", "30"],
      ["goBack", "31"],
      ["goForward", "30"],
      ["goForward", "29"],
    ]) {
      await page[step]();
      await expect(field(page, "length_mm")).toHaveValue(length);
    }
  });

  test("a drag is one step", async () => {
    const { page } = app;
    await drag(page, page.getByRole("slider", { name: "Length b" }), 40, 0);
    const dragged = await field(page, "length_mm").inputValue();
    expect((await stateInAddress(page)).design.patches[0].length_mm).toBe(Number(dragged));
    expect(dragged).not.toBe("31");
    await button(page, "Step back").click();
    await expect(field(page, "length_mm")).toHaveValue("31");
    await expect(button(page, "Step back")).toBeDisabled();
    await button(page, "Step forward").click();
    await expect(field(page, "length_mm")).toHaveValue(dragged);
  });

  test("a version 1 link opens with its settings, view and pin", async () => {
    const { page } = app;
    await page.goto(app.site.url + STORED_LINK);
    await expect(field(page, "inset_mm")).toHaveValue("9");
    await expect(field(page, "vswr_limit")).toHaveValue("1.5");
    await expect(figure(page, "resonance")).toContainText("MHz");
    await expect(page).toHaveTitle(/^贴片 No\. 1/);
    await expectLegend(page, ["Cavity model", "A: first try"]);
  });

  for (const [what, hash, message] of [
    ["cut short", fragment().slice(0, -30), "damaged"],
    ["that is not a link", "#v1=%%%", "damaged"],
    ["without a patch", fragment({ design: { layers: [], patches: [] } }), "damaged"],
    ["with an unknown model", fragment({ settings: { model: "guess" } }), "damaged"],
    ["of a later version", "#v2=abc", "newer version"],
  ]) {
    test(`a link ${what} gets a message and changes nothing`, async () => {
      await app.page.goto(app.site.url + hash);
      await expect(app.page.getByRole("alert")).toContainText(message);
      await expect(field(app.page, "length_mm")).toHaveValue("31");
    });
  }

  test("a design is saved by name, opened again, deleted and brought back", async () => {
    const { page } = app;
    await button(page, "Save").click();
    await field(page, "design_name").fill("__proto__ <i>mine</i>");
    await page.keyboard.press("Enter");
    await type(page, "length_mm", "25");
    await button(page, "Open").click();
    await page.getByRole("button", { name: /^Delete/ }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
    await page.getByRole("button", { name: /^__proto__ <i>mine<\/i>/ }).click();
    await expect(field(page, "length_mm")).toHaveValue("31");
  });

  test("a view's options go into the link, outlast another tab, and are undone", async () => {
    const { page } = app;
    await type(page, "target_frequency_hz", "915 MHz");
    for (const name of ["Impedance", "Design"]) await page.getByRole("tab", { name }).click();
    await expect(field(page, "target_frequency_hz")).toHaveValue("0.915");
    expect((await stateInAddress(page)).options).toEqual({ design: { frequency_hz: 915e6 } });
    await page.evaluate(() => history.go(-3));
    await expect(field(page, "target_frequency_hz")).toHaveValue("2.45");
  });

  test("the shared link is the state in the address", async () => {
    await type(app.page, "width_mm", "40");
    await button(app.page, "Share").click();
    await expect(app.page.getByRole("textbox", { name: "Link" })).toHaveValue(app.page.url());
    await app.page.keyboard.press("Escape");
  });

  test("Chinese reaches the page, the charts and Python's refusals", async () => {
    const { page } = app;
    await button(page, "中文").click();
    await expect(page.locator("html")).toHaveAttribute("lang", "zh-Hans");
    await expectLegend(page, ["空腔模型"]);
    await type(page, "y_mm", "20");
    await expect(field(page, "y_mm")).toHaveAccessibleDescription(/探针须位于贴片下方/);
    await button(page, "EN").click();
    await expect(field(page, "y_mm")).toHaveAccessibleDescription(/must lie under the patch/);
  });
});

test("stored work of version 1 survives broken and good links, until the user edits", async ({ page, site }) => {
  await storeVersion1(page);
  await openApp(page, site.url + fragment().slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("damaged");
  await expect(field(page, "length_mm")).toHaveValue("27.5");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await button(page, "Open").click();
  await expect(page.getByRole("button", { name: /^Roof antenna/ })).toBeVisible();

  await page.goto(`${site.url}teachers.html`);
  await openApp(page, site.url + fragment());
  await expect(field(page, "length_mm")).toHaveValue("31");
  expect(await storedWork(page)).toEqual(STORED["patchband.v1.work"]);

  await type(page, "length_mm", "33");
  await page.reload();
  await expect(field(page, "length_mm")).toHaveValue("33");
  await page.goto(site.url);
  await expect(field(page, "length_mm")).toHaveValue("33");
});

test("URL options choose the view, the language and the theme, and a bad one is named", async ({ page, site }) => {
  await page.goto(`${site.url}?view=Impedance&lang=zh&theme=dark&embed=perhaps`);
  await expect(page.getByRole("tab", { name: "阻抗" })).toHaveAttribute("aria-selected", "true");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.locator("[data-notice=options]")).toContainText("embed=perhaps");
});

test("with storage blocked the page works, and saving says why it cannot", async ({ page, site }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  await openApp(page, site.url + fragment());
  await type(page, "length_mm", "30");
  await button(page, "Save").click();
  await field(page, "design_name").fill("Mine");
  await button(page, "Save in this browser").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("storage is blocked");
});

test("the first answer is there before the solver; a failed start says why, and can be tried again", async ({
  page,
  site,
  problems,
}) => {
  problems.allow(/Failed to load resource/);
  const manifest = await page.goto(site.url).then(() => page.evaluate(() => patchband.manifest));
  const packs = (url) => Object.values(manifest.packs).some((pack) => url.href.endsWith(pack.url));
  await page.route(packs, (route) => route.abort());
  await page.reload();
  await expect(figure(page, "resonance")).toHaveText(/^2\.4\d\d GHz$/);
  await expect(page.locator("body")).toHaveAttribute("data-state", "error");
  await expect(page.getByRole("alert")).toContainText("The solver could not start");
  await field(page, "length_mm").fill("24");
  await expect(page.locator(".provenance")).toContainText("Out of date");
  await page.unroute(packs);
  await button(page, "Try again").first().click();
  await ready(page);
  await expect(figure(page, "resonance")).toHaveText(/^2\.[78]/); // about 28/24 times as high
});
