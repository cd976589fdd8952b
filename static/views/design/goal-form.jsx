import { useState } from "preact/hooks";
import {
  Button,
  design,
  fieldError,
  NumberField,
  referenceOhm,
  Select,
  SubstratePicker,
  sameData,
  t,
  viewOptions,
} from "../../kit.js";
import { metalRequest } from "../../state/design.js";
import { attempt, startDesigning } from "./designer.js";

/** Null follows the design in the editor, so the form and the editor never disagree without the user's doing. */
const FOLLOWING = { substrate: null, feed: null, reference_ohm: null };

/** @type {Record<string, any>} */
const DEFAULTS = {
  frequency_hz: 2.45e9,
  aspect: null,
  probe_radius_mm: null,
  coax_radius_mm: null,
  gap_mm: null,
  ...FOLLOWING,
};
const options = viewOptions("design", DEFAULTS);

/** The form's values, with the metal of the design in the editor. */
export function goalRequest() {
  const { layers, feed } = design.value;
  const chosen = options.value;
  return {
    frequency_hz: chosen.frequency_hz,
    substrate: chosen.substrate ?? layers[0],
    feed: chosen.feed ?? feed.type,
    reference_ohm: chosen.reference_ohm ?? referenceOhm.value,
    aspect: chosen.aspect,
    probe_radius_mm: chosen.probe_radius_mm,
    coax_radius_mm: chosen.coax_radius_mm,
    gap_mm: chosen.gap_mm,
    ...metalRequest(design.value),
  };
}

/** Why the last attempt failed, for as long as the form holds what it asked for. */
export const goalError = () => (sameData(attempt.value?.request, goalRequest()) ? attempt.value?.error : null);

/** Whether a refusal is of a value typed into a field that shows it. @param {{field?: string}} error */
export const hasOwnField = ({ field = "" }) =>
  ["frequency_hz", "reference_ohm"].includes(field) || typeof options.value[field] === "number";

/** @param {Record<string, any>} [changes] To the form's values. */
export function designNow(changes) {
  if (changes) options.set(changes);
  startDesigning(goalRequest(), () => options.set(FOLLOWING));
}

/**
 * A sandboxed iframe never submits a form, so the button and Enter do it by hand. Text that is not a good value must
 * not be designed for as if it were the last good one.
 * @param {Event} event
 */
function submit(event) {
  event.preventDefault();
  const form = /** @type {HTMLElement} */ (event.target).closest("form");
  const invalid = form?.querySelector("input[aria-invalid=true]");
  if (invalid instanceof HTMLElement) invalid.focus();
  else designNow();
}

/** @param {KeyboardEvent} event */
function submitOnEnter(event) {
  if (event.key === "Enter" && !event.isComposing && event.target instanceof HTMLInputElement) submit(event);
}

export function GoalForm() {
  const [more, setMore] = useState(false);
  const request = goalRequest();
  const error = goalError();
  /** @param {"frequency_hz" | "reference_ohm" | "aspect" | "probe_radius_mm" | "coax_radius_mm" | "gap_mm"} key */
  const bound = (key) => ({
    name: `target_${key}`,
    value: request[key],
    error: fieldError(error, key),
    onChange: (/** @type {number | null} */ value) => options.set({ [key]: value }),
  });
  const automatic = { optional: true, placeholder: t("automatic") };
  const extras =
    more ||
    [request.aspect, request.probe_radius_mm, request.coax_radius_mm, request.gap_mm].some((value) => value !== null);
  return (
    <form class="design-form" aria-label={t("Design from a frequency")} onKeyDown={submitOnEnter}>
      <NumberField {...bound("frequency_hz")} label={t("Frequency")} kind="frequency" min={1e6} max={1e12} />
      <SubstratePicker
        name="target"
        layer={request.substrate}
        compact={!extras}
        onChange={(substrate) => options.set({ substrate })}
      />
      <Select
        name="target_feed"
        label={t("Feed")}
        value={request.feed}
        options={[
          { value: "probe", label: t("Probe") },
          { value: "line", label: t("Inset line") },
        ]}
        onChange={(feed) => options.set({ feed })}
      />
      <NumberField {...bound("reference_ohm")} label={t("Line impedance")} kind="impedance" min={5} max={500} />
      {extras && <NumberField {...bound("aspect")} {...automatic} label={t("Ratio a/b")} min={0.3} max={4} />}
      {extras && (
        <NumberField
          key={request.feed}
          {...bound(request.feed === "probe" ? "probe_radius_mm" : "gap_mm")}
          {...automatic}
          label={request.feed === "probe" ? t("Probe radius") : t("Gap")}
          kind="length"
          min={0.001}
          max={1000}
        />
      )}
      {extras && request.feed === "probe" && (
        <NumberField
          {...bound("coax_radius_mm")}
          optional
          placeholder={t("ideal feed")}
          label={t("Coax outer radius")}
          kind="length"
          min={0}
          max={1000}
        />
      )}
      <div class="row design-actions">
        <Button primary onClick={submit}>
          {t("Design it")}
        </Button>
        {!extras && (
          <Button quiet onClick={() => setMore(true)}>
            {t("More options")}
          </Button>
        )}
      </div>
    </form>
  );
}
