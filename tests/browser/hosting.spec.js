// The site on hosts that help it as little as they can, and what it says when it cannot start.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, ready, test } from "./support/fixtures.js";
import { editIsAnswered, scipySearches } from "./support/journey.js";
import { DIST, ROOT, readManifest } from "./support/server.js";

const failed = (page) => expect(page.locator("body")).toHaveAttribute("data-state", "error");

test.describe("under a sub-path, with unhelpful types", () => {
  test.use({ serviceWorkers: "allow" });
  for (const type of ["text/plain", "application/octet-stream"]) {
    test(type, async ({ page, host }) => {
      const site = await host(DIST, {
        prefix: "/courses/ee%20301/",
        types: { ".js": type, ".bin": type, ".json": type },
      });
      await page.goto(site.url);
      await editIsAnswered(page);
      await scipySearches(page);
    });
  }
});

test("under the Content Security Policy that docs/hosting.md gives", async ({ page, host }) => {
  const site = await host();
  site.headers = {
    "Content-Security-Policy": /`(default-src .*?)`/.exec(readFileSync(join(ROOT, "docs/hosting.md")))[1],
  };
  await page.goto(site.url);
  await editIsAnswered(page);
  await scipySearches(page);
});

test("in a sandboxed frame of another origin, with no CORS headers", async ({ page, host, site, problems }) => {
  const frame = `<iframe sandbox="allow-scripts" src="${site.url}" width="1300" height="800"></iframe>`;
  const course = await host(DIST, { files: { "index.html": frame } });
  problems.allow(/serviceWorker' property/); // From Playwright's own script that blocks service workers.
  await page.goto(course.url);
  const inside = page.frames()[1];
  expect(await inside.evaluate(() => self.origin)).toBe("null");
  await editIsAnswered(inside);
  await scipySearches(inside);
});

test("the first charts need no runtime, and a missing pack is named and can be retried", async ({
  page,
  host,
  problems,
}) => {
  const { url } = readManifest().packs.wasm;
  const site = await host(DIST, { files: { [url]: null } });
  problems.allow(/404/);
  await page.goto(site.url);
  await failed(page);
  await expect(page.getByRole("alert")).toContainText(`${url}: HTTP 404`);
  await expect(page.locator(".scatterlayer path.js-line").first()).toBeAttached();
  site.files = {};
  await page.getByRole("button", { name: "Try again" }).first().click();
  await editIsAnswered(page);
});

test("the instant models work without the later packs", async ({ page, host, problems }) => {
  const { library, scipy } = readManifest().packs;
  const site = await host(DIST, { files: { [library.url]: null, [scipy.url]: null } });
  problems.allow(/404/);
  await page.goto(site.url);
  await editIsAnswered(page);
  await expect(scipySearches(page)).rejects.toThrow(/could not be loaded/);
  site.files = {};
  await scipySearches(page);
  await ready(page);
});

test("a pack that is cut short or garbled is reported", async ({ page, host }) => {
  const { url } = readManifest().packs.wasm;
  const pack = readFileSync(join(DIST, url));
  const site = await host(DIST, { files: { [url]: pack.subarray(0, 1000) } });
  await page.goto(site.url);
  await expect(page.getByRole("alert")).toContainText("arrived incomplete");
  site.files[url] = pack.fill(7, 1000, 2000);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("Python could not start");
  await failed(page);
});

test("a browser without WebAssembly is told so", async ({ page, site }) => {
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await page.goto(site.url);
  await expect(page.getByRole("alert")).toContainText("lacks WebAssembly");
  await failed(page);
});

test("the page says so when its own script is missing", async ({ page, host, problems }) => {
  const site = await host(DIST, { files: { [readManifest().files.main]: null } });
  problems.allow(/404|could not be loaded/);
  await page.goto(site.url);
  await expect(page.getByRole("alert")).toContainText("could not start");
  await failed(page);
});

test("the licences of what is shipped are with it", () => {
  const licences = readFileSync(join(DIST, "licences.txt"), "utf8");
  for (const name of [
    "plotly.js",
    "preact",
    "Mozilla Public License",
    "PYTHON SOFTWARE",
    "NumPy",
    "SciPy",
    "OpenBLAS",
    "SIL Open Font",
  ]) {
    expect(licences).toContain(name);
  }
});
