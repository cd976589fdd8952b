import { say, t } from "../i18n/index.js";
import { solver } from "../runtime/solver.js";
import { answer, answerTask, currentFullwave, retryAnalysis } from "../state/analysis.js";
import { unreadOptions } from "../state/options.js";
import { linkProblem } from "../state/work.js";
import { Button } from "../ui/button.jsx";
import { Disclosure } from "../ui/containers.jsx";
import { explain, Message, Notices } from "../ui/feedback.jsx";

const MOST_SHOWN = 2; // more warnings than this would push the charts off the screen

/** What went wrong with the page as a whole: the runtime, or the link. */
export function Status() {
  const { state, reason } = solver.status.value;
  const dismiss = () => {
    linkProblem.value = null;
  };
  return (
    <>
      {state === "failed" && (
        <Message tone="bad" code="runtime">
          <strong>{t("The solver could not start, so edits cannot be computed.")}</strong> {say(reason)}{" "}
          <Button small onClick={retryAnalysis}>
            {t("Try again")}
          </Button>
        </Message>
      )}
      {linkProblem.value && (
        <Message tone="bad" code="link" onClose={dismiss}>
          {linkProblem.value === "newer"
            ? t("This link was made by a newer version of Patchband, so it was not opened.")
            : t("This link is damaged or cut short, so it was not opened.")}{" "}
          {t("Your own work is unchanged.")}
        </Message>
      )}
      {unreadOptions.length > 0 && (
        <Message tone="warn" code="options">
          {t("These options in the address were not understood: {options}", { options: unreadOptions.join(", ") })}
        </Message>
      )}
    </>
  );
}

/** The solver's refusal of the design, or else its warnings about the answer. */
export function Warnings() {
  const { error } = answerTask.value;
  if (error && solver.status.value.state !== "failed") return <Message tone="bad">{explain(error)}</Message>;
  /** @type {any[]} */
  const warnings = [...(answer.value?.warnings ?? []), ...(currentFullwave.value?.warnings ?? [])];
  const distinct = warnings.filter(({ code }, i) => warnings.findIndex((other) => other.code === code) === i);
  if (distinct.length <= MOST_SHOWN) return <Notices notices={distinct} />;
  return (
    <div class="notices">
      <Notices notices={distinct.slice(0, 1)} />
      <Disclosure summary={t("{count} more warnings", { count: distinct.length - 1 })}>
        <Notices notices={distinct.slice(1)} />
      </Disclosure>
    </div>
  );
}
