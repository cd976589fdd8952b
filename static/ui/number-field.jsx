import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { say } from "../i18n/index.js";
import { frequencyUnit, lengthUnit, openings } from "../state/store.js";
import { parseQuantity, rounded, unitSize } from "./quantity.js";
import { powerOfTenBelow, Slider } from "./slider.jsx";

/** @typedef {import("./quantity.js").Kind} Kind */

const FIXED_UNITS = { fraction: "%", number: "", impedance: "Ω", conductivity: "MS/m", time: "ps", angle: "°" };
const TYPING_PAUSE_MS = 1500;

/** @param {Kind} kind */
const shownUnit = (kind) =>
  kind === "length" ? lengthUnit.value : kind === "frequency" ? frequencyUnit.value : FIXED_UNITS[kind];

/** Millimetres make endless mils, of which a hundredth is finer than any etching. @param {number} value @param {string} unit */
const shortened = (value, unit) =>
  unit === "mil" && Math.abs(value) >= 0.5 ? Number(value.toFixed(2)) : rounded(value, 6);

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
  const shown = typeof value === "number" ? String(shortened(value / size, unit)) : "";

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

  // On the way to a bad "99999" come a good 9 and 99. The value to keep is the one from before the typing.
  const burst = useRef({ before: value, lastKey: -Infinity, keyDown: false }).current;
  const releaseKey = () => Object.assign(burst, { keyDown: false });

  /** @param {string} text */
  function type(text) {
    if (!burst.keyDown) Object.assign(burst, { before: value, lastKey: -Infinity }); // pasted, or set by a script
    releaseKey();
    const reading = read(text);
    const next = (reading.problem ? burst.before : reading.value) ?? null;
    setDraft({ text, context, value: next });
    if (next !== (value ?? null) || !reading.problem) onChange(next);
  }

  /** @param {KeyboardEvent & {currentTarget: HTMLInputElement}} event */
  function onKeyDown(event) {
    const { selectionStart, selectionEnd, value: text } = event.currentTarget;
    const replacesAll = text !== "" && selectionStart === 0 && selectionEnd === text.length;
    if (replacesAll || typed === null || event.timeStamp - burst.lastKey > TYPING_PAUSE_MS) burst.before = value;
    Object.assign(burst, { lastKey: event.timeStamp, keyDown: true });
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
          onKeyUp={releaseKey}
          onFocus={releaseKey}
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
