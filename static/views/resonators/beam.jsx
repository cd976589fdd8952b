import {
  answerTask,
  Card,
  Chart,
  Figure,
  Figures,
  formatBand,
  formatDb,
  formatFrequency,
  formatPercent,
  frequencyAxis,
  inFrequencyUnit,
  Job,
  modelName,
  Notices,
  PolarChart,
  series,
  t,
  useSolver,
} from "../../kit.js";

const WITHOUT_A_BAND = 0.05; // to each side of the resonance
const POLAR_RANGE_DB = 30;

export function BeamCard() {
  const { result, request, stale } = answerTask.value;
  const around = result && {
    low_hz: result.resonance_hz * (1 - WITHOUT_A_BAND),
    high_hz: result.resonance_hz * (1 + WITHOUT_A_BAND),
  };
  const band = result?.band ?? around;
  const job = useSolver(
    "broadening.beam",
    band && { design: request.design, model: request.model, start_hz: band.low_hz, stop_hz: band.high_hz },
    { delay: 200 },
  );
  return (
    <Card
      title={result && !result.band ? t("The beam about the resonance") : t("The beam across the band")}
      subtitle={
        band && `${formatBand(band)} · ${t("{model}, over an infinite ground", { model: modelName(request.model) })}`
      }
    >
      <div data-stale={stale && !job.stale}>
        <Job job={job}>{(beam) => <Beam beam={beam} inBand={Boolean(result?.band)} />}</Job>
      </div>
    </Card>
  );
}

/** @param {{beam: any, inBand: boolean}} props */
function Beam({ beam, inBand }) {
  const ceiling = 5 * Math.ceil(Math.max(...beam.peak_dbi) / 5);
  const planes = [
    { key: "e_plane_dbi", title: t("E-plane: along the length, +y to the right") },
    { key: "h_plane_dbi", title: t("H-plane: across the width, +x to the right") },
  ];
  const tiltRange = Math.max(10, 1.15 * beam.greatest_tilt_deg);
  return (
    <>
      <Figures>
        <Figure
          label={t("Lowest broadside gain")}
          name="beam-gain"
          value={formatDb(Math.min(...beam.broadside_dbi), "dBi")}
          detail={t("highest {gain}", { gain: formatDb(Math.max(...beam.broadside_dbi), "dBi") })}
        />
        <Figure label={t("Greatest tilt")} name="beam-tilt" value={`${beam.greatest_tilt_deg.toFixed(0)}°`} />
        <Figure
          label={t("Lowest efficiency")}
          name="beam-efficiency"
          value={formatPercent(Math.min(...beam.efficiency), 0)}
        />
        <Figure
          label={t("Cross-polar level")}
          name="beam-cross-polar"
          value={formatDb(Math.max(...beam.cross_polar_db))}
        />
      </Figures>
      {inBand && <Notices notices={beam.warnings} />}
      <div class="columns">
        {planes.map(({ key, title }) => (
          <div key={key}>
            <p class="muted small">
              {title} · {t("Gain (dBi)")}
            </p>
            <PolarChart
              title={title}
              angles_deg={beam.angles_deg}
              floor={ceiling - POLAR_RANGE_DB}
              ceiling={ceiling}
              curves={beam.cuts.map((/** @type {any} */ cut) => ({
                name: formatFrequency(cut.frequency_hz),
                values_db: cut[key],
              }))}
            />
          </div>
        ))}
        <AcrossBand
          beam={beam}
          title={t("Gain (dBi)")}
          lines={{ broadside_dbi: t("At broadside"), peak_dbi: t("At the beam’s peak") }}
          range={[Math.min(...beam.broadside_dbi, ceiling - 6) - 0.5, ceiling + 0.5]}
        />
        <AcrossBand
          beam={beam}
          title={t("Beam tilt (°)")}
          lines={{ e_tilt_deg: t("E-plane"), h_tilt_deg: t("H-plane") }}
          range={[-tiltRange, tiltRange]}
        />
      </div>
    </>
  );
}

/** @param {{beam: any, title: string, lines: Record<string, string>, range: number[]}} props */
function AcrossBand({ beam, title, lines, range }) {
  const traces = Object.entries(lines).map(([key, name], i) => ({
    type: "scatter",
    mode: "lines",
    name,
    x: beam.frequency_hz.map(inFrequencyUnit),
    y: beam[key],
    ...series(i),
  }));
  const layout = {
    xaxis: frequencyAxis(),
    yaxis: { title: { text: title }, hoverformat: ".1f", range },
    hovermode: "x unified",
    showlegend: true,
  };
  return <Chart title={title} traces={traces} layout={layout} height={260} />;
}
