// While a slider is dragged: the time from an edit to the redrawn VSWR chart, beside Plotly alone on the same figures.
import { benchmark, median, quantile } from "./support/harness.js";

const EDITS = 120;
const WARM_UP = 20;

/** Runs in the page. After each edit, Plotly alone goes back to the figure before and is timed drawing the new one. */
async function dragLength(edits) {
  const { default: Plotly } = await patchband.load("plotly");
  const plot = document.querySelector("[aria-label=VSWR].js-plotly-plot");
  const slider = document.querySelector("input[name=length_mm]").closest(".field").querySelector("[type=range]");
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const figure = () => structuredClone({ data: plot.data, layout: plot.layout });
  async function timeToRedraw(act) {
    await nextFrame();
    const drawn = new Promise((resolve) => plot.once("plotly_react", () => resolve(performance.now())));
    const start = performance.now();
    act();
    return (await drawn) - start;
  }

  const times = { edit: [], plotly: [] };
  const first = slider.valueAsNumber;
  slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
  for (let i = 0; i < edits; i++) {
    const before = figure();
    const edit = await timeToRedraw(() => {
      slider.value = first - 30 + (i % 59); // no design returns while the solver still remembers it
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    });
    const after = figure();
    await timeToRedraw(() => Plotly.react(plot, before.data, before.layout));
    times.plotly.push(await timeToRedraw(() => Plotly.react(plot, after.data, after.layout)));
    times.edit.push(edit);
  }
  slider.dispatchEvent(new PointerEvent("pointerup", { bubbles: true }));
  return times;
}

/** Runs in the page: one search after another, until it closes. Resolves once the first is under way. */
function keepSearching() {
  const { design } = patchband.manifest.first[0].request;
  return new Promise((onProgress, reject) => {
    const search = () =>
      patchband.solver
        .call("matching.search", { design, network: "chebyshev", order: 4 }, { onProgress })
        .then(search, reject);
    search();
  });
}

await benchmark(async ({ openApp, report }) => {
  const page = await openApp();
  await page.locator("[data-result=fullwave]").waitFor({ timeout: 180_000 });
  for (const situation of ["idle", "during a search"]) {
    if (situation !== "idle") await page.evaluate(keepSearching);
    const times = await page.evaluate(dragLength, WARM_UP + EDITS);
    const [edit, plotly] = [times.edit.slice(WARM_UP), times.plotly.slice(WARM_UP)];
    report(`${situation}: Plotly alone, median`, median(plotly), "ms");
    report(`${situation}: edit to redrawn chart, median`, median(edit), "ms");
    report(`${situation}: ratio of the two`, median(edit) / median(plotly), "", { atMost: 2 });
    report(`${situation}: edit to redrawn chart, 95th percentile`, quantile(edit, 0.95), "ms", { atMost: 50 });
  }
});
