import { useEffect, useState } from "preact/hooks";
import {
  Button,
  Card,
  Dialog,
  droppedFile,
  FileButton,
  formatBand,
  Message,
  Notices,
  Progress,
  rounded,
  t,
} from "../../kit.js";
import { busy, close, openFile, openText, refused } from "./opening.js";
import { session } from "./session.js";
import { Understanding } from "./understanding.jsx";

/** Where a sweep comes in, and how it was read. */
export function Source() {
  const [now, failed] = [session.value, refused.value];
  useDroppedAndPasted();
  if (!now) {
    return (
      <Card title={t("Measured sweep")}>
        <div class="measure-drop">
          <p class="measure-lead">{t("Drop a sweep anywhere on the page, choose one, or paste it.")}</p>
          <div class="row">
            <Inlets primary />
          </div>
          <p class="muted small">
            {t(
              "Touchstone, CITI, or the CSV or text export of an analyser or simulator, with or without phase. Up to 20 MB and 200,000 points. It never leaves this computer.",
            )}
          </p>
        </div>
        <Trouble />
      </Card>
    );
  }
  const { points, lowest_hz, highest_hz, reference_ohm, has_phase, warnings } = now.opened;
  const facts = {
    points,
    range: formatBand({ low_hz: lowest_hz, high_hz: highest_hz }),
    reference: rounded(reference_ohm, 5),
  };
  return (
    <Card
      class="measure-source"
      title={<span data-result="measured-name">{now.name}</span>}
      subtitle={
        has_phase
          ? t("{points} points, {range}, against {reference} Ω, with phase", facts)
          : t("{points} points, {range}, against {reference} Ω, without phase", facts)
      }
      actions={
        <>
          <Inlets small />
          <Button small quiet icon="close" label={t("Remove the sweep")} onClick={close} />
        </>
      }
    >
      <Trouble />
      <Notices notices={warnings} />
      {!failed?.contents && <Understanding file={now} reading={now.opened} />}
    </Card>
  );
}

function useDroppedAndPasted() {
  const dropped = droppedFile.value;
  useEffect(() => {
    if (!dropped) return;
    droppedFile.value = null;
    openFile(dropped);
  }, [dropped]);
  useEffect(() => {
    /** @param {ClipboardEvent} event */
    function paste({ target, clipboardData }) {
      if (target instanceof Element && target.closest("input, textarea")) return;
      const [file, text] = [clipboardData?.files[0], clipboardData?.getData("text/plain")];
      // A spreadsheet copies a picture of its cells along with their text.
      if (text?.trim().includes("\n")) openText(text);
      else if (file) openFile(file);
    }
    document.addEventListener("paste", paste);
    return () => document.removeEventListener("paste", paste);
  }, []);
}

/** @param {{primary?: boolean, small?: boolean}} look */
function Inlets({ primary, small }) {
  const [pasting, setPasting] = useState(false);
  const [text, setText] = useState("");
  function submit() {
    setPasting(false);
    openText(text);
  }
  return (
    <>
      <FileButton primary={primary} small={small} name="sweep_file" onFile={openFile}>
        {t("Choose a file")}
      </FileButton>
      <Button small={small} icon="copy" onClick={() => setPasting(true)}>
        {t("Paste")}
      </Button>
      <Dialog wide title={t("Paste a sweep")} open={pasting} onClose={() => setPasting(false)}>
        <textarea
          class="measure-text"
          name="sweep_text"
          aria-label={t("Paste a sweep")}
          rows={12}
          wrap="off"
          spellcheck={false}
          placeholder={"# MHz S DB R 50\n2400  -4.2   61\n2450  -21.5  -12"}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <div class="row">
          <Button primary disabled={!text.trim()} onClick={submit}>
            {t("Read the sweep")}
          </Button>
        </div>
      </Dialog>
    </>
  );
}

function Trouble() {
  const failed = refused.value;
  return (
    <>
      {busy.value && <Progress label={t("Reading the sweep…")} />}
      {failed && (
        <Message tone="bad" code="sweep-refused">
          {t("“{name}” was not read. {reason}", { name: failed.name, reason: failed.error })}{" "}
          {session.value && t("The earlier reading stays.")}{" "}
          <Button
            small
            onClick={() => {
              refused.value = null;
            }}
          >
            {t("Dismiss")}
          </Button>
        </Message>
      )}
      {failed?.contents && <Understanding file={failed} reading={failed.contents} />}
    </>
  );
}
