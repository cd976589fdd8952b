import {
  barSeries,
  Chart,
  formatPercent,
  impedanceFigure,
  inFrequencyUnit,
  palette,
  say,
  series,
  t,
} from "../../kit.js";
import { openOption } from "./options.jsx";

/** @typedef {{frequency_hz: number, vswr_limit: number, options: any[]}} Comparison */

const BAR_PITCH = 36;

/** @param {any} option */
const bandOf = (option) => option.band?.fraction ?? 0;

/** @param {any} option */
const opacityOf = ({ warnings }) => (warnings.some((/** @type {any} */ { code }) => code === "lossy-band") ? 0.4 : 1);

/** A route has one colour and marker, and each of its members a dash. @param {any} option @param {any[]} all */
function curveStyle(option, all) {
  if (!option.route) return { line: { color: palette().ink, width: 3 } };
  const member = all.filter(({ route }) => route === option.route).indexOf(option);
  const { line, marker } = series(option.route - 1);
  return {
    mode: "lines+markers",
    line: { color: line.color, dash: series(member).line.dash, width: 1.6 },
    marker: { ...marker, size: 6, maxdisplayed: 6 },
  };
}

/** @param {{comparison: Comparison, route: number}} props `route` 0 shows them all. */
export function Curves({ comparison: { options, frequency_hz, vswr_limit }, route }) {
  const shown = options.filter((option) => option.sweep && (!route || [0, route].includes(option.route)));
  const curves = shown.map(({ label, sweep, design }) => ({
    name: say(label),
    sweep,
    reference_ohm: design.reference_ohm,
  }));
  const limit = options[0].bode_fano;
  /** @param {number} fraction */
  const ends = (fraction) => [-0.5, 0.5].map((side) => inFrequencyUnit(frequency_hz * (1 + side * fraction)));
  const bodeFano = {
    type: "scatter",
    mode: "lines+markers",
    name: t("Bode–Fano limit of this patch"),
    x: ends(limit),
    y: [vswr_limit, vswr_limit],
    line: { color: palette().muted, width: 3 },
    marker: { symbol: "line-ns-open", size: 14, color: palette().muted, line: { width: 2 } },
    hoverinfo: "name",
  };
  const narrow = matchMedia("(width < 1200px)").matches;
  const layout = {
    xaxis: { range: ends(Math.min(1.25 * Math.max(limit, ...shown.map(bandOf)), 1.4)) },
    yaxis: { range: [1, 2 * vswr_limit - 1] },
    hovermode: "closest",
    legend: narrow ? { y: -0.2, yanchor: "top" } : { orientation: "v", x: 1.01, y: 1, yanchor: "top" },
    margin: { t: 12 },
  };
  const figure = impedanceFigure({ kind: "vswr", curves, limit: vswr_limit, layout });
  const traces = figure.traces.map((trace, i) => ({ ...trace, ...curveStyle(shown[i], options) }));
  return (
    <Chart
      title={t("VSWR of each route")}
      traces={[...traces, bodeFano]}
      layout={figure.layout}
      curves={curves}
      height={narrow ? 380 + 20 * traces.length : 420}
    />
  );
}

/** @param {{comparison: Comparison, routeNames: string[]}} props */
export function Bars({ comparison: { options, frequency_hz }, routeNames }) {
  const rows = options.filter((option) => option.design).sort((a, b) => a.route - b.route);
  const { ink, muted } = palette();
  const bars = routeNames.map((name, route) => {
    const members = rows.filter((row) => row.route === route);
    return {
      type: "bar",
      orientation: "h",
      name,
      showlegend: false,
      x: members.map((row) => 100 * bandOf(row)),
      y: members.map((row) => rows.indexOf(row)),
      width: 0.38,
      hovertemplate: "%{x:.1f} %",
      marker: { ...(route ? barSeries(route - 1).marker : { color: ink }), opacity: members.map(opacityOf) },
    };
  });
  const limited = rows.filter((row) => row.bode_fano);
  const limits = {
    type: "scatter",
    mode: "markers",
    name: t("Bode–Fano limit for any network"),
    x: limited.map((row) => 100 * row.bode_fano),
    y: limited.map((row) => rows.indexOf(row)),
    marker: { symbol: "line-ns-open", size: 14, color: muted, line: { width: 2.5 } },
    hovertemplate: "%{x:.1f} %<extra>Bode–Fano</extra>",
  };
  const annotations = rows.map((row, y) => ({
    text: `<b>${formatPercent(row.band?.fraction)}</b> ${say(row.label)}`,
    x: 0,
    y: y - 0.2,
    xanchor: "left",
    yanchor: "bottom",
    showarrow: false,
    borderpad: 0,
    xshift: 3,
    yshift: 1,
  }));
  const layout = {
    barmode: "overlay",
    hovermode: "closest",
    dragmode: false,
    showlegend: true,
    annotations,
    margin: { l: 8 },
    xaxis: { title: { text: t("Bandwidth (%)") }, rangemode: "tozero" },
    yaxis: { range: [rows.length - 0.55, -0.75], showticklabels: false, showgrid: false },
  };
  return (
    <Chart
      title={t("Bandwidth of each route")}
      traces={[...bars, limits]}
      layout={layout}
      height={90 + BAR_PITCH * rows.length}
      onPick={(point) => openOption(rows[point.y], frequency_hz)}
    />
  );
}
