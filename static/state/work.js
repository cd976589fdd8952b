/** Where the page's state comes from when it opens, and how it outlasts the page. */

import { effect, signal } from "@preact/signals";
import { instantTask } from "./analysis.js";
import { fromFragment, LinkError, packState, unpackState } from "./link.js";
import { urlOptions } from "./options.js";
import { lastingStorage } from "./storage.js";
import { DEFAULT_STATE, restore, snapshot } from "./store.js";

const SAVE_AFTER_MS = 500;

/** Why the address could not be opened, or null. */
export const linkProblem = signal(/** @type {LinkError["reason"] | null} */ (null));

/** The state in the address. A broken link gives null, like none, and is reported. */
export function readAddress() {
  try {
    const state = fromFragment(location.hash);
    linkProblem.value = null;
    return state;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    linkProblem.value = error.reason;
    return null;
  }
}

/** Open the link's state, or else the last work, or else the default. */
export function resumeWork() {
  const state = readAddress() ?? unpackState(lastingStorage.read("work")) ?? DEFAULT_STATE;
  restore({ ...state, view: urlOptions.view ?? state.view });
}

/** Save the work once the user has edited it, and only while the solver accepts it. Merely opening a link saves nothing. */
export function keepWork() {
  const opened = snapshot();
  let edited = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  function save() {
    const { stale, error } = instantTask.state.peek();
    if (edited && !stale && !error) lastingStorage.write("work", packState(snapshot()));
  }
  effect(() => {
    const { design, settings } = snapshot();
    edited ||= design !== opened.design || settings !== opened.settings;
    clearTimeout(timer);
    if (!instantTask.state.value.running) timer = setTimeout(save, SAVE_AFTER_MS);
  });
  addEventListener("pagehide", save);
}
