import { useState } from "preact/hooks";
import { t } from "../../i18n/index.js";
import { refusal } from "../../state/analysis.js";
import { LONGEST_NAME } from "../../state/design.js";
import { saveDesign, savedDesigns } from "../../state/saved-designs.js";
import { design, setDesign, snapshot } from "../../state/store.js";
import { Button } from "../../ui/button.jsx";
import { TextField } from "../../ui/choices.jsx";
import { Dialog } from "../../ui/containers.jsx";
import { explain, Message } from "../../ui/feedback.jsx";
import { downloadFromSolver } from "../../ui/files.js";
import { toast } from "../../ui/toast.jsx";

/** @param {{onClose: () => void}} props */
export default function SaveDialog({ onClose }) {
  const [typed, setTyped] = useState(design.value.name ?? "");
  const [refused, setRefused] = useState(false);
  const name = typed.trim();
  const named = { ...design.value, name };
  const taken = savedDesigns().some((entry) => entry.name === name);

  function save() {
    if (!name) return;
    if (!saveDesign(name, { ...snapshot(), design: named })) return setRefused(true);
    setDesign(named);
    toast(t("Saved as “{name}”.", { name }));
    onClose();
  }

  return (
    <Dialog title={t("Save the design")} onClose={onClose}>
      <TextField
        autofocus
        name="design_name"
        label={t("Name")}
        value={typed}
        maxLength={LONGEST_NAME}
        hint={taken ? t("A design of this name is saved already. Saving replaces it.") : undefined}
        onChange={setTyped}
        onEnter={save}
      />
      {refusal.value && <Message tone="warn">{explain(refusal.value)}</Message>}
      {refused && (
        <Message tone="bad">
          {t("This browser’s storage is blocked or full. Download the design file, or keep the link.")}
        </Message>
      )}
      <div class="row">
        <Button primary disabled={!name} onClick={save}>
          {taken ? t("Replace") : t("Save in this browser")}
        </Button>
        <Button
          icon="download"
          disabled={Boolean(refusal.value)}
          onClick={() => downloadFromSolver("export.design", { design: named })}
        >
          {t("Download the design file")}
        </Button>
      </div>
    </Dialog>
  );
}
