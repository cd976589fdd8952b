import { Chart, frequencyAxis, ImpedanceChart, inFrequencyUnit, palette, series, t, vswrLimit } from "../../kit.js";
import { elementName } from "./state.js";

const BARE_SERIES = 7;

/** @param {any} result @param {string} name @param {any} sweep @param {number} place */
export const curve = ({ reference_ohm }, name, sweep, place) => ({ name, sweep, reference_ohm, series: place });

/** @param {any} result */
export const bareCurve = (result) => curve(result, t("Without a network"), result.bare_sweep, BARE_SERIES);

/** The widest band that any network could give, as a bracket under the limit. @param {number} fraction @param {number} centre */
export function bodeFanoTrace(fraction, centre) {
  const [low, high] = [-1, 1].map((side) => inFrequencyUnit(centre * (1 + (side * fraction) / 2)));
  return {
    type: "scatter",
    mode: "lines",
    name: t("Bode–Fano limit"),
    x: [low, low, high, high],
    y: [1, vswrLimit.value, vswrLimit.value, 1],
    line: { color: palette().ink, width: 1.2, dash: "dot" },
    hoverinfo: "skip",
  };
}

/** @param {any} spread */
function spreadTrace({ frequency_hz, vswr_low, vswr_high }) {
  const x = frequency_hz.map(inFrequencyUnit);
  return {
    type: "scatter",
    mode: "none",
    name: t("9 in 10 etched boards"),
    x: [...x, ...[...x].reverse()],
    y: [...vswr_low, ...[...vswr_high].reverse()],
    fill: "toself",
    fillcolor: `${series(0).line.color}40`,
    hoverinfo: "skip",
  };
}

/** @param {{result: any, limits: any}} props */
export function MatchedVswr({ result, limits }) {
  const band = result.etched?.band;
  const centre = band ? (band.low_hz + band.high_hz) / 2 : result.reference_hz;
  return (
    <ImpedanceChart
      kind="vswr"
      title={t("VSWR with the network")}
      overlays={false}
      height={340}
      band={band}
      curves={[curve(result, t("With the network"), result.sweep, 0), bareCurve(result)]}
      traces={[
        ...(result.spread ? [spreadTrace(result.spread)] : []),
        ...(limits ? [bodeFanoTrace(limits.bode_fano_bandwidth, centre)] : []),
      ]}
    />
  );
}

/** @param {{result: any, network: import("./state.js").Network}} props */
export function SmithPath({ result, network }) {
  const normalised = (/** @type {number[]} */ ohms) => ohms.map((value) => value / result.reference_ohm);
  const { ink } = palette();
  const arcs = network.elements.map(({ type }, i) => {
    const { resistance_ohm, reactance_ohm } = result.path[i];
    const last = resistance_ohm.length - 1;
    const onlyAtEnd = (/** @type {unknown} */ value, /** @type {unknown} */ elsewhere) =>
      resistance_ohm.map((/** @type {number} */ _, /** @type {number} */ k) => (k === last ? value : elsewhere));
    const { color } = series(type === "line" ? 1 : 2).line;
    return {
      type: "scattersmith",
      mode: "lines+markers+text",
      name: type === "line" ? t("Lines") : t("Stubs"),
      legendgroup: type === "line" ? "line" : "stub",
      showlegend: network.elements.findIndex((other) => (other.type === "line") === (type === "line")) === i,
      real: normalised(resistance_ohm),
      imag: normalised(reactance_ohm),
      line: { color, width: 2, dash: type === "line" ? "solid" : "dot" },
      marker: { color, size: onlyAtEnd(7, 0), opacity: 1, line: { width: 0 } },
      text: onlyAtEnd(String(i + 1), ""),
      textposition: "top right",
      textfont: { color: ink },
      hovertemplate: `${elementName(type, i)}<extra></extra>`,
    };
  });
  const antenna = {
    type: "scattersmith",
    mode: "markers",
    name: t("Antenna"),
    real: arcs[0].real.slice(0, 1),
    imag: arcs[0].imag.slice(0, 1),
    marker: { color: ink, symbol: "diamond", size: 10 },
  };
  return (
    <ImpedanceChart
      kind="smith"
      title={t("Path on the Smith chart")}
      overlays={false}
      height={420}
      curves={[curve(result, t("With the network"), result.sweep, 0)]}
      traces={[...arcs, antenna]}
    />
  );
}

/** @param {{result: any}} props */
export function PowerChart({ result }) {
  const x = result.sweep.frequency_hz.map(inFrequencyUnit);
  /** @param {string} name @param {number[]} shares @param {number} place */
  const trace = (name, shares, place) => ({
    type: "scatter",
    mode: "lines",
    name,
    x,
    y: shares.map((share) => 100 * share),
    ...series(place),
  });
  return (
    <Chart
      title={t("Power that reaches the antenna")}
      height={420}
      traces={[
        trace(t("With the network"), result.delivered, 0),
        trace(t("Without a network"), result.bare_delivered, BARE_SERIES),
        trace(t("Network efficiency"), result.efficiency, 1),
      ]}
      layout={{
        xaxis: frequencyAxis(),
        yaxis: { title: { text: t("Share of the power (%)") }, range: [0, 102], hoverformat: ".1f" },
        hovermode: "x unified",
        showlegend: true,
      }}
    />
  );
}
