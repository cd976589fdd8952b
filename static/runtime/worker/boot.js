// The few lines that a worker starts with. It downloads its own packs, because the page is busy with its first
// charts just then, and hands them to the page to keep. Then it runs main.js, which is one of them.
import { download } from "../download.js";
import { inflate } from "../inflate.js";
import { pending } from "../pending.js";
import { broken, START_PACKS, send } from "./messages.js";

globalThis.startPacks = Object.fromEntries(START_PACKS.map((name) => [name, pending()]));

/** @param {{name: string, url: string, size: number}} order */
async function fetchPack({ name, url, size }) {
  try {
    const pack = await download(url, (bytes) => send({ type: "downloading", name, bytes }));
    send({ type: "downloaded", name, pack });
    if (pack.length === size) startPacks[name].resolve(pack);
  } catch (error) {
    send({ type: "not-downloaded", name, cause: /** @type {Error} */ (error).message });
  }
}

self.addEventListener("message", (/** @type {MessageEvent<import("./messages.js").ToWorker>} */ { data }) => {
  if (data.type === "download") fetchPack(data);
  else if (data.type === "pack") startPacks[data.name]?.resolve(data.pack);
});

self.addEventListener("message", () => send({ type: "spawned" }), { once: true });

// No event tells a page that its worker was killed, but a lock that the worker held comes free.
const lock = `patchband-worker-${Math.random()}`;
navigator.locks
  ?.request(lock, () => {
    send({ type: "alive", lock });
    return new Promise(() => {});
  })
  .catch(() => {}); // Sandboxed frames have no locks, and rely on the watchdog.

startPacks.worker.promise.then(async (pack) => new Function(await inflate(pack).text())()).catch(broken);
