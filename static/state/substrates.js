import { t } from "../i18n/index.js";

/** Typical data-sheet values near 10 GHz (FR-4: near 2 GHz). The RO4000 laminates have their maker's design value. */
export const SUBSTRATES = [
  { id: "fr4", label: () => "FR-4", permittivity: 4.4, loss_tangent: 0.02 },
  { id: "rt5880", label: () => "RT/duroid 5880", permittivity: 2.2, loss_tangent: 0.0009 },
  { id: "rt5870", label: () => "RT/duroid 5870", permittivity: 2.33, loss_tangent: 0.0012 },
  { id: "ptfe-glass", label: () => t("The paper’s board"), permittivity: 2.55, loss_tangent: 0.001 },
  { id: "rt6002", label: () => "RT/duroid 6002", permittivity: 2.94, loss_tangent: 0.0012 },
  { id: "ro4003c", label: () => "RO4003C", permittivity: 3.55, loss_tangent: 0.0027 },
  { id: "ro4350b", label: () => "RO4350B", permittivity: 3.66, loss_tangent: 0.0037 },
  { id: "rt6006", label: () => "RT/duroid 6006", permittivity: 6.15, loss_tangent: 0.0019 },
  { id: "alumina", label: () => t("Alumina"), permittivity: 9.8, loss_tangent: 0.0001 },
  { id: "rt6010", label: () => "RT/duroid 6010LM", permittivity: 10.2, loss_tangent: 0.0023 },
  { id: "foam", label: () => t("Rigid foam"), permittivity: 1.07, loss_tangent: 0.001 },
  { id: "air", label: () => t("Air"), permittivity: 1, loss_tangent: 0 },
];

/** The listed material that a layer is made of, if any. @param {import("./design.js").Layer} layer */
export const materialOf = ({ permittivity, loss_tangent = 0 }) =>
  SUBSTRATES.find((material) => material.permittivity === permittivity && material.loss_tangent === loss_tangent);
