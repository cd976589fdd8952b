/** How each number of a design is named, labelled and ranged. The limits are those of patchband/design/fields.py. */

import { t } from "../i18n/index.js";
import { valueAt } from "./data.js";
import { COPPER_S_PER_M, FOIL_THICKNESS_MM, PROBE_RADIUS_MM, REFERENCE_OHM, substrateIndex } from "./design.js";

/** @typedef {import("./design.js").Design} Design */

/**
 * @typedef {object} Field
 * @property {string} label
 * @property {import("../ui/quantity.js").Kind} kind
 * @property {number} min
 * @property {number} max
 * @property {string} [symbol]
 * @property {string} [hint]
 * @property {string} [unit]
 * @property {number} [fallback] The value when the key is absent.
 * @property {number[]} [slider]
 * @property {number[]} [around] The slider's ends, as multiples of a typical value.
 * @property {boolean} [log]
 */

const SIDE = /** @type {const} */ ({ kind: "length", min: 0.1, max: 1e4 });
const SIZE = /** @type {const} */ ({ kind: "length", min: 1e-3, max: 1e4 });
const OFFSET = /** @type {const} */ ({ kind: "length", min: -1e4, max: 1e4, fallback: 0 });
const DEPTH = /** @type {const} */ ({ kind: "length", min: 0, max: 1e4, fallback: 0 });

/** @param {number} reach */
const eitherWay = (reach) => [-reach, reach];

/** @returns {Record<string, Field>} */
export const layerFields = () => ({
  thickness_mm: {
    label: t("Thickness"),
    symbol: "h",
    kind: "length",
    min: 1e-3,
    max: 500,
    around: [0.125, 8],
    log: true,
  },
  permittivity: { label: t("Permittivity"), symbol: "εᵣ", kind: "number", min: 1, max: 100, slider: [1, 12] },
  loss_tangent: {
    label: t("Loss tangent"),
    symbol: "tan δ",
    kind: "number",
    min: 0,
    max: 0.5,
    fallback: 0,
    slider: [0, 0.03],
  },
});

/** @param {Design} design @param {boolean} driven @returns {Record<string, Field>} */
function patchFields({ patches: [first] }, driven) {
  return {
    width_mm: { ...SIDE, label: t("Width"), symbol: "a", around: [0.4, 2] },
    length_mm: { ...SIDE, label: t("Length"), symbol: "b", around: [0.5, 1.5] },
    ...(!driven && {
      x_mm: { ...OFFSET, label: t("Centre"), symbol: "x", slider: eitherWay(2 * first.width_mm) },
      y_mm: { ...OFFSET, label: t("Centre"), symbol: "y", slider: eitherWay(2 * first.length_mm) },
    }),
  };
}

/** @param {Design} design @returns {Record<string, Field>} */
function feedFields({ feed, patches: [{ width_mm, length_mm }] }) {
  if (feed.type === "line") {
    return {
      inset_mm: { ...DEPTH, label: t("Inset"), slider: [0, length_mm / 2] },
      width_mm: { ...SIZE, label: t("Line width"), slider: [width_mm / 200, width_mm / 3] },
      gap_mm: { ...DEPTH, label: t("Gap"), slider: [width_mm / 200, width_mm / 8] },
    };
  }
  const radius = feed.radius_mm ?? PROBE_RADIUS_MM;
  return {
    y_mm: { ...OFFSET, label: t("Along the length"), symbol: "y", slider: eitherWay(length_mm / 2 - radius) },
    x_mm: { ...OFFSET, label: t("Across the width"), symbol: "x", slider: eitherWay(width_mm / 2 - radius) },
    radius_mm: {
      ...SIZE,
      label: t("Probe radius"),
      fallback: PROBE_RADIUS_MM,
      slider: [length_mm / 300, length_mm / 12],
    },
    coax_radius_mm: {
      ...DEPTH,
      label: t("Coax outer radius"),
      hint: t("0 is an ideal feed. SMA has 2.05 mm, with a probe radius of 0.635 mm."),
    },
  };
}

/** @param {Design} design @returns {Record<string, Field>} */
function stubFields({ stub, patches: [{ width_mm, length_mm }] }) {
  if (!stub) return {};
  return {
    length_mm: { ...SIZE, label: t("Stub length"), slider: [length_mm / 50, 2.5 * length_mm] },
    width_mm: { ...SIZE, label: t("Stub width"), slider: [width_mm / 200, width_mm / 2] },
    x_mm: { ...OFFSET, label: t("Stub position"), symbol: "x", slider: eitherWay((width_mm - stub.width_mm) / 2) },
  };
}

/** @param {Design} design @returns {Record<string, Field>} */
const generalFields = (design) => ({
  conductivity_s_per_m: {
    label: t("Conductivity"),
    kind: "conductivity",
    min: 1e3,
    max: 1e12,
    fallback: COPPER_S_PER_M,
  },
  metal_thickness_mm: {
    ...DEPTH,
    label: t("Metal thickness"),
    unit: "μm",
    max: 10,
    fallback: design.conductivity_s_per_m === null ? 0 : FOIL_THICKNESS_MM,
  },
  roughness_mm: { ...DEPTH, label: t("Roughness (rms)"), unit: "μm", max: 0.1 },
  reference_ohm: { label: t("Reference impedance"), kind: "impedance", min: 1, max: 1000, fallback: REFERENCE_OHM },
});

/** @param {Design} design @param {string} part `layers.0`, `patches.1`, `feed`, `stub`, or empty for the design's own. */
function partFields(design, part) {
  if (part.startsWith("layers.")) return layerFields();
  if (part.startsWith("patches.")) return patchFields(design, part === "patches.0");
  if (part === "feed") return feedFields(design);
  if (part === "stub") return stubFields(design);
  return part ? {} : generalFields(design);
}

/** The paths of one part's numbers. @param {Design} design @param {string} part */
export const partPaths = (design, part) =>
  Object.keys(partFields(design, part)).map((key) => (part ? `${part}.${key}` : key));

/** The paths of all numbers that the editor offers. @param {Design} design */
export function designPaths(design) {
  const patches = design.patches.map((_, i) => `patches.${i}`);
  const layers = design.layers.map((_, i) => `layers.${i}`);
  return [...patches, ...layers, "feed", "stub", ""].flatMap((part) => partPaths(design, part));
}

/**
 * The driven patch, its substrate and its feed have inputs named by their bare keys; the rest are named by path.
 * @param {Design} design
 * @param {string} path
 * @returns {(Field & {name: string, value: number | undefined}) | null} null if the design has no such number.
 */
export function describeField(design, path) {
  const dot = path.lastIndexOf(".");
  const [part, key] = [path.slice(0, Math.max(dot, 0)), path.slice(dot + 1)];
  const fields = partFields(design, part);
  if (!Object.hasOwn(fields, key) || (part && !valueAt(design, part))) return null;
  const bare = ["patches.0", `layers.${substrateIndex(design)}`, "feed"].includes(part) && path !== "feed.width_mm";
  return { ...fields[key], name: bare ? key : path, value: valueAt(design, path) ?? fields[key].fallback };
}
