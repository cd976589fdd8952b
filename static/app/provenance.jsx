import { t } from "../i18n/index.js";
import { solver } from "../runtime/solver.js";
import { answer, answerTask, currentFullwave, fullwaveTask, pageState, unreadFields } from "../state/analysis.js";
import { model } from "../state/store.js";
import { Button } from "../ui/button.jsx";
import { Badge } from "../ui/containers.jsx";
import { explain, Progress } from "../ui/feedback.jsx";
import { formatFrequency, formatNumber, formatPercent, modelName } from "../ui/format.js";

/** Which model gave the figures, whether they are current, and what the full-wave solver makes of the same design. */
export function Provenance() {
  return (
    <div class="provenance">
      {answer.value && <Badge tone="accent">{modelName(answer.value.model)}</Badge>}
      <Standing />
    </div>
  );
}

function Standing() {
  if (pageState.value === "loading") return <Loading />;
  const { result, stale, error } = answerTask.value;
  if (pageState.value === "error" || error || unreadFields.value.length) {
    return result && stale ? <Badge tone="warn">{t("Out of date: this is the last good result")}</Badge> : null;
  }
  return <FullwaveStanding />;
}

function Loading() {
  const { stage, fraction } = solver.status.value;
  const label =
    stage === "download"
      ? t("Downloading the solver…")
      : stage === "restart"
        ? t("Restarting the solver…")
        : t("Starting the solver…");
  return <Progress label={label} fraction={fraction} />;
}

function FullwaveStanding() {
  const { running, progress, error, run, cancel } = fullwaveTask.state.value;
  const isAnswer = model.value === "fullwave";
  const result = currentFullwave.value;
  if (running) {
    const label = isAnswer ? t("Solving by full-wave…") : t("Checking by full-wave…");
    return <Progress label={label} fraction={progress?.fraction ?? Number.MIN_VALUE} onCancel={cancel} />;
  }
  if (error) return <span>{t("No full-wave check: {reason}", { reason: explain(error) })}</span>;
  if (!result) {
    return (
      <Button small quiet icon="play" onClick={run}>
        {isAnswer ? t("Solve by full-wave") : t("Check by full-wave")}
      </Button>
    );
  }
  const comparison = t("Full-wave: resonance {frequency}, band {band}, Q {q}", {
    frequency: formatFrequency(result.resonance_hz),
    band: formatPercent(result.band?.fraction),
    q: formatNumber(result.q),
  });
  return (
    <span data-result="fullwave">
      {[...(isAnswer ? [] : [comparison]), convergence(result.convergence)].join(" · ")}
    </span>
  );
}

/** @param {any} estimate */
function convergence(estimate) {
  return t("converged to about {error} in frequency", { error: formatPercent(estimate?.frequency_change, 2) });
}
