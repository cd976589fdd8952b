/** A broadened design as the solver describes it: how to open it, and its cells in a table. */

import "./options.css";
import { batch } from "@preact/signals";
import {
  Badge,
  Button,
  formatDb,
  formatLength,
  formatNumber,
  formatPercent,
  lengthUnit,
  openDesign,
  say,
  t,
} from "../../kit.js";
import { holdFrequency } from "./frequency.jsx";

const MM2_PER_IN2 = 645.16;

/** The view that shows most about a design. @param {any} design */
function homeOf(design) {
  if (design.patches.length > 1 || design.stub) return "resonators";
  return design.network ? "match" : "impedance";
}

/**
 * Take an option as the design. A single patch that was tuned by the full-wave model is shown by that model too.
 * @param {{design: any, model?: string}} option
 * @param {number} frequency_hz
 * @param {{stay?: boolean}} [how]
 */
export function openOption({ design, model }, frequency_hz, { stay = false } = {}) {
  const changes = model === "fullwave" && design.patches.length === 1 ? { model } : {};
  batch(() => {
    openDesign(design, stay ? undefined : homeOf(design), changes);
    holdFrequency(frequency_hz);
  });
}

/** @param {number | null | undefined} mm2 */
export function formatArea(mm2) {
  if (!mm2) return formatNumber(null);
  if (lengthUnit.value === "mil") return `${formatNumber(mm2 / MM2_PER_IN2)} in²`;
  return mm2 < 100 ? `${formatNumber(mm2)} mm²` : `${formatNumber(mm2 / 100)} cm²`;
}

/** Each warning in a word or two, with the whole of it as a tooltip. @param {{warnings?: any[]}} props */
export function Flags({ warnings = [] }) {
  /** @type {Record<string, string>} */
  const names = {
    "lossy-band": t("lossy"),
    "beam-tilt": t("beam tilts"),
    "cross-polar": t("cross-polar"),
    "no-band": t("no match"),
  };
  const flags = new Map(warnings.map((warning) => [names[warning.code] ?? t("beyond the model’s range"), warning]));
  return (
    <>
      {[...flags].map(([name, warning]) => (
        <span key={name} title={say(warning)}>
          <Badge tone="warn">{name}</Badge>
        </span>
      ))}
    </>
  );
}

/** @param {{option: any, children?: import("preact").ComponentChildren}} props Children stand under the name. */
export function OptionName({ option, children }) {
  return (
    <div class="option-name" data-option={option.id}>
      <span>{say(option.label)}</span>
      <span class="option-notes">
        {children}
        <Flags warnings={option.warnings} />
      </span>
    </div>
  );
}

export const figureColumns = () => [
  { label: t("Efficiency"), numeric: true, cell: (/** @type {any} */ row) => formatPercent(row.efficiency, 0) },
  { label: t("Gain"), numeric: true, cell: (/** @type {any} */ row) => formatDb(row.gain_dbi, "dBi") },
  { label: t("Height"), numeric: true, cell: (/** @type {any} */ row) => formatLength(row.height_mm) },
  { label: t("Area"), numeric: true, cell: (/** @type {any} */ row) => formatArea(row.area_mm2) },
];

/** @param {number} frequency_hz */
export const openColumn = (frequency_hz) => ({
  label: <span class="visually-hidden">{t("Open")}</span>,
  cell: (/** @type {any} */ row) =>
    row.design && (
      <Button small onClick={() => openOption(row, frequency_hz)}>
        {t("Open")}
        <span class="visually-hidden">: {say(row.label)}</span>
      </Button>
    ),
});

export function FigureNote() {
  return (
    <p class="muted small">
      {t(
        "Efficiency and gain are the lowest across the band, with any network’s loss; gain is at broadside, in the wanted polarisation. Height includes a network’s board. Area is the rectangle round the antenna’s metal, or round its network if that is larger.",
      )}
    </p>
  );
}
