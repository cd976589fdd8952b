import { ImpedanceChart } from "../charts/impedance-chart.jsx";
import { say, t } from "../i18n/index.js";
import { answer, answerCurve, answerDimmed } from "../state/analysis.js";
import { designCurves, measured, pinAnswer, pins } from "../state/curves.js";
import { Button } from "../ui/button.jsx";
import { Card } from "../ui/containers.jsx";
import { Message } from "../ui/feedback.jsx";

/**
 * The current design's curve, with the full-wave, pinned and measured ones.
 * @param {{kind: import("../charts/impedance-figure.js").ImpedanceKind, height?: number}} props
 */
export function AnswerChart({ kind, height = 320 }) {
  const result = answerCurve.value;
  if (!result) {
    return (
      <p class="chart-placeholder" style={{ height: `${height}px` }}>
        {t("No result yet")}
      </p>
    );
  }
  return (
    <div data-stale={answerDimmed.value}>
      <ImpedanceChart
        kind={kind}
        curves={designCurves.value}
        band={result.band}
        limit={result.vswr_limit}
        height={height}
      />
    </div>
  );
}

/** @param {{height?: number}} props */
export function VswrCard({ height = 360 }) {
  return (
    <Card title={t("VSWR")} actions={<Overlays />}>
      <AnswerChart kind="vswr" height={height} />
      <Caveats />
    </Card>
  );
}

function Caveats() {
  /** @type {any[]} */
  const caveats = answer.value?.bandwidth_caveats ?? [];
  if (!caveats.length) return null;
  return (
    <Message>
      {t("Go by this curve: “Bandwidth from Q”, the paper’s equation (11), does not hold here.")}
      {caveats.map((caveat) => (
        <p key={caveat.code} class="small" data-notice={caveat.code}>
          {say(caveat)}
        </p>
      ))}
    </Message>
  );
}

/** The pin button, and a chip to remove each curve that is laid over the design's. */
function Overlays() {
  const removeMeasured = () => {
    measured.value = null;
  };
  const overlays = [...pins.value, ...(measured.value ? [{ name: measured.value.name, remove: removeMeasured }] : [])];
  return (
    <>
      {overlays.map(({ name, remove }, i) => (
        <span key={i} class="chip">
          <span>{name}</span>
          <Button small quiet icon="close" label={t("Remove: {part}", { part: name })} onClick={remove} />
        </span>
      ))}
      <Button small icon="pin" disabled={!answer.value || answerDimmed.value} onClick={pinAnswer}>
        {t("Pin this curve")}
      </Button>
    </>
  );
}
