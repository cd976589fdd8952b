import "./layout-downloads.css";
import { Button, catalogue, t } from "../../kit.js";
import { downloadFromSolver } from "../../ui/files.js";

const formats = () => [
  { format: "gerber", label: "Gerber", use: t("With drill files, for a board house") },
  { format: "pdf", label: t("Drawing, PDF"), use: t("Prints at true size, for copper tape") },
  { format: "svg", label: t("Drawing, SVG"), use: t("The same on one sheet, to edit or plot") },
  { format: "dxf", label: "DXF", use: t("For a cutter, CAD or a field solver") },
  { format: "kicad", label: "KiCad", use: t("A footprint for your own board") },
];

/**
 * A button for each format that a design can be made from.
 * @param {object} props
 * @param {import("../../state/design.js").Design} props.design
 * @param {{margin_mm?: number | null, paper?: string}} [props.options]
 * @param {boolean} [props.disabled]
 */
export function LayoutDownloads({ design, options, disabled }) {
  /** @param {string} format */
  const save = (format) =>
    downloadFromSolver("export.layout", { design, ...options, format, bundle: true, translations: catalogue.value });
  return (
    <ul class="layout-downloads">
      {formats().map(({ format, label, use }, i) => (
        <li key={format}>
          <Button
            primary={i === 0}
            icon="download"
            disabled={disabled}
            data-export={format}
            onClick={() => save(format)}
          >
            {label}
          </Button>
          <span class="muted small">{use}</span>
        </li>
      ))}
    </ul>
  );
}
