import { Chart } from "./chart.jsx";
import { series } from "./theme.js";

/**
 * Pattern cuts over the upper half plane, broadside up.
 * @param {object} props
 * @param {number[]} props.angles_deg
 * @param {{name: string, values_db: (number | null)[], series?: number}[]} props.curves
 * @param {number} [props.floor] The level at the centre, in dB.
 * @param {number} [props.ceiling] The level at the rim.
 */
export function polarFigure({ angles_deg, curves, floor = -30, ceiling = 0 }) {
  const traces = curves.map((curve, i) => ({
    type: "scatterpolar",
    mode: "lines",
    name: curve.name,
    theta: angles_deg,
    r: curve.values_db.map((value) => Math.max(value ?? floor, floor)),
    hovertemplate: "%{theta}: %{r:.1f} dB",
    ...series(curve.series ?? i),
  }));
  const ticks = [-90, -60, -30, 0, 30, 60, 90];
  const layout = {
    showlegend: true,
    dragmode: false,
    legend: { y: -0.14, yanchor: "top" },
    margin: { l: 36, r: 36, t: 24, b: 64 },
    polar: {
      sector: [0, 180],
      angularaxis: {
        rotation: 90,
        direction: "clockwise",
        tickvals: ticks,
        ticktext: ticks.map((tick) => `${tick}°`.replace("-", "−")),
      },
      radialaxis: { range: [floor, ceiling], dtick: 10, ticksuffix: " dB", showticksuffix: "last", tickangle: 0 },
    },
  };
  return { traces, layout };
}

/** @param {Parameters<typeof polarFigure>[0] & {title: string, height?: number}} props */
export function PolarChart({ title, height = 300, ...content }) {
  return <Chart {...polarFigure(content)} title={title} height={height} />;
}
