import { batch, signal } from "@preact/signals";
import { solver } from "../runtime/solver.js";

/**
 * @typedef {object} TaskState
 * @property {any} result The last good result, or null.
 * @property {any} request The request that gave it.
 * @property {boolean} stale Whether another request is wanted by now.
 * @property {any} error Why the wanted request failed, or null.
 * @property {boolean} running
 * @property {{fraction: number, stage?: any} | null} progress
 * @property {any} best The best result so far of a running or cancelled search.
 * @property {() => void} run
 * @property {() => void} cancel
 */

/** Unlike a timer, a message is neither delayed nor throttled in a hidden tab. */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** An edit's layout is paid for while Python works, and not when the chart first measures its text. */
const layOutPage = () => document.body.offsetHeight;

/** One operation whose request keeps changing. The latest request wins, and the last good result stays. */
export class Task {
  /** @type {any} */
  #wanted = null;
  #wantedKey = "null";
  #resultKey = "";
  /** @type {AbortController | null} */
  #call = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #previewOperation;

  /** The part of the coming result that has arrived ahead of it, or null. */
  preview = signal(/** @type {any} */ (null));

  /**
   * @param {string} operation
   * @param {"instant" | "background"} lane
   * @param {string} [previewOperation] Takes the same request, and gives part of the result sooner.
   */
  constructor(operation, lane, previewOperation) {
    this.#previewOperation = previewOperation;
    this.operation = operation;
    this.lane = lane;
    this.state = signal(
      /** @type {TaskState} */ ({
        result: null,
        request: null,
        stale: false,
        error: null,
        running: false,
        progress: null,
        best: null,
        run: () => this.#start(0),
        cancel: () => this.cancel(),
      }),
    );
  }

  /**
   * Say which request is wanted now; null for none.
   * @param {any} request
   * @param {{auto?: boolean, delay?: number}} [options] Whether to run it, and after how many milliseconds.
   */
  want(request, { auto = true, delay = 0 } = {}) {
    const key = JSON.stringify(request);
    const { running, error } = this.state.peek();
    const changed = key !== this.#wantedKey;
    if (!changed && (running || error)) return;
    this.#wanted = request;
    this.#wantedKey = key;
    if (auto && request && key !== this.#resultKey) this.#start(delay);
    else if (changed) this.cancel({ error: null, best: null });
  }

  /** Whether a result is held that does not answer this request. @param {string} key The request as JSON. */
  isStaleFor(key) {
    return this.#resultKey !== "" && this.#resultKey !== key;
  }

  /** @param {Partial<TaskState>} [changes] */
  cancel(changes) {
    this.#abort();
    this.#update({ running: false, progress: null, ...changes });
  }

  /** @param {number} delay */
  #start(delay) {
    if (!this.#wanted) return;
    // An instant call is left to finish, so that a fast drag still draws; the latest request follows it.
    if (this.lane !== "instant") this.#abort();
    const early = solver.precomputed(this.operation, this.#wanted);
    if (early) this.#resultKey = this.#wantedKey;
    const shown = early && { result: early, request: this.#wanted };
    const error = this.lane === "instant" ? this.state.peek().error : null; // or it would flicker during a drag
    this.#update({ running: true, progress: null, best: null, error, ...shown });
    clearTimeout(this.#timer);
    if (delay) this.#timer = setTimeout(() => this.#send(), delay);
    else this.#send();
  }

  async #send() {
    if (this.#call) return;
    const [request, key, call] = [this.#wanted, this.#wantedKey, new AbortController()];
    this.#call = call;
    /** @param {{fraction: number, stage?: any, best?: any}} progress */
    const onProgress = ({ best, ...progress }) => this.#update(best ? { progress, best } : { progress });
    const options = { lane: this.lane, signal: call.signal, onProgress };
    const ask = async () => {
      if (!this.#previewOperation || key === this.#resultKey) return solver.call(this.operation, request, options);
      nextTask().then(layOutPage);
      const preview = await solver.call(this.#previewOperation, request, options);
      if (!call.signal.aborted) this.preview.value = preview;
      await nextTask(); // the preview is drawn first, with the processor to itself
      return solver.call(this.operation, request, options);
    };
    const outcome = await ask().then(
      (result) => ({ result, request, error: null }),
      (error) => ({ error }),
    );
    if (call.signal.aborted) return;
    this.#call = null;
    const latest = key === this.#wantedKey;
    if ("result" in outcome) this.#resultKey = key;
    if (!latest) this.#send();
    batch(() => {
      this.preview.value = null;
      if (latest || "result" in outcome) this.#update({ ...outcome, running: !latest, progress: null, best: null });
    });
  }

  #abort() {
    clearTimeout(this.#timer);
    this.preview.value = null;
    this.#call?.abort();
    this.#call = null;
  }

  /** @param {Partial<TaskState>} changes */
  #update(changes) {
    this.state.value = { ...this.state.peek(), ...changes, stale: this.isStaleFor(this.#wantedKey) };
  }
}
