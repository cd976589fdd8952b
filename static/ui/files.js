import { say, t } from "../i18n/index.js";
import { solver } from "../runtime/solver.js";
import { toast } from "./toast.jsx";

const REVOKE_AFTER_MS = 60_000;

/** @param {string} fileName @param {BlobPart} content */
export function download(fileName, content, type = "application/octet-stream") {
  const href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}

/** @param {string} base64 */
export const bytesFromBase64 = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

/** @param {Blob} file @returns {Promise<string>} */
export function fileAsBase64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file.slice()); // a slice has no media type, which could hold a comma
  });
}

/** Download what one of the `export` operations gives, or say why not. @param {string} operation @param {object} request */
export async function downloadFromSolver(operation, request) {
  try {
    const { files } = await solver.call(operation, request, { lane: "instant" });
    for (const file of files) download(file.name, bytesFromBase64(file.base64), file.media_type);
  } catch (error) {
    toast(say(error));
  }
}

/** @param {string} text */
export function safeFileName(text) {
  const words = text.match(/[\p{L}\p{N}]+(?:\.\p{N}+)?/gu) ?? ["patchband"];
  return words.join("-").slice(0, 80);
}

/** Copy to the clipboard and say so; false where the browser forbids it. @param {string} text */
export async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    toast(t("Copied."));
    return true;
  } catch {
    toast(t("The browser did not allow copying. Select the text and copy it yourself."));
    return false;
  }
}
