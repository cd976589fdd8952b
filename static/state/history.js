/** The state in the address bar, so that back and forward undo and redo. A drag, or a burst of typing, is one step. */

import { effect } from "@preact/signals";
import { toFragment } from "./link.js";
import { restore, snapshot } from "./store.js";
import { linkProblem, readAddress } from "./work.js";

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

/** @param {"pushState" | "replaceState"} method */
function writeAddress(method) {
  const url = new URL(location.href);
  url.hash = toFragment(snapshot());
  url.searchParams.delete("view"); // the fragment has it from now on
  if (url.href === location.href) return;
  try {
    history[method](null, "", url);
  } catch {
    // A sandbox may forbid it. The page works without a history.
  }
}

export function keepHistory() {
  const first = snapshot();
  let restoring = true;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let pending;

  function forgetPending() {
    clearTimeout(pending);
    pending = undefined;
  }
  function flush() {
    if (pending) writeAddress("replaceState");
    forgetPending();
  }

  addEventListener(
    "popstate",
    () => {
      forgetPending();
      const state = readAddress();
      if (linkProblem.peek()) return;
      restoring = true;
      restore(state ?? first);
      restoring = false;
    },
    true,
  );
  const gesture = new Gesture(flush);
  addEventListener("beforeunload", flush);

  effect(() => {
    snapshot();
    if (restoring) return;
    forgetPending();
    if (gesture.continues()) pending = setTimeout(flush, WRITE_AFTER_MS);
    else writeAddress("pushState");
  });
  restoring = false;
}
