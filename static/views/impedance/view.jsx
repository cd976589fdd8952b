import { SpanField } from "../../app/editor/setting-fields.jsx";
import { impedanceTitle } from "../../charts/impedance-chart.jsx";
import { AnswerChart, analysis, Button, Card, rounded, setSettings, span, t, VswrCard } from "../../kit.js";

export default function ImpedanceView() {
  return (
    <>
      <div class="columns">
        <VswrCard height={300} />
        <ChartCard kind="s11" height={300} />
        <ChartCard kind="rx" height={380} />
        <ChartCard kind="smith" height={380} />
      </div>
      <SweepCard />
    </>
  );
}

/** @param {Parameters<typeof AnswerChart>[0]} props */
function ChartCard(props) {
  return (
    <Card title={impedanceTitle(props.kind)}>
      <AnswerChart {...props} />
    </Card>
  );
}

function SweepCard() {
  function showHigherModes() {
    const { resonance_hz } = analysis.value;
    setSettings({
      start_hz: rounded(0.5 * resonance_hz, 2),
      stop_hz: rounded(3 * resonance_hz, 2),
    });
  }
  const actions = (
    <>
      <Button small disabled={!span.value} onClick={() => setSettings({ start_hz: null, stop_hz: null })}>
        {t("Follow the resonance")}
      </Button>
      <Button small disabled={!analysis.value} onClick={showHigherModes}>
        {t("Show the higher modes")}
      </Button>
    </>
  );
  return (
    <Card
      title={t("Sweep")}
      subtitle={t("Drag across a chart to zoom in; double-click to zoom out.")}
      actions={actions}
    >
      <div class="fields">
        <SpanField end="start_hz" />
        <SpanField end="stop_hz" />
      </div>
    </Card>
  );
}
