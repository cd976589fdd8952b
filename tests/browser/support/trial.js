import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { filesOf } from "../../../static/runtime/worker/files.js";
import { DIST, readManifest } from "./server.js";

/** `files` for `serve`, which give the built site the operations of trial.py. */
export function filesWithTrialOperations() {
  const { url, size } = readManifest().packs.solver;
  const files = [
    ...filesOf(new Uint8Array(gunzipSync(readFileSync(join(DIST, url)))).buffer),
    ["site-packages/patchband/api/trial.py", readFileSync(new URL("trial.py", import.meta.url))],
  ];
  const index = Buffer.from(JSON.stringify(files.map(([name, content]) => [name, content.length])));
  const indexLength = new Uint8Array(Uint32Array.of(index.length).buffer);
  const pack = gzipSync(Buffer.concat([indexLength, index, ...files.map(([, content]) => content)]));
  const page = readFileSync(join(DIST, "index.html"), "utf8");
  return { [url]: pack, "index.html": page.replace(`"${url}","size":${size}`, `"${url}","size":${pack.length}`) };
}
