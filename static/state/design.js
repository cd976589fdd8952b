import { isRecord } from "./data.js";

/**
 * The data of a design file; docs/design-file.md describes it.
 * @typedef {{thickness_mm: number, permittivity: number, loss_tangent?: number}} Layer
 * @typedef {{width_mm: number, length_mm: number, x_mm?: number, y_mm?: number, layer?: number}} Patch
 * @typedef {{type: "probe", x_mm: number, y_mm: number, radius_mm?: number, coax_radius_mm?: number}} ProbeFeed
 * @typedef {{type: "line", width_mm: number, inset_mm?: number, gap_mm?: number}} LineFeed
 * @typedef {{width_mm: number, length_mm: number, x_mm?: number, end?: string}} Stub
 * @typedef {{kind: string, board: Layer, elements: {type: string, width_mm: number, length_mm: number}[]}} Network
 * @typedef {object} Design
 * @property {number} [format]
 * @property {string} [name]
 * @property {Layer[]} layers
 * @property {Patch[]} patches
 * @property {ProbeFeed | LineFeed} feed
 * @property {number | null} [conductivity_s_per_m]
 * @property {number} [metal_thickness_mm]
 * @property {number} [roughness_mm]
 * @property {number} [reference_ohm]
 * @property {Stub} [stub]
 * @property {Network} [network]
 */

export const MOST_LAYERS = 8;
export const MOST_PATCHES = 9;
export const LONGEST_NAME = 200;
export const PROBE_RADIUS_MM = 0.635;
export const FOIL_THICKNESS_MM = 0.035;
export const COPPER_S_PER_M = 5.8e7;
export const REFERENCE_OHM = 50;

/** The index of the layer that the driven patch lies on. @param {Design} design */
export const substrateIndex = (design) => design.patches[0].layer ?? 0;

/** Whether it has parts that only the full-wave solver represents: more patches, or a cover. @param {Design} design */
export function beyondInstantModels(design) {
  const covered = design.layers.slice(substrateIndex(design) + 1).some((layer) => layer.permittivity !== 1);
  return covered || design.patches.length > 1;
}

/** @param {unknown} part @param {string[]} required @param {string[]} optional */
function hasNumbers(part, required, optional) {
  return (
    isRecord(part) &&
    required.every((key) => Number.isFinite(part[key])) &&
    optional.every((key) => part[key] === undefined || Number.isFinite(part[key]))
  );
}

/** @param {unknown} list @param {number} most @param {(item: any) => boolean} isItem */
const isListOf = (list, most, isItem) =>
  Array.isArray(list) && list.length >= 1 && list.length <= most && list.every(isItem);

/** @param {any} layer */
const isLayer = (layer) => hasNumbers(layer, ["thickness_mm", "permittivity"], ["loss_tangent"]);

/** @param {any} strip */
const isStrip = (strip) => hasNumbers(strip, ["width_mm", "length_mm"], ["x_mm", "y_mm", "layer"]);

/** @param {any} feed */
const isFeed = (feed) =>
  (feed?.type === "probe" && hasNumbers(feed, ["x_mm", "y_mm"], ["radius_mm", "coax_radius_mm"])) ||
  (feed?.type === "line" && hasNumbers(feed, ["width_mm"], ["inset_mm", "gap_mm"]));

/**
 * Whether data has the shape that the page needs to show it. Whether it can be built is for the solver to say.
 * @param {any} data
 * @returns {data is Design}
 */
export function isDesign(data) {
  return (
    hasNumbers(data, [], ["metal_thickness_mm", "roughness_mm", "reference_ohm"]) &&
    Number.isFinite(data.conductivity_s_per_m ?? 0) &&
    typeof (data.name ?? "") === "string" &&
    isListOf(data.layers, MOST_LAYERS, isLayer) &&
    isListOf(data.patches, MOST_PATCHES, (patch) => isStrip(patch) && isLayer(data.layers[patch.layer ?? 0])) &&
    isFeed(data.feed) &&
    (!data.stub || isStrip(data.stub)) &&
    (!data.network || (isLayer(data.network.board) && isListOf(data.network.elements, Infinity, isStrip)))
  );
}

/** A design's metal, as the operations that make new designs take it. @param {Design} design */
export function metalRequest({ conductivity_s_per_m, metal_thickness_mm, roughness_mm }) {
  const conductivity = conductivity_s_per_m === null ? "perfect" : conductivity_s_per_m;
  return { conductivity_s_per_m: conductivity, metal_thickness_mm, roughness_mm };
}
