import { rounded } from "./quantity.js";

const SLIDER_STEPS = 200;

/** @param {number} value */
export const powerOfTenBelow = (value) => Number(`1e${Math.floor(Math.log10(value))}`);

/**
 * @param {Parameters<typeof import("./number-field.jsx").NumberField>[0] & {ends: readonly number[], size: number, labelId: string, text: string}} props
 */
export function Slider({ ends: [low, high], size, value, log, step, integer, disabled, onChange, labelId, text }) {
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
