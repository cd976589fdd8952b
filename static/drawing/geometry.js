/** Where a design's parts fall in the drawing. Lengths are millimetres, with y up, until a `Frame` maps them. */

import { substrateIndex } from "../state/design.js";

/** @typedef {import("../state/design.js").Design} Design */
/** @typedef {{left: number, right: number, bottom: number, top: number}} Box */
/** @typedef {ReturnType<typeof frameFor>} Frame */

export const WIDTH = 320;
const THINNEST_STACK = 4;
const TALLEST_STACK = 70;

/** @param {number} x @param {number} y @param {number} width @param {number} length @returns {Box} */
const boxAt = (x, y, width, length) => ({
  left: x - width / 2,
  right: x + width / 2,
  bottom: y - length / 2,
  top: y + length / 2,
});

/** @param {import("../state/design.js").Patch} patch */
export const patchBox = ({ x_mm = 0, y_mm = 0, width_mm, length_mm }) => boxAt(x_mm, y_mm, width_mm, length_mm);

/** @param {Design} design */
export function stubBox({ stub, patches }) {
  return stub && boxAt(stub.x_mm ?? 0, (patches[0].length_mm + stub.length_mm) / 2, stub.width_mm, stub.length_mm);
}

/** The height of each layer's top above the ground. @param {Design} design */
export function layerTops({ layers }) {
  let height = 0;
  return layers.map((layer) => (height += Math.max(layer.thickness_mm, 0)));
}

/**
 * The driven patch's corners, with its inset and its line as far as the board's edge.
 * @param {Design} design
 * @param {Box} board
 */
export function drivenOutline({ patches, feed }, board) {
  const { left, right, bottom, top } = patchBox(patches[0]);
  const corners = [
    [right, bottom],
    [right, top],
    [left, top],
    [left, bottom],
  ];
  if (feed.type !== "line") return corners;
  const [line, end] = [feed.width_mm / 2, bottom + (feed.inset_mm ?? 0)];
  const slot = line + (feed.gap_mm ?? 0);
  const half = [
    [slot, bottom],
    [slot, end],
    [line, end],
    [line, board.bottom],
  ];
  return [...corners, ...half.map(([x, y]) => [-x, y]), ...half.reverse()];
}

/** The scale and the places of the top view and, under it, the side view. @param {Design} design @param {boolean} compact */
export function frameFor(design, compact) {
  const stub = stubBox(design);
  const boxes = [...design.patches.map(patchBox), ...(stub ? [stub] : [])];
  /** @type {Box} */
  const metal = {
    left: Math.min(...boxes.map((box) => box.left)),
    right: Math.max(...boxes.map((box) => box.right)),
    bottom: Math.min(...boxes.map((box) => box.bottom)),
    top: Math.max(...boxes.map((box) => box.top)),
  };
  const margin = 0.13 * Math.max(metal.right - metal.left, metal.top - metal.bottom, 1e-3);
  const board = {
    left: metal.left - margin,
    right: metal.right + margin,
    bottom: metal.bottom - margin,
    top: metal.top + margin,
  };

  const tops = layerTops(design);
  const stack = Math.max(tops[tops.length - 1], 1e-6);
  const [room, above] = compact ? [{ width: 300, height: 170 }, 4] : [{ width: 236, height: 158 }, 26];
  const scale = Math.min(
    room.width / (board.right - board.left),
    room.height / (board.top - board.bottom),
    TALLEST_STACK / stack,
  );
  const stretch = stack * scale < THINNEST_STACK ? Math.ceil(THINNEST_STACK / (stack * scale)) : 1;
  const ground = above + room.height + 16 + Math.max(stack * scale * stretch, 12);
  const centre = { x: (board.left + board.right) / 2, y: (board.bottom + board.top) / 2 };
  const origin = { x: WIDTH / 2 - centre.x * scale, y: above + room.height / 2 + centre.y * scale };
  return {
    board,
    scale,
    origin,
    /** How many times the side view's heights are enlarged, where a thin board would not show. */
    stretch,
    height: ground + (compact ? 14 : 28),
    substrateTop: tops[substrateIndex(design)],
    x: (/** @type {number} */ mm) => origin.x + mm * scale,
    y: (/** @type {number} */ mm) => origin.y - mm * scale,
    z: (/** @type {number} */ mm) => ground - mm * scale * stretch,
  };
}
