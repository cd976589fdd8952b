/** The sweep that is open. It feeds the charts' overlay, and outlives a reload of this tab if storage allows. */
import { effect, signal } from "@preact/signals";
import { measured } from "../../state/curves.js";
import { tabStorage } from "../../state/storage.js";

/**
 * @typedef {object} SweepFile
 * @property {string} name
 * @property {{base64?: string, text?: string} | null} content null when it was too large to keep over a reload.
 * @property {Record<string, any>} corrections
 */
/**
 * @typedef {object} Findings
 * @property {any} opened What `files.open_sweep` gave.
 * @property {any} curve What `traces.curve` gave.
 * @property {number} delay_s Removed from the curve.
 * @property {number | null} near_hz The dip that the user chose.
 * @property {string | null} coupling The side that the user chose, without phase.
 * @property {number | null} target_hz
 * @property {import("../../state/design.js").Design | null} madeAs The design measured, once the editor has moved on.
 */
/** @typedef {SweepFile & Findings} Session */

const KEY = "measurement";

const kept = tabStorage.read(KEY);
export const session = signal(/** @type {Session | null} */ (kept?.curve?.sweep && kept.opened?.trace ? kept : null));

/** @param {Partial<Session>} changes */
export function amend(changes) {
  const current = session.peek();
  if (current) session.value = { ...current, ...changes };
}

effect(() => {
  const now = session.value;
  if (measured.peek()?.sweep !== now?.curve.sweep) measured.value = now && { name: now.name, ...now.curve };
  if (now && now === kept) return;
  // If nothing fits, an older sweep must not come back in its place.
  [now, now && { ...now, content: null }, null].some((version) => tabStorage.write(KEY, version));
});

// Removing the curve from a chart closes the sweep, or it would come back with a reload.
effect(() => {
  if (!measured.value) session.value = null;
});
