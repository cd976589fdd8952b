/**
 * `Promise.withResolvers`, which is younger than the oldest browsers that run Pyodide.
 * @template T
 * @returns {PromiseWithResolvers<T>}
 */
export function pending() {
  const parts = /** @type {PromiseWithResolvers<T>} */ ({});
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}
