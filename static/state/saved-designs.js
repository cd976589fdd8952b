/** Designs saved by name in this browser. Storage is read afresh each time, since another tab may have written to it. */

import { packState, unpackState } from "./link.js";
import { lastingStorage } from "./storage.js";

/** @typedef {import("./store.js").State} State */

/** @returns {any[]} */
function entries() {
  const stored = lastingStorage.read("saved");
  return Array.isArray(stored) ? stored : [];
}

/** Newest first. An entry that cannot be read is passed over, but stays in storage. */
export function savedDesigns() {
  return entries().flatMap((entry) => {
    const state = unpackState(entry?.state);
    return state && typeof entry.name === "string" ? [{ name: entry.name, state }] : [];
  });
}

/** @param {string} name */
const without = (name) => entries().filter((entry) => entry?.name !== name);

/** @param {string} name @param {State} state @returns {boolean} whether the browser kept it. */
export function saveDesign(name, state) {
  return lastingStorage.write("saved", [{ name, state: packState(state) }, ...without(name)]);
}

/** @param {string} name */
export function deleteDesign(name) {
  lastingStorage.write("saved", without(name));
}
