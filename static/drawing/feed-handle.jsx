import { useRef } from "preact/hooks";
import { t } from "../i18n/index.js";
import { PROBE_RADIUS_MM } from "../state/design.js";
import { formatLength } from "../ui/format.js";
import { rounded } from "../ui/quantity.js";

/** @typedef {import("../state/design.js").Design} Design */

const SNAP = 4; // a drag this near the centre line stays on it, where the odd modes are not excited
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * The grip on the probe, or on the end of the inset, for the pointer and the arrow keys.
 * @param {{design: Design, frame: import("./geometry.js").Frame, onMove: (feed: Design["feed"]) => void}} props
 */
export function FeedHandle({ design: { feed, patches }, frame, onMove }) {
  const { width_mm, length_mm } = patches[0];
  const at = feed.type === "probe" ? [feed.x_mm, feed.y_mm] : [0, (feed.inset_mm ?? 0) - length_mm / 2];
  const step = 10 ** Math.floor(Math.log10(Math.abs(length_mm) / 100 || 1));
  const grip = useRef([0, 0]);

  /** The nearest whole step between two limits. @param {number} value @param {number} low @param {number} high */
  const within = (value, low, high) =>
    rounded(step * Math.min(Math.max(Math.round(value / step), Math.ceil(low / step)), Math.floor(high / step)));

  /** @param {number} x @param {number} y */
  function moveTo(x, y) {
    if (feed.type === "line") {
      const gap_mm = feed.gap_mm || rounded(feed.width_mm / 3, 2); // an edge feed has none, and an inset needs one
      return onMove({ ...feed, gap_mm, inset_mm: within(y + length_mm / 2, 0, length_mm / 2) });
    }
    const [reachX, reachY] = [width_mm, length_mm].map((side) => side / 2 - (feed.radius_mm ?? PROBE_RADIUS_MM));
    onMove({ ...feed, x_mm: within(x, -reachX, reachX), y_mm: within(y, -reachY, reachY) });
  }

  /** @param {PointerEvent & {currentTarget: SVGGElement}} event */
  function pointed({ clientX, clientY, currentTarget }) {
    const point = new DOMPoint(clientX, clientY).matrixTransform(
      currentTarget.ownerSVGElement?.getScreenCTM()?.inverse(),
    );
    return [(point.x - frame.origin.x) / frame.scale, (frame.origin.y - point.y) / frame.scale];
  }

  const position =
    feed.type === "probe" ? `x ${formatLength(at[0])}, y ${formatLength(at[1])}` : formatLength(feed.inset_mm ?? 0);
  return (
    <g
      class="feed-handle"
      transform={`translate(${frame.x(at[0])} ${frame.y(at[1])})`}
      tabindex={0}
      role="slider"
      aria-label={t("Feed point: drag it, or use the arrow keys")}
      aria-valuemin={-length_mm / 2}
      aria-valuemax={length_mm / 2}
      aria-valuenow={at[1]}
      aria-valuetext={position}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        grip.current = pointed(event).map((value, i) => value - at[i]);
      }}
      onPointerMove={(event) => {
        if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
        const [x, y] = pointed(event).map((value, i) => value - grip.current[i]);
        moveTo(Math.abs(x) * frame.scale < SNAP ? 0 : x, y);
      }}
      onTouchStart={(event) => event.preventDefault()} // touch-action has no effect inside an SVG
      onKeyDown={(event) => {
        const arrow = ARROWS[/** @type {keyof typeof ARROWS} */ (event.key)];
        if (!arrow) return;
        event.preventDefault();
        const distance = step * (event.shiftKey ? 10 : 1);
        moveTo(at[0] + arrow[0] * distance, at[1] + arrow[1] * distance);
      }}
    >
      <title>{t("Feed point: drag it, or use the arrow keys")}</title>
      <circle class="reach" r={20} />
      <circle class="ring" r={9} />
    </g>
  );
}
