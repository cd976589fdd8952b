import { formatLength, t } from "../../kit.js";

const WIDTH = 440;
const TALLEST = 270;
const MARGIN = { x: 14, top: 24, bottom: 40 };

/**
 * The feed board to scale. The main line runs from the antenna, at the top, down to the connector.
 * @param {{layout: any}} props
 */
export function BoardDrawing({ layout }) {
  const [left, bottom, right, top] = layout.outline_mm;
  const scale = Math.min((WIDTH - 2 * MARGIN.x) / (right - left), TALLEST / (top - bottom));
  const x = (/** @type {number} */ mm) => WIDTH / 2 + scale * (mm - (left + right) / 2);
  const y = (/** @type {number} */ mm) => MARGIN.top + scale * (top - mm);
  /** @param {number[]} box */
  const rectangle = ([x0, y0, x1, y1]) => ({ x: x(x0), y: y(y1), width: scale * (x1 - x0), height: scale * (y1 - y0) });
  /** @type {{box_mm: number[], element: number | null}[]} */
  const strips = layout.strips;
  const numbered = strips.filter(
    ({ element }, i) => element !== null && strips.findIndex((strip) => strip.element === element) === i,
  );
  const size = t("Board {width} × {length}", { width: formatLength(right - left), length: formatLength(top - bottom) });
  return (
    <svg class="match-drawing" viewBox={`0 0 ${WIDTH} ${y(bottom) + MARGIN.bottom}`} role="img" aria-label={size}>
      <rect class="board" {...rectangle(layout.outline_mm)} />
      {/* All the edges first, so that the fills hide those inside a junction. */}
      {["edge", "copper"].map((layer) =>
        strips.map(({ box_mm }, i) => <rect key={`${layer}${i}`} class={layer} {...rectangle(box_mm)} />),
      )}
      {layout.vias_mm.map((/** @type {number[]} */ [across, along, diameter], /** @type {number} */ i) => (
        <circle key={i} class="via" cx={x(across)} cy={y(along)} r={Math.max((scale * diameter) / 2, 2)} />
      ))}
      <path class="pointer" d={`M${x(0)} ${MARGIN.top - 6}V${y(0)}`} />
      <circle class="pin" cx={x(0)} cy={y(0)} r={3} />
      {numbered.map(({ box_mm: [x0, y0, x1, y1], element }) => {
        const onAxis = x0 < 0 && x1 > 0;
        const place = onAxis ? 0 : 0.75 * (x0 + x1);
        return (
          <text key={element} class="number" x={x(place)} y={y((y0 + y1) / 2)} dy="0.35em">
            {Number(element) + 1}
          </text>
        );
      })}
      <text x={x(0)} y={MARGIN.top - 10}>
        {t("Antenna")}
      </text>
      <text x={x(0)} y={y(bottom) + 14}>
        {t("Connector")}
      </text>
      <text x={WIDTH / 2} y={y(bottom) + 33}>
        {size}
      </text>
    </svg>
  );
}
