import { t } from "../i18n/index.js";
import { loadPlotly } from "../runtime/plotly.js";
import { referenceOhm } from "../state/store.js";
import { Button, Menu } from "../ui/button.jsx";
import { bytesFromBase64, download, downloadFromSolver, safeFileName } from "../ui/files.js";

/** @typedef {import("./render.js").ChartFigure} ChartFigure */

/**
 * @param {object} props
 * @param {string} props.title
 * @param {ChartFigure} props.figure
 * @param {import("../state/curves.js").Curve[]} [props.curves]
 * @param {{current: any}} props.element The drawn chart.
 */
export function ChartMenu({ title, figure, curves = [], element }) {
  /** @param {"png" | "svg"} format */
  async function saveImage(format) {
    const Plotly = await loadPlotly(figure.traces);
    const options = { format, width: null, height: null, scale: format === "png" ? 3 : 1, imageDataOnly: true };
    const image = await Plotly.toImage(element.current, options);
    const fileName = `${safeFileName(title)}.${format}`;
    if (format === "png") download(fileName, bytesFromBase64(image), "image/png");
    else download(fileName, image, "image/svg+xml");
  }
  const saveTable = () => downloadFromSolver("export.table", { name: title, columns: chartColumns(figure) });
  /** @param {import("../state/curves.js").Curve} curve */
  const saveSweep = ({ name, sweep, reference_ohm = referenceOhm.value }) =>
    downloadFromSolver("export.sweep", { format: "touchstone", name, sweep, reference_ohm });

  return (
    <Menu small up icon="download" label={t("Download: {title}", { title })}>
      <Button quiet small onClick={() => saveImage("png")}>
        {t("PNG image")}
      </Button>
      <Button quiet small onClick={() => saveImage("svg")}>
        {t("SVG image")}
      </Button>
      <Button quiet small onClick={saveTable}>
        {t("CSV table")}
      </Button>
      {curves
        .filter((curve) => curve.sweep.resistance_ohm)
        .map((curve, i) => (
          <Button key={i} quiet small onClick={() => saveSweep(curve)}>
            {t("Touchstone: {name}", { name: curve.name })}
          </Button>
        ))}
    </Menu>
  );
}

/** Each trace's coordinates as named columns. A map gives one row a cell. @param {ChartFigure} figure */
function chartColumns({ traces, layout = {} }) {
  return traces.flatMap((trace) => {
    /** @param {"x" | "y"} letter */
    const axisTitle = (letter) =>
      layout[`${letter}axis${trace[`${letter}axis`]?.slice(1) ?? ""}`]?.title?.text ?? letter;
    /** @type {Record<string, string>} */
    const headings = {
      x: axisTitle("x"),
      y: axisTitle("y"),
      z: trace.colorbar?.title?.text ?? "z",
      theta: "θ (°)",
      r: "dB",
      real: "R/Z0",
      imag: "X/Z0",
    };
    const values = Array.isArray(trace.z?.[0]) ? mapCells(trace) : trace;
    return Object.keys(headings)
      .filter((key) => values[key]?.length)
      .map((key) => ({
        name: [trace.name, headings[key].replace(/<[^>]*>/g, "")].filter(Boolean).join(": "),
        values: Array.from(values[key]),
      }));
  });
}

/** @param {{x?: number[], y?: number[], z: number[][]}} trace */
function mapCells({ x, y, z }) {
  return {
    x: z.flatMap((row) => row.map((_, column) => x?.[column] ?? column)),
    y: z.flatMap((row, index) => row.map(() => y?.[index] ?? index)),
    z: z.flat(),
  };
}
