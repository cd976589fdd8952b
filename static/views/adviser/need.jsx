/** What the user needs, as a form and as a request. */

import {
  Button,
  Checkbox,
  design,
  fieldError,
  NumberField,
  referenceOhm,
  Segmented,
  SubstratePicker,
  t,
  viewOptions,
  vswrLimit,
} from "../../kit.js";
import { metalRequest, substrateIndex } from "../../state/design.js";
import { targetFrequency } from "../broaden/frequency.jsx";

const MATERIALS = ["board", "thicker", "laminate", "foam", "air"];

// A zero or an empty value follows the design, or sets no limit.
const options = viewOptions("adviser", {
  frequency_hz: 0,
  bandwidth: 0.12,
  vswr_limit: 0,
  substrate: /** @type {any} */ ({}),
  feed: "",
  most_height_mm: 0,
  most_area_mm2: 0,
  least_efficiency: 0.5,
  materials: MATERIALS,
});

function need() {
  const chosen = options.value;
  return {
    ...chosen,
    frequency_hz: chosen.frequency_hz || (targetFrequency() ?? 0),
    vswr_limit: chosen.vswr_limit || vswrLimit.value,
    substrate: chosen.substrate.thickness_mm ? chosen.substrate : design.value.layers[substrateIndex(design.value)],
    feed: chosen.feed || design.value.feed.type,
  };
}

export function needRequest() {
  const { most_height_mm, most_area_mm2, ...rest } = need();
  return {
    ...rest,
    most_height_mm: most_height_mm || null,
    most_area_mm2: most_area_mm2 || null,
    reference_ohm: referenceOhm.value,
    ...metalRequest(design.value),
  };
}

/** @param {{job: import("../../state/task.js").TaskState}} props */
export function NeedForm({ job }) {
  const values = need();
  /** @param {Exclude<keyof typeof values, "substrate" | "feed" | "materials">} key */
  const bound = (key) => ({
    name: `need_${key}`,
    value: values[key],
    error: fieldError(job.error, key),
    onChange: (/** @type {number | null} */ value) => options.set({ [key]: value ?? 0 }),
  });
  /** @param {"most_height_mm" | "most_area_mm2"} key */
  const limit = (key) => ({ ...bound(key), value: values[key] || null, optional: true, placeholder: t("no limit") });
  function start() {
    options.set(values); // so that opening an option does not change the question
    job.run();
  }
  return (
    <>
      <div class="fields">
        <NumberField {...bound("frequency_hz")} label={t("Centre frequency")} kind="frequency" min={1e6} max={1e12} />
        <NumberField {...bound("bandwidth")} label={t("Bandwidth")} kind="fraction" min={0.001} max={0.8} />
        <NumberField {...bound("vswr_limit")} label={t("VSWR limit")} min={1.01} max={20} />
        <NumberField {...limit("most_height_mm")} label={t("Greatest height")} kind="length" min={0.01} max={1000} />
        <NumberField {...limit("most_area_mm2")} label={t("Greatest area (mm²)")} min={0.01} max={1e8} />
        <NumberField {...bound("least_efficiency")} label={t("Lowest efficiency")} kind="fraction" min={0} max={1} />
      </div>
      <div class="fields">
        <SubstratePicker
          name="need_board"
          layer={values.substrate}
          onChange={(substrate) => options.set({ substrate })}
        />
        <Segmented
          name="need_feed"
          label={t("Feed")}
          value={values.feed}
          options={[
            { value: "probe", label: t("Probe") },
            { value: "line", label: t("Line") },
          ]}
          onChange={(feed) => options.set({ feed })}
        />
      </div>
      <Materials chosen={values.materials} />
      <div class="row">
        <Button primary disabled={job.running || !values.frequency_hz} onClick={start}>
          {t("Find designs")}
        </Button>
      </div>
    </>
  );
}

/** @param {{chosen: string[]}} props */
function Materials({ chosen }) {
  const labels = [t("This board as it is"), t("This laminate, thicker"), t("PTFE laminate"), t("Foam"), t("Air")];
  /** @param {string} material @param {boolean} allowed */
  const allow = (material, allowed) =>
    options.set({ materials: MATERIALS.filter((each) => (each === material ? allowed : chosen.includes(each))) });
  return (
    <fieldset class="option-group">
      <legend>{t("Materials allowed")}</legend>
      <div class="row">
        {MATERIALS.map((material, i) => (
          <Checkbox
            key={material}
            name={`need_material_${material}`}
            label={labels[i]}
            checked={chosen.includes(material)}
            onChange={(checked) => allow(material, checked)}
          />
        ))}
      </div>
    </fieldset>
  );
}
