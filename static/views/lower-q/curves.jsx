import { Chart, series, t } from "../../kit.js";
import { axes, logAxis, marks, plotted, quantities, tooltip } from "./quantities.js";

/** @typedef {import("./quantities.js").Point} Point */

/**
 * Bandwidth against each axis, with one of its costs below.
 * @param {{result: any, cost: string, onTake: (point: Point) => void}} props
 */
export function Curves({ result, cost, onTake }) {
  const { bandwidth, [cost]: below } = quantities();
  return (
    <>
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
            line(t("From Q"), (point) => plotted(bandwidth, point), 0),
            line(t("Due to radiation"), (point) => (point.design ? bandwidth.of(point) * point.efficiency : null), 1),
            { ...line(below.label, (point) => plotted(below, point), 2), yaxis: "y2", showlegend: false },
            ...marks(points, result.here, axis, bandwidth).map((trace) => ({ ...trace, showlegend: false })),
          ];
          const layout = {
            xaxis: { ...logAxis(axis, points), anchor: "y2" },
            yaxis: { title: { text: bandwidth.title }, domain: [0.46, 1], rangemode: "tozero" },
            yaxis2: { title: { text: below.title }, domain: [0, 0.38], rangemode: "tozero" },
            hovermode: "closest",
            hoverdistance: 60,
            showlegend: true,
          };
          return (
            <Chart
              key={id}
              title={t("Bandwidth against {quantity}", { quantity: axis.label })}
              traces={traces}
              layout={layout}
              height={400}
              onPick={({ pointIndex }) => onTake(points[pointIndex])}
            />
          );
        })}
      </div>
      <p class="muted small">{t("★ this design; ✖ no match without a network; □ outside the model’s range.")}</p>
    </>
  );
}
