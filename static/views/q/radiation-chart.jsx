import { Card, Chart, formatNumber, modelName, needsFullwave, palette, rounded, series, t } from "../../kit.js";

const TICKS = [0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5, 10];

/** @param {number} permittivity */
const curveName = (permittivity) => `εr ${rounded(permittivity, 3)}`;

/** The paper's Fig. 4, with this design on it. @param {{chart: any, result: any}} props */
export function RadiationChart({ chart, result }) {
  const { ink, surface } = palette();
  const { design } = chart;
  /** @param {{permittivity: number, values: number[]}} curve @param {Record<string, any>} line */
  const curveTrace = ({ permittivity, values }, line) => ({
    type: "scatter",
    mode: "lines",
    name: curveName(permittivity),
    x: chart.aspect,
    y: values,
    line: { ...line, shape: "spline" },
  });
  /** @param {string} name @param {number} value @param {Record<string, any>} marker */
  const point = (name, value, marker) => ({
    type: "scatter",
    mode: "markers",
    name,
    x: [design.aspect],
    y: [value],
    marker,
  });
  const modelValue = result.q_radiation * result.thickness_wavelengths;
  const traces = [
    ...chart.curves.map((/** @type {any} */ curve, /** @type {number} */ i) => ({
      ...curveTrace(curve, { ...series(i + 1).line, width: 1.5 }),
      showlegend: false,
    })),
    curveTrace(design, series(0).line),
    point(needsFullwave.value ? t("Driven patch alone") : t("This design"), design.value, {
      color: ink,
      size: 11,
      line: { color: surface, width: 2 },
    }),
    point(modelName(result.model), modelValue, { color: ink, size: 11, symbol: "diamond-open" }),
  ];
  const layout = {
    xaxis: { title: { text: "a/b" }, range: [0.15, 2.5], dtick: 0.5, hoverformat: ".2f" },
    yaxis: {
      title: { text: "Q<sub>r</sub> h/λ" },
      type: "log",
      tickvals: TICKS,
      ticktext: TICKS.map(String),
      hoverformat: ".3f",
    },
    annotations: chart.curves.map((/** @type {any} */ { permittivity, values }) => ({
      x: chart.aspect[0],
      y: Math.log10(values[0]),
      xanchor: "right",
      text: curveName(permittivity),
      showarrow: false,
    })),
    hovermode: "closest",
  };
  return (
    <Card title={t("Radiation Q against a/b")} subtitle={t("The paper’s Fig. 4, computed from (18) and (19)")}>
      <Chart title={t("Radiation Q against a/b")} traces={traces} layout={layout} height={380} />
      <p class="muted small">
        {t(
          "Read the curve and divide by h/λ for the radiation Q. The chart gives {chart} here; the diamond, which counts fringing, is at {model}. By (18), this patch’s radiation resistance is {resistance} Ω.",
          {
            chart: formatNumber(design.value),
            model: formatNumber(modelValue),
            resistance: formatNumber(chart.radiation_resistance_ohm),
          },
        )}
      </p>
    </Card>
  );
}
