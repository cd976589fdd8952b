import {
  answerTask,
  Button,
  Card,
  Figure,
  Figures,
  formatDb,
  formatFrequency,
  formatPercent,
  Job,
  Message,
  modelName,
  NumberField,
  PolarChart,
  rounded,
  t,
  useSolver,
  viewOptions,
} from "../../kit.js";
import { AcrossFrequency } from "./across-frequency.jsx";

// The frequency is kept as a multiple of the working one, so that it follows the design.
const options = viewOptions("pattern", { ratio: 1 });
const RATIOS = [0.05, 10];
const FULLWAVE_SPAN = [0.75, 1.25]; // further out, each step of the slider could start a new solution

export default function PatternView() {
  const task = answerTask.value;
  return <Job job={task}>{(result) => <Pattern result={result} request={task.request} />}</Job>;
}

/** @param {{result: any, request: any}} props */
function Pattern({ result, request }) {
  const { design, model, surface_wave_share } = request;
  const subject = { design, model, surface_wave_share };
  const centre = result.gain_frequency_hz;
  const frequency = centre * options.value.ratio;
  const lane = model === "fullwave" ? "background" : "instant";
  const job = useSolver("analysis.pattern", { ...subject, frequency_hz: frequency }, { lane, key: lane });
  /** @param {number} hz */
  const tune = (hz) => options.set({ ratio: hz / centre });

  const upper = result.pattern_neighbours[1].frequency_hz;
  const span =
    model === "fullwave"
      ? FULLWAVE_SPAN.map((ratio) => ratio * centre)
      : [0.5 * centre, Math.max(1.3 * centre, 1.08 * upper)];
  const [low, high] = result.pattern_band_hz ?? [];
  const stops = [
    { label: t("Lower edge"), hz: low },
    { label: centre === result.resonance_hz ? t("Resonance") : t("Band centre"), hz: centre },
    { label: t("Upper edge"), hz: high },
  ].filter(({ hz }) => hz);
  return (
    <>
      <Card
        title={t("Radiation pattern")}
        subtitle={t("{model}, over an infinite ground", { model: modelName(model) })}
      >
        <div class="columns">
          <NumberField
            name="pattern_frequency"
            label={t("Frequency")}
            kind="frequency"
            value={rounded(frequency, 5)}
            min={RATIOS[0] * centre}
            max={RATIOS[1] * centre}
            slider={span}
            onChange={tune}
          />
          <div class="field">
            <span class="label">{t("Points of the pattern band")}</span>
            <div class="row">
              {stops.map(({ label, hz }) => (
                <Button key={label} small onClick={() => tune(hz)}>
                  {label}
                </Button>
              ))}
            </div>
          </div>
        </div>
        <Job job={job}>{(pattern) => <Cuts pattern={pattern} />}</Job>
        {!(frequency >= 0.9999 * low && frequency <= 1.0001 * high) && (
          <Message>{t("This frequency is outside the pattern band: another mode shapes the pattern.")}</Message>
        )}
      </Card>
      <AcrossFrequency
        subject={subject}
        span={span}
        band={result.pattern_band_hz}
        frequency={frequency}
        onPick={tune}
      />
    </>
  );
}

/** @param {{pattern: any}} props */
function Cuts({ pattern }) {
  const planes = [
    {
      key: "e",
      cut: pattern.e_plane,
      title: t("E-plane: along the length, +y to the right"),
      width: t("E-plane beamwidth"),
    },
    {
      key: "h",
      cut: pattern.h_plane,
      title: t("H-plane: across the width, +x to the right"),
      width: t("H-plane beamwidth"),
    },
  ];
  return (
    <>
      <Figures>
        <Figure
          label={t("Directivity")}
          name="directivity"
          value={formatDb(pattern.directivity_dbi, "dBi")}
          detail={t("at {frequency}", { frequency: formatFrequency(pattern.frequency_hz) })}
          definition={t(
            "The intensity at the beam’s peak over that of an isotropic source with the same radiated power.",
          )}
          equation={String.raw`D = \frac{4\pi U_\text{max}}{P_r}`}
        />
        <Figure
          label={t("Gain")}
          name="pattern-gain"
          value={formatDb(pattern.gain_dbi, "dBi")}
          detail={t("{share} is radiated", { share: formatPercent(pattern.efficiency) })}
          definition={t("Directivity times efficiency. The loss of a matching network counts; mismatch does not.")}
          equation={String.raw`G = \eta D`}
        />
        {planes.map(({ key, cut, width }) => (
          <Figure
            key={key}
            label={width}
            name={`beamwidth-${key}`}
            value={cut.beamwidth_deg ? `${cut.beamwidth_deg.toFixed(0)}°` : "–"}
            detail={beamDetail(cut)}
            definition={t("The angle between the half-power points on each side of the co-polar peak in this plane.")}
          />
        ))}
        <Figure
          label={t("Cross-polar level")}
          name="cross-polar"
          value={formatDb(pattern.cross_polar_db)}
          definition={t(
            "The greatest cross-polar power in the two cuts, against the beam’s peak. The wanted polarisation is along y, by Ludwig’s third definition.",
          )}
          equation={String.raw`E_\text{cross} = E_\theta \cos\varphi - E_\varphi \sin\varphi`}
        />
      </Figures>
      <div class="columns">
        {planes.map(({ key, cut, title }) => (
          <div key={key}>
            <p class="muted small">{title}</p>
            <PolarChart
              title={title}
              angles_deg={pattern.angles_deg}
              floor={-40}
              curves={[
                { name: t("Co-polar"), values_db: cut.co_db },
                { name: t("Cross-polar"), values_db: cut.cross_db },
              ]}
            />
          </div>
        ))}
      </div>
    </>
  );
}

/** @param {{beamwidth_deg: number | null, tilt_deg: number | null}} cut */
function beamDetail({ beamwidth_deg, tilt_deg }) {
  if (tilt_deg === null) return t("No co-polar field");
  if (!beamwidth_deg) return t("The beam reaches the horizon");
  return tilt_deg ? t("Peak at {angle}°", { angle: String(tilt_deg).replace("-", "−") }) : t("Peak at broadside");
}
