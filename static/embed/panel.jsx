import "./panel.css";
import { AnswerChart } from "../app/answer-chart.jsx";
import { AnswerStrip } from "../app/answer-strip.jsx";
import { DesignField, markUnread } from "../app/editor/design-field.jsx";
import { Editor } from "../app/editor/editor.jsx";
import { ModelField, VswrLimitField } from "../app/editor/setting-fields.jsx";
import { Status, Warnings } from "../app/status.jsx";
import { View } from "../app/views.jsx";
import { impedanceTitle } from "../charts/impedance-chart.jsx";
import { Drawing } from "../drawing/drawing.jsx";
import { t } from "../i18n/index.js";
import { valueAt } from "../state/data.js";
import { linkTo } from "../state/link.js";
import { urlOptions } from "../state/options.js";
import { design, editDesign, restore, setDesign, snapshot } from "../state/store.js";
import { Button } from "../ui/button.jsx";
import { Card } from "../ui/containers.jsx";
import { Message } from "../ui/feedback.jsx";
import { NumberField } from "../ui/number-field.jsx";
import { Toasts } from "../ui/toast.jsx";
import { controlsOf, withFeedMoved } from "./controls.js";

/** @typedef {import("../state/design.js").Design} Design */

/**
 * What an embed shows.
 * @param {object} props
 * @param {import("../state/store.js").State} props.opened The state that the lecturer chose.
 * @param {string[]} [props.open] The controls that may change; without the list, all.
 * @param {string[]} props.unknown Controls that were asked for, but that the design does not have.
 */
export function Panel({ opened, open, unknown }) {
  return (
    <main class="embed stack">
      <h1 class="visually-hidden">{design.value.name || "Patchband"}</h1>
      <Status />
      {unknown.length > 0 && (
        <Message tone="warn" code="controls">
          {t("This design has no such controls: {names}", { names: unknown.join(", ") })}
        </Message>
      )}
      <AnswerStrip />
      <Warnings />
      <div class="embed-body">
        {(open?.length !== 0 || urlOptions.charts) && (
          <section class="card embed-controls">
            <h2 class="visually-hidden">{t("Antenna")}</h2>
            <FeedDrawing open={open} />
            {open ? <OpenControls open={open} first={opened.design} /> : <Editor />}
          </section>
        )}
        <div class="stack">{urlOptions.charts ? <Charts /> : <View id={opened.view} />}</div>
      </div>
      <div class="row embed-foot">
        <Button small icon="undo" onClick={() => restore(opened)}>
          {t("Start again")}
        </Button>
        <OpenLink />
      </div>
      <Toasts />
    </main>
  );
}

function OpenLink() {
  return (
    <a class="small" href={linkTo(snapshot(), { lang: urlOptions.lang })} target="_blank" rel="noreferrer">
      {t("Open in Patchband")}
    </a>
  );
}

function Charts() {
  return (
    <div class="embed-charts">
      {urlOptions.charts?.map((kind) => (
        <Card key={kind} title={impedanceTitle(kind)}>
          <AnswerChart kind={kind} height={300} />
        </Card>
      ))}
    </div>
  );
}

/** @param {{open?: string[]}} props */
function FeedDrawing({ open }) {
  const draggable = !open || open.some((path) => /^feed\.(x|y|inset)_mm$/.test(path));
  /** @param {Design["feed"]} feed */
  const move = (feed) => (open ? setDesign(withFeedMoved(open, design.peek(), feed)) : editDesign("feed", feed));
  return <Drawing design={design.value} onFeedMove={draggable ? move : undefined} />;
}

/** @param {{open: string[], first: Design}} props */
function OpenControls({ open, first }) {
  const labels = new Map(controlsOf(design.value).map(({ path, label }) => [path, label]));
  /** @param {string} path */
  function control(path) {
    const label = labels.get(path) ?? path;
    if (path === "model") return <ModelField key={path} />;
    if (path === "vswr_limit") return <VswrLimitField key={path} />;
    if (!path.startsWith("network.")) return <DesignField key={path} path={path} label={label} />;
    return (
      <NumberField
        key={path}
        name={path}
        kind="length"
        label={label}
        value={valueAt(design.value, path)}
        min={0}
        max={1e4}
        slider={[0, Math.ceil(Math.max(1.5 * valueAt(first, path), first.patches[0].length_mm))]}
        onChange={(length) => editDesign(path, length)}
        onUnread={markUnread(path)}
      />
    );
  }
  return open.length ? (
    <div class="editor">
      <div class="editor-group">{open.map(control)}</div>
    </div>
  ) : null;
}
