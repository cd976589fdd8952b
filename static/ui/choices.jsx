import { useId } from "preact/hooks";
import { say } from "../i18n/index.js";

/**
 * @typedef {object} ChoiceProps
 * @property {string} [name]
 * @property {string} label
 * @property {any} value
 * @property {readonly {value: any, label: string, disabled?: boolean}[]} options
 * @property {(value: any) => void} onChange Gets the option's value as it was given, not as text.
 * @property {boolean} [hideLabel]
 * @property {boolean} [disabled]
 * @property {string} [hint]
 * @property {unknown} [error]
 */

/** @param {{hint?: string, error?: unknown}} props */
function Note({ hint, error }) {
  return <p class={error ? "field-error" : "field-hint"}>{error ? say(error) : hint}</p>;
}

/** @param {ChoiceProps} props */
export function Select({ name, label, value, options, onChange, hideLabel, disabled, hint, error }) {
  const id = useId();
  return (
    <div class="field select-field">
      <label for={id} class={hideLabel ? "visually-hidden" : undefined}>
        {label}
      </label>
      <select
        id={id}
        name={name}
        value={String(value)}
        disabled={disabled}
        onChange={(event) => onChange(options[event.currentTarget.selectedIndex].value)}
      >
        {options.map((option) => (
          <option key={option.value} value={String(option.value)} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
      <Note hint={hint} error={error} />
    </div>
  );
}

/** A few choices side by side. @param {ChoiceProps} props */
export function Segmented({ name, label, value, options, onChange, hideLabel, disabled, hint, error }) {
  const id = useId();
  return (
    <div class="field segmented-field" role="radiogroup" aria-labelledby={id}>
      <span id={id} class={hideLabel ? "visually-hidden" : "label"}>
        {label}
      </span>
      <div class="segmented">
        {options.map((option) => (
          <label key={option.value}>
            <input
              type="radio"
              name={name ?? id}
              value={String(option.value)}
              checked={option.value === value}
              disabled={disabled || option.disabled}
              onChange={() => onChange(option.value)}
            />
            <span>{option.label}</span>
          </label>
        ))}
      </div>
      <Note hint={hint} error={error} />
    </div>
  );
}

/** @param {{name?: string, label: string, checked: boolean, onChange: (checked: boolean) => void, disabled?: boolean}} props */
export function Checkbox({ label, onChange, ...rest }) {
  return (
    <label class="checkbox">
      <input type="checkbox" {...rest} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>{label}</span>
    </label>
  );
}

/**
 * @param {{name?: string, label: string, value: string, onChange: (text: string) => void, placeholder?: string,
 *   onEnter?: () => void, maxLength?: number, autofocus?: boolean, disabled?: boolean, hint?: string, error?: unknown}} props
 */
export function TextField({ label, onChange, onEnter, hint, error, ...rest }) {
  const id = useId();
  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    if (event.key !== "Enter" || event.isComposing || !onEnter) return;
    event.preventDefault();
    onEnter();
  }
  return (
    <div class="field text-field">
      <label for={id}>{label}</label>
      <div class="control">
        <input
          id={id}
          type="text"
          autocomplete="off"
          {...rest}
          onInput={(event) => onChange(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      <Note hint={hint} error={error} />
    </div>
  );
}
