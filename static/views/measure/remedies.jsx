import {
  Button,
  Card,
  design,
  Figure,
  Figures,
  fieldError,
  formatDb,
  formatFrequency,
  formatLength,
  formatWidth,
  Message,
  NumberField,
  openDesign,
  sameData,
  say,
  t,
} from "../../kit.js";
import { LayoutDownloads } from "../export/layout-downloads.jsx";
import { amend } from "./session.js";

const SUREST_DB = -25; // no model foresees a deeper dip than this

/** What to do. @param {{now: import("./session.js").Session, job: import("../../state/task.js").TaskState}} props */
export function Remedies({ now, job }) {
  const { result: fit, stale } = job;
  const made = job.request.design;
  /** @param {any} next */
  function take(next) {
    amend({ madeAs: made });
    openDesign(next);
  }
  const miss = fit.dip_hz - fit.target_hz;
  const facts = { dip: formatFrequency(fit.dip_hz), miss: formatWidth(Math.abs(miss)) };
  return (
    <Card title={t("What to do")}>
      <div class="row measure-controls">
        <NumberField
          optional
          name="measure_target"
          label={t("Frequency wanted")}
          kind="frequency"
          min={1e6}
          max={1e12}
          value={now.target_hz}
          placeholder={formatFrequency(fit.target_hz).split(" ")[0]}
          error={fieldError(job.error, "target_hz")}
          onChange={(target_hz) => amend({ target_hz })}
        />
        <p class="measure-lead" data-stale={stale} data-result="measured-miss">
          {miss > 0
            ? t("The dip is at {dip}, {miss} too high.", facts)
            : t("The dip is at {dip}, {miss} too low.", facts)}
        </p>
      </div>
      {fit.poor && <Message tone="warn">{t("The fit is poor, so take this advice with care.")}</Message>}
      <div class="columns" data-stale={stale} inert={stale}>
        <section class="measure-remedy stack">
          <h4>{t("Rework this patch")}</h4>
          <Rework rework={fit.rework} />
          <div class="row">
            <Button disabled={sameData(design.value, fit.fitted_design)} onClick={() => take(fit.fitted_design)}>
              {t("Take the fitted board only")}
            </Button>
          </div>
        </section>
        <section class="measure-remedy stack">
          <h4>{t("Or etch a corrected one")}</h4>
          <Changes before={made} after={fit.corrected_design} />
          <div class="row">
            <Button
              primary
              disabled={sameData(design.value, fit.corrected_design)}
              onClick={() => take(fit.corrected_design)}
            >
              {t("Take the corrected design")}
            </Button>
          </div>
          <LayoutDownloads design={fit.corrected_design} />
        </section>
      </div>
    </Card>
  );
}

/** @param {{rework: any}} props */
function Rework({ rework }) {
  const changes = rework.action === "trim" || rework.action === "extend";
  return (
    <>
      {changes && (
        <Figures>
          <Figure
            name="length-change"
            label={rework.action === "trim" ? t("Trim") : t("Lengthen")}
            value={formatLength(Math.abs(rework.length_change_mm))}
            detail={t("{shift} for each {length}", {
              shift: formatWidth(-rework.hz_per_mm / 10),
              length: formatLength(0.1),
            })}
          />
          <Figure
            label={t("Match to expect")}
            value={rework.s11_db < SUREST_DB ? `< ${formatDb(SUREST_DB)}` : formatDb(rework.s11_db)}
            detail={t("with the feed where it is")}
          />
        </Figures>
      )}
      <p data-result="rework">{say(rework.text)}</p>
    </>
  );
}

/** @param {{before: any, after: any}} props */
function Changes({ before, after }) {
  const [key, label] = after.feed.type === "probe" ? ["y_mm", t("Probe from the centre")] : ["inset_mm", t("Inset")];
  /** @param {number} mm */
  const was = (mm) => t("was {length}", { length: formatLength(Math.abs(mm ?? 0)) });
  return (
    <>
      <Figures>
        <Figure
          name="corrected-length"
          label={t("Length")}
          value={formatLength(after.patches[0].length_mm)}
          detail={was(before.patches[0].length_mm)}
        />
        <Figure
          name="corrected-feed"
          label={label}
          value={formatLength(Math.abs(after.feed[key]))}
          detail={was(before.feed[key])}
        />
      </Figures>
      <p>{t("For the same board and the same width. The feed allows for the coupling that was measured.")}</p>
    </>
  );
}
