/** Helpers for immutable plain data. A path is dotted, as in `patches.0.length_mm`. */

/** @param {unknown} value @returns {value is Record<string, any>} */
export function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** @param {any} data @param {string} path */
export function valueAt(data, path) {
  return path.split(".").reduce((part, key) => part?.[key], data);
}

/**
 * A copy with one value changed; `undefined` removes the key or the list item.
 * @template T
 * @param {T} data
 * @param {string} path
 * @param {unknown} value
 * @returns {T}
 */
export function withValue(data, path, value) {
  const [key, ...rest] = path.split(".");
  /** @type {any} */
  const copy = Array.isArray(data) ? [...data] : { ...data };
  if (rest.length) copy[key] = withValue(copy[key], rest.join("."), value);
  else if (value !== undefined) copy[key] = value;
  else if (Array.isArray(copy)) copy.splice(Number(key), 1);
  else delete copy[key];
  return copy;
}

/** @param {any} a @param {any} b @returns {boolean} */
export function sameData(a, b) {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => sameData(item, b[i]));
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameData(a[key], b[key]));
}

/**
 * Records merged at every depth into fresh ones; anything else in `over` replaces what `base` has.
 * @param {Record<string, any>} base
 * @param {Record<string, any>} [over]
 * @returns {Record<string, any>}
 */
export function merged(base, over = {}) {
  /** @type {Record<string, any>} */
  const result = {};
  for (const key of Object.keys({ ...base, ...over })) {
    const value = over[key] === undefined ? base[key] : over[key];
    result[key] = isRecord(value) ? merged(isRecord(base[key]) ? base[key] : {}, value) : value;
  }
  return result;
}
