/** The numbers that a lecturer can open to students, each named by its path in the design file. */

import { t } from "../i18n/index.js";
import { sameData, valueAt, withValue } from "../state/data.js";
import { describeField, designPaths } from "../state/fields.js";

/** @typedef {import("../state/design.js").Design} Design */
/** @typedef {import("../state/store.js").Inputs} Inputs */

/** The settings that change the answer. Units and the span only change how it is shown, so they are never locked. */
const SETTINGS = /** @type {const} */ (["vswr_limit", "model"]);

/** @param {string} path */
export const isSetting = (path) => SETTINGS.some((name) => name === path);

/** Every control that this design has, with a label that is clear without a group around it. @param {Design} design */
export function controlsOf(design) {
  const elements = design.network?.elements ?? [];
  return [
    ...designPaths(design).map((path) => ({ path, label: designLabel(design, path) })),
    ...elements.map(({ type }, i) => ({
      path: `network.elements.${i}.length_mm`,
      label: elementLabel(type, elements.slice(0, i + 1).filter((other) => isLine(other.type) === isLine(type)).length),
    })),
    { path: "vswr_limit", label: t("VSWR limit") },
    { path: "model", label: t("Model") },
  ];
}

/** @param {string} type */
const isLine = (type) => type === "line";

/** @param {string} type @param {number} number */
const elementLabel = (type, number) =>
  isLine(type) ? t("Length of line {number}", { number }) : t("Length of stub {number}", { number });

/** @param {Design} design @param {string} path */
function designLabel(design, path) {
  const field = describeField(design, path)?.label ?? "";
  const [part, index] = path.split(".");
  const number = Number(index) + 1;
  if (/^feed\.[xy]_mm$/.test(path)) return t("Probe position");
  if (part === "layers" && design.layers.length > 1) return t("{field}, layer {number}", { field, number });
  if (part === "patches" && design.patches.length > 1) return t("{field}, patch {number}", { field, number });
  return field;
}

/** @template {Inputs} T @param {T} inputs @param {string} path @param {unknown} value */
export function withControl(inputs, path, value) {
  return withValue(inputs, `${isSetting(path) ? "settings" : "design"}.${path}`, value);
}

/** Whether an edit changes nothing but the open controls. @param {string[]} open @param {Inputs} next @param {Inputs} current */
export function staysWithin(open, next, current) {
  /** @param {Inputs} inputs */
  function locked(inputs) {
    const { design, settings } = open.reduce((rest, path) => withControl(rest, path, null), inputs);
    return [design, SETTINGS.map((name) => settings[name])];
  }
  return sameData(locked(next), locked(current));
}

/** A dragged feed, moved only along its open controls. @param {string[]} open @param {Design} design @param {object} feed */
export function withFeedMoved(open, design, feed) {
  const moved = open.filter((path) => path.startsWith("feed."));
  return moved.reduce((next, path) => withValue(next, path, valueAt({ feed }, path)), design);
}
