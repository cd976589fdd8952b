import {
  Badge,
  Button,
  design,
  formatDb,
  formatFrequency,
  formatLength,
  goTo,
  Message,
  modelName,
  Progress,
  sameData,
  say,
  t,
} from "../../kit.js";
import { attempt, stopDesigning } from "./designer.js";
import { designNow, goalError, goalRequest, hasOwnField } from "./goal-form.jsx";

const LOWEST_LIKELY_HZ = 100e6;

/** @param {any} data A design file's data. @returns {[string, number][]} */
function dimensions({ patches: [patch], feed }) {
  /** @type {[string, number][]} */
  const ofFeed =
    feed.type === "probe"
      ? [
          [t("Probe from the centre"), Math.abs(feed.y_mm)],
          [t("Probe radius"), feed.radius_mm],
        ]
      : [
          [t("Inset"), feed.inset_mm],
          [t("Gap"), feed.gap_mm],
          [t("Line width"), feed.width_mm],
        ];
  return [[t("Width"), patch.width_mm], [t("Length"), patch.length_mm], ...ofFeed];
}

/** @param {{result: any}} props */
function NoMatch({ result }) {
  /** @type {{text: any, request: any}[]} */
  const remedies = result.remedies ?? [];
  return (
    <Message tone="warn" code="no-match">
      <p>{say(result.reason)}</p>
      <ul class="design-remedies">
        {remedies.map(({ text, request }, index) => (
          <li key={index}>
            {say(text)}{" "}
            {request && (
              <Button small onClick={() => designNow(request)}>
                {t("Design that")}
              </Button>
            )}
            {index === remedies.length - 1 && (
              <Button small onClick={() => goTo("match")}>
                {t("Design a network")}
              </Button>
            )}
          </li>
        ))}
      </ul>
    </Message>
  );
}

/** @param {{result: any}} props */
function Dimensions({ result }) {
  const at = { level: formatDb(result.s11_db), frequency: formatFrequency(result.frequency_hz) };
  return (
    <div class="design-result">
      <dl>
        {dimensions(result.design).map(([label, mm]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{formatLength(mm)}</dd>
          </div>
        ))}
      </dl>
      <p data-result="designed" data-model={result.model} role="status">
        <Badge tone={result.matched ? "good" : "warn"}>
          {result.matched ? t("Matched at {frequency}", at) : t("Only {level} at {frequency}", at)}
        </Badge>{" "}
        <span class="muted small">{modelName(result.model)}</span>
      </p>
      {result.matched && result.design.feed.type === "probe" && (
        <p class="muted small design-note">
          {t("The resonance lies below the match, so that the patch cancels the probe’s inductance.")}
        </p>
      )}
    </div>
  );
}

/** A refusal that no field shows, and the way out for one who typed 915 beside “GHz”. */
function Refusal() {
  const error = goalError();
  if (!error) return null;
  if (!hasOwnField(error)) return <Message tone="bad">{say(error)}</Message>;
  const frequency_hz = goalRequest().frequency_hz / 1000;
  if (error.field !== "frequency_hz" || frequency_hz < LOWEST_LIKELY_HZ) return null;
  return (
    <div class="row">
      <Button small onClick={() => designNow({ frequency_hz })}>
        {t("Design for {megahertz} MHz instead", { megahertz: frequency_hz / 1e6 })}
      </Button>
    </div>
  );
}

/** What the last attempt gave, for as long as that is the design in the editor. */
export function Outcome() {
  if (!attempt.value) return null;
  const { stage, result, fraction } = attempt.value;
  const current = result && sameData(result.design, design.value);
  return (
    <>
      {current && <Dimensions result={result} />}
      {current && !result.matched && <NoMatch result={result} />}
      {stage === "designing" && <Progress label={t("Designing…")} onCancel={() => stopDesigning()} />}
      {stage === "polishing" && (
        <Progress
          fraction={fraction}
          label={t("Polishing with the full-wave solver…")}
          onCancel={() => stopDesigning()}
        />
      )}
      {stage === "edited" && (
        <Message>{t("You edited the design, so the designer stopped and left your edit as it is.")}</Message>
      )}
      <Refusal />
    </>
  );
}
