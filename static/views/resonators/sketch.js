/** An arrangement at rough sizes, to show what the optimiser will build and to start from by hand. */

import { substrateIndex } from "../../state/design.js";
import { withStackedPatch, withStub } from "../../state/structure.js";
import { rounded } from "../../ui/quantity.js";

/** @typedef {import("../../state/design.js").Design} Design */

/** Those besides foam. @type {Record<string, {permittivity: number, loss_tangent: number}>} */
const SPACERS = {
  air: { permittivity: 1, loss_tangent: 0 },
  laminate: { permittivity: 2.2, loss_tangent: 0.0009 },
};

/** @param {number} mm */
const tidy = (mm) => rounded(mm, 5);

/** @param {Design} design @returns {Design} */
function drivenPatchAlone({ stub, network, ...design }) {
  return { ...design, layers: design.layers.slice(0, substrateIndex(design) + 1), patches: [design.patches[0]] };
}

/** @param {Design} design @param {{kind: string, spacer: string, count: number}} choice @returns {Design} */
export function sketch(design, { kind, spacer, count }) {
  const alone = drivenPatchAlone(design);
  if (kind === "stacked") return withStackedPatch(alone, SPACERS[spacer]);
  if (kind === "stub") return withStub(alone);
  const [driven] = alone.patches;
  const layer = substrateIndex(alone);
  const gap = alone.layers[layer].thickness_mm;
  const parasitic = { width_mm: driven.width_mm, length_mm: tidy(0.97 * driven.length_mm), layer };
  /** @param {number} side */
  const place = (side) =>
    kind === "radiating"
      ? { ...parasitic, y_mm: tidy(side * (gap + (driven.length_mm + parasitic.length_mm) / 2)) }
      : { ...parasitic, x_mm: tidy(side * (gap + driven.width_mm)) };
  return { ...alone, patches: [driven, ...[1, -1].slice(0, count).map(place)] };
}
