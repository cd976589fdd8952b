import { formatPercent, formatWidth } from "../../kit.js";

/** @param {number} value @param {string} text */
const withSign = (value, text) => (value > 0 && /[1-9]/.test(text) ? `+${text}` : text);

/** @param {number} hz */
export const formatShift = (hz) => withSign(hz, formatWidth(hz));

/** @param {number} fraction */
export const formatOffset = (fraction) => withSign(fraction, formatPercent(fraction, 2));

/** @param {number[] | null} pair @param {(value: number) => string} format */
export const formatRange = (pair, format) => (pair ? `${format(pair[0]).split(" ")[0]} … ${format(pair[1])}` : "–");
