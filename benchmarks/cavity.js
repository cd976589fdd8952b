/** A whole 401-point analysis by the instant model, from the page's call to its result, on a new design each time. */

import { benchmark } from "./support/harness.js";

const FEEDS = {
  probe: { type: "probe", x_mm: 0, y_mm: -6.8, radius_mm: 0.635 },
  "inset line": { type: "line", width_mm: 3, inset_mm: 8, gap_mm: 1 },
};

await benchmark(async ({ openApp, timeOperation, report }) => {
  const page = await openApp();
  for (const [name, feed] of Object.entries(FEEDS)) {
    const request = (run) => ({
      model: "cavity",
      points: 401,
      design: {
        layers: [{ thickness_mm: 1.6, permittivity: 4.4, loss_tangent: 0.02 }],
        patches: [{ width_mm: 37.2, length_mm: 28 + run / 200 }],
        feed,
      },
    });
    const options = { lane: "instant", runs: 100, warmUp: 30 };
    const { median } = await timeOperation(page, "analysis.analyse", request, options);
    report(`401-point cavity analysis, ${name}`, median, "ms", { atMost: 10 });
  }
});
