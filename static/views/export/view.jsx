import "./view.css";
import { answerTask, Button, Card, design, formatBand, referenceOhm, shownCurves, Table, t } from "../../kit.js";
import { downloadFromSolver } from "../../ui/files.js";
import { LayoutCard } from "./layout-card.jsx";
import { ReportButtons } from "./report.jsx";

/** @typedef {import("../../state/curves.js").Curve} Curve */

export default function ExportView() {
  return (
    <>
      <LayoutCard />
      <div class="columns">
        <CurvesCard />
        <RecordsCard />
      </div>
    </>
  );
}

function CurvesCard() {
  /** @param {Curve} curve @param {string} format @param {string} label */
  function saveButton({ name, sweep, reference_ohm = referenceOhm.value }, format, label) {
    const request = { format, sweep, reference_ohm, name: [design.value.name, name].filter(Boolean).join(", ") };
    const disabled = answerTask.value.stale || (format === "touchstone" && !sweep.resistance_ohm);
    return (
      <Button
        small
        aria-label={`${label}: ${name}`}
        disabled={disabled}
        onClick={() => downloadFromSolver("export.sweep", request)}
      >
        {label}
      </Button>
    );
  }
  /** @param {Curve} curve */
  const named = ({ name, sweep: { frequency_hz: f } }) => (
    <>
      <div class="export-curve">{name}</div>
      <div class="muted small">{formatBand({ low_hz: f[0], high_hz: f[f.length - 1] })}</div>
    </>
  );
  /** @param {Curve} curve */
  const saves = (curve) => (
    <div class="row export-saves">
      {saveButton(curve, "touchstone", "Touchstone")}
      {saveButton(curve, "csv", "CSV")}
    </div>
  );
  return (
    <Card title={t("Curves")} subtitle={t("Every chart also has a download button of its own, for PNG, SVG and CSV.")}>
      <Table
        caption={t("Curves")}
        rows={shownCurves.value}
        columns={[
          { label: t("Curve"), cell: named },
          { label: t("Download"), cell: saves, numeric: true },
        ]}
      />
    </Card>
  );
}

function RecordsCard() {
  return (
    <Card title={t("For the record")}>
      <p class="muted small">{t("The report puts the figures, the sizes and three charts on one page.")}</p>
      <ReportButtons />
      <p class="muted small">{t("The design file opens here again, and the patchband command reads it.")}</p>
      <div class="row">
        <Button
          icon="download"
          data-export="design"
          onClick={() => downloadFromSolver("export.design", { design: design.value })}
        >
          {t("Design file")}
        </Button>
      </div>
    </Card>
  );
}
