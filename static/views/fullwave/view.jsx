import {
  Button,
  Card,
  design,
  Figure,
  Figures,
  fieldError,
  formatDb,
  formatFrequency,
  formatNumber,
  formatPercent,
  fullwaveTask,
  Job,
  Notices,
  NumberField,
  rounded,
  t,
  useSolver,
  viewOptions,
} from "../../kit.js";
import { CurrentMaps } from "./current-maps.jsx";
import { PowerBalance } from "./power-balance.jsx";

// The frequency is kept as a multiple of the resonance, so that it follows the design.
const options = viewOptions("fullwave", { ratio: 1 });
const SLIDER_RATIOS = [0.75, 1.25];
const ALLOWED_RATIOS = [0.1, 4];

export default function FullwaveView() {
  const task = fullwaveTask.state.value;
  const waiting = !task.running && !task.error && (task.stale || !task.result);
  return (
    <>
      <Card
        title={t("Full-wave solution")}
        subtitle={t("A method of moments, over an infinite ground and substrate")}
        actions={waiting && <Button onClick={() => task.run()}>{t("Solve now")}</Button>}
      >
        <Job job={task}>{(result) => <Summary result={result} />}</Job>
      </Card>
      {task.result && <Inside resonance={task.result.resonance_hz} current={!task.stale} />}
    </>
  );
}

/** @param {{result: any}} props */
function Summary({ result }) {
  const { frequency_change, s11_change, unknowns } = result.convergence;
  return (
    <>
      <Figures>
        <Figure
          label={t("Resonance")}
          name="fullwave-resonance"
          value={formatFrequency(result.resonance_hz)}
          definition={t(
            "For a probe, the peak of the input resistance; for a line, the dip of the reflection. With several patches it is the resonance that is strongest on the driven one.",
          )}
        />
        <Figure
          label="Q"
          name="fullwave-q"
          value={formatNumber(result.q)}
          definition={t("From the complex frequency at which the antenna rings by itself, with its feed open.")}
          equation={String.raw`Q = \frac{\operatorname{Re} f}{2 \operatorname{Im} f}`}
        />
        <Figure
          label={t("Gain")}
          name="fullwave-gain"
          value={formatDb(result.gain_dbi, "dBi")}
          detail={t("at {frequency}", { frequency: formatFrequency(result.gain_frequency_hz) })}
          definition={t("Directivity times efficiency. The loss of a matching network counts; mismatch does not.")}
          equation={String.raw`G = \eta D`}
        />
        <Figure
          label={t("Convergence")}
          name="fullwave-convergence"
          value={formatPercent(frequency_change, 2)}
          detail={t("S11 moves by {change}; {unknowns} unknowns", { change: s11_change.toFixed(3), unknowns })}
          definition={t(
            "How far the resonance and the reflection move when the antenna is solved again with about half the unknowns. The numerical error that is left is usually smaller. It says nothing of your board’s tolerances.",
          )}
        />
      </Figures>
      <Notices notices={result.warnings.filter((/** @type {any} */ notice) => OWN_WARNINGS.includes(notice.code))} />
    </>
  );
}

const OWN_WARNINGS = ["long-feed", "thick-metal", "power-imbalance"];

/** @param {{resonance: number, current: boolean}} props */
function Inside({ resonance, current }) {
  const frequency = resonance * options.value.ratio;
  const job = useSolver("fullwave.inside", current ? { design: design.value, frequency_hz: frequency } : null);
  const shown = { ...job, stale: job.stale || !current };
  return (
    <>
      <Card title={t("Current on the metal")} subtitle={t("Peak values, for 1 W accepted")}>
        <div class="columns">
          <NumberField
            name="current_frequency"
            label={t("Frequency")}
            kind="frequency"
            value={rounded(frequency, 5)}
            min={ALLOWED_RATIOS[0] * resonance}
            max={ALLOWED_RATIOS[1] * resonance}
            slider={SLIDER_RATIOS.map((ratio) => ratio * resonance)}
            error={fieldError(job.error, "frequency_hz")}
            onChange={(hz) => options.set({ ratio: hz / resonance })}
          />
          <p class="muted small">
            {t("Arrows show the direction and strength at the instant when the current is greatest.")}
          </p>
        </div>
        <Job job={shown}>{(inside) => <CurrentMaps maps={inside.currents} />}</Job>
      </Card>
      {job.result && (
        <Job job={{ ...shown, running: false, error: null }}>{(inside) => <PowerBalance inside={inside} />}</Job>
      )}
    </>
  );
}
