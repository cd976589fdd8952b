/** Design from a frequency: the instant answer, then the full-wave polish. It goes on while another view is open. */

import { effect, signal } from "@preact/signals";
import { design, openDesign, sameData, setDesign, settings, solver } from "../../kit.js";

/**
 * @typedef {object} Attempt
 * @property {any} request
 * @property {"designing" | "polishing" | "done" | "stopped" | "edited"} stage
 * @property {any} [result] The last one that became the page's design.
 * @property {any} [error]
 * @property {number} [fraction]
 */

export const attempt = signal(/** @type {Attempt | null} */ (null));

/** @type {AbortController | null} */
let running = null;

/** @param {Partial<Attempt>} changes */
function update(changes) {
  const current = attempt.peek();
  if (current) attempt.value = { ...current, ...changes };
}

/** @param {"stopped" | "edited"} [stage] */
export function stopDesigning(stage = "stopped") {
  running?.abort();
  update({ stage });
}

/**
 * Stop as soon as the user changes the design or types in the editor, even what is not yet a number.
 * @param {AbortSignal} until
 * @returns {() => void} Ends the watch.
 */
function yieldToEdits(until) {
  const [before, watch] = [design.peek(), new AbortController()];
  const dispose = effect(() => {
    if (design.value !== before) stopDesigning("edited");
  });
  /** @param {Event} event */
  const onInput = ({ target }) => {
    if (target instanceof HTMLInputElement && target.closest(".editor")) stopDesigning("edited");
  };
  document.addEventListener("input", onInput, { signal: watch.signal });
  watch.signal.addEventListener("abort", dispose);
  until.addEventListener("abort", () => watch.abort());
  return () => watch.abort();
}

/**
 * @param {string} operation @param {any} request @param {AbortSignal} signal @param {"instant" | "background"} lane
 */
async function callUnlessEdited(operation, request, signal, lane) {
  const endWatch = yieldToEdits(signal);
  try {
    const onProgress = (/** @type {{fraction: number}} */ { fraction }) => update({ fraction });
    const result = await solver.call(operation, request, { lane, signal, onProgress });
    signal.throwIfAborted();
    return result;
  } finally {
    endWatch();
  }
}

/** @param {any} request @param {() => void} onTaken Called once the instant design is the page's. */
export async function startDesigning(request, onTaken) {
  running?.abort();
  running = new AbortController();
  const { signal } = running;
  attempt.value = { request, stage: "designing" };
  try {
    const instant = await callUnlessEdited("synthesis.design", request, signal, "instant");
    // The paper's model would show a design that is right as some per cent off.
    openDesign(instant.design, undefined, settings.peek().model === "paper" ? { model: "cavity" } : {});
    if (!sameData(design.peek(), instant.design)) return stopDesigning(); // an embed may refuse the edit
    update({ stage: "polishing", result: instant });
    onTaken();
    const polished = await callUnlessEdited("synthesis.polish", request, signal, "background");
    update({ stage: "done", result: setDesign(polished.design) ? polished : instant });
  } catch (error) {
    if (!signal.aborted) update({ stage: "stopped", error });
  }
}
