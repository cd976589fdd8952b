import "./view.css";
import {
  Button,
  Card,
  Checkbox,
  Drawing,
  design,
  model,
  openDesign,
  Segmented,
  Select,
  t,
  VswrCard,
  viewOptions,
} from "../../kit.js";
import { TargetFrequencyField, targetFrequency } from "../broaden/frequency.jsx";
import { BeamCard } from "./beam.jsx";
import { Dimensions } from "./dimensions.jsx";
import { Searching, useOptimiser } from "./optimiser.jsx";
import { sketch } from "./sketch.js";

const options = viewOptions("resonators", { kind: "stacked", spacer: "foam", count: 2, keep_spacing: false });

const kinds = () => [
  {
    value: "stacked",
    label: t("Stacked"),
    about: t(
      "A second patch above the driven one. It costs height, and keeps the beam upright and the efficiency high.",
    ),
  },
  {
    value: "radiating",
    label: t("Radiating edges"),
    about: t("Parasitic patches in line with the length, on the same board. They cost area, and tilt the beam."),
  },
  {
    value: "non-radiating",
    label: t("Non-radiating edges"),
    about: t("Parasitic patches side by side, on the same board. They cost area; a pair keeps the beam upright."),
  },
  {
    value: "stub",
    label: t("Loading stub"),
    about: t(
      "A stub near a corner couples TM01 to TM10. It costs almost nothing, but the polarisation turns across the band. On the centre line a stub only splits the band in two.",
    ),
  },
];

/** Only a stub has a choice of model. The cavity model lacks the pull of an inset's notch on TM10. */
const stubModel = () => (model.value === "fullwave" || design.value.feed.type === "line" ? "fullwave" : "cavity");

export default function ResonatorsView() {
  const coupled = design.value.patches.length > 1 || design.value.stub;
  return (
    <>
      <NewArrangement />
      {coupled && <OwnArrangement />}
      <VswrCard />
      {coupled && <BeamCard />}
    </>
  );
}

function NewArrangement() {
  const kind = kinds().find(({ value }) => value === options.value.kind) ?? kinds()[0];
  const oneEdgeFree = kind.value === "radiating" && design.value.feed.type === "line";
  const [spacer, count] = [options.value.spacer, oneEdgeFree ? 1 : options.value.count];
  const job = useOptimiser("new", { design: design.value, kind: kind.value, spacer, count, model: stubModel() });
  const rough = sketch(design.value, { kind: kind.value, spacer, count });
  const spacers = [
    { value: "foam", label: t("Foam, εr 1.07") },
    { value: "air", label: t("Air") },
    { value: "laminate", label: t("PTFE laminate, εr 2.2") },
  ];
  return (
    <Card
      title={t("Add a second resonance")}
      subtitle={t(
        "The optimiser keeps your board and kind of feed, and finds sizes, spacing and feed point for the widest band.",
      )}
    >
      <div class="beside-drawing">
        <div class="stack">
          <Segmented
            name="resonator_kind"
            label={t("Arrangement")}
            value={kind.value}
            options={kinds()}
            hint={kind.about}
            onChange={(value) => options.set({ kind: value })}
          />
          <div class="fields">
            <TargetFrequencyField error={job.error} />
            {kind.value === "stacked" && (
              <Select
                name="resonator_spacer"
                label={t("Spacer")}
                value={spacer}
                options={spacers}
                onChange={(value) => options.set({ spacer: value })}
              />
            )}
            {kind.value.endsWith("radiating") && (
              <Segmented
                name="resonator_count"
                label={t("Parasitic patches")}
                value={count}
                options={[
                  { value: 1, label: "1" },
                  { value: 2, label: "2", disabled: oneEdgeFree },
                ]}
                onChange={(value) => options.set({ count: value })}
              />
            )}
          </div>
          <div class="row">
            <Button primary disabled={job.running || !targetFrequency()} onClick={job.run}>
              {t("Find the widest band")}
            </Button>
            <Button onClick={() => openDesign(rough)}>{t("Start by hand")}</Button>
          </div>
        </div>
        <figure class="resonators-sketch">
          <Drawing design={rough} compact />
          <figcaption class="muted small">{t("A sketch at rough sizes, not yet tuned")}</figcaption>
        </figure>
      </div>
      <Searching job={job} />
    </Card>
  );
}

function OwnArrangement() {
  const { keep_spacing } = options.value;
  const job = useOptimiser("own", { design: design.value, keep_spacing, model: stubModel() });
  return (
    <Card title={t("Dimensions")} subtitle={t("The driven patch and its feed are in the editor.")}>
      <div class="beside-drawing">
        <div class="stack">
          <Dimensions />
          <div class="row">
            <Button disabled={job.running} onClick={job.run}>
              {t("Optimise from here")}
            </Button>
            {design.value.patches.length > 1 && (
              <Checkbox
                name="resonator_keep_spacing"
                label={t("Keep the spacing")}
                checked={keep_spacing}
                onChange={(checked) => options.set({ keep_spacing: checked })}
              />
            )}
          </div>
          {design.value.stub && model.value !== "fullwave" && (
            <p class="muted small">
              {t(
                "The cavity model takes the stub as a second port, and leaves out its own radiation. Before you etch, choose the full-wave model and optimise from here.",
              )}
            </p>
          )}
        </div>
        <Drawing design={design.value} />
      </div>
      <Searching job={job} />
    </Card>
  );
}
