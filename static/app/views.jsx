import { t } from "../i18n/index.js";
import { VIEW_IDS } from "../state/options.js";
import { lazy } from "./lazy.jsx";

/** @type {Record<(typeof VIEW_IDS)[number], () => string>} */
const LABELS = {
  design: () => t("Design"),
  impedance: () => t("Impedance"),
  modes: () => t("Modes"),
  q: () => "Q",
  pattern: () => t("Pattern"),
  fullwave: () => t("Full-wave"),
  accuracy: () => t("Accuracy"),
  broaden: () => t("Compare all"),
  "lower-q": () => t("Lower Q"),
  resonators: () => t("Second resonance"),
  match: () => t("Matching network"),
  adviser: () => t("Adviser"),
  measure: () => t("Measure"),
  export: () => t("Export"),
  paper: () => t("Paper"),
};

export const VIEWS = VIEW_IDS.map((id) => ({
  id,
  label: LABELS[id],
  Component: lazy(() => import(`../views/${id}/view.jsx`)),
}));

/** @param {{id: string}} props */
export function View({ id }) {
  const { Component } = VIEWS.find((view) => view.id === id) ?? VIEWS[0];
  return <Component />;
}
