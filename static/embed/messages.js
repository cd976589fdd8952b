/** Messages between an embed and the page that holds it. They are public: docs/embedding.md describes version 1. */

import { computed, effect } from "@preact/signals";
import { say, t } from "../i18n/index.js";
import { solver } from "../runtime/solver.js";
import { answer, fullwaveTask, instantTask, refusal } from "../state/analysis.js";
import { isRecord } from "../state/data.js";
import { analysisRequest, MODELS } from "../state/settings.js";
import { design, model, restore, snapshot } from "../state/store.js";
import { controlsOf, withControl } from "./controls.js";

/** @typedef {import("../state/store.js").State} State */

const VERSION = 1;
const RESULT_KEYS = [
  "model",
  "vswr_limit",
  "reference_ohm",
  "resonance_hz",
  "q",
  "bandwidth",
  "band",
  "best_match",
  "feed_resistance_ohm",
  "feed_reactance_ohm",
  "efficiency",
  "gain_dbi",
  "pattern_band_hz",
  "modes",
  "sweep",
];

class Refusal extends Error {
  /** @param {string} message @param {string | null} [field] */
  constructor(message, field = null) {
    super(message);
    this.field = field;
  }
}

const task = computed(() => (model.value === "fullwave" ? fullwaveTask : instantTask).state.value);

/** The result, only while it answers what is on show. */
const current = computed(() => (task.value.running || task.value.stale || refusal.value ? null : task.value.result));

/** @param {any} result */
function published(result) {
  return {
    ...Object.fromEntries(RESULT_KEYS.map((key) => [key, result[key]])),
    warnings: result.warnings.map((/** @type {any} */ notice) => ({ code: notice.code, message: say(notice) })),
    design: design.peek(),
  };
}

/** @returns {Promise<any>} */
async function nextResult() {
  let stop = () => {};
  await new Promise((resolve) => {
    stop = effect(() => void (task.value.running || resolve(null)));
  });
  stop();
  if (current.value) return published(current.value);
  throw refusal.value ?? task.value.error ?? new Refusal(t("The computation was cancelled."));
}

/** Change all of the values or, if any is refused, none. @param {unknown} values */
async function set(values) {
  if (!isRecord(values)) throw new Refusal(t("“values” must be an object of controls and their values."), "values");
  const known = controlsOf(design.peek()).map(({ path }) => path);
  for (const [path, value] of Object.entries(values)) {
    if (!known.includes(path)) throw new Refusal(t("This design has no such controls: {names}", { names: path }), path);
    if (path === "model" && !MODELS.includes(value)) {
      throw new Refusal(t("The model must be one of: {names}.", { names: MODELS.join(", ") }), path);
    }
    if (path !== "model" && !Number.isFinite(value)) throw new Refusal(t("The value must be a number."), path);
  }
  const changed = () =>
    Object.entries(values).reduce((state, [path, value]) => withControl(state, path, value), snapshot());
  const trial = changed();
  await solver.call("analysis.analyse", analysisRequest(trial.design, trial.settings, "cavity"), { lane: "instant" });
  restore(changed());
}

/**
 * Tell the parent window this page's height, and answer its requests in order. Other windows are ignored.
 * @param {{root: HTMLElement, opened: State, wake: () => void}} frame
 */
export function answerParent({ root, opened, wake }) {
  if (parent === window) return;
  /** The origin that asked for results. Until one has, only the height and "ready" go out. */
  let listener = "";
  let queue = Promise.resolve();
  /** @param {object} message */
  const post = (message) => parent.postMessage({ patchband: VERSION, ...message }, listener || "*");

  /** @param {Record<string, any>} request */
  async function serve({ patchband, type, values }) {
    if (patchband !== VERSION)
      throw new Refusal(t("This embed speaks version {version}.", { version: VERSION }), "patchband");
    if (!["get", "set", "reset"].includes(type)) throw new Refusal(t("There is no such type of message."), "type");
    wake();
    if (type === "set") await set(values);
    if (type === "reset") restore(opened);
    return nextResult();
  }

  addEventListener("message", ({ source, origin, data }) => {
    if (source !== parent || !isRecord(data) || !Object.hasOwn(data, "patchband")) return;
    listener = origin === "null" ? "*" : origin;
    if (data.type === "hello" && data.patchband === VERSION) {
      postHeight();
      post({ type: "hello" });
      if (current.value) post({ type: "result", result: published(current.value) });
      return;
    }
    const id = ["string", "number"].includes(typeof data.id) ? data.id : null;
    queue = queue
      .then(() => serve(data))
      .then(
        (result) => post({ type: "reply", id, result }),
        (error) => post({ type: "error", id, field: error.field ?? null, message: say(error) }),
      );
  });

  // A frame that has no answer yet is shorter than it will be, and the host's text would jump twice.
  function postHeight() {
    const settled = answer.peek() || refusal.peek();
    if (settled) post({ type: "height", height: Math.ceil(root.getBoundingClientRect().height) });
  }
  new ResizeObserver(postHeight).observe(root);
  current.subscribe((result) => {
    if (!result) return;
    requestAnimationFrame(postHeight);
    if (listener) post({ type: "result", result: published(result) });
  });
  post({ type: "ready" });
}
