import "./embed-dialog.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { VIEWS } from "../app/views.jsx";
import { Button, Checkbox, copyText, Dialog, language, Message, Segmented, Select, TextField, t } from "../kit.js";
import { oneFile } from "../runtime/host.js";
import { describeField } from "../state/fields.js";
import { snapshot } from "../state/store.js";
import { controlsOf } from "./controls.js";
import { designChoices } from "./designs.js";
import { embedAddress, isWebAddress, snippet } from "./snippet.js";

const PREVIEW_AFTER_MS = 500;
const FIRST_HEIGHT = 640;
const LOOPBACK = /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/i;
const OWN_PAGE = location.href.replace(/[?#].*/s, "");

/** @type {Record<string, import("../state/options.js").UrlOptions["charts"]>} */
const CHART_SETS = { "chart-vswr": ["vswr"], "chart-smith": ["vswr", "smith"] };

const shownChoices = () => [
  { value: "chart-vswr", label: t("The VSWR chart") },
  { value: "chart-smith", label: t("The VSWR and Smith charts") },
  ...VIEWS.map(({ id, label }) => ({ value: id, label: t("View: {name}", { name: label() }) })),
];

/** @param {{onClose: () => void}} props */
export default function EmbedDialog({ onClose }) {
  const [choice, setChoice] = useState(() => ({
    source: 0,
    shown: ["design", "export"].includes(snapshot().view) ? "chart-vswr" : snapshot().view,
    all: false,
    controls: ["patches.0.length_mm", "layers.0.thickness_mm", "feed.y_mm", "feed.inset_mm"],
    lang: /** @type {"en" | "zh" | "auto"} */ (language.value),
    theme: /** @type {"auto" | "light" | "dark"} */ ("light"),
    fullwave: false,
    withScript: false,
    page: OWN_PAGE.startsWith("http") ? OWN_PAGE : "patchband.html",
  }));
  const [height, setHeight] = useState(FIRST_HEIGHT);
  /** @param {keyof typeof choice} key */
  const bound = (key) => (/** @type {any} */ value) => setChoice((before) => ({ ...before, [key]: value }));

  const sources = designChoices();
  const source = (sources[choice.source] ?? sources[0]).state;
  const offered = controlsOf(source.design);
  const open = offered.map(({ path }) => path).filter((path) => choice.controls.includes(path));
  const charts = CHART_SETS[choice.shown];
  const state = {
    ...source,
    view: charts ? "impedance" : choice.shown,
    settings: { ...source.settings, check_fullwave: choice.fullwave },
  };
  const options = {
    charts,
    controls: choice.all ? undefined : open.length ? open : ["none"],
    lang: choice.lang === "auto" ? undefined : choice.lang,
    theme: choice.theme,
  };
  const page = choice.page.trim();
  const title = source.design.name || t("Patch antenna");
  const html = snippet({ address: embedAddress(page, state, options), title, height, withScript: choice.withScript });

  /** @param {{path: string, label: string}} control */
  const checkbox = ({ path, label }) => (
    <Checkbox
      key={path}
      name={`open-${path}`}
      label={[label, describeField(source.design, path)?.symbol].filter(Boolean).join(" ")}
      checked={open.includes(path)}
      onChange={(on) => bound("controls")(on ? [...choice.controls, path] : choice.controls.filter((p) => p !== path))}
    />
  );
  const languages = [
    { value: "auto", label: t("The reader’s") },
    { value: "en", label: "English" },
    { value: "zh", label: "简体中文" },
  ];
  const themes = [
    { value: "auto", label: t("The reader’s") },
    { value: "light", label: t("Light") },
    { value: "dark", label: t("Dark") },
  ];
  const freedoms = [
    { value: false, label: t("Only these") },
    { value: true, label: t("Everything") },
  ];
  return (
    <Dialog wide title={t("Embed in a course page")} onClose={onClose}>
      <div class="embed-choices">
        <Select
          name="embed_design"
          label={t("Design")}
          value={choice.source}
          options={sources.map(({ label }, value) => ({ value, label }))}
          onChange={bound("source")}
        />
        <Select
          name="embed_view"
          label={t("Show")}
          value={choice.shown}
          options={shownChoices()}
          onChange={bound("shown")}
        />
        <Select
          name="embed_lang"
          label={t("Language")}
          value={choice.lang}
          options={languages}
          onChange={bound("lang")}
        />
        <Select name="embed_theme" label={t("Theme")} value={choice.theme} options={themes} onChange={bound("theme")} />
      </div>
      <div class="row">
        <Segmented
          name="embed_all"
          label={t("Students may change")}
          value={choice.all}
          options={freedoms}
          onChange={bound("all")}
        />
      </div>
      {!choice.all && <div class="embed-checks">{offered.map(checkbox)}</div>}
      <div class="row embed-extras">
        <Checkbox
          name="embed_fullwave"
          label={t("Check by full-wave after each edit (a larger download)")}
          checked={choice.fullwave}
          onChange={bound("fullwave")}
        />
        <Checkbox
          name="embed_script"
          label={t("Add the script that fits the height")}
          checked={choice.withScript}
          onChange={bound("withScript")}
        />
      </div>
      <Hosting page={choice.page} onChange={bound("page")} />
      {isWebAddress(page) && <Snippet html={html} />}
      <h3>{t("Preview")}</h3>
      <Preview address={embedAddress(OWN_PAGE, state, options)} height={height} onHeight={setHeight} />
    </Dialog>
  );
}

/** @param {{page: string, onChange: (page: string) => void}} props */
function Hosting({ page, onChange }) {
  const whole = /^https?:/i.test(page.trim());
  const error = isWebAddress(page.trim()) ? null : t("Give an address that starts with https://, or a relative path.");
  return (
    <>
      <TextField
        name="embed_page"
        label={t("Where students reach Patchband")}
        value={page}
        error={error}
        onChange={onChange}
      />
      {oneFile && !whole && (
        <Message>
          {t(
            "Upload this file, patchband.html, beside your course page, or give the address of a copy that is online.",
          )}
        </Message>
      )}
      {LOOPBACK.test(page) && (
        <Message tone="warn">
          {t("This address works only on this computer. Put Patchband on a web server, and give its address here.")}
        </Message>
      )}
    </>
  );
}

/** @param {{html: string}} props */
function Snippet({ html }) {
  return (
    <div class="embed-snippet">
      <textarea
        name="embed_snippet"
        readOnly
        rows={3}
        aria-label={t("HTML to paste into your page")}
        value={html}
        onFocus={(event) => event.currentTarget.select()}
      />
      <Button primary icon="copy" onClick={() => copyText(html)}>
        {t("Copy the HTML")}
      </Button>
    </div>
  );
}

/** The real embed, whose height goes into the snippet. @param {{address: string, height: number, onHeight: (height: number) => void}} props */
function Preview({ address, height, onHeight }) {
  const [shown, setShown] = useState(address);
  const frame = useRef(/** @type {HTMLIFrameElement | null} */ (null));
  useEffect(() => {
    const timer = setTimeout(() => setShown(address), PREVIEW_AFTER_MS);
    return () => clearTimeout(timer);
  }, [address]);
  useEffect(() => {
    /** @param {MessageEvent} event */
    const listen = ({ source, data }) =>
      source === frame.current?.contentWindow && data?.type === "height" && onHeight(data.height);
    addEventListener("message", listen);
    return () => removeEventListener("message", listen);
  }, [onHeight]);
  // A new element for each address, since a new `src` would add to the page's history.
  return <iframe key={shown} ref={frame} class="embed-preview" title={t("Preview")} src={shown} height={height} />;
}
