import { Chart, series, t } from "../../kit.js";
import { axes, logAxis, marks, plotted, quantities, tooltip } from "./quantities.js";

/** @typedef {import("./quantities.js").Point} Point */

/**
 * Bandwidth against each axis, with one of its costs below.
 * @param {{result: any, cost: string, onTake: (point: Point) => void}} props
 */
export function Curves({ result, cost, onTake }) {
  const { bandwidth, [cost]: below } = quantities();
  /** @type {Point[]} */
  const all = Object.values(result.curves).flat();
  /** One scale for all three charts, so that their slopes compare. @param {typeof below} quantity */
  const range = (quantity) => [0, 1.1 * Math.max(0, ...all.map((point) => plotted(quantity, point) ?? 0)) || 1];
  return (
    <div class="lower-q-curves">
      {Object.entries(axes()).map(([id, axis]) => {
        /** @type {Point[]} */
        const points = result.curves[id];
        /** @param {string} name @param {(point: Point) => number | null} of @param {number} style */
        const line = (name, of, style) => ({
          type: "scatter",
          mode: "lines",
          name,
          x: points.map(axis.of),
          y: points.map(of),
          text: points.map(tooltip),
          hovertemplate: "%{text}<extra></extra>",
          ...series(style),
        });
        const traces = [
          line(t("By (11)"), (point) => plotted(bandwidth, point), 0),
          line(t("Due to radiation"), (point) => (point.design ? bandwidth.of(point) * point.efficiency : null), 1),
          { ...line(below.label, (point) => plotted(below, point), 2), yaxis: "y2", showlegend: false },
          ...marks(points, result.here, axis, bandwidth),
        ];
        const layout = {
          xaxis: { ...logAxis(axis, points), anchor: "y2" },
          yaxis: { title: { text: bandwidth.title }, domain: [0.46, 1], range: range(bandwidth) },
          yaxis2: { title: { text: below.title }, domain: [0, 0.38], range: range(below) },
          hovermode: "closest",
          hoverdistance: 60,
          showlegend: true,
          legend: { y: -0.17, yanchor: "top", font: { size: 11 } },
          margin: { t: 12, b: 140, autoexpand: false },
        };
        return (
          <Chart
            key={id}
            title={t("Bandwidth against {quantity}", { quantity: axis.label })}
            traces={traces}
            layout={layout}
            height={480}
            onPick={({ pointIndex }) => onTake(points[pointIndex])}
          />
        );
      })}
    </div>
  );
}
