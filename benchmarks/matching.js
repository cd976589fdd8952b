// The matching searches in Chromium, from the request to every solution's widths and lengths.

import { readFileSync } from "node:fs";
import { benchmark } from "./support/harness.js";

const thick = JSON.parse(readFileSync(new URL("../examples/paper-thick.json", import.meta.url), "utf8"));

/** A slightly different antenna for each run, so that none is remembered. */
const design = (run) => ({ ...thick, patches: [{ width_mm: 43, length_mm: 29 + run / 100 }] });

await benchmark(async ({ openApp, timeOperation, report }) => {
  const page = await openApp();
  const stubs = await timeOperation(page, "matching.search", (run) => ({ design: design(run) }));
  report("Two-stub search, four solutions etched", stubs.median, "ms", { atMost: 1000 });
  report("  its first solution", stubs.firstBest, "ms");

  const order4 = (run) => ({ design: design(run), network: "chebyshev", order: 4 });
  report("Chebyshev search, order 4", (await timeOperation(page, "matching.search", order4, { runs: 3 })).median, "ms");

  const { network } = stubs.result.solutions[0].etched;
  const tuned = (run) => ({
    design: thick,
    network: { ...network, elements: network.elements.map((e) => ({ ...e, length_mm: e.length_mm + run / 100 })) },
  });
  const tuning = await timeOperation(page, "matching.inspect", tuned, { lane: "instant", runs: 10 });
  report("One step of tuning by hand, with its yield", tuning.median, "ms");
});
