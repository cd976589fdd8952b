// Memory after 2,000 edits, against that after 200. Every edit is a new design, and is computed and drawn.
import { benchmark } from "./support/harness.js";

/** Runs in the page. Every hundredth edit is followed by a pause, in which the full-wave solver starts. */
async function edit([from, to]) {
  const field = document.querySelector("input[name=length_mm]");
  const frame = () => new Promise(requestAnimationFrame);
  globalThis.firstLength ??= Number(field.value);
  for (let count = from; count < to; count++) {
    field.value = (firstLength * (1 + 0.05 * Math.sin(count + 1))).toFixed(5);
    for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
    do await frame();
    while (document.body.dataset.state !== "ready");
    if (count % 100 === 99) await new Promise((resolve) => setTimeout(resolve, 5000));
  }
}

/** Runs in the page: megabytes after a garbage collection, with the workers and their WebAssembly memory. */
async function measure() {
  const { bytes, breakdown } = await performance.measureUserAgentSpecificMemory();
  const ofWorkers = breakdown.filter(({ attribution }) => attribution[0]?.scope.includes("Worker"));
  const workers = ofWorkers.reduce((sum, part) => sum + part.bytes, 0);
  return { "Page and workers": bytes / 1e6, "Page alone": (bytes - workers) / 1e6 };
}

await benchmark(async ({ site, openApp, report }) => {
  // Only an isolated page may measure its memory.
  site.headers = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
  const page = await openApp();
  await page.evaluate(edit, [0, 200]);
  const early = await page.evaluate(measure);
  await page.evaluate(edit, [200, 2000]);
  const late = await page.evaluate(measure);
  for (const part of Object.keys(early)) {
    report(`${part}, after 200 edits`, early[part], "MB");
    report(`${part}, after 2,000 edits`, late[part], "MB");
  }
  report("Growth, as a ratio", late["Page and workers"] / early["Page and workers"], "", { atMost: 1.1 });
});
