import {
  answerTask,
  Button,
  Card,
  fieldError,
  formatFrequency,
  formatNumber,
  formatPercent,
  modelName,
  NumberField,
  needsFullwave,
  Segmented,
  setSettings,
  settings,
  Table,
  t,
} from "../../kit.js";

const PAPER_SHARE = 0.04;

/** The paper's two limits on thickness, and its optional correction. @param {{limits: any, result: any}} props */
export function SurfaceWaves({ limits, result }) {
  const thickness = result.thickness_wavelengths;
  /** @param {string} name @param {number} limit */
  const limitRow = (name, limit) => ({ name, value: limit, state: thickness < limit ? t("Below it") : t("Exceeded") });
  const guided = limits.te1_wavelengths !== null;
  const rows = [
    { name: t("This substrate"), value: thickness, state: "" },
    limitRow(t("Strong surface waves"), limits.strong_wavelengths),
    limitRow(t("TE1 cut-off"), limits.te1_wavelengths),
  ];
  return (
    <Card title={t("Surface waves")} subtitle={t("What limits the thickness")}>
      <Table
        caption={t("Thickness limits")}
        rows={guided ? rows : rows.slice(0, 1)}
        columns={[
          { label: t("Thickness"), cell: (row) => row.name },
          { label: "h/λ", cell: (row) => formatNumber(row.value), numeric: true },
          { label: t("This design"), cell: (row) => row.state },
        ]}
      />
      <p class="muted small">
        {guided
          ? t(
              "The TM0 surface wave is there at any thickness. The paper calls it strong above 0.09 wavelengths, for εr near 2.3; on a higher permittivity it is strong much sooner. A second wave, TE1, starts at λ = 4h√(εr − 1).",
            )
          : t("Air guides no surface wave, so neither limit applies.")}
      </p>
      {result.model === "paper" ? <Correction share={result.power.surface_wave} /> : <Computed result={result} />}
    </Card>
  );
}

/** @param {{result: any}} props */
function Computed({ result }) {
  return (
    <>
      <p>
        {t(
          "{model}: surface waves take {share} of the power at {frequency}. The paper’s model leaves them out unless you correct it.",
          {
            model: modelName(result.model),
            frequency: formatFrequency(result.gain_frequency_hz),
            share: formatPercent(result.power.surface_wave),
          },
        )}
      </p>
      {!needsFullwave.value && (
        <div class="row">
          <Button small onClick={() => setSettings({ model: "paper" })}>
            {t("Use the paper’s model")}
          </Button>
        </div>
      )}
    </>
  );
}

/** @param {{share: number}} props */
function Correction({ share }) {
  const chosen = settings.value.surface_wave_share;
  const kind = chosen === null ? "off" : chosen === "auto" ? "auto" : "given";
  /** @param {number | string | null} surface_wave_share */
  const choose = (surface_wave_share) => setSettings({ surface_wave_share });
  return (
    <>
      <Segmented
        name="surface_wave_correction"
        label={t("Correct the paper’s Q for surface waves")}
        value={kind}
        options={[
          { value: "off", label: t("Off") },
          { value: "given", label: t("By a share") },
          { value: "auto", label: t("By formula") },
        ]}
        onChange={(next) => choose(next === "off" ? null : next === "auto" ? "auto" : PAPER_SHARE)}
        hint={
          kind === "auto"
            ? t("The formula for a dipole on this substrate gives {share}.", { share: formatPercent(share) })
            : undefined
        }
      />
      {typeof chosen === "number" && (
        <NumberField
          name="surface_wave_share"
          label={t("Share of the power in surface waves")}
          kind="fraction"
          value={chosen}
          min={0}
          max={0.9}
          slider={[0, 0.4]}
          onChange={choose}
          error={fieldError(answerTask.value.error, "surface_wave_share")}
          hint={t("The paper estimates 4 % for its thick antenna.")}
        />
      )}
    </>
  );
}
