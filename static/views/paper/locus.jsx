import {
  Chart,
  frequencyAxis,
  ImpedanceChart,
  inFrequencyUnit,
  Job,
  modeName,
  palette,
  series,
  t,
  useSolver,
} from "../../kit.js";

const REFERENCE_OHM = 50;

/** Fig. 3 again: one loop on the Smith chart, and one peak of resistance, for each excited mode. */
export function Locus() {
  const job = useSolver("paper.locus", {}, { lane: "instant" });
  return <Job job={job}>{(locus) => <LocusCharts locus={locus} />}</Job>;
}

/** @param {{locus: any}} props */
function LocusCharts({ locus: { sweep, modes, resonances } }) {
  const { ink } = palette();
  const marks = {
    name: t("Excited modes"),
    text: modes.map(modeName),
    marker: { color: ink, size: 7 },
    textfont: { color: ink },
  };
  /** @param {number} ohms */
  const normalised = (ohms) => ohms / REFERENCE_OHM;
  const onSmith = {
    ...marks,
    type: "scattersmith",
    mode: "markers",
    real: resonances.resistance_ohm.map(normalised),
    imag: resonances.reactance_ohm.map(normalised),
    hoverinfo: "text",
  };
  const peaks = [
    {
      type: "scatter",
      mode: "lines",
      name: t("Resistance (Ω)"),
      x: sweep.frequency_hz.map(inFrequencyUnit),
      y: sweep.resistance_ohm,
      line: { ...series(0).line, width: 1.5 },
    },
    {
      ...marks,
      type: "scatter",
      mode: "markers+text",
      textposition: "top center",
      cliponaxis: false,
      x: resonances.frequency_hz.map(inFrequencyUnit),
      y: resonances.resistance_ohm,
    },
  ];
  return (
    <>
      <ImpedanceChart
        kind="smith"
        title={t("The many-looped locus of Fig. 3")}
        curves={[{ name: t("0.5 to 1.8 GHz"), sweep, reference_ohm: REFERENCE_OHM }]}
        traces={[onSmith]}
        limit={2}
        overlays={false}
        height={340}
      />
      <Chart
        title={t("The resistance peaks of Fig. 3")}
        traces={peaks}
        layout={{ showlegend: false, xaxis: frequencyAxis(), yaxis: { title: { text: t("Resistance (Ω)") } } }}
        height={210}
      />
    </>
  );
}
