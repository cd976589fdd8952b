import { markUnread } from "../../app/editor/design-field.jsx";
import {
  Card,
  design,
  fieldError,
  Job,
  Notices,
  NumberField,
  Segmented,
  say,
  t,
  useSolver,
  viewOptions,
} from "../../kit.js";
import { unreadFields } from "../../state/analysis.js";
import { LayoutDownloads } from "./layout-downloads.jsx";

const options = viewOptions("export", { margin_mm: /** @type {number | null} */ (null), paper: "a4" });

const PAPERS = [
  { value: "a4", label: "A4" },
  { value: "letter", label: "Letter" },
  { value: "a3", label: "A3" },
];

export function LayoutCard() {
  const { margin_mm, paper } = options.value;
  const job = useSolver("export.preview", { design: design.value, margin_mm }, { lane: "instant", delay: 60 });
  const disabled = Boolean(job.error) || unreadFields.value.length > 0;
  return (
    <Card
      title={t("Layout")}
      subtitle={t("Sizes are in mm, from each piece’s lower left corner. Several boards come as one zip.")}
    >
      <LayoutDownloads design={design.value} options={options.value} disabled={disabled} />
      <Job job={job}>{(preview) => <Preview {...preview} />}</Job>
      <div class="fields">
        <NumberField
          optional
          name="margin_mm"
          kind="length"
          label={t("Ground margin")}
          placeholder={t("automatic")}
          value={margin_mm}
          min={0.5}
          max={1000}
          error={fieldError(job.error, "margin_mm")}
          onChange={(value) => options.set({ margin_mm: value })}
          onUnread={markUnread("margin_mm")}
        />
        <Segmented
          name="paper"
          label={t("Paper size")}
          value={paper}
          options={PAPERS}
          onChange={(value) => options.set({ paper: value })}
        />
      </div>
    </Card>
  );
}

/** @param {{pieces: {title: any, material: any, notes: any[], svg: string}[], stack: any[], warnings: any[]}} props */
function Preview({ pieces, stack, warnings }) {
  return (
    <>
      <Notices notices={warnings} />
      <div class="export-pieces">
        {pieces.map(({ title, material, notes, svg }, i) => (
          <figure key={i} class="export-piece">
            <img alt={say(title)} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
            <figcaption>
              <Lines heading={say(title)} texts={[material, ...notes]} />
            </figcaption>
          </figure>
        ))}
      </div>
      {stack.length > 1 && <Lines heading={t("Assembly, from the top down")} texts={stack} />}
    </>
  );
}

/** @param {{heading: string, texts: any[]}} props */
function Lines({ heading, texts }) {
  return (
    <div class="export-lines">
      <h4>{heading}</h4>
      <ul>
        {texts.map((text, i) => (
          <li key={i}>{say(text)}</li>
        ))}
      </ul>
    </div>
  );
}
