import "./app.css";
import { useState } from "preact/hooks";
import { t } from "../i18n/index.js";
import { canRedo, canUndo } from "../state/history.js";
import { Button } from "../ui/button.jsx";
import { Toasts } from "../ui/toast.jsx";
import { AnswerStrip } from "./answer-strip.jsx";
import { Editor } from "./editor/editor.jsx";
import { Footer } from "./footer.jsx";
import { Header, showDialog } from "./header/header.jsx";
import { UpdateNotice } from "./header/offline.jsx";
import { LiveDrawing } from "./live-drawing.jsx";
import { DropZone, FileNotices } from "./open-file.jsx";
import { Status, Warnings } from "./status.jsx";
import { TabbedViews } from "./tabs.jsx";

export function App() {
  return (
    <div class="app">
      <Header />
      <main class="workspace stack">
        <div class="skip">
          <Button onClick={focusEditor}>{t("Skip to the antenna’s dimensions")}</Button>
        </div>
        <Status />
        <UpdateNotice />
        <FileNotices />
        <AnswerStrip />
        <Warnings />
        <TabbedViews />
      </main>
      <Sidebar />
      <Footer />
      <DropZone />
      <Toasts />
    </div>
  );
}

/** The drawing and the editor. On a phone they follow the view, and can be docked over the lower half of the screen. */
function Sidebar() {
  const [docked, setDocked] = useState(false);
  return (
    <aside class={docked ? "sidebar docked" : "sidebar"} aria-label={t("Antenna")}>
      <h2 class="visually-hidden">{t("Antenna")}</h2>
      <div class="dock-toggle">
        <Button primary icon={docked ? "check" : "edit"} aria-pressed={docked} onClick={() => setDocked(!docked)}>
          {docked ? t("Done") : t("Edit")}
        </Button>
      </div>
      <div class="sidebar-drawing">
        <LiveDrawing />
        <div class="drawing-tools">
          <UndoButtons />
          <Button small onClick={() => showDialog("open")}>
            {t("Presets")}
          </Button>
        </div>
      </div>
      <Editor />
    </aside>
  );
}

function focusEditor() {
  /** @type {HTMLElement | null} */ (document.querySelector(".editor input"))?.focus();
}

/** The browser's back and forward, which an installed app does not show. */
function UndoButtons() {
  return (
    <div>
      <Button small quiet icon="undo" label={t("Step back")} disabled={!canUndo.value} onClick={() => history.back()} />
      <Button
        small
        quiet
        icon="redo"
        label={t("Step forward")}
        disabled={!canRedo.value}
        onClick={() => history.forward()}
      />
    </div>
  );
}
