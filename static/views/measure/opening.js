/** Opening a sweep and reading it again with corrections. The latest request wins; a refusal changes nothing. */
import { batch, signal } from "@preact/signals";
import { fileAsBase64, solver, t } from "../../kit.js";
import { amend, session } from "./session.js";

/** @typedef {import("./session.js").SweepFile} SweepFile */

const MOST_MEGABYTES = 20;
const ANALYSED_POINTS = 8001;
const DRAWN_POINTS = 2001;
const QUICK_CHARACTERS = 500_000;
const FRESH = { delay_s: 0, near_hz: null, coupling: null, target_hz: null, madeAs: null };

/** The last file refused, with its columns if they could be told. */
export const refused = signal(/** @type {(SweepFile & {error: any, contents: any}) | null} */ (null));
export const busy = signal(false);
let latest = 0;

/** @param {File} file */
export async function openFile(file) {
  /** @param {unknown} error */
  function refuse(error) {
    refused.value = { name: file.name, content: null, corrections: {}, error, contents: null };
  }
  if (file.size > MOST_MEGABYTES * 2 ** 20) {
    refuse(t("The file is larger than the limit of {most} MB.", { most: MOST_MEGABYTES }));
    return;
  }
  const base64 = await fileAsBase64(file).catch(() => null);
  if (base64 === null) refuse(t("The browser could not read this file."));
  else await read({ name: file.name, content: { base64 }, corrections: {} });
}

/** @param {string} text */
export const openText = (text) => read({ name: t("Pasted sweep"), content: { text }, corrections: {} });

/** @param {SweepFile} file */
export async function read({ name, content, corrections }) {
  const ticket = ++latest;
  const request = { ...content, ...corrections, most_points: ANALYSED_POINTS };
  const lane = (content?.base64 ?? content?.text ?? "").length < QUICK_CHARACTERS ? "instant" : "background";
  busy.value = true;
  try {
    const { sweep, ...opened } = await solver.call("files.open_sweep", request, { lane });
    const curve = await curveOf(opened.trace, 0);
    if (ticket !== latest) return;
    const before = session.peek();
    const carried = before?.content === content ? { target_hz: before.target_hz, madeAs: before.madeAs } : {};
    batch(() => {
      session.value = { name, content, corrections, opened, curve, ...FRESH, ...carried };
      refused.value = null;
    });
  } catch (error) {
    const contents = await solver.call("files.sweep_contents", request, { lane }).catch(() => null);
    if (ticket === latest) refused.value = { name, content, corrections, error, contents };
  } finally {
    if (ticket === latest) busy.value = false;
  }
}

/** @param {any} trace @param {number} delay_s */
const curveOf = (trace, delay_s) =>
  solver.call("traces.curve", { trace, delay_s, most_points: DRAWN_POINTS }, { lane: "instant" });

/** @param {number} delay_s One way. */
export async function removeDelay(delay_s) {
  const trace = session.peek()?.opened.trace;
  amend({ delay_s });
  const curve = await curveOf(trace, delay_s);
  const now = session.peek();
  if (now?.opened.trace === trace && now?.delay_s === delay_s) amend({ curve });
}

export function close() {
  latest += 1;
  batch(() => {
    session.value = null;
    refused.value = null;
    busy.value = false;
  });
}
