// The two lanes, with operations that take long, hang, fail and crash on request.
import { expect, openApp, ready, scipyReady, solve, test } from "./support/fixtures.js";
import { watchProblems } from "./support/problems.js";
import { serve } from "./support/server.js";
import { buildTrialSite } from "./support/trial.js";

let site;
let page;
let problems;

test.beforeAll(async ({ browser }) => {
  site = await serve(buildTrialSite());
  page = await browser.newPage();
  problems = watchProblems(page.context(), site.url);
  await openApp(page, site.url);
  await scipyReady(page);
});
test.afterEach(() => expect(problems.take()).toEqual([]));
test.afterAll(async () => {
  await page.close();
  site.close();
});

/** Start a call and wait for its first progress. It is then `calls[name]`, with `outcome` and `abort()`. */
function begin(name, operation, request = {}) {
  const start = ([name, operation, request]) =>
    new Promise((underWay) => {
      const controller = new AbortController();
      const outcome = patchband.solver
        .call(operation, request, { signal: controller.signal, onProgress: underWay })
        .catch((error) => error.name);
      globalThis.calls = { ...globalThis.calls, [name]: { outcome, abort: () => controller.abort() } };
    });
  return page.evaluate(start, [name, operation, request]);
}

const outcome = (name) => page.evaluate((name) => calls[name].outcome, name);
const abort = (name) => page.evaluate((name) => calls[name].abort(), name);

const failure = (operation, request, lane = "instant") =>
  page.evaluate(
    ([operation, request, lane]) =>
      patchband.solver.call(operation, request, { lane }).catch((error) => ({ ...error, message: error.message })),
    [operation, request, lane],
  );

test("a refusal carries its field, and a fault of ours is told apart", async () => {
  expect(await failure("trial.divide", {})).toMatchObject({
    kind: "input",
    field: "by",
    template: "This value is needed.",
  });
  expect(await failure("trial.divide", { by: 0 })).toMatchObject({
    kind: "internal",
    message: expect.stringContaining("ZeroDivisionError"),
  });
  expect(problems.take()).toEqual([expect.stringContaining("Traceback")]);
});

test("jobs share the background worker, and cancelling one needs no restart", async () => {
  const workers = page.workers();
  expect(await begin("endless", "trial.count", { steps: 1e6 })).toMatchObject({ fraction: 0, best: 1 });
  expect(await solve(page, "trial.count", { steps: 3 })).toBe(3);
  await abort("endless");
  expect(await outcome("endless")).toBe("AbortError");
  expect(await solve(page, "trial.count", { steps: 2 })).toBe(2);
  expect(page.workers().filter((worker) => workers.includes(worker))).toHaveLength(2);
});

test("modules outside the first packs arrive on demand", async () => {
  for (const module of ["numpy.ma", "encodings.gb2312", "scipy.optimize"]) {
    expect(await solve(page, "trial.load", { module }, { lane: "instant" })).toBe(module);
  }
});

test("every module of the solver imports in the browser", async () => {
  expect(await solve(page, "trial.load_solver", {})).toContain("patchband.models.fullwave");
});

test("a hung step delays no instant call, and once cancelled gives way to the others", async () => {
  await begin("hung", "trial.hang");
  expect(await solve(page, "trial.divide", { by: 4 }, { lane: "instant" })).toBe(0.25);
  const behind = solve(page, "trial.count", { steps: 2 });
  await abort("hung");
  expect(await behind).toBe(2);
});

test("when both workers die, calls are replayed and the edit is answered", async () => {
  const resonance = page.locator("[data-result=resonance]");
  const before = await resonance.textContent();
  await begin("interrupted", "trial.count", { steps: 40 });
  await Promise.all(page.workers().map((worker) => worker.evaluate(() => void setTimeout(() => self.close()))));
  await page.locator("input[name=length_mm]").fill("25");
  expect(await outcome("interrupted")).toBe(40);
  await expect(resonance).not.toHaveText(before);
  await ready(page);
  await expect(page.locator("input[name=length_mm]")).toHaveValue(/^25/);
});

test("a call that kills every worker is given up, and the lane lives on", async () => {
  expect(await failure("trial.crash", {})).toMatchObject({ kind: "internal" });
  expect(await solve(page, "trial.divide", { by: 2 }, { lane: "instant" })).toBe(0.5);
  expect(problems.take()).toContainEqual(expect.stringContaining("trial.crash"));
});
