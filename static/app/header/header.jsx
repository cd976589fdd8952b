import "./header.css";
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { language, t } from "../../i18n/index.js";
import logo from "../../runtime/install/icon.svg";
import { chooseLanguage, chooseTheme, theme } from "../../state/preferences.js";
import { FREQUENCY_UNITS, LENGTH_UNITS } from "../../state/settings.js";
import { design, frequencyUnit, lengthUnit, setSettings } from "../../state/store.js";
import { Button, Menu } from "../../ui/button.jsx";
import { Segmented } from "../../ui/choices.jsx";
import { lazy } from "../lazy.jsx";
import { OfflineMenu } from "./offline.jsx";

const DIALOGS = {
  open: lazy(() => import("./open-dialog.jsx")),
  save: lazy(() => import("./save-dialog.jsx")),
  share: lazy(() => import("./share-dialog.jsx")),
  embed: lazy(() => import("../../embed/embed-dialog.jsx")),
};

const shownDialog = signal(/** @type {keyof typeof DIALOGS | null} */ (null));

/** @param {typeof shownDialog.value} name */
export function showDialog(name) {
  shownDialog.value = name;
}

export function Header() {
  const Dialog = shownDialog.value && DIALOGS[shownDialog.value];
  return (
    <header class="header">
      <h1>
        <img src={logo} alt="" />
        Patchband
      </h1>
      <DesignName />
      <div class="header-actions">
        <Button quiet icon="folder" onClick={() => showDialog("open")}>
          {t("Open")}
        </Button>
        <Button quiet icon="save" onClick={() => showDialog("save")}>
          {t("Save")}
        </Button>
        <Button quiet icon="link" onClick={() => showDialog("share")}>
          {t("Share")}
        </Button>
        <Button quiet icon="code" onClick={() => showDialog("embed")}>
          {t("Embed")}
        </Button>
        <OfflineMenu />
        <Preferences />
        <LanguageButton />
      </div>
      {Dialog && <Dialog onClose={() => showDialog(null)} />}
    </header>
  );
}

function DesignName() {
  const { name } = design.value;
  const purpose = t("Microstrip patch antenna designer");
  useEffect(() => {
    document.title = name ? `${name} · Patchband` : `Patchband · ${purpose}`;
  }, [name, purpose]);
  return <p class="design-name">{name || purpose}</p>;
}

/** Each language is offered in its own words. */
function LanguageButton() {
  const [other, label] =
    language.value === "en" ? /** @type {const} */ (["zh", "中文"]) : /** @type {const} */ (["en", "EN"]);
  return (
    <Button quiet lang={other} data-language={other} onClick={() => chooseLanguage(other)}>
      {label}
    </Button>
  );
}

/** @param {string[]} units */
const unitOptions = (units) => units.map((unit) => ({ value: unit, label: unit }));

function Preferences() {
  const themes = [
    { value: "auto", label: t("Automatic") },
    { value: "light", label: t("Light") },
    { value: "dark", label: t("Dark") },
  ];
  return (
    <Menu icon="settings" text={t("Units and theme")}>
      <div class="stack">
        <Segmented
          name="length_unit"
          label={t("Lengths in")}
          value={lengthUnit.value}
          options={unitOptions(LENGTH_UNITS)}
          onChange={(length_unit) => setSettings({ length_unit })}
        />
        <Segmented
          name="frequency_unit"
          label={t("Frequencies in")}
          value={frequencyUnit.value}
          options={unitOptions(FREQUENCY_UNITS)}
          onChange={(frequency_unit) => setSettings({ frequency_unit })}
        />
        <Segmented name="theme" label={t("Theme")} value={theme.value} options={themes} onChange={chooseTheme} />
        <p class="muted small">{t("Any field also takes a typed unit, such as 62 mil or 915 MHz.")}</p>
      </div>
    </Menu>
  );
}
