/** Quantities as people type them, by the rules of patchband/units.py. Lengths are in millimetres here. */

import { t } from "../i18n/index.js";

/** Each kind's units, with their sizes in the unit of our keys. */
export const UNITS = {
  length: {
    mm: 1,
    cm: 10,
    m: 1e3,
    um: 1e-3,
    μm: 1e-3,
    mil: 0.0254,
    mils: 0.0254,
    thou: 0.0254,
    in: 25.4,
    inch: 25.4,
    '"': 25.4,
  },
  frequency: { Hz: 1, kHz: 1e3, MHz: 1e6, GHz: 1e9, THz: 1e12, k: 1e3, M: 1e6, G: 1e9 },
  fraction: { "%": 0.01 },
  number: { "": 1 },
  impedance: { ohm: 1, ohms: 1, Ω: 1 },
  conductivity: { "S/m": 1, "MS/m": 1e6, "S/cm": 100 },
  time: { s: 1, ns: 1e-9, ps: 1e-12 },
  angle: { "°": 1, deg: 1 },
};

/** @typedef {keyof typeof UNITS} Kind */

const QUANTITY = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?)\s*([^\d\s.,]*)$/i;
const COULD_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const LONGEST_QUANTITY = 64;
const LONGEST_EXCERPT = 40;

/** @param {Kind} kind @param {string} unit In any letter case. @returns {number} NaN for an unknown unit. */
export function unitSize(kind, unit) {
  return Object.entries(UNITS[kind]).find(([name]) => name.toLowerCase() === unit.toLowerCase())?.[1] ?? Number.NaN;
}

/** A number without the binary noise of arithmetic. @param {number} value */
export const rounded = (value, digits = 12) => Number(value.toPrecision(digits));

/** @param {string} text */
const excerpt = (text) => (text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text);

/**
 * @param {string} typed
 * @param {{kind: Kind, unit: string, min?: number, max?: number, integer?: boolean}} field `unit` is that of a bare number.
 * @returns {{value: number} | {problem: string}}
 */
export function parseQuantity(typed, { kind, unit: bareUnit, min = -Infinity, max = Infinity, integer = false }) {
  const text = typed.normalize("NFKC").replaceAll("−", "-").trim();
  const value = excerpt(text);
  if (!text) return { problem: t("This value is needed.") };
  const found = text.length <= LONGEST_QUANTITY && QUANTITY.exec(text);
  if (!found) return { problem: t("“{value}” is not a number.", { value }) };

  const [, digits, unit] = found;
  const size = unitSize(kind, unit || bareUnit);
  if (Number.isNaN(size)) {
    const known = Object.keys(UNITS[kind]).join(", ");
    if (!known) return { problem: t("“{value}” must be a plain number, without a unit.", { value }) };
    return { problem: t("“{unit}” is not a unit here. Use {known}.", { unit: excerpt(unit), known }) };
  }

  const spellings = [digits.replace(",", "."), ...(COULD_BE_THOUSANDS.test(digits) ? [digits.replace(",", "")] : [])];
  const readings = spellings.map((spelling) => rounded(Number(spelling) * size));
  const possible = readings.filter((reading) => Number.isFinite(reading) && reading >= min && reading <= max);
  if (possible.length > 1) {
    const problem = t(
      "“{value}” is ambiguous: the comma may mark decimals or thousands. Use a point, or leave the comma out.",
      { value },
    );
    return { problem };
  }
  if (!possible.length) {
    /** @param {number} number */
    const show = (number) =>
      `${rounded(number / unitSize(kind, bareUnit), 5)} ${bareUnit}`.replace("Infinity", "∞").trim();
    const range = { value: show(readings[0]), low: show(min), high: show(max) };
    return { problem: t("{value} is outside the allowed range, {low} to {high}.", range) };
  }
  if (integer && !Number.isInteger(possible[0])) return { problem: t("“{value}” is not a whole number.", { value }) };
  return { value: possible[0] };
}
