// The course page and Patchband are served from two loopback origins, with no CORS headers.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { seriousFindings } from "./support/accessibility.js";
import { figureValue, fragment } from "./support/controls.js";
import { expect, openApp, ready, test } from "./support/fixtures.js";
import { DIST } from "./support/server.js";

const EXERCISES = JSON.parse(readFileSync(new URL("../../static/embed/pages/exercises.json", import.meta.url)));
const { design, steps } = EXERCISES.thickness;
const HASH = fragment({ design });

const embed = (site, attributes = "") =>
  `<iframe data-patchband width="800" height="200" ${attributes}
     src="${site.url}?embed&charts=vswr&controls=layers.0.thickness_mm,feed.y_mm${HASH}"></iframe>`;

async function visitCourse(page, host, body) {
  const course = await host(undefined, { files: { "index.html": `<!doctype html><meta charset="utf-8">${body}` } });
  await page.goto(course.url);
}

const frameOf = async (locator) => (await locator.elementHandle()).contentFrame();
/** The lesson's figures, which a Python test holds within 2 % of the solver's. */
const errorOfQ = (q, step) => Math.abs(q / steps[step].figures.q - 1);
const call = (page, method, values) =>
  page.evaluate(
    ([name, argument]) =>
      PatchbandEmbed.connect(document.querySelector("iframe"))
        [name](argument)
        .catch(({ field, message }) => ({ field, message })),
    [method, values],
  );

test("a sandboxed embed, where storage throws, is driven by its student and by the host's script", async ({
  page,
  site,
  host,
}) => {
  const script = `<script src="${site.url}embed.js"></script>`;
  await visitCourse(
    page,
    host,
    `${embed(site, 'sandbox="allow-scripts"')}${script}${script}<iframe id="other"></iframe>`,
  );
  const iframe = page.locator("iframe").first();
  const frame = await frameOf(iframe);

  await test.step("a call made before the solver has started is answered", async () => {
    expect(errorOfQ((await call(page, "get")).q, "start")).toBeLessThan(0.03);
    await expect(frame.evaluate(() => localStorage)).rejects.toThrow(/sandboxed/);
  });
  await test.step("the frame takes its content's height", async () => {
    await expect(frame.locator(".js-plotly-plot")).toBeVisible();
    await expect.poll(() => frame.evaluate(() => Math.abs(innerHeight - document.body.offsetHeight))).toBeLessThan(2);
  });
  await test.step("only the open controls are there, and the host hears each result", async () => {
    await page.evaluate(() =>
      PatchbandEmbed.connect(document.querySelector("iframe")).onResult((result) => Object.assign(window, { result })),
    );
    await expect(frame.locator("input[type=text]")).toHaveCount(2);
    await frame.locator("input[name=thickness_mm]").fill("3,2");
    await expect.poll(async () => errorOfQ(await page.evaluate(() => window.result?.q), "doubled")).toBeLessThan(0.03);
  });
  await test.step("the feed moves only along its open control", async () => {
    const box = await frame.locator(".drawing [tabindex]").boundingBox();
    await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width / 2 + 20, box.y + box.height / 2 + 10);
    await page.mouse.up();
    const { feed } = (await call(page, "get")).design;
    expect(feed.x_mm).toBe(0);
    expect(feed.y_mm).toBeLessThan(design.feed.y_mm);
  });
  await test.step("the host may set a locked control; a bad request changes nothing", async () => {
    const longer = await call(page, "set", { "patches.0.length_mm": 44, vswr_limit: 3 });
    expect(longer).toMatchObject({ vswr_limit: 3, design: { patches: [{ length_mm: 44 }] } });
    for (const [field, value] of [
      ["feed.y_mm", 90],
      ["feed.y_mm", "7"],
      ["feed.z_mm", 1],
      ["model", "x"],
      ["vswr_limit", 0],
    ]) {
      expect(await call(page, "set", { "patches.0.width_mm": 50, [field]: value })).toMatchObject({ field });
    }
    expect(await call(page, "set", null)).toMatchObject({ field: "values" });
    expect((await call(page, "get")).design).toEqual(longer.design);
  });
  await test.step("another window is ignored, and so is another version", async () => {
    const request = { patchband: 1, type: "set", values: { "patches.0.length_mm": 50 } };
    const other = await frameOf(page.locator("#other"));
    await other.evaluate((message) => parent.frames[0].postMessage(message, "*"), request);
    const reply = await page.evaluate(
      (message) =>
        new Promise((resolve) => {
          addEventListener("message", ({ data }) => data.id === "next" && resolve(data));
          frames[0].postMessage({ ...message, patchband: 2, id: "next" }, "*");
        }),
      request,
    );
    expect(reply).toMatchObject({ patchband: 1, type: "error", field: "patchband" });
    expect((await call(page, "get")).design.patches[0].length_mm).toBe(44);
    expect((await call(page, "reset")).design).toEqual(design);
  });
});

test("an embed waits until it is seen, keeps its locks, and leaves storage and history alone", async ({
  page,
  site,
  host,
}) => {
  const work = JSON.stringify({ design: EXERCISES.modes.design });
  await page.goto(`${site.url}teachers.html`);
  await page.evaluate((text) => localStorage.setItem("patchband.v1.work", text), work);
  const sent = site.log.length;
  const locked = embed(site).replace("charts=vswr", "view=design");
  await visitCourse(page, host, `<div style="height: 5000px"></div>${locked}`);
  const frame = await frameOf(page.locator("iframe"));
  const entries = await page.evaluate(() => history.length);

  await expect(frame.locator(".embed-asleep")).toBeAttached();
  await page.waitForLoadState("networkidle");
  expect(site.log.slice(sent).reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(1.5e6);
  expect(page.workers()).toHaveLength(0);

  await page.locator("iframe").scrollIntoViewIfNeeded();
  await ready(frame);
  await frame.locator("input[name=thickness_mm]").fill("3.2");
  await expect.poll(async () => errorOfQ(await figureValue(frame, "q"), "doubled")).toBeLessThan(0.03);
  await frame.getByRole("button", { name: "Design it" }).click();
  await expect(frame.getByRole("status").filter({ hasText: "That is fixed in this exercise." })).toBeVisible();
  await expect(frame.locator("input[name=y_mm]")).toHaveValue("-7.5");
  expect(await page.evaluate(() => history.length)).toBe(entries);
  expect(await frame.evaluate(() => ({ ...localStorage, ...sessionStorage }))).toEqual({ "patchband.v1.work": work });
});

test("the dialog's snippet works by itself on another origin", async ({ page, site, host }) => {
  const name = '"><script>console.error(1)</script>';
  const state = { design: { ...design, name }, settings: { check_fullwave: false } };
  await openApp(page, `${site.url}#v1=${Buffer.from(JSON.stringify(state)).toString("base64url")}`);
  await page.getByRole("button", { name: "Embed" }).click();
  await page.locator('input[name="open-patches.0.length_mm"]').uncheck();
  await page.locator("select[name=embed_lang]").selectOption("zh");
  const preview = page.frameLocator(".embed-preview");
  await expect(preview.getByRole("heading", { name: "驻波比" })).toBeVisible();
  await expect(preview.locator("body[data-state=ready] .js-plotly-plot")).toBeVisible();

  await visitCourse(page, host, await page.locator("textarea[name=embed_snippet]").inputValue());
  await expect(page.locator("iframe")).toHaveAttribute("title", name);
  const frame = await frameOf(page.locator("iframe"));
  await ready(frame);
  const fields = await frame.locator("input[type=text]").evaluateAll((all) => all.map((input) => input.name));
  expect(fields).toEqual(["thickness_mm", "y_mm"]);
  expect(errorOfQ(await figureValue(frame, "q"), "start")).toBeLessThan(0.03);
});

test("the one-file copy previews an embed, and its snippet fits its height without embed.js", async ({
  page,
  host,
}) => {
  const copy = join(DIST, "patchband.html");
  await page.goto(pathToFileURL(copy) + HASH);
  await page.getByRole("button", { name: "Embed" }).click();
  await page.locator("input[name=embed_script]").check();
  await expect(page.frameLocator(".embed-preview").locator("[data-result=q]")).toContainText(/\d/);
  const html = await page.locator("textarea[name=embed_snippet]").inputValue();
  expect(html).toContain('src="patchband.html?embed=1');

  await visitCourse(page, host, html.replace(/height="\d+"/, 'height="100"'));
  await expect.poll(async () => (await page.locator("iframe").boundingBox()).height).toBeGreaterThan(400);
});

test("the lesson shows an answer in its embed, and both pages speak Chinese", async ({ page, site }) => {
  await page.goto(`${site.url}lesson.html`);
  await expect(page.locator("iframe")).toHaveCount(3);
  const exercise = page.locator(".exercises").last().locator("li").nth(1);
  await exercise.getByText("Answer").click();
  const [quoted] = /\d\.\d(?= %)/.exec(await exercise.innerText());
  await exercise.getByRole("button").click();
  await expect(page.frameLocator("iframe").last().locator("[data-result=band]")).toContainText(quoted);

  expect(await seriousFindings(page)).toEqual([]);

  await page.getByRole("link", { name: "For teachers" }).click();
  await expect(page.getByRole("heading", { name: "What is left out" })).toBeVisible();
  expect(await seriousFindings(page)).toEqual([]);
  await page.getByRole("button", { name: "中文" }).click();
  await expect(page.getByRole("heading", { name: "略去的内容" })).toBeVisible();
  await page.getByRole("link", { name: "示例课程" }).click();
  await expect(page.getByRole("heading", { name: "抑制模式" })).toBeVisible();
});
