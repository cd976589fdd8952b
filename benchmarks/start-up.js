// A first visit to our page, beside a stock page: Pyodide with NumPy, loaded as Pyodide's documentation shows.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST, ROOT, serve } from "../tests/browser/support/server.js";
import { benchmark, median } from "./support/harness.js";

const RUNS = 7;
const SETTLE_MS = 2000; // opening a window keeps Chromium itself busy for a second, which is neither page's work

const STOCK_PAGE = `<!doctype html><body><script src="pyodide.js"></script><script type="module">
  const pyodide = await loadPyodide();
  await pyodide.loadPackage("numpy");
  pyodide.runPython("import numpy");
  document.body.dataset.state = "ready";
</script>`;

/** Runs in the page. Charts count once the frame that holds them has been drawn. */
function noteTimes() {
  const afterPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const when = (selector) =>
    new Promise((resolve, reject) => {
      setTimeout(reject, 120_000, new Error(`${selector} never came.`));
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(document, { subtree: true, childList: true, attributeFilter: ["data-state"] });
    });
  globalThis.times = {
    charts: when(".scatterlayer path.js-line")
      .then(afterPaint)
      .then(() => performance.now()),
    live: when("body[data-state=ready]").then(() => performance.now()),
  };
}

/** Each visit has a new profile, so nothing is cached. */
async function visit(browser, url, moments) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(noteTimes);
  await page.waitForTimeout(SETTLE_MS);
  await page.goto(url, { waitUntil: "commit" });
  const found = { origin: await page.evaluate(() => performance.timeOrigin) };
  for (const moment of moments) found[moment] = await page.evaluate((name) => times[name], moment);
  await page.close();
  return found;
}

await benchmark(async ({ browser, site, report }) => {
  const wheels = join(ROOT, ".cache/wheels");
  const numpy = readdirSync(wheels).find((name) => name.startsWith("numpy"));
  const files = { "index.html": STOCK_PAGE, [numpy]: readFileSync(join(wheels, numpy)) };
  const stockSite = await serve(join(ROOT, "node_modules/pyodide"), { files });
  const [stock, ours] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    stock.push(await visit(browser, stockSite.url, ["live"]));
    site.log.length = 0;
    ours.push(await visit(browser, site.url, ["charts", "live"]));
  }
  stockSite.close();

  const stockTime = median(stock.map(({ live }) => live));
  report("Stock page", stockTime, "ms");
  for (const [moment, atMost] of Object.entries({ charts: 0.2, live: 0.5 })) {
    const time = median(ours.map((one) => one[moment]));
    report(`Ours, ${moment}`, time, "ms");
    report(`Ours, ${moment}, against the stock page`, time / stockTime, "", { atMost });
  }
  const { origin, live } = ours.at(-1);
  const sent = site.log.filter(({ at }) => at < origin + live).map(({ path }) => readFileSync(join(DIST, path)));
  const megabytes = (contents) => contents.reduce((sum, content) => sum + content.length, 0) / 1e6;
  report("Sent before live, compressed", megabytes(sent.map((content) => gzipSync(content))), "MB", { atMost: 8 });
  report("Sent before live, by a host that does not compress", megabytes(sent), "MB");
});
