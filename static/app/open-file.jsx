/** Opening a user's file, picked or dropped anywhere. Its content decides: a design opens, a sweep goes to Measure. */

import { signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { say, t } from "../i18n/index.js";
import { solver } from "../runtime/solver.js";
import { droppedFile, goTo, openDesign } from "../state/store.js";
import { Message } from "../ui/feedback.jsx";
import { fileAsBase64 } from "../ui/files.js";

const MOST_MEGABYTES = 20; // as in patchband/files/text.py; checked here so that a huge file is never read

/** @typedef {{name: string, tone: "warn" | "bad", texts: any[]}} Report */

/** What there is to say about the last file. */
const report = signal(/** @type {Report | null} */ (null));

/** @type {File | undefined} */
let latest;

/** @param {File} file */
export async function openFile(file) {
  latest = file;
  report.value = null;
  try {
    if (file.size > MOST_MEGABYTES * 2 ** 20)
      throw new Error(t("It is larger than {most} MB.", { most: MOST_MEGABYTES }));
    const found = await solver.call("files.identify", { base64: await fileAsBase64(file) }, { lane: "instant" });
    if (file !== latest) return;
    if (found.kind === "design") {
      openDesign(found.design);
      if (found.warnings.length) report.value = { name: file.name, tone: "warn", texts: found.warnings };
    } else {
      droppedFile.value = file;
      goTo("measure");
    }
  } catch (error) {
    if (file === latest) report.value = { name: file.name, tone: "bad", texts: [error] };
  }
}

export function FileNotices() {
  if (!report.value) return null;
  const { name, tone, texts } = report.value;
  const reason = texts
    .map((text) => (text.field ? t("{field}: {reason}", { field: text.field, reason: text }) : say(text)))
    .join(" ");
  const dismiss = () => {
    report.value = null;
  };
  return (
    <Message tone={tone} code="file" onClose={dismiss}>
      {tone === "bad"
        ? t("“{name}” was not opened. {reason}", { name, reason })
        : t("{field}: {reason}", { field: name, reason })}
    </Message>
  );
}

/** Takes a file dropped anywhere on the page, unless a view has taken it. */
export function DropZone() {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    /** @param {"dragover" | "dragleave" | "drop"} name @param {(event: DragEvent) => void} react */
    const onFiles = (name, react) =>
      addEventListener(name, (event) => event.dataTransfer?.types.includes("Files") && react(event), listening);
    onFiles("dragover", (event) => {
      event.preventDefault();
      setOver(true);
    });
    onFiles("dragleave", (event) => setOver(Boolean(event.relatedTarget)));
    onFiles("drop", (event) => {
      const file = !event.defaultPrevented && event.dataTransfer?.files[0];
      event.preventDefault();
      setOver(false);
      if (file) openFile(file);
    });
    return () => listening.abort();
  }, []);
  return over ? <div class="drop-zone">{t("Drop a design file or a measured sweep")}</div> : null;
}
