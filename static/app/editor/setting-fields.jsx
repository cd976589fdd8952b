import { t } from "../../i18n/index.js";
import { answer, refusal } from "../../state/analysis.js";
import { MODELS } from "../../state/settings.js";
import { model, needsFullwave, setSettings, settings, vswrLimit } from "../../state/store.js";
import { fieldError } from "../../state/use-solver.js";
import { Checkbox, Select } from "../../ui/choices.jsx";
import { formatNumber, inFrequencyUnit, modelName } from "../../ui/format.js";
import { NumberField } from "../../ui/number-field.jsx";
import { markUnread } from "./design-field.jsx";

export function VswrLimitField() {
  return (
    <NumberField
      name="vswr_limit"
      label={t("VSWR limit")}
      symbol="s"
      value={vswrLimit.value}
      min={1.01}
      max={20}
      slider={[1.1, 4]}
      error={fieldError(refusal.value, "vswr_limit")}
      onChange={(vswr_limit) => setSettings({ vswr_limit })}
      onUnread={markUnread("vswr_limit")}
    />
  );
}

export function ModelField() {
  return (
    <Select
      name="model"
      label={t("Model")}
      value={model.value}
      options={MODELS.map((id) => ({ value: id, label: modelName(id) }))}
      disabled={needsFullwave.value}
      hint={needsFullwave.value ? t("Only the full-wave solver can represent several patches or a cover.") : undefined}
      onChange={(id) => setSettings({ model: id })}
    />
  );
}

export function FullwaveCheckField() {
  if (model.value === "fullwave") return null;
  return (
    <Checkbox
      name="check_fullwave"
      label={t("Check by full-wave when I pause")}
      checked={settings.value.check_fullwave}
      onChange={(check_fullwave) => setSettings({ check_fullwave })}
    />
  );
}

/** One end of the sweep. Left empty, it follows the resonance. @param {{end: "start_hz" | "stop_hz"}} props */
export function SpanField({ end }) {
  const automatic = answer.value?.sweep.frequency_hz.at(end === "start_hz" ? 0 : -1);
  return (
    <NumberField
      optional
      name={end}
      kind="frequency"
      label={end === "start_hz" ? t("Sweep from") : t("Sweep to")}
      value={settings.value[end]}
      placeholder={automatic && formatNumber(inFrequencyUnit(automatic), 4)}
      min={1e6}
      max={1e12}
      error={fieldError(refusal.value, end)}
      onChange={(hz) => setSettings({ [end]: hz })}
      onUnread={markUnread(end)}
    />
  );
}
