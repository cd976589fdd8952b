import "./app.css";
import { useState } from "preact/hooks";
import { t } from "../i18n/index.js";
import { Button } from "../ui/button.jsx";
import { Toasts } from "../ui/toast.jsx";
import { AnswerStrip } from "./answer-strip.jsx";
import { Editor } from "./editor/editor.jsx";
import { Footer } from "./footer.jsx";
import { Header } from "./header/header.jsx";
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
      </div>
      <Editor />
    </aside>
  );
}
