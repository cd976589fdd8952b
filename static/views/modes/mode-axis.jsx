import { Chart, frequencyAxis, frequencyUnit, inFrequencyUnit, modeName, palette, series, t } from "../../kit.js";

/** @typedef {{m: number, n: number, frequency_hz: number, excited: boolean}} Mode */

const REACH = 2.3; // times the resonance: just past TM02
const MOST_MODES = 14;
const STEM_HEIGHTS = [1, 2.5, 1.75, 3.25]; // taken in turn, so that the labels of close modes do not collide

/**
 * The modes as stems on one frequency axis, with the two bands as bars beneath.
 * @param {{result: any, picked: Mode, onPick: (mode: Mode) => void}} props
 */
export function ModeAxis({ result, picked, onPick }) {
  /** @type {Mode[]} */
  const modes = result.modes
    .filter(
      (/** @type {Mode} */ mode) => mode.frequency_hz <= Math.max(REACH * result.resonance_hz, picked.frequency_hz),
    )
    .filter((/** @type {Mode} */ mode, /** @type {number} */ i) => i < MOST_MODES || mode === picked);
  const placed = modes.map((mode, i) => ({ mode, x: inFrequencyUnit(mode.frequency_hz), y: STEM_HEIGHTS[i % 4] }));
  const range = [0.8 * placed[0].x, 1.07 * placed[placed.length - 1].x];
  const { ink, muted, accent, band } = palette();

  /** @param {boolean} excited */
  const heads = (excited) => {
    const own = placed.filter(({ mode }) => mode.excited === excited);
    return {
      type: "scatter",
      mode: "markers+text",
      name: excited ? t("Excited") : t("Suppressed"),
      x: own.map(({ x }) => x),
      y: own.map(({ y }) => y),
      text: own.map(({ mode }) => (mode === picked ? `<b>${modeName(mode)}</b>` : modeName(mode))),
      customdata: own.map(({ mode }) => modes.indexOf(mode)),
      textposition: "top center",
      textfont: { color: excited ? ink : muted },
      marker: {
        color: excited ? accent : muted,
        symbol: excited ? "circle" : "circle-open",
        size: own.map(({ mode }) => (mode === picked ? 15 : 10)),
        opacity: 1,
      },
      hovertemplate: `%{text}: %{x:.5~r} ${frequencyUnit.value}<extra></extra>`,
    };
  };
  const stems = placed.map(({ mode, x, y }) => ({
    type: "line",
    layer: "below",
    x0: x,
    x1: x,
    y0: 0,
    y1: y,
    line: mode.excited ? { color: accent, width: 2 } : { color: muted, width: 1, dash: "3px,3px" },
  }));

  const patternBand = result.pattern_band_hz?.map(inFrequencyUnit);
  const impedanceBand = result.band && [result.band.low_hz, result.band.high_hz].map(inFrequencyUnit);
  const bars = [
    patternBand && bar(t("Pattern band"), patternBand, -0.4, { color: series(2).line.color, width: 4 }),
    impedanceBand && bar(t("Impedance band"), impedanceBand, -0.9, { color: series(1).line.color, width: 12 }),
  ].filter(Boolean);
  const [x0, x1] = patternBand ?? [];
  const shade = {
    type: "rect",
    yref: "paper",
    x0,
    x1,
    y0: 0,
    y1: 1,
    fillcolor: band,
    line: { width: 0 },
    layer: "below",
  };
  const layout = {
    xaxis: { ...frequencyAxis(), range, showgrid: false },
    yaxis: {
      range: [-1.3, 4],
      showticklabels: false,
      showgrid: false,
      showline: false,
      zeroline: true,
      fixedrange: true,
    },
    margin: { l: 12 },
    shapes: patternBand ? [shade, ...stems] : stems,
    hovermode: "closest",
  };
  return (
    <Chart
      title={t("Mode frequencies")}
      traces={[heads(true), heads(false), ...bars]}
      layout={layout}
      height={290}
      onPick={({ customdata }) => modes[customdata] && onPick(modes[customdata])}
    />
  );
}

/** @param {string} name @param {number[]} x @param {number} y @param {Record<string, any>} line */
function bar(name, x, y, line) {
  return {
    type: "scatter",
    mode: "lines",
    name,
    x,
    y: [y, y],
    line,
    hovertemplate: `%{x:.5~r} ${frequencyUnit.value}`,
  };
}
