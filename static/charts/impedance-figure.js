/** Impedance curves as VSWR, S11, R and X, and Smith figures. */

import { t } from "../i18n/index.js";
import { merged } from "../state/data.js";
import { frequencyUnit, referenceOhm, vswrLimit } from "../state/store.js";
import { inFrequencyUnit } from "../ui/format.js";
import { palette, series } from "./theme.js";

/** @typedef {import("../state/curves.js").Curve} Curve */
/** @typedef {{low_hz: number, high_hz: number}} Band */
/** @typedef {"vswr" | "s11" | "rx" | "smith"} ImpedanceKind */
/** @typedef {Curve & {style: Record<string, any>, reference_ohm: number}} StyledCurve */
/** @typedef {{curves: StyledCurve[], band?: Band | null, limit: number}} Content */

const LARGEST_VSWR = 1e4;
const DEEPEST_DB = -40;

export const frequencyAxis = () => ({
  title: { text: t("Frequency ({unit})", { unit: frequencyUnit.value }) },
  hoverformat: ".6~r",
});

/** @param {number} limit */
const reflectionLimit = (limit) => (limit - 1) / (limit + 1);

/** @param {number} magnitude */
const decibels = (magnitude) => 20 * Math.log10(Math.max(magnitude, 1e-6));

/** |S11| at each frequency. @param {StyledCurve} curve */
function magnitudes({ sweep: { magnitude, resistance_ohm = [], reactance_ohm = [] }, reference_ohm: z0 }) {
  if (magnitude && !resistance_ohm?.length) return magnitude;
  return resistance_ohm.map((r, i) => Math.hypot(r - z0, reactance_ohm[i]) / Math.hypot(r + z0, reactance_ohm[i]));
}

/** @param {StyledCurve} curve @param {number[] | undefined} y */
function trace({ name, sweep, style }, y) {
  const perHertz = inFrequencyUnit(1);
  return { type: "scatter", mode: "lines", name, x: sweep.frequency_hz.map((hz) => hz * perHertz), y, ...style };
}

/** @param {Curve[]} curves */
function frequencyRange(curves) {
  /** @param {Curve} curve */
  const ends = ({ sweep: { frequency_hz: f } }) => [f[0], f[f.length - 1]];
  const shown = curves.filter((curve) => !curve.secondary).flatMap(ends);
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  const outOfSight = curves.map(ends).filter(([start, stop]) => start > high || stop < low);
  const all = [...shown, ...outOfSight.flat()];
  return all.length ? [Math.min(...all), Math.max(...all)].map(inFrequencyUnit) : undefined;
}

/** @param {Content} content @param {Record<string, any>} yaxis @param {number} level A level to rule across the chart. */
function againstFrequency({ curves, band }, yaxis, level) {
  const { muted, band: fillcolor } = palette();
  const rule = {
    type: "line",
    xref: "paper",
    x0: 0,
    x1: 1,
    y0: level,
    y1: level,
    line: { color: muted, width: 1, dash: "4px,4px" },
  };
  const [x0, x1] = band ? [band.low_hz, band.high_hz].map(inFrequencyUnit) : [];
  const shade = { type: "rect", yref: "paper", x0, x1, y0: 0, y1: 1, fillcolor, line: { width: 0 }, layer: "below" };
  return {
    xaxis: { ...frequencyAxis(), type: "linear", range: frequencyRange(curves), automargin: false },
    yaxis: { type: "linear", hoverformat: ".2f", automargin: false, ...yaxis },
    shapes: band ? [shade, rule] : [rule],
    hovermode: "x unified",
    showlegend: true,
  };
}

/** @param {Content} content */
function vswrFigure(content) {
  const { curves, limit } = content;
  /** @param {number} m */
  const vswr = (m) => (m < 1 ? Math.min((1 + m) / (1 - m), LARGEST_VSWR) : LARGEST_VSWR);
  const values = curves.map((curve) => magnitudes(curve).map(vswr));
  // A badly matched curve must still show its dip.
  const dip = values.length ? Math.min(...values[0]) : 1;
  const top = Math.ceil(Math.max(2 * limit + 1, Math.min(1.5 * dip, 100)));
  return {
    traces: curves.map((curve, i) => trace(curve, values[i])),
    layout: againstFrequency(content, { title: { text: t("VSWR") }, range: [1, top] }, limit),
  };
}

/** @param {Content} content */
function s11Figure(content) {
  const values = content.curves.map((curve) => magnitudes(curve).map(decibels));
  const level = decibels(reflectionLimit(content.limit));
  const lowest = values.flat().reduce((a, b) => Math.min(a, b), level - 5);
  const range = [Math.max(5 * Math.floor(lowest / 5 - 0.2), Math.min(DEEPEST_DB, level - 5)), 0];
  return {
    traces: content.curves.map((curve, i) => trace(curve, values[i])),
    layout: againstFrequency(content, { title: { text: "|S11| (dB)" }, range }, level),
  };
}

/** @param {StyledCurve} curve */
const hasPhase = (curve) => Boolean(curve.sweep.resistance_ohm);

/** R is the heavier line of each pair, and X carries hollow markers. @param {Content} content */
function rxFigure(content) {
  const traces = content.curves.filter(hasPhase).flatMap((curve) => [
    { ...trace(curve, curve.sweep.resistance_ohm), name: `R · ${curve.name}` },
    merged(trace(curve, curve.sweep.reactance_ohm), {
      name: `X · ${curve.name}`,
      mode: "lines+markers",
      line: { width: 1.2 },
      marker: { symbol: `${curve.style.marker.symbol}-open`, size: 6, maxdisplayed: 12 },
    }),
  ]);
  return { traces, layout: againstFrequency(content, { title: { text: t("Impedance (Ω)") } }, 0) };
}

/** The circle of constant VSWR, as normalised impedances. @param {number} limit */
function limitCircle(limit) {
  const [centre, radius] = [(limit + 1 / limit) / 2, (limit - 1 / limit) / 2];
  const angles = Array.from({ length: 121 }, (_, i) => (i * Math.PI) / 60);
  return {
    type: "scattersmith",
    mode: "lines",
    name: t("VSWR {limit}", { limit }),
    real: angles.map((angle) => centre + radius * Math.cos(angle)),
    imag: angles.map((angle) => radius * Math.sin(angle)),
    line: { color: palette().muted, width: 1, dash: "4px,4px" },
    fill: "toself",
    fillcolor: palette().band,
    hoverinfo: "skip",
  };
}

/** @param {Content} content */
function smithFigure({ curves, limit }) {
  const loci = curves.filter(hasPhase).map(({ name, style, reference_ohm, sweep }) => {
    const { frequency_hz, resistance_ohm = [], reactance_ohm = [] } = sweep;
    return {
      type: "scattersmith",
      mode: "lines",
      name,
      real: resistance_ohm.map((r) => r / reference_ohm),
      imag: reactance_ohm.map((x) => x / reference_ohm),
      customdata: frequency_hz.map((hz, i) => [inFrequencyUnit(hz), resistance_ohm[i], reactance_ohm[i]]),
      hovertemplate: `%{customdata[0]:.5~r} ${frequencyUnit.value}<br>R %{customdata[1]:.1f} Ω, X %{customdata[2]:.1f} Ω`,
      ...style,
    };
  });
  const legend = { y: -0.08, yanchor: "top" };
  return {
    traces: [...loci, limitCircle(limit)],
    layout: { showlegend: true, legend, margin: { l: 30, r: 30, t: 24, b: 56 } },
  };
}

const FIGURES = { vswr: vswrFigure, s11: s11Figure, rx: rxFigure, smith: smithFigure };

/** A measurement is told from any model by its dots. */
function measuredStyle() {
  const color = palette().ink;
  return {
    mode: "lines+markers",
    line: { color, width: 1.2 },
    marker: { color, symbol: "circle", size: 4, maxdisplayed: 60 },
  };
}

/**
 * @param {object} options
 * @param {ImpedanceKind} options.kind
 * @param {Curve[]} options.curves
 * @param {Curve | null} [options.measured]
 * @param {Band | null} [options.band] To shade.
 * @param {number} [options.limit] The VSWR limit, if not the user's.
 * @param {any[]} [options.traces] Further Plotly traces.
 * @param {Record<string, any>} [options.layout] Merged into the layout; its shapes are added.
 * @returns {import("./render.js").ChartFigure}
 */
export function impedanceFigure({ kind, curves, measured, band, limit = vswrLimit.value, traces = [], layout = {} }) {
  // An overlay is compared at the chart's reference. Without phase it cannot be converted, and keeps its own.
  const reference_ohm =
    measured?.sweep.resistance_ohm && curves.length ? curves[0].reference_ohm : measured?.reference_ohm;
  const styled = [
    ...curves.map((curve, i) => ({ ...curve, style: series(curve.series ?? i) })),
    ...(measured ? [{ ...measured, reference_ohm, secondary: true, style: measuredStyle() }] : []),
  ].map((curve) => ({ ...curve, reference_ohm: curve.reference_ohm ?? referenceOhm.value }));
  /** @type {{traces: any[], layout: Record<string, any>}} */
  const figure = FIGURES[kind]({ curves: styled, band, limit });
  const shapes = [...(figure.layout.shapes ?? []), ...(layout.shapes ?? [])];
  return { traces: [...figure.traces, ...traces], layout: merged(figure.layout, { ...layout, shapes }) };
}
