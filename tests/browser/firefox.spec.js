// The main path and the one-file copy in Firefox. Playwright drives only its own patched build, so Puppeteer does it.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findBrowser } from "./support/browsers.js";
import { expect, test } from "./support/fixtures.js";
import { editIsAnswered, scipySearches } from "./support/journey.js";
import { DIST } from "./support/server.js";

let firefox;

test.beforeAll(async () => {
  const executablePath = findBrowser("PATCHBAND_FIREFOX", ["firefox-esr", "firefox"]);
  const defaultViewport = { width: 1440, height: 900 };
  firefox = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport, timeout: 120_000 });
});
test.afterAll(() => firefox?.close());

async function walk(url) {
  const page = await firefox.newPage();
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(String(error)));
  await page.goto(url, { timeout: 120_000 });
  await editIsAnswered(page);
  await scipySearches(page);
  expect(errors).toEqual([]);
  await page.close();
}

test("from a server", ({ site }) => walk(site.url));

test("from one file on disk", () => walk(pathToFileURL(join(DIST, "patchband.html")).href));
