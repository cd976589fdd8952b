/** Numbers as the page shows them, in the user's units. A missing value is a dash. */

import { t } from "../i18n/index.js";
import { frequencyUnit, lengthUnit } from "../state/store.js";
import { unitSize } from "./quantity.js";

/** @typedef {number | null | undefined} Value */

const MISSING = "–";

/** @param {Value} value @returns {value is number} */
const known = (value) => Number.isFinite(value);

/** @param {number} value @param {number} decimals */
function fixed(value, decimals) {
  const digits = Math.abs(value).toFixed(Math.min(Math.max(decimals, 0), 12));
  return value < 0 && Number(digits) ? `−${digits}` : digits;
}

/** The decimals that show so many significant digits. @param {number} value @param {number} significant */
const decimalsFor = (value, significant) =>
  significant - 1 - Math.floor(Math.log10(Math.abs(Number(value.toPrecision(significant))) || 1));

/** @param {Value} value @param {(value: number) => string} show */
const ifKnown = (value, show) => (known(value) ? show(value) : MISSING);

/** @param {Value} value */
export const formatNumber = (value, significant = 3) => ifKnown(value, (x) => fixed(x, decimalsFor(x, significant)));

/** @param {Value} fraction */
export const formatPercent = (fraction, decimals = 1) => ifKnown(fraction, (x) => `${fixed(100 * x, decimals)} %`);

/** @param {Value} decibels */
export const formatDb = (decibels, unit = "dB") => ifKnown(decibels, (x) => `${fixed(x, 1)} ${unit}`);

/** @param {number} hz */
export const inFrequencyUnit = (hz) => hz / (frequencyUnit.value === "GHz" ? 1e9 : 1e6);

/** @param {number} mm */
export const inLengthUnit = (mm) => mm / unitSize("length", lengthUnit.value);

/** At least to the megahertz, and to four digits. @param {number} hz */
function frequencyDigits(hz) {
  const value = inFrequencyUnit(hz);
  return fixed(value, Math.max(decimalsFor(value, 4), frequencyUnit.value === "GHz" ? 3 : 0));
}

/** @param {Value} hz */
export const formatFrequency = (hz) => ifKnown(hz, (x) => `${frequencyDigits(x)} ${frequencyUnit.value}`);

/** A bandwidth or a shift. @param {Value} hz */
export const formatWidth = (hz) => ifKnown(hz, (x) => `${fixed(x / 1e6, Math.min(decimalsFor(x / 1e6, 3), 3))} MHz`);

/** @param {{low_hz: number, high_hz: number} | null | undefined} band */
export const formatBand = (band) =>
  band ? `${frequencyDigits(band.low_hz)}–${formatFrequency(band.high_hz)}` : MISSING;

/** @param {Value} mm */
export function formatLength(mm) {
  const decimals = (lengthUnit.value === "mil" ? 1 : 2) + (mm && Math.abs(mm) < 1 ? 1 : 0);
  return ifKnown(mm, (x) => `${fixed(inLengthUnit(x), decimals)} ${lengthUnit.value}`);
}

/** @param {Value} resistance @param {Value} reactance */
export function formatImpedance(resistance, reactance) {
  if (!known(resistance) || !known(reactance)) return MISSING;
  const decimals = Math.hypot(resistance, reactance) < 100 ? 1 : 0;
  const sign = fixed(reactance, decimals).startsWith("−") ? "−" : "+";
  return `${fixed(resistance, decimals)} ${sign} j${fixed(Math.abs(reactance), decimals)} Ω`;
}

/** @param {string} id */
export function modelName(id) {
  const names = {
    cavity: t("Cavity model"),
    paper: t("Paper’s model"),
    fullwave: t("Full-wave"),
    textbook: t("Textbook recipe"),
  };
  return names[/** @type {keyof typeof names} */ (id)] ?? id;
}

/** @param {{m: number, n: number}} mode */
export const modeName = ({ m, n }) => (m > 9 || n > 9 ? `TM${m},${n}` : `TM${m}${n}`);
