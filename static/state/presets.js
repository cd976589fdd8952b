import fig3 from "../../examples/paper-fig3.json";
import thick from "../../examples/paper-thick.json";
import thickOffCentre from "../../examples/paper-thick-off-centre.json";
import thin from "../../examples/paper-thin.json";
import thinEdge from "../../examples/paper-thin-edge.json";
import stacked from "../../examples/stacked-2g4.json";
import { t } from "../i18n/index.js";
import everyday from "./everyday-designs.json";

/** @typedef {{name: string, design: any, settings?: Partial<import("./settings.js").Settings>}} Preset */

/** They open under the paper's own model, so that its printed numbers appear. @returns {Preset[]} */
export function paperPresets() {
  const settings = { model: "paper" };
  return [
    { name: t("Thin antenna, probe-fed"), design: thin, settings },
    { name: t("Thin antenna, edge-fed"), design: thinEdge, settings },
    { name: t("Thick antenna"), design: thick, settings },
    { name: t("Thick antenna, fed off centre"), design: thickOffCentre, settings },
    {
      name: t("Fig. 3: twelve modes (size inferred)"),
      design: fig3,
      settings: { ...settings, start_hz: 3e8, stop_hz: 2e9 },
    },
  ];
}

/** As people name a band, whatever the page's unit. @param {number} hz */
const bandName = (hz) => (hz < 2e9 ? `${hz / 1e6} MHz` : `${hz / 1e9} GHz`);

/** scripts/make_presets.py designs the single patches. @returns {Preset[]} */
export function everydayPresets() {
  return [
    ...everyday.map(({ use, frequency_hz, design }) => ({ name: `${use}, ${bandName(frequency_hz)}`, design })),
    { name: t("Wide band, stacked, 2.4 GHz"), design: stacked },
  ];
}
