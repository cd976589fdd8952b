import { t } from "../i18n/index.js";
import { measured } from "../state/curves.js";
import { Chart } from "./chart.jsx";
import { impedanceFigure } from "./impedance-figure.js";

/** @param {import("./impedance-figure.js").ImpedanceKind} kind */
export const impedanceTitle = (kind) =>
  ({ vswr: t("VSWR"), s11: t("Reflection, S11"), rx: t("Resistance and reactance"), smith: t("Smith chart") })[kind];

/**
 * Impedance curves with the VSWR limit, the band and, unless `overlays` is false, the measured sweep.
 * @param {Parameters<typeof impedanceFigure>[0] & {title?: string, height?: number, overlays?: boolean,
 *   onPick?: (point: any) => void}} props
 */
export function ImpedanceChart({ title, height, overlays = true, onPick, ...content }) {
  const drawnAlready = content.curves.some((curve) => curve.sweep === measured.value?.sweep);
  const overlay = overlays && !drawnAlready ? measured.value : null;
  return (
    <Chart
      {...impedanceFigure({ measured: overlay, ...content })}
      title={title ?? impedanceTitle(content.kind)}
      height={height ?? (content.kind === "smith" ? 380 : 320)}
      curves={overlay ? [...content.curves, overlay] : content.curves}
      onPick={onPick}
    />
  );
}
