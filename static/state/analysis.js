/** The two analyses that follow the design: the instant one at each edit, the full-wave one after a pause. */

import { computed, effect, signal, untracked } from "@preact/signals";
import { solver } from "../runtime/solver.js";
import { analysisRequest } from "./settings.js";
import { design, instantModel, model, settings } from "./store.js";
import { Task } from "./task.js";

const PAUSE_MS = 600;
const OVERDUE_MS = 100;

export const instantTask = new Task("analysis.analyse", "instant", "analysis.curve");
export const fullwaveTask = new Task("analysis.analyse", "background");

export const analysis = computed(() => instantTask.state.value.result);
export const fullwave = computed(() => fullwaveTask.state.value.result);

/** The solver's refusal of the current design or settings, if any. */
export const refusal = computed(() => instantTask.state.value.error);

/** The names of the design's fields that hold text which is not a good value. */
export const unreadFields = signal(/** @type {string[]} */ ([]));

/** The task that gives the headline figures. */
export const answerTask = computed(() => {
  const task = (model.value === "fullwave" ? fullwaveTask : instantTask).state.value;
  return { ...task, error: refusal.value ?? task.error, stale: task.stale || unreadFields.value.length > 0 };
});
export const answer = computed(() => answerTask.value.result);

/** The answer's sweep and band, which reach the charts a few milliseconds before its figures. */
export const answerCurve = computed(() => (model.value !== "fullwave" && instantTask.preview.value) || answer.value);

const answerIsStale = computed(() => answerTask.value.stale);
const overdue = signal(false);

/** Whether to dim the answer. Not while the next one is due at once: that would repaint the charts twice an edit. */
export const answerDimmed = computed(() => answerIsStale.value && (overdue.value || !answerTask.value.running));

/** The full-wave result, only while it answers the current design. */
export const currentFullwave = computed(() => (fullwaveTask.state.value.stale ? null : fullwave.value));

const wentLive = signal(false);

/** The build's own result is computed again once Python is up, but nobody waits for that. @param {import("./task.js").TaskState} task */
const awaited = ({ running, stale, result }) => running && (stale || !result);

/** The value of `<body data-state>`. */
export const pageState = computed(() => {
  const { state } = solver.status.value;
  if (state === "failed") return "error";
  if (state !== "ready" || !wentLive.value) return "loading";
  return awaited(instantTask.state.value) || awaited(answerTask.value) ? "busy" : "ready";
});

/** Keep both analyses up with the design. Until the solver starts, only build-time results appear. */
export function followDesign() {
  effect(() => {
    const request = analysisRequest(design.value, settings.value, instantModel.value);
    untracked(() => instantTask.want(request));
  });
  effect(() => {
    const request = { ...analysisRequest(design.value, settings.value, "fullwave"), surface_wave_share: null };
    const auto = (settings.value.check_fullwave || model.value === "fullwave") && !refusal.value;
    untracked(() => fullwaveTask.want(refusal.value ? null : request, { auto, delay: PAUSE_MS }));
  });
  effect(() => {
    const task = instantTask.state.value;
    if (!awaited(task) && task.error?.kind !== "runtime") wentLive.value = true;
  });
  effect(() => {
    overdue.value = false;
    if (!answer.value || !answerIsStale.value) return;
    const timer = setTimeout(() => {
      overdue.value = true;
    }, OVERDUE_MS);
    return () => clearTimeout(timer);
  });
  effect(() => {
    document.body.dataset.state = pageState.value;
  });
}

/** @param {{warm?: boolean}} [options] `warm: false` leaves SciPy until something needs it. */
export function startAnalysis(options) {
  solver.start(options);
  followDesign();
}

/** Try again after the runtime failed to load. */
export function retryAnalysis() {
  solver.start();
  for (const task of [instantTask, fullwaveTask]) if (task.state.peek().error) task.state.peek().run();
}
