import { Card, Chart, formatNumber, Job, modeName, palette, series, t, useSolver } from "../../kit.js";

/** @typedef {import("./mode-axis.jsx").Mode} Mode */

/** @param {{result: any}} props */
export function AspectChart({ result }) {
  const job = useSolver("paper.mode_chart", {}, { lane: "instant" });
  return (
    <Card title={t("Modes against a/b")} subtitle={t("Curves by (3); markers for this design")}>
      <Job job={job}>
        {(chart) => <Chart title={t("Modes against a/b")} {...figure(chart, result.modes)} height={345} />}
      </Job>
      <p class="muted small">
        {t("Shaded: the span between TM01’s neighbours. The upper one changes from TM11 to TM20 at a/b = √3.")}
      </p>
    </Card>
  );
}

/** @param {any} chart @param {Mode[]} modes */
function figure(chart, modes) {
  const { ink, muted, band } = palette();
  /** @param {{m: number, n: number}} order */
  const find = ({ m, n }) => modes.find((mode) => mode.m === m && mode.n === n);
  const fundamental = find({ m: 0, n: 1 })?.frequency_hz ?? Number.NaN;
  // The fringing fields make the cavity squarer than the metal; by (3), its a/b is f01 / f10.
  const aspect = fundamental / (find({ m: 1, n: 0 })?.frequency_hz ?? Number.NaN);
  /** @type {{m: number, n: number, ratio: number[]}[]} */
  const curves = chart.modes;
  const marked = curves.flatMap((curve) => find(curve) ?? []);
  const { aspect: ruled, low, high } = chart.single_mode;
  const traces = [
    {
      type: "scatter",
      mode: "none",
      name: t("TM01 alone"),
      x: [...ruled, ...[...ruled].reverse()],
      y: [...low, ...[...high].reverse()],
      fill: "toself",
      fillcolor: band,
      hoverinfo: "skip",
      showlegend: false,
    },
    ...curves.map((curve, i) => ({
      type: "scatter",
      mode: "lines",
      name: modeName(curve),
      x: chart.aspect,
      y: curve.ratio,
      line: { ...series(i).line, width: 1.6 },
    })),
    {
      type: "scatter",
      mode: "markers",
      name: t("This design"),
      x: marked.map(() => aspect),
      y: marked.map((mode) => mode.frequency_hz / fundamental),
      text: marked.map(modeName),
      marker: { color: ink, size: 8, symbol: marked.map((mode) => (mode.excited ? "circle" : "circle-open")) },
      hovertemplate: "%{text}: %{y:.3f}<extra></extra>",
      showlegend: false,
    },
  ];
  const line = { color: muted, width: 1, dash: "3px,3px" };
  const label = { x: aspect, y: 0, yanchor: "bottom", xanchor: "left", text: formatNumber(aspect), showarrow: false };
  const layout = {
    xaxis: { title: { text: t("a/b, fringing included") }, hoverformat: ".2f" },
    yaxis: { title: { text: "f / f<sub>01</sub>" }, range: [0, 2.6], hoverformat: ".3f" },
    shapes: aspect ? [{ type: "line", yref: "paper", x0: aspect, x1: aspect, y0: 0, y1: 1, line, layer: "below" }] : [],
    annotations: aspect ? [label] : [],
    hovermode: "closest",
  };
  return { traces, layout };
}
