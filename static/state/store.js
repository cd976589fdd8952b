/** The page's state. Everything in `snapshot()` goes into the link. */

import { batch, computed, signal } from "@preact/signals";
import { t } from "../i18n/index.js";
import { toast } from "../ui/toast.jsx";
import { isRecord, withValue } from "./data.js";
import defaultDesign from "./default-design.json";
import { beyondInstantModels, REFERENCE_OHM } from "./design.js";
import { DEFAULT_SETTINGS } from "./settings.js";

/** @typedef {import("./design.js").Design} Design */
/** @typedef {import("./settings.js").Settings} Settings */
/** @typedef {{design: Design, settings: Settings}} Inputs */
/** @typedef {{name: string, design: Design, model: string, start_hz: number, stop_hz: number}} PinSource */
/** @typedef {Inputs & {view: string, options: Record<string, Record<string, any>>, pins: PinSource[]}} State */

/** @type {State} */
export const DEFAULT_STATE = {
  design: /** @type {Design} */ (defaultDesign),
  settings: DEFAULT_SETTINGS,
  view: "design",
  options: {},
  pins: [],
};

export const design = signal(DEFAULT_STATE.design);
export const settings = signal(DEFAULT_STATE.settings);
export const view = signal(DEFAULT_STATE.view);
export const pinSources = signal(DEFAULT_STATE.pins);
const options = signal(DEFAULT_STATE.options);

/** Counts the times that a whole state or design was put in, after which fields start afresh. */
export const openings = signal(0);

/** A dropped file that waits for the Measure view. */
export const droppedFile = signal(/** @type {File | null} */ (null));

export const needsFullwave = computed(() => beyondInstantModels(design.value));
/** The model that gives the headline figures. */
export const model = computed(() => (needsFullwave.value ? "fullwave" : settings.value.model));
export const instantModel = computed(() => (settings.value.model === "paper" ? "paper" : "cavity"));
export const vswrLimit = computed(() => settings.value.vswr_limit);
export const referenceOhm = computed(() => design.value.reference_ohm ?? REFERENCE_OHM);
export const lengthUnit = computed(() => settings.value.length_unit);
export const frequencyUnit = computed(() => settings.value.frequency_unit);
export const span = computed(() => {
  const { start_hz, stop_hz } = settings.value;
  return start_hz === null && stop_hz === null ? null : { start_hz, stop_hz };
});

/** @type {(next: Inputs, current: Inputs) => string | null} */
let editGuard = () => null;

/** Let an embed refuse edits. The guard gives its reason, or null to allow one. @param {typeof editGuard} guard */
export function setEditGuard(guard) {
  editGuard = guard;
}

/** Change the design and the settings in one step; false if that was refused. @param {Partial<Inputs>} change */
export function edit(change) {
  const current = { design: design.peek(), settings: settings.peek() };
  const next = { ...current, ...change };
  const refusal = editGuard(next, current);
  if (refusal) {
    toast(refusal);
    return false;
  }
  batch(() => {
    design.value = next.design;
    settings.value = next.settings;
  });
  return true;
}

/** @param {Design} data */
export const setDesign = (data) => edit({ design: data });

/** @param {string} path @param {unknown} value `undefined` removes the key. */
export const editDesign = (path, value) => setDesign(withValue(design.peek(), path, value));

/** @param {Partial<Settings>} changes */
export const setSettings = (changes) => edit({ settings: { ...settings.peek(), ...changes } });

/** @param {string} id */
export function goTo(id) {
  view.value = id;
}

/**
 * Take another design, with a sweep span that suits it, and offer to undo that.
 * @param {Design} data
 * @param {string} [viewId]
 * @param {Partial<Settings>} [changes]
 */
export function openDesign(data, viewId, changes) {
  const before = snapshot();
  batch(() => {
    if (!edit({ design: data, settings: { ...before.settings, start_hz: null, stop_hz: null, ...changes } })) return;
    openings.value = openings.peek() + 1;
    if (viewId) goTo(viewId);
    toast(t("The design was replaced."), { label: t("Undo"), run: () => restore(before) });
  });
}

/**
 * A view's own options, kept in the link. A stored value of another type than its default is ignored.
 * @template {Record<string, any>} T
 * @param {string} id
 * @param {T} defaults
 */
export function viewOptions(id, defaults) {
  const stored = computed(() => options.value[id]);
  const current = computed(() => {
    const entries = Object.entries(defaults).map(([key, fallback]) => {
      const value = stored.value?.[key];
      const fits = fallback === null ? value !== undefined : typeName(value) === typeName(fallback);
      return [key, fits ? value : fallback];
    });
    return /** @type {T} */ (Object.fromEntries(entries));
  });
  return {
    get value() {
      return current.value;
    },
    /** @param {Partial<T>} changes */
    set(changes) {
      options.value = { ...options.peek(), [id]: { ...stored.peek(), ...changes } };
    },
  };
}

/** @param {unknown} value */
const typeName = (value) => (isRecord(value) ? "record" : Array.isArray(value) ? "list" : typeof value);

/** @returns {State} */
export function snapshot() {
  return {
    design: design.value,
    settings: settings.value,
    view: view.value,
    options: options.value,
    pins: pinSources.value,
  };
}

/** @param {State} state */
export function restore(state) {
  batch(() => {
    design.value = state.design;
    settings.value = state.settings;
    view.value = state.view;
    options.value = state.options;
    pinSources.value = state.pins;
    openings.value = openings.peek() + 1;
  });
}
