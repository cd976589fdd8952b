import { formatNumber, formatPercent, modelName, say, Table, t } from "../../kit.js";
import { RemarkLink } from "./remarks.jsx";

/**
 * @typedef {object} PaperNumber
 * @property {any} label
 * @property {string} unit
 * @property {string | null} printed
 * @property {string | null} measured
 * @property {number | null} computed
 * @property {number | null} cavity
 * @property {number | null} difference
 * @property {string | null} remark
 */

/** @param {string | null} digits @param {string} unit */
const withUnit = (digits, unit) => (digits ? `${digits} ${unit}`.trim() : "–");

/** @param {number | null} value @param {PaperNumber} row */
const computed = (value, { unit }) => withUnit(value === null ? null : formatNumber(value, value < 100 ? 3 : 4), unit);

/** @param {number | null} difference */
const signed = (difference) => `${(difference ?? 0) >= 0.0005 ? "+" : ""}${formatPercent(difference)}`;

/** Printed, computed and measured, without the columns that no row fills. @param {{caption: string, rows: PaperNumber[]}} props */
export function NumberTable({ caption, rows }) {
  /** @type {{key: keyof PaperNumber, label: string, cell: (row: PaperNumber) => string}[]} */
  const columns = [
    { key: "printed", label: t("Printed"), cell: (row) => withUnit(row.printed, row.unit) },
    { key: "computed", label: t("Computed now"), cell: (row) => computed(row.computed, row) },
    { key: "difference", label: t("Difference"), cell: (row) => signed(row.difference) },
    { key: "measured", label: t("Measured"), cell: (row) => withUnit(row.measured, row.unit) },
    { key: "cavity", label: modelName("cavity"), cell: (row) => computed(row.cavity, row) },
  ];
  const filled = columns.filter(({ key }) => rows.some((row) => row[key] !== null));
  /** @param {PaperNumber} row */
  const label = (row) => [say(row.label), row.remark && <RemarkLink key="remark" name={row.remark} />];
  return (
    <div class="paper-numbers">
      <Table
        caption={caption}
        rows={rows}
        columns={[{ label: t("Quantity"), cell: label }, ...filled.map((column) => ({ ...column, numeric: true }))]}
      />
    </div>
  );
}
