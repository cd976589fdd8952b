/** The adviser in Chromium: the time to its first option and to its last. The comparison and a stacked search beside it. */

import { readFileSync } from "node:fs";
import { benchmark } from "./support/harness.js";

const PTFE = { thickness_mm: 1.575, permittivity: 2.2, loss_tangent: 0.0009 };
const FR4 = { thickness_mm: 1.6, permittivity: 4.4, loss_tangent: 0.02 };
const QUESTIONS = {
  "12 % on PTFE": { bandwidth: 0.12, substrate: PTFE },
  "12 % on FR-4": { bandwidth: 0.12, substrate: FR4 },
  "12 % on FR-4, line-fed": { bandwidth: 0.12, substrate: FR4, feed: "line" },
  "15 % within 2.5 mm, which nothing meets": { bandwidth: 0.15, substrate: PTFE, most_height_mm: 2.5 },
};
const ONCE = { runs: 1, warmUp: 0 }; // as a user meets it

await benchmark(async ({ openApp, timeOperation, report }) => {
  const page = await openApp();
  for (const [name, question] of Object.entries(QUESTIONS)) {
    const { firstBest, median } = await timeOperation(
      page,
      "adviser.advise",
      { frequency_hz: 2.4e9, ...question },
      ONCE,
    );
    report(`Adviser, ${name}: first option`, firstBest / 1000, "s", { atMost: 3 });
    report(`Adviser, ${name}: all options`, median / 1000, "s", { atMost: 60 });
  }
  const request = { design: JSON.parse(readFileSync("examples/paper-thin.json", "utf8")), frequency_hz: 2.8e9 };
  const comparison = await timeOperation(page, "broadening.compare", request, ONCE);
  report("Comparison of all routes", comparison.median / 1000, "s");
  const stack = await timeOperation(
    page,
    "broadening.optimise",
    { ...request, frequency_hz: 2.9e9, kind: "stacked" },
    ONCE,
  );
  report("Search for a stacked patch", stack.median / 1000, "s");
});
