import { Button, Card, design, formatBand, formatPercent, Table, t } from "../../kit.js";
import { IN_DESIGN, options } from "./state.js";

/** The columns that describe a solution, ideal and etched. */
export const figureColumns = () =>
  /** @type {{label: string, numeric: boolean, cell: (row: any) => string}[]} */ ([
    {
      label: t("In ideal lines"),
      numeric: true,
      cell: (row) => `${row.clipped ? "≥ " : ""}${formatPercent(row.bandwidth, 2)}`,
    },
    { label: t("As etched"), numeric: true, cell: (row) => formatPercent(row.etched?.band.fraction, 2) },
    { label: t("Band"), numeric: true, cell: (row) => formatBand(row.etched?.band) },
    { label: t("Efficiency"), numeric: true, cell: (row) => formatPercent(row.etched?.efficiency) },
    { label: t("Etching yield"), numeric: true, cell: (row) => formatPercent(row.etched?.yield.share, 0) },
  ]);

/** @param {{elements: {type: string, degrees: number}[]}} solution */
function outline({ elements }) {
  const lengths = elements.map(({ degrees }) => `${degrees.toFixed(0)}°`).join(" ");
  return elements.some(({ type }) => type === "short-stub") ? t("{lengths}, with vias", { lengths }) : lengths;
}

/** @param {{solutions: any[], stale: boolean, selected: number}} props */
export function Solutions({ solutions, stale, selected }) {
  /** @param {number} index */
  const show = (index) => options.set({ solution: index, tuning: {} });
  /** @param {any} solution @param {number} index */
  const picker = (solution, index) => (
    <label class="checkbox match-solution">
      <input
        type="radio"
        name="match_solution"
        checked={index === selected}
        disabled={!solution.etched}
        onChange={() => show(index)}
      />
      <span>{outline(solution)}</span>
    </label>
  );
  return (
    <Card
      title={t("Distinct solutions")}
      subtitle={t("The widest band comes first; of two nearly equal, the shorter network.")}
      actions={
        design.value.network &&
        selected !== IN_DESIGN && (
          <Button small onClick={() => show(IN_DESIGN)}>
            {t("Show the design’s own network")}
          </Button>
        )
      }
    >
      <div data-stale={stale}>
        <Table
          caption={t("Distinct solutions")}
          rows={solutions}
          selected={(solution) => solution === solutions[selected]}
          columns={[{ label: t("Lengths from the antenna"), cell: picker }, ...figureColumns()]}
        />
      </div>
    </Card>
  );
}
