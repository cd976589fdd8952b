// Without a network: after one visit, through an update, and as one file on disk.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, openApp, ready, solve, test } from "./support/fixtures.js";
import { editIsAnswered, everyViewOpens, scipySearches } from "./support/journey.js";
import { DIST, readManifest } from "./support/server.js";
import { buildTrialSite } from "./support/trial.js";

test.use({ serviceWorkers: "allow" });

async function saved(page) {
  await expect(page.getByText("Ready for offline use").first()).toBeAttached();
}

const build = (page) => page.evaluate(() => patchband.manifest.build);
const cacheNames = (page) => page.evaluate(() => caches.keys());

test("after one visit, everything works with the server gone", async ({ page, context, host }) => {
  const site = await host(DIST, { prefix: "/tools/patchband/" });
  await openApp(page, site.url);
  await saved(page);
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

  site.close();
  await context.setOffline(true);
  await page.goto(`${site.url}index.html?view=impedance`);
  await editIsAnswered(page);
  await scipySearches(page);
  await everyViewOpens(page);
  await page.goto(`${site.url}lesson.html`);
  await page.locator("iframe").first().scrollIntoViewIfNeeded();
  await expect(page.frameLocator("iframe >> nth=0").locator("body")).toHaveAttribute("data-state", "ready");
});

test("an update is taken whole or not at all, and keeps the design", async ({ page, host }) => {
  const next = buildTrialSite();
  const site = await host(DIST);
  await openApp(page, site.url);
  await saved(page);
  const length = page.locator("input[name=length_mm]");
  await length.fill("27");
  await ready(page);

  /** Look for an update, and give the state in which its installation ends. */
  const update = () =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((resolve) => installing.addEventListener("statechange", resolve));
      return installing.state;
    });

  // Half uploaded: the new files are there, but the page is still the old one.
  Object.assign(site, { folder: next, files: { "index.html": readFileSync(join(DIST, "index.html")) } });
  expect(await update()).toBe("redundant");

  site.files = {};
  expect(await update()).toBe("installed");
  expect(await build(page)).toBe(readManifest().build);
  await expect(solve(page, "trial.divide", { by: 2 })).rejects.toThrow(/no operation/);

  site.folder = join(next, "nothing here");
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Update now" }).click()]);
  await ready(page);
  expect(await build(page)).toBe(readManifest(next).build);
  expect(await solve(page, "trial.divide", { by: 2 })).toBe(0.5);
  await expect.poll(() => cacheNames(page)).toEqual([expect.stringContaining(readManifest(next).build)]);
  await expect(length).toHaveValue(/^27/);

  // Opening the page anew takes a waiting build without being asked.
  site.folder = DIST;
  expect(await update()).toBe("installed");
  await page.reload({ waitUntil: "commit" });
  await page.waitForFunction((name) => globalThis.patchband?.manifest.build === name, readManifest().build);
});

test("the one-file copy is offered, and does everything from disk", async ({ page, context, site }, testInfo) => {
  await page.goto(site.url);
  await page.getByText("Offline use").first().click();
  const link = page.getByRole("link", { name: "Download as one file" });
  const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
  const file = testInfo.outputPath("my copy 副本.html");
  await download.saveAs(file);
  expect(statSync(file).size).toBeLessThanOrEqual(30e6);

  await page.goto("about:blank");
  await context.setOffline(true);
  const requested = new Set();
  context.on("request", (request) => /^(blob|data):/.test(request.url()) || requested.add(request.url()));
  await page.goto(pathToFileURL(file).href);
  await editIsAnswered(page);
  await scipySearches(page);
  await everyViewOpens(page);
  expect([...requested]).toEqual([pathToFileURL(file).href]);
});
