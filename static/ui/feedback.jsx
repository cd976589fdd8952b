import { say, t } from "../i18n/index.js";
import { describeField } from "../state/fields.js";
import { design } from "../state/store.js";
import { Button } from "./button.jsx";
import { Icon } from "./icon.jsx";

/** @typedef {import("preact").ComponentChildren} Children */

const ICONS = /** @type {const} */ ({ info: "info", good: "check", warn: "warning", bad: "warning" });

/** @param {{tone?: keyof typeof ICONS, code?: string, onClose?: () => void, children?: Children}} props */
export function Message({ tone = "info", code, onClose, children }) {
  return (
    <div class={`message ${tone}`} role={tone === "bad" ? "alert" : undefined} data-notice={code}>
      <Icon name={ICONS[tone]} />
      <div>{children}</div>
      {onClose && <Button small quiet icon="close" label={t("Close")} onClick={onClose} />}
    </div>
  );
}

/** @param {{notices?: any[] | null, tone?: keyof typeof ICONS}} props */
export function Notices({ notices, tone = "warn" }) {
  if (!notices?.length) return null;
  return (
    <div class="notices">
      {notices.map((notice, i) => (
        <Message key={i} tone={tone} code={notice.code}>
          {say(notice)}
        </Message>
      ))}
    </div>
  );
}

/** An error as a sentence, led by the name of the design's field that it is about. @param {any} error */
export function explain(error) {
  const label = error.field && describeField(design.peek(), error.field)?.label;
  return label ? t("{field}: {reason}", { field: label, reason: error }) : say(error);
}

/** @param {{fraction?: number | null, label?: string, onCancel?: () => void}} props No fraction: of unknown length. */
export function Progress({ fraction, label = t("Computing…"), onCancel }) {
  return (
    <div class="progress">
      <span>{label}</span>
      {fraction ? <progress key="known" value={fraction} aria-label={label} /> : <progress aria-label={label} />}
      {onCancel && (
        <Button small quiet onClick={onCancel}>
          {t("Cancel")}
        </Button>
      )}
    </div>
  );
}

/**
 * A task's result with its progress and error, dimmed while it is out of date.
 * @param {object} props
 * @param {import("../state/task.js").TaskState} props.job
 * @param {(result: any) => Children} props.children
 * @param {boolean} [props.showBest] Show the best so far while a search runs, and after it is cancelled.
 * @param {Children} [props.placeholder] Shown until there is something else.
 */
export function Job({ job, children, showBest, placeholder }) {
  const best = showBest ? job.best : null;
  const shown = best ?? job.result;
  const stale = job.stale && !best;
  return (
    <div class="job stack" aria-busy={job.running}>
      {job.running && (
        <div class={shown && !best ? "job-progress over" : "job-progress"}>
          <Progress
            fraction={job.progress?.fraction}
            label={say(job.progress?.stage) || undefined}
            onCancel={job.cancel}
          />
        </div>
      )}
      {job.error && <Message tone="bad">{explain(job.error)}</Message>}
      {!job.running && !job.error && (stale || best) && (
        <Message>
          {best ? t("The search was stopped. This is the best so far.") : t("This result is for earlier values.")}{" "}
          <Button small onClick={job.run}>
            {t("Compute again")}
          </Button>
        </Message>
      )}
      {shown ? (
        <div class="stack" data-stale={stale}>
          {children(shown)}
        </div>
      ) : (
        !job.running && placeholder
      )}
    </div>
  );
}
