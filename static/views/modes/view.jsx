import {
  analysis,
  answerTask,
  Card,
  Figure,
  Figures,
  fieldError,
  formatBand,
  formatFrequency,
  formatPercent,
  formatWidth,
  Job,
  Message,
  modelName,
  modeName,
  NumberField,
  setSettings,
  t,
  viewOptions,
} from "../../kit.js";
import { AspectChart } from "./aspect-chart.jsx";
import { FieldMap } from "./field-map.jsx";
import { ModeAxis } from "./mode-axis.jsx";

const options = viewOptions("modes", { m: 0, n: 1 });

/** @param {import("./mode-axis.jsx").Mode} mode */
const pick = ({ m, n }) => options.set({ m, n });

export default function ModesView() {
  return <Job job={answerTask.value}>{(result) => <Modes result={result} />}</Job>;
}

/** @param {{result: any}} props */
function Modes({ result }) {
  /** @type {import("./mode-axis.jsx").Mode[]} */
  const modes = result.modes;
  const picked = modes.find(({ m, n }) => m === options.value.m && n === options.value.n) ?? modes[0];
  return (
    <>
      <Card title={t("Modes and the pattern band")} subtitle={modelName(result.model)}>
        <PatternBand result={result} />
        {result.model === "fullwave" && (
          <Message>
            {t("TM01 is from the full-wave model. The other modes are the cavity model’s, for the driven patch alone.")}
          </Message>
        )}
        <ModeAxis result={result} picked={picked} onPick={pick} />
        <div class="columns">
          <NumberField
            name="pattern_ratio"
            label={t("Rejection of neighbouring modes")}
            symbol="R"
            value={Number(result.pattern_ratio.toFixed(3))}
            min={1}
            max={10}
            slider={[1, 5]}
            onChange={(pattern_ratio) => setSettings({ pattern_ratio })}
            error={fieldError(answerTask.value.error, "pattern_ratio")}
            hint={t("In the pattern band they stay below 1/R of their peak voltage. The paper takes √5 = 2.236.")}
          />
          <p class="muted small">
            {t(
              "TMmn has m half-waves across the width a and n along the length b. The patch works in TM01. Many textbooks call a “W”, b “L” and this mode TM10.",
            )}
          </p>
        </div>
      </Card>
      <div class="columns">
        <FieldMap modes={modes} picked={picked} onPick={pick} />
        <AspectChart result={analysis.value ?? result} />
      </div>
    </>
  );
}

/** @param {{result: any}} props */
function PatternBand({ result }) {
  const [low_hz, high_hz] = result.pattern_band_hz ?? [];
  const [lower, upper] = result.pattern_neighbours;
  const holdsResonance = low_hz < result.resonance_hz && result.resonance_hz < high_hz;
  const upTo = `< ${formatFrequency(high_hz)}`;
  return (
    <>
      <Figures>
        <Figure
          label={t("Pattern band")}
          name="pattern-band"
          value={!high_hz ? t("None") : low_hz ? formatPercent(result.pattern_bandwidth) : upTo}
          detail={low_hz === 0 ? t("No lower edge") : low_hz && formatBand({ low_hz, high_hz })}
          definition={t(
            "The band between the nearest excited modes below and above TM01, less the part where each still has over 1/R of its peak voltage: (7) to (10). As in the paper, every mode is given the Q of TM01.",
          )}
          equation={String.raw`f_\text{lower} + \frac{\Delta f_\text{lower}}{2} < f < f_\text{upper} - \frac{\Delta f_\text{upper}}{2}, \quad \Delta f = \sqrt{R^2 - 1}\,\frac{f}{Q}`}
        />
        <Neighbour label={t("Excited mode below")} mode={lower} />
        <Neighbour label={t("Excited mode above")} mode={upper} />
        <Figure
          label={t("Impedance band")}
          value={result.band ? formatPercent(result.band.fraction) : t("None")}
          detail={result.band && formatBand(result.band)}
        />
      </Figures>
      {!holdsResonance && (
        <Message tone="warn">
          {t(
            "The resonance lies outside the pattern band: a neighbouring mode is too near. Feed on the centre line, or change a/b.",
          )}
        </Message>
      )}
    </>
  );
}

/** @param {{label: string, mode: any}} props */
function Neighbour({ label, mode }) {
  if (!mode.frequency_hz) return <Figure label={label} value={t("None")} />;
  const detail = `${formatFrequency(mode.frequency_hz)} ± ${formatWidth(mode.half_width_hz)}`;
  return <Figure label={label} value={modeName(mode)} detail={detail} />;
}
