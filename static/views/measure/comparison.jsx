import { useState } from "preact/hooks";
import {
  answer,
  Button,
  Card,
  Checkbox,
  goTo,
  ImpedanceChart,
  inFrequencyUnit,
  modelName,
  NumberField,
  Segmented,
  t,
} from "../../kit.js";
import { changeSearch } from "../match/state.js";
import { removeDelay } from "./opening.js";

const LONGEST_DELAY = 1e-5;

/**
 * The measurement over the design's curve and the fitted one.
 * @param {{now: import("./session.js").Session, fitted: any, estimate: number | null}} props `estimate` is of the delay.
 */
export function Comparison({ now, fitted, estimate }) {
  const [wanted, setKind] = useState(/** @type {import("../../charts/impedance-figure.js").ImpedanceKind} */ ("s11"));
  const [whole, setWhole] = useState(true);
  const { has_phase, lowest_hz, highest_hz } = now.opened;
  const kind = has_phase || wanted === "vswr" ? wanted : "s11";
  const designed = answer.value;
  const curves = [
    ...(designed
      ? [{ name: t("Design ({model})", { model: modelName(designed.model) }), sweep: designed.sweep, series: 0 }]
      : []),
    ...(fitted ? [{ name: t("With the fitted board"), sweep: fitted, series: 1 }] : []),
  ];
  function match() {
    changeSearch({ source: "measured", ...(now.near_hz && { frequency_hz: now.near_hz }) });
    goTo("match");
  }
  const range = [lowest_hz, highest_hz].map(inFrequencyUnit);
  return (
    <Card
      title={t("Measured against designed")}
      actions={
        <Segmented
          hideLabel
          name="measure_chart"
          label={t("Chart")}
          value={kind}
          onChange={setKind}
          options={[
            { value: "s11", label: "S11" },
            { value: "vswr", label: t("VSWR") },
            { value: "rx", label: "R, X", disabled: !has_phase },
            { value: "smith", label: t("Smith"), disabled: !has_phase },
          ]}
        />
      }
    >
      <ImpedanceChart
        key={kind}
        kind={kind}
        curves={curves}
        layout={whole && kind !== "smith" ? { xaxis: { range } } : {}}
      />
      <div class="row measure-controls">
        {has_phase && <Delay removed={now.delay_s} estimate={estimate} />}
        {kind !== "smith" && (
          <Checkbox name="measure_whole" label={t("Whole sweep")} checked={whole} onChange={setWhole} />
        )}
        <span class="measure-end">
          <Button disabled={!has_phase} onClick={match}>
            {t("Match this curve")}
          </Button>
        </span>
      </div>
      <p class="muted small">
        {has_phase
          ? t(
              "Removing the delay moves the curve from the analyser’s plane to the antenna, on every chart. A matching network is designed for the plane shown.",
            )
          : t(
              "Without phase there is no impedance: the sweep shows on the S11 and VSWR charts, and no network can be designed on it.",
            )}
      </p>
    </Card>
  );
}

/** @param {{removed: number, estimate: number | null}} props */
function Delay({ removed, estimate }) {
  const picoseconds = estimate === null ? null : Math.round(estimate * 1e12);
  return (
    <>
      <NumberField
        name="measure_delay"
        label={t("Delay removed, one way")}
        kind="time"
        min={-LONGEST_DELAY}
        max={LONGEST_DELAY}
        value={removed}
        onChange={removeDelay}
      />
      {picoseconds !== null && picoseconds !== Math.round(removed * 1e12) && (
        <Button onClick={() => removeDelay(picoseconds / 1e12)}>
          {t("Remove the {delay} ps found", { delay: picoseconds })}
        </Button>
      )}
    </>
  );
}
