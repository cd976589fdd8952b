import { useId, useLayoutEffect, useState } from "preact/hooks";
import { say } from "../i18n/index.js";
import { frequencyUnit, lengthUnit, openings } from "../state/store.js";
import { parseQuantity, rounded, unitSize } from "./quantity.js";

/** @typedef {import("./quantity.js").Kind} Kind */

const FIXED_UNITS = { fraction: "%", number: "", impedance: "Ω", conductivity: "MS/m", time: "ps", angle: "°" };
const SLIDER_STEPS = 200;

/** @param {Kind} kind */
const shownUnit = (kind) =>
  kind === "length" ? lengthUnit.value : kind === "frequency" ? frequencyUnit.value : FIXED_UNITS[kind];

/**
 * A number with its unit and, if wanted, a slider. Values are in the unit of our keys (mm, Hz, a fraction, s, degrees).
 * Each good value is passed on as it is typed; a bad one stays in the field, with the reason, until Escape.
 * @param {object} props
 * @param {string} props.name
 * @param {string} props.label
 * @param {number | null | undefined} props.value
 * @param {(value: any) => void} props.onChange Gets null when an `optional` field is emptied.
 * @param {Kind} [props.kind]
 * @param {string} [props.unit] In place of the user's unit.
 * @param {number} [props.min]
 * @param {number} [props.max]
 * @param {readonly number[]} [props.slider] Its low and high ends.
 * @param {boolean} [props.log]
 * @param {number} [props.step]
 * @param {boolean} [props.integer]
 * @param {boolean} [props.optional]
 * @param {boolean} [props.disabled]
 * @param {string} [props.placeholder]
 * @param {import("preact").ComponentChildren} [props.symbol]
 * @param {string} [props.hint]
 * @param {unknown} [props.error] The solver's refusal of this value.
 * @param {(unread: boolean) => void} [props.onUnread] Told whether the field holds text that is not a good value.
 */
export function NumberField(props) {
  const { name, label, value, onChange, kind = "number", slider, disabled, symbol, hint, onUnread } = props;
  const id = useId();
  const unit = props.unit ?? shownUnit(kind);
  const size = unitSize(kind, unit);
  const shown = typeof value === "number" ? String(rounded(value / size, 6)) : "";

  /** @param {string} text @returns {{value?: number | null, problem?: string}} */
  const read = (text) =>
    props.optional && !text.trim() ? { value: null } : parseQuantity(text, { ...props, kind, unit });

  // What was typed stays only as long as the value, unit and design that it was typed for.
  const context = `${unit} ${openings.value}`;
  const [draft, setDraft] = useState(/** @type {{text: string, value: unknown, context: string} | null} */ (null));
  const typed = draft && draft.value === (value ?? null) && draft.context === context ? draft.text : null;
  const problem = typed === null ? undefined : read(typed).problem;
  const message = problem ?? say(props.error);

  useLayoutEffect(() => {
    if (typed === null) setDraft(null);
  }, [typed]);
  useLayoutEffect(() => {
    if (!problem) return;
    onUnread?.(true);
    return () => onUnread?.(false);
  }, [Boolean(problem)]);

  /** @param {string} text */
  function type(text) {
    const reading = read(text);
    setDraft({ text, context, value: reading.problem ? (value ?? null) : reading.value });
    if (!reading.problem) onChange(reading.value);
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    if (event.key === "Escape" || (event.key === "Enter" && !problem)) setDraft(null);
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || typeof value !== "number") return;
    event.preventDefault();
    const step = props.step
      ? props.step / size
      : props.integer
        ? 1
        : powerOfTenBelow(Math.abs(value / size) / 100 || 0.1);
    const next = read(String(rounded(value / size + direction * step * (event.shiftKey ? 10 : 1), 6)));
    if (!next.problem) onChange(next.value);
  }

  return (
    <div class="field number-field">
      <label for={id} id={`${id}-label`}>
        {label} {symbol && <var>{symbol}</var>}
      </label>
      <div class="control">
        <input
          id={id}
          name={name}
          type="text"
          inputMode={(props.min ?? -1) < 0 ? "text" : "decimal"}
          autocomplete="off"
          spellcheck={false}
          value={typed ?? shown}
          placeholder={props.placeholder}
          disabled={disabled}
          aria-invalid={Boolean(message)}
          aria-describedby={`${id}-unit ${id}-note`}
          onInput={(event) => type(event.currentTarget.value)}
          onBlur={() => problem || setDraft(null)}
          onKeyDown={onKeyDown}
        />
        <span class="unit" id={`${id}-unit`}>
          {/[^\d\s.,e+-]/i.test(typed ?? "") ? "" : unit}
        </span>
      </div>
      {slider && <Slider {...props} ends={slider} size={size} labelId={`${id}-label`} text={`${shown} ${unit}`} />}
      <p id={`${id}-note`} class={message ? "field-error" : "field-hint"} aria-live="polite">
        {message || hint}
      </p>
    </div>
  );
}

/** @param {number} value */
const powerOfTenBelow = (value) => Number(`1e${Math.floor(Math.log10(value))}`);

/**
 * @param {Parameters<typeof NumberField>[0] & {ends: readonly number[], size: number, labelId: string, text: string}} props
 */
function Slider({ ends: [low, high], size, value, log, step, integer, disabled, onChange, labelId, text }) {
  const scale = log ? logScale(low, high, size) : linearScale(low, high, step ?? (integer ? 1 : undefined), size);
  const position = scale.toPosition(value ?? low);
  const filled = Math.min(Math.max((position - scale.min) / (scale.max - scale.min), 0), 1);
  return (
    <input
      type="range"
      min={scale.min}
      max={scale.max}
      value={position}
      disabled={disabled}
      style={{ "--filled": `${100 * filled}%` }}
      aria-labelledby={labelId}
      aria-valuetext={text}
      onInput={(event) => onChange(scale.toValue(event.currentTarget.valueAsNumber))}
    />
  );
}

/**
 * Positions are whole steps, each a round number in the shown unit.
 * @param {number} low @param {number} high @param {number | undefined} givenStep @param {number} size
 */
function linearScale(low, high, givenStep, size) {
  const step = givenStep ?? size * powerOfTenBelow(Math.max((high - low) / size / SLIDER_STEPS, 1e-12));
  return {
    min: Math.ceil(rounded(low / step)),
    max: Math.floor(rounded(high / step)),
    toPosition: (/** @type {number} */ value) => Math.round(value / step),
    toValue: (/** @type {number} */ position) => rounded(position * step),
  };
}

/** @param {number} low @param {number} high @param {number} size */
function logScale(low, high, size) {
  const step = Math.log(high / low) / SLIDER_STEPS;
  const digits = 1 + Math.ceil(-Math.log10(step)); // enough that neighbouring positions differ
  return {
    min: 0,
    max: SLIDER_STEPS,
    toPosition: (/** @type {number} */ value) => Math.round(Math.log(Math.max(value, low) / low) / step),
    toValue: (/** @type {number} */ position) =>
      Math.min(Math.max(rounded(rounded((low * Math.exp(position * step)) / size, digits) * size), low), high),
  };
}
