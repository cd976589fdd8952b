/** The stored form of the state, in links and in storage. Version 1 must stay readable for ever. */

import { isRecord, sameData } from "./data.js";
import { isDesign } from "./design.js";
import { VIEW_IDS } from "./options.js";
import { areSettings, MODELS } from "./settings.js";
import { DEFAULT_STATE, snapshot } from "./store.js";

/** @typedef {import("./store.js").State} State */

const VERSION = 1;
const LONGEST_LINK = 200_000;
export const MOST_PINS = 6;

export class LinkError extends Error {
  /** @param {"damaged" | "newer"} reason */
  constructor(reason) {
    super(`The link is ${reason}.`);
    this.reason = reason;
  }
}

/** The state without what is at its default. The design always stays, since its default may change. @param {State} state */
export function packState(state) {
  /** @param {Record<string, any>} values @param {Record<string, any>} defaults */
  const changed = (values, defaults) =>
    Object.fromEntries(Object.entries(values).filter(([key, value]) => !sameData(value, defaults[key])));
  const settings = changed(state.settings ?? {}, DEFAULT_STATE.settings);
  return { design: state.design, ...changed({ ...state, settings }, { ...DEFAULT_STATE, settings: {} }) };
}

/** @param {any} pin */
const isPin = (pin) =>
  isDesign(pin?.design) &&
  typeof pin.name === "string" &&
  MODELS.includes(pin.model) &&
  [pin.start_hz, pin.stop_hz].every(Number.isFinite);

/** @param {unknown} data @returns {State | null} null if it is not a state. */
export function unpackState(data) {
  if (!isRecord(data)) return null;
  const { design, settings = {}, view = DEFAULT_STATE.view, options = {}, pins = [] } = data;
  const state = { design, settings: { ...DEFAULT_STATE.settings, ...settings }, view, options, pins };
  const sound =
    isDesign(design) &&
    isRecord(settings) &&
    areSettings(state.settings) &&
    VIEW_IDS.includes(view) &&
    isRecord(options) &&
    Object.values(options).every(isRecord) &&
    Array.isArray(pins) &&
    pins.length <= MOST_PINS &&
    pins.every(isPin);
  return sound ? state : null;
}

/** `#v1=` and the packed state as JSON in URL-safe Base64. @param {State} state */
export function toFragment(state) {
  const bytes = new TextEncoder().encode(JSON.stringify(packState(state)));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v${VERSION}=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/**
 * @param {string} fragment
 * @returns {State | null} null if there is no fragment.
 * @throws {LinkError}
 */
export function fromFragment(fragment) {
  if (fragment.length <= 1) return null;
  // Mail and chat programs take the sentence's punctuation into the link, and some escape the equals sign.
  const parts = fragment.length <= LONGEST_LINK && /^#v(\d+)(?:=|%3D)([\w-]*)[=.,;)]*$/i.exec(fragment);
  if (parts && Number(parts[1]) > VERSION) throw new LinkError("newer");
  const state = parts && unpackState(decode(parts[2]));
  if (!state) throw new LinkError("damaged");
  return state;
}

/** @param {string} base64 */
function decode(base64) {
  try {
    const bytes = Uint8Array.from(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    return null;
  }
}

/**
 * The full address of a state.
 * @param {State} [state]
 * @param {import("./options.js").UrlOptions} [options]
 */
export function linkTo(state = snapshot(), options = {}) {
  const url = new URL(location.href);
  url.search = Object.entries(options)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => `${name}=${value === true ? 1 : [value].flat().map(encodeURIComponent).join(",")}`)
    .join("&");
  url.hash = toFragment(state);
  return url.href;
}
