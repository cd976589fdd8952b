import { formatLength, t } from "../../kit.js";

const WIDTH = 440;
const TALLEST = 260;
const MARGIN = { side: 12, top: 26, bottom: 42 };

/**
 * Where the board falls in the drawing. A long board is turned to lie with the antenna on the left.
 * @param {number[]} outline
 */
function frame([left, bottom, right, top]) {
  const turned = top - bottom > right - left;
  const [wide, tall] = turned ? [top - bottom, right - left] : [right - left, top - bottom];
  const scale = Math.min((WIDTH - 2 * MARGIN.side) / wide, TALLEST / tall);
  const start = (WIDTH - scale * wide) / 2;
  /** @param {number} x @param {number} y */
  function at(x, y) {
    const [across, down] = turned ? [top - y, right - x] : [x - left, top - y];
    return { x: start + scale * across, y: MARGIN.top + scale * down };
  }
  /** @param {number[]} box */
  function rectangle([x0, y0, x1, y1]) {
    const [a, b] = [at(x0, y0), at(x1, y1)];
    return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
  }
  return { turned, scale, at, rectangle, base: MARGIN.top + scale * tall };
}

/** The feed board to scale, seen from its copper side. @param {{layout: any}} props */
export function BoardDrawing({ layout }) {
  const [left, bottom, right, top] = layout.outline_mm;
  const { turned, scale, at, rectangle, base } = frame(layout.outline_mm);
  /** @type {{box_mm: number[], element: number | null}[]} */
  const strips = layout.strips;
  const numbered = strips.filter(
    ({ element }, i) => element !== null && strips.findIndex((strip) => strip.element === element) === i,
  );
  const [pin, connector] = [at(0, 0), at(0, bottom)];
  const size = t("Board {width} × {length}", { width: formatLength(right - left), length: formatLength(top - bottom) });
  return (
    <svg class="match-drawing" viewBox={`0 0 ${WIDTH} ${base + MARGIN.bottom}`} role="img" aria-label={size}>
      <rect class="board" {...rectangle(layout.outline_mm)} />
      {/* All the edges first, so that the fills hide those inside a junction. */}
      {["edge", "copper"].map((layer) =>
        strips.map(({ box_mm }, i) => <rect key={`${layer}${i}`} class={layer} {...rectangle(box_mm)} />),
      )}
      {layout.vias_mm.map((/** @type {number[]} */ [x, y, diameter], /** @type {number} */ i) => (
        <circle key={i} class="via" cx={at(x, y).x} cy={at(x, y).y} r={Math.max((scale * diameter) / 2, 2)} />
      ))}
      <path class="pointer" d={`M${pin.x} ${MARGIN.top - 6}V${pin.y}M${connector.x} ${connector.y}V${base + 4}`} />
      <circle class="pin" cx={pin.x} cy={pin.y} r={3} />
      {numbered.map(({ box_mm: [x0, y0, x1, y1], element }) => (
        <text key={element} class="number" {...at(0.58 * (x0 + x1), (y0 + y1) / 2)} dy="0.35em">
          {Number(element) + 1}
        </text>
      ))}
      <text x={pin.x} y={MARGIN.top - 10}>
        {t("Antenna")}
      </text>
      <text x={connector.x} y={base + 16} class={turned ? "at-end" : undefined}>
        {t("Connector")}
      </text>
      <text x={WIDTH / 2} y={base + 35}>
        {size}
      </text>
    </svg>
  );
}
