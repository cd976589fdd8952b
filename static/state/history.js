/** The state in the address bar, so that back and forward undo and redo. A drag, or a burst of typing, is one step. */

import { computed, effect, signal } from "@preact/signals";
import { toFragment } from "./link.js";
import { restore, snapshot } from "./store.js";
import { readAddress } from "./work.js";

const TYPING_PAUSE_MS = 1000;
const WRITE_AFTER_MS = 200; // browsers ration changes of the address, so a drag writes only when it rests

/** Tells whether a change continues the gesture that made the one before. */
class Gesture {
  #open = false;
  #held = false;
  #keyPressed = false;
  #lastChange = 0;

  /** @param {() => void} onEnd */
  constructor(onEnd) {
    /** @param {boolean} held */
    const end = (held) => {
      [this.#open, this.#held] = [false, held];
      onEnd();
    };
    addEventListener("pointerdown", () => end(true), true);
    for (const name of ["pointerup", "pointercancel", "popstate"]) addEventListener(name, () => end(false), true);
    addEventListener("focusin", () => this.#held || end(false), true);
    addEventListener(
      "keydown",
      (event) => {
        if (event.key === "Enter") end(false);
        else this.#keyPressed = true;
      },
      true,
    );
  }

  continues() {
    const typing = this.#keyPressed && performance.now() - this.#lastChange < TYPING_PAUSE_MS;
    const continues = this.#open && (this.#held || typing);
    [this.#open, this.#keyPressed, this.#lastChange] = [true, false, performance.now()];
    return continues;
  }
}

/** Our entries in the browser's history are numbered, so that the buttons never lead out of the page. */
const steps = signal({ current: 0, last: 0 });
export const canUndo = computed(() => steps.value.current > 0);
export const canRedo = computed(() => steps.value.current < steps.value.last);

function countSteps() {
  const step = history.state?.step; // an address that the user entered has none, and starts the count again
  steps.value = { current: step ?? 0, last: step === undefined ? 0 : Math.max(step, steps.peek().last) };
}

/** @param {"pushState" | "replaceState"} method @param {import("./store.js").State} state */
function writeAddress(method, state) {
  const url = new URL(location.href);
  url.hash = toFragment(state);
  url.searchParams.delete("view"); // the fragment has it from now on
  const isNew = method === "pushState";
  if (url.href === location.href && (isNew || history.state)) return;
  const step = steps.peek().current + Number(isNew);
  try {
    history[method]({ step }, "", url);
    if (isNew) steps.value = { current: step, last: step };
  } catch {
    // A sandbox may forbid it. The page works without a history.
  }
}

export function keepHistory() {
  let latest = snapshot();
  let restoring = true;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let pending;

  function forgetPending() {
    clearTimeout(pending);
    pending = undefined;
  }
  function flush() {
    if (pending) writeAddress("replaceState", latest);
    forgetPending();
  }
  function followAddress() {
    forgetPending();
    countSteps();
    const state = readAddress();
    restoring = true;
    if (state) restore(state);
    restoring = false;
  }

  countSteps();
  addEventListener("popstate", followAddress, true);
  addEventListener("beforeunload", flush);
  const gesture = new Gesture(flush);

  effect(() => {
    const before = latest;
    latest = snapshot();
    if (restoring) return;
    forgetPending();
    if (gesture.continues()) {
      pending = setTimeout(flush, WRITE_AFTER_MS);
    } else {
      writeAddress("replaceState", before); // the first entry may have had no fragment
      writeAddress("pushState", latest);
    }
  });
  restoring = false;
}
