import { Card, Chart, frequencyAxis, inFrequencyUnit, Job, palette, series, t, useSolver } from "../../kit.js";

const PAUSE_MS = 250;

/**
 * Directivity and cross-polar level over the slider's span. A click picks that frequency.
 * @param {object} props
 * @param {{design: any, model: string}} props.subject
 * @param {number[]} props.span
 * @param {number[] | null} props.band The pattern band.
 * @param {number} props.frequency
 * @param {(hz: number) => void} props.onPick
 */
export function AcrossFrequency({ subject, span, band, frequency, onPick }) {
  const request = { ...subject, start_hz: span[0], stop_hz: span[1], points: subject.model === "fullwave" ? 21 : 81 };
  const job = useSolver("analysis.pattern_sweep", request, { delay: PAUSE_MS });
  const title = t("The pattern against frequency");
  return (
    <Card
      title={title}
      subtitle={t(
        "The pattern band is shaded. It weighs each neighbouring mode only against its own peak, so the pattern can decay well inside it.",
      )}
    >
      <Job job={job}>
        {(sweep) => (
          <Chart
            title={title}
            {...figure(sweep, band, frequency)}
            onPick={(point) => onPick(sweep.frequency_hz[point.pointIndex])}
          />
        )}
      </Job>
    </Card>
  );
}

/** @param {any} sweep @param {number[] | null} band @param {number} frequency */
function figure(sweep, band, frequency) {
  const x = sweep.frequency_hz.map(inFrequencyUnit);
  const traces = [
    { name: t("Peak directivity (dBi)"), y: sweep.directivity_dbi, ...series(0) },
    { name: t("Broadside directivity (dBi)"), y: sweep.broadside_dbi, ...series(2) },
    { name: t("Cross-polar level (dB)"), y: sweep.cross_polar_db, ...series(1) },
  ].map((curve) => ({ type: "scatter", mode: "lines", x, ...curve }));
  const upright = { yref: "paper", y0: 0, y1: 1, layer: "below" };
  const at = inFrequencyUnit(frequency);
  const marker = { ...upright, type: "line", x0: at, x1: at, line: { color: palette().ink, width: 1 } };
  const [x0, x1] = band?.map(inFrequencyUnit) ?? [];
  const shade = { ...upright, type: "rect", x0, x1, fillcolor: palette().band, line: { width: 0 } };
  const layout = {
    xaxis: { ...frequencyAxis(), range: [x[0], x[x.length - 1]] },
    yaxis: { title: { text: "dB" }, range: [-40, 15], hoverformat: ".1f" },
    shapes: band ? [shade, marker] : [marker],
    hovermode: "x unified",
  };
  return { traces, layout };
}
