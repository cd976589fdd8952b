/** Edits that add or take away a part. Each starts the part at sizes that fit the design. */

import { rounded } from "../ui/quantity.js";
import { withValue } from "./data.js";
import { PROBE_RADIUS_MM, substrateIndex } from "./design.js";

/** @typedef {import("./design.js").Design} Design */

const FOAM = { permittivity: 1.07, loss_tangent: 0.001 };

/** @param {number} length */
const tidy = (length) => rounded(length, 3);

/** @param {Design} design @param {"probe" | "line"} type @returns {Design} */
export function withFeedType(design, type) {
  const { feed, patches } = design;
  const { width_mm, length_mm } = patches[0];
  if (feed.type === "probe" && type === "line") {
    const line = Math.min(2 * design.layers[substrateIndex(design)].thickness_mm, width_mm / 6);
    const inset_mm = tidy(0.99 * (length_mm / 2 - Math.min(Math.abs(feed.y_mm), length_mm / 2)));
    return { ...design, feed: { type, width_mm: tidy(line), inset_mm, gap_mm: tidy(line / 3) } };
  }
  if (feed.type === "line" && type === "probe") {
    const radius_mm = Math.min(PROBE_RADIUS_MM, tidy(Math.min(width_mm, length_mm) / 20));
    const y_mm = tidy(Math.max(feed.inset_mm ?? 0, 2 * radius_mm) - length_mm / 2);
    return { ...design, feed: { type, x_mm: 0, y_mm, radius_mm } };
  }
  return design;
}

/** A layer on top, like the lowest one. @param {Design} design @returns {Design} */
export const withCover = (design) => ({ ...design, layers: [...design.layers, design.layers[0]] });

/** A patch over the driven one, on a new layer. @param {Design} design @returns {Design} */
export function withStackedPatch(design, spacer = FOAM) {
  const { width_mm, length_mm } = design.patches[0];
  const longer = 0.85 * Math.sqrt(design.layers[substrateIndex(design)].permittivity / spacer.permittivity);
  const length = tidy(length_mm * longer);
  const layer = { ...spacer, thickness_mm: rounded(length / 7, 2) };
  const patch = { width_mm: Math.max(width_mm, length), length_mm: length, layer: design.layers.length };
  return { ...design, layers: [...design.layers, layer], patches: [...design.patches, patch] };
}

/** A patch beyond the far radiating edge of those on the driven patch's layer. @param {Design} design @returns {Design} */
export function withParasiticPatch(design) {
  const layer = substrateIndex(design);
  const { width_mm, length_mm } = design.patches[0];
  const edges = design.patches.filter((p) => (p.layer ?? 0) === layer).map((p) => (p.y_mm ?? 0) + p.length_mm / 2);
  const start = Math.max(...edges, length_mm / 2 + (design.stub?.length_mm ?? 0)) + design.layers[layer].thickness_mm;
  const length = tidy(0.97 * length_mm);
  const patch = { width_mm, length_mm: length, y_mm: rounded(start + length / 2, 5), layer };
  return { ...design, patches: [...design.patches, patch] };
}

/**
 * A short stub near a corner. One near a quarter wave long would short the edge and leave no band in sight.
 * @param {Design} design
 * @returns {Design}
 */
export function withStub(design) {
  const { width_mm, length_mm } = design.patches[0];
  const stub = {
    width_mm: tidy(width_mm / 16),
    length_mm: tidy(length_mm / 7),
    x_mm: tidy(0.42 * width_mm),
    end: "open",
  };
  return { ...design, stub };
}

/** A layer can go if no patch lies on it. @param {Design} design @param {number} index */
export const isBare = (design, index) => design.patches.every((patch) => (patch.layer ?? 0) !== index);

/** @param {Design} design @param {number} index @returns {Design} */
export function withoutLayer(design, index) {
  const patches = design.patches.map((patch) =>
    patch.layer && patch.layer > index ? { ...patch, layer: patch.layer - 1 } : patch,
  );
  return withValue({ ...design, patches }, `layers.${index}`, undefined);
}
