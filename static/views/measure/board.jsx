import {
  Badge,
  Button,
  Card,
  design,
  Figure,
  Figures,
  formatLength,
  formatNumber,
  Job,
  Message,
  modelName,
  Notices,
  Progress,
  Segmented,
  sameData,
  say,
  t,
  viewOptions,
} from "../../kit.js";
import { substrateIndex } from "../../state/design.js";
import { sideName } from "./resonance.jsx";
import { amend } from "./session.js";

/** @typedef {import("../../state/task.js").TaskState} TaskState */

export const options = viewOptions("measure", { model: "fullwave" });

/** A value to the second digit of its uncertainty. @param {number} value @param {number} uncertainty */
const rounded = (value, uncertainty) =>
  value.toFixed(Math.min(Math.max(1 - Math.floor(Math.log10(uncertainty)), 0), 6));

/** @param {{now: import("./session.js").Session, job: TaskState, refining: TaskState | null}} props */
export function Board({ now, job, refining }) {
  const movedOn = now.madeAs && !sameData(now.madeAs, design.value);
  return (
    <Card
      title={t("The real board")}
      actions={
        <Segmented
          hideLabel
          name="measure_model"
          label={t("Model for the fit")}
          value={options.value.model}
          onChange={(model) => options.set({ model })}
          options={["cavity", "fullwave"].map((value) => ({ value, label: modelName(value) }))}
        />
      }
    >
      {!movedOn && <FittedPatch />}
      {movedOn && (
        <Message code="made-as">
          {t("The fit still uses the design that was measured, not the new one in the editor.")}{" "}
          <Button small onClick={() => amend({ madeAs: null })}>
            {t("Fit the editor’s design")}
          </Button>
        </Message>
      )}
      <Job job={job}>{(fit) => <Fitted fit={fit} nominal={job.request.design.layers[fit.layer]} />}</Job>
      {refining?.running && (
        <Progress
          fraction={refining.progress?.fraction}
          label={t("Refining by the full-wave model…")}
          onCancel={() => options.set({ model: "cavity" })}
        />
      )}
      {refining?.error && <Message tone="warn">{say(refining.error)}</Message>}
    </Card>
  );
}

/** Any patch of about the right size fits well, so a good fit does not show that these are the right sizes. */
function FittedPatch() {
  const { layers, patches, feed } = design.value;
  const sizes = {
    width: formatLength(patches[0].width_mm),
    length: formatLength(patches[0].length_mm),
    thickness: formatLength(layers[substrateIndex(design.value)].thickness_mm),
    feed: feed.type === "probe" ? t("Probe") : t("Line"),
  };
  return (
    <Message code="fitted-patch">
      {t(
        "This takes the measured patch to be the editor’s: {width} wide and {length} long on {thickness} (feed: {feed}). If it is not, enter its sizes first.",
        sizes,
      )}
    </Message>
  );
}

/** @param {{fit: any, nominal: any}} props */
function Fitted({ fit, nominal }) {
  const other = fit.other_answer;
  return (
    <>
      <Figures>
        <Property name="fitted-permittivity" label={t("Permittivity")} of="permittivity" {...{ fit, nominal }} />
        <Property name="fitted-loss-tangent" label={t("Loss tangent")} of="loss_tangent" {...{ fit, nominal }} />
        <Figure
          name="fitted-q"
          label={t("Q at the feed")}
          value={formatNumber(fit.q)}
          detail={t("measured, as the models define it")}
        />
        <Figure
          name="fit-quality"
          label={t("Fit ({model})", { model: modelName(fit.model) })}
          value={<Badge tone={fit.poor ? "bad" : "good"}>{fit.poor ? t("Poor") : t("Good")}</Badge>}
          detail={t("{misfit} rms; coupling × {ratio}", {
            misfit: fit.misfit.toFixed(3),
            ratio: fit.coupling_ratio.toFixed(2),
          })}
          definition={t(
            "Only the frequency and Q are fitted. The rest tests the fit: the distance left between the two curves of S11, and the measured coupling over the model’s.",
          )}
        />
      </Figures>
      <Notices notices={fit.warnings} />
      {other && (
        <div class="row">
          <span>
            {t(
              "These figures are for a patch that is {side}. If it is {other}: permittivity {permittivity}, loss tangent {loss}.",
              {
                side: sideName(fit.side),
                other: sideName(other.side),
                permittivity: rounded(other.permittivity, other.permittivity_uncertainty.total),
                loss: rounded(other.loss_tangent, other.loss_tangent_uncertainty.total),
              },
            )}
          </span>
          <Button small onClick={() => amend({ coupling: other.side })}>
            {t("Use the other answer")}
          </Button>
        </div>
      )}
    </>
  );
}

/** @param {{name: string, label: string, of: string, fit: any, nominal: any}} props */
function Property({ name, label, of, fit, nominal }) {
  const { total, noise, model, sizes } = fit[`${of}_uncertainty`];
  /** @param {number} value */
  const show = (value) => rounded(value, total);
  return (
    <Figure
      name={name}
      label={label}
      value={show(fit[of])}
      detail={t("± {uncertainty}; designed for {nominal}", { uncertainty: show(total), nominal: nominal[of] ?? 0 })}
      definition={t(
        "One standard uncertainty, from the model ({model}), from 0.05 mm in length and 5 % in thickness ({sizes}), and from the sweep’s scatter ({noise}). The first two largely cancel when the same board is etched again in the same way.",
        { model: show(model), sizes: show(sizes), noise: show(noise) },
      )}
    />
  );
}
