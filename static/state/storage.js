/** Browser storage, which may be absent, full, or throw at the first touch. */

import { urlOptions } from "./options.js";

const PREFIX = "patchband.v1.";

/** @param {() => Storage} open */
function guarded(open) {
  return {
    /** @param {string} key @returns {any} null if there is nothing to read. */
    read(key) {
      try {
        return urlOptions.embed ? null : JSON.parse(open().getItem(PREFIX + key) ?? "null");
      } catch {
        return null;
      }
    },
    /** @param {string} key @param {unknown} value @returns {boolean} whether it was kept. */
    write(key, value) {
      try {
        if (!urlOptions.embed) open().setItem(PREFIX + key, JSON.stringify(value));
        return !urlOptions.embed;
      } catch {
        return false;
      }
    },
  };
}

export const lastingStorage = guarded(() => localStorage);
export const tabStorage = guarded(() => sessionStorage);
