/** What the Match view is set to, and the requests that follow from it. */

import { design, measured, model, referenceOhm, t, viewOptions, vswrLimit, withValue } from "../../kit.js";

/** @typedef {import("../../state/design.js").Layer} Layer */
/** @typedef {{type: string, width_mm: number, length_mm: number}} Element */
/** @typedef {{kind: string, board: Layer, elements: Element[]}} Network */

/** In place of a solution's index: the network that the design already has. */
export const IN_DESIGN = -1;

export const options = viewOptions("match", {
  source: "measured",
  kind: "double-stub",
  order: 3,
  frequency_hz: /** @type {number | null} */ (null),
  centred: false,
  board: /** @type {Layer | null} */ (null),
  etching_mm: 0.05,
  solution: IN_DESIGN,
  /** Sizes changed by hand, by their path in the network, and the fingerprint of the network that they change. */
  tuning: /** @type {Record<string, number>} */ ({}),
  tuned: "",
});

/** Change what is searched for, and turn to its best solution. @param {Partial<typeof options.value>} changes */
export const changeSearch = (changes) => options.set({ solution: 0, tuning: {}, ...changes });

export const measuredHasPhase = () => Boolean(measured.value?.sweep.resistance_ohm?.length);

export const onMeasured = () => options.value.source === "measured" && measuredHasPhase();

/** The antenna and the goal: what every matching request holds. */
export function antennaRequest() {
  const { frequency_hz, centred, etching_mm } = options.value;
  const antenna = onMeasured()
    ? { sweep: measured.value?.sweep, impedance_ohm: referenceOhm.value }
    : { design: withValue(design.value, "network", undefined), model: model.value };
  return { ...antenna, vswr_limit: vswrLimit.value, frequency_hz, centred, etching_mm };
}

export function searchRequest() {
  const { kind, order, board } = options.value;
  return { ...antennaRequest(), board, network: kind, order: kind === "chebyshev" ? order : null };
}

/** Which solution is on show, and its network before any tuning. @param {any[]} solutions */
export function selection(solutions) {
  const own = /** @type {Network | undefined} */ (design.value.network);
  if (own && options.value.solution === IN_DESIGN) return { index: IN_DESIGN, base: own };
  const index = solutions[options.value.solution] ? options.value.solution : 0;
  return { index, base: /** @type {Network | undefined} */ (solutions[index]?.etched?.network) };
}

/** @param {Network} network */
const fingerprint = (network) => network.elements.map((element) => element.length_mm).join();

/** @param {Network} base */
const tuningOf = (base) => (options.value.tuned === fingerprint(base) ? options.value.tuning : {});

/** @param {Network} base @returns {Network} */
export function tunedNetwork(base) {
  const tuning = tuningOf(base);
  const elements = base.elements.map((element, i) => ({
    ...element,
    width_mm: tuning[`${i}.width_mm`] ?? element.width_mm,
    length_mm: tuning[`${i}.length_mm`] ?? element.length_mm,
  }));
  return { ...base, elements };
}

/** @param {Network} base @param {string} path @param {number} value */
export function tune(base, path, value) {
  options.set({ tuned: fingerprint(base), tuning: { ...tuningOf(base), [path]: value } });
}

/** @returns {Record<string, string>} */
export const kindNames = () => ({
  "double-stub": t("Two open stubs"),
  chebyshev: t("Chebyshev"),
  "single-stub": t("Single stub"),
  "quarter-wave": t("Quarter-wave transformer"),
});

/** @param {string} kind @param {number | null} [order] */
export const networkName = (kind, order) =>
  order ? t("Chebyshev, order {order}", { order }) : (kindNames()[kind] ?? t("Custom"));

/** @param {string} type @param {number} index */
export function elementName(type, index) {
  const name = type === "line" ? t("Line") : type === "open-stub" ? t("Open stub") : t("Shorted stub");
  return `${index + 1} · ${name}`;
}
