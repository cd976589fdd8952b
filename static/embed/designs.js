import { t } from "../i18n/index.js";
import { everydayPresets, paperPresets } from "../state/presets.js";
import { savedDesigns } from "../state/saved-designs.js";
import { DEFAULT_STATE, snapshot } from "../state/store.js";

/** The designs that can be embedded: the open one, the saved ones and the presets. */
export function designChoices() {
  const presets = [...paperPresets(), ...everydayPresets()].map(({ name, design, settings }) => ({
    label: name,
    state: { ...DEFAULT_STATE, design, settings: { ...DEFAULT_STATE.settings, ...settings } },
  }));
  const saved = savedDesigns().map(({ name, state }) => ({ label: name, state }));
  return [{ label: t("The one that is open"), state: snapshot() }, ...saved, ...presets];
}
