import { t } from "../i18n/index.js";

/**
 * Typical data-sheet values near 10 GHz (FR-4: near 2 GHz). For Rogers laminates the permittivity is the maker's
 * "design" value, which is the one that a microstrip resonator sees. `thickness_mm` is a common stock size.
 */
export const SUBSTRATES = [
  { id: "fr4", label: () => "FR-4", permittivity: 4.4, loss_tangent: 0.02, thickness_mm: 1.6 },
  { id: "rt5880", label: () => "RT/duroid 5880", permittivity: 2.2, loss_tangent: 0.0009, thickness_mm: 1.575 },
  { id: "rt5870", label: () => "RT/duroid 5870", permittivity: 2.33, loss_tangent: 0.0012, thickness_mm: 1.575 },
  {
    id: "ptfe-glass",
    label: () => t("PTFE-glass (the paper’s)"),
    permittivity: 2.55,
    loss_tangent: 0.001,
    thickness_mm: 2.5,
  },
  { id: "ro3003", label: () => "RO3003", permittivity: 3, loss_tangent: 0.001, thickness_mm: 1.524 },
  { id: "ro4003c", label: () => "RO4003C", permittivity: 3.55, loss_tangent: 0.0027, thickness_mm: 1.524 },
  { id: "ro4350b", label: () => "RO4350B", permittivity: 3.66, loss_tangent: 0.0037, thickness_mm: 1.524 },
  { id: "ro3006", label: () => "RO3006", permittivity: 6.5, loss_tangent: 0.002, thickness_mm: 1.28 },
  { id: "alumina", label: () => t("Alumina 99.5 %"), permittivity: 9.8, loss_tangent: 0.0001, thickness_mm: 0.635 },
  { id: "ro3010", label: () => "RO3010", permittivity: 11.2, loss_tangent: 0.0022, thickness_mm: 1.28 },
  { id: "foam", label: () => t("Rigid foam"), permittivity: 1.07, loss_tangent: 0.001, thickness_mm: 5 },
  { id: "air", label: () => t("Air"), permittivity: 1, loss_tangent: 0, thickness_mm: 5 },
];

/** The listed material that a layer is made of, if any. @param {import("./design.js").Layer} layer */
export const materialOf = ({ permittivity, loss_tangent = 0 }) =>
  SUBSTRATES.find((material) => material.permittivity === permittivity && material.loss_tangent === loss_tangent);
