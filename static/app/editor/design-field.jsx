import { useMemo } from "preact/hooks";
import { refusal, unreadFields } from "../../state/analysis.js";
import { describeField } from "../../state/fields.js";
import { design, editDesign, openings } from "../../state/store.js";
import { fieldError } from "../../state/use-solver.js";
import { NumberField } from "../../ui/number-field.jsx";

/** Tell the page that a field's text is not in its answer. @param {string} name */
export const markUnread = (name) => (/** @type {boolean} */ unread) => {
  unreadFields.value = [...unreadFields.peek().filter((other) => other !== name), ...(unread ? [name] : [])];
};

/**
 * One number of the current design.
 * @param {{path: string, name?: string, label?: string, disabled?: boolean}} props A second field for a path needs its own `name`.
 */
export function DesignField({ path, ...overrides }) {
  const field = describeField(design.value, path);
  const error = fieldError(refusal.value, path);
  const typical = useMemo(() => ({ current: 0 }), [openings.value]);
  if (!field) return null;

  const { around, value = 0 } = field;
  // The slider's ends stay put, and move only when a typed value falls outside them or another design opens.
  if (around && !(value >= around[0] * typical.current * 0.999 && value <= around[1] * typical.current * 1.001)) {
    typical.current = value > 0 ? value : 1;
  }
  return (
    <NumberField
      {...field}
      {...overrides}
      slider={around ? around.map((times) => times * typical.current) : field.slider}
      error={error}
      onChange={(next) => editDesign(path, next)}
      onUnread={markUnread(path)}
    />
  );
}
