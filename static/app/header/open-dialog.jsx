import { useState } from "preact/hooks";
import { Drawing } from "../../drawing/drawing.jsx";
import { t } from "../../i18n/index.js";
import { substrateIndex } from "../../state/design.js";
import { everydayPresets, paperPresets } from "../../state/presets.js";
import { deleteDesign, saveDesign, savedDesigns } from "../../state/saved-designs.js";
import { openDesign, restore, settings, view } from "../../state/store.js";
import { materialOf } from "../../state/substrates.js";
import { Button, FileButton } from "../../ui/button.jsx";
import { Dialog } from "../../ui/containers.jsx";
import { Message } from "../../ui/feedback.jsx";
import { formatLength } from "../../ui/format.js";
import { openFile } from "../open-file.jsx";

/** @typedef {import("../../state/design.js").Design} Design */

/** Presets, saved designs and files. @param {{onClose: () => void}} props */
export default function OpenDialog({ onClose }) {
  /** @param {File} file */
  function pick(file) {
    openFile(file);
    onClose();
  }
  return (
    <Dialog wide title={t("Open a design")} onClose={onClose}>
      <div class="row">
        <FileButton name="design_file" onFile={pick}>
          {t("Open a file…")}
        </FileButton>
        <span class="muted small">{t("Or drop a design file or a measured sweep anywhere on the page.")}</span>
      </div>
      <Saved onClose={onClose} />
      <Presets title={t("Everyday bands")} presets={everydayPresets()} onClose={onClose} />
      <Presets title={t("The paper’s antennas")} presets={paperPresets()} onClose={onClose} />
    </Dialog>
  );
}

/** @param {{title: string, presets: import("../../state/presets.js").Preset[], onClose: () => void}} props */
function Presets({ title, presets, onClose }) {
  /** @param {import("../../state/presets.js").Preset} preset */
  function choose({ name, design, settings: wanted }) {
    const model = settings.value.model === "paper" ? "cavity" : settings.value.model;
    openDesign({ ...design, name }, undefined, { model, ...wanted });
    onClose();
  }
  return (
    <>
      <h3>{title}</h3>
      <ul class="library">
        {presets.map((preset) => (
          <li key={preset.name}>
            <Entry name={preset.name} design={preset.design} onClick={() => choose(preset)} />
          </li>
        ))}
      </ul>
    </>
  );
}

/** @param {{onClose: () => void}} props */
function Saved({ onClose }) {
  const [deleted, setDeleted] = useState(/** @type {ReturnType<typeof savedDesigns>[0] | null} */ (null));
  const saved = savedDesigns();
  if (!saved.length && !deleted) return null;
  /** @param {(typeof saved)[0]} entry */
  function choose({ state }) {
    restore({ ...state, view: view.value });
    onClose();
  }
  /** @param {(typeof saved)[0]} entry */
  function remove(entry) {
    deleteDesign(entry.name);
    setDeleted(entry);
  }
  function undo() {
    if (deleted) saveDesign(deleted.name, deleted.state);
    setDeleted(null);
  }
  return (
    <>
      <h3>{t("Saved in this browser")}</h3>
      {deleted && (
        <Message>
          {t("“{name}” was deleted.", { name: deleted.name })}{" "}
          <Button small onClick={undo}>
            {t("Undo")}
          </Button>
        </Message>
      )}
      <ul class="library">
        {saved.map((entry) => (
          <li key={entry.name}>
            <Entry name={entry.name} design={entry.state.design} onClick={() => choose(entry)} />
            <Button
              quiet
              icon="close"
              label={t("Delete: {name}", { name: entry.name })}
              onClick={() => remove(entry)}
            />
          </li>
        ))}
      </ul>
    </>
  );
}

/** @param {{name: string, design: Design, onClick: () => void}} props */
function Entry({ name, design, onClick }) {
  const layer = design.layers[substrateIndex(design)];
  const material = materialOf(layer)?.label() ?? `εr ${layer.permittivity}`;
  const feed = design.feed.type === "probe" ? t("Probe") : t("Line");
  return (
    <button type="button" class="library-entry" onClick={onClick}>
      <span aria-hidden="true">
        <Drawing compact design={design} />
      </span>
      <span>
        <strong>{name}</strong>
        <span class="muted small">{[material, formatLength(layer.thickness_mm), feed].join(" · ")}</span>
      </span>
    </button>
  );
}
