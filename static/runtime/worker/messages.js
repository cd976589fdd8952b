// What the page and a worker say to each other.

export const START_PACKS = ["worker", "wasm", "core", "solver"];

/**
 * @typedef {{type: "pack", name: string, pack: Pack}
 *   | {type: "download", name: string, url: string, size: number}
 *   | {type: "call", id: string, operation: string, request: string}
 *   | {type: "rest"}
 *   | {type: "cancel", id: string}} ToWorker
 * @typedef {{type: "spawned"}
 *   | {type: "alive", lock: string}
 *   | {type: "downloading", name: string, bytes: number}
 *   | {type: "downloaded", name: string, pack: Pack}
 *   | {type: "not-downloaded", name: string, cause: string}
 *   | {type: "ready"}
 *   | {type: "installed", name: string}
 *   | {type: "running", id: string | null}
 *   | {type: "reply", id: string, reply: string}
 *   | {type: "cancelled", id: string}
 *   | {type: "broken", cause: string}} FromWorker
 */

/** @param {FromWorker} message */
export const send = (message) => postMessage(message);

/** @param {unknown} error */
export const broken = (error) =>
  send({ type: "broken", cause: error instanceof Error ? error.message : String(error) });
