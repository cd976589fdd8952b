import { useState } from "preact/hooks";
import {
  answerTask,
  Button,
  bytesFromBase64,
  catalogue,
  chartSvg,
  design,
  download,
  impedanceFigure,
  inLightTheme,
  measured,
  polarFigure,
  say,
  solver,
  t,
  toast,
} from "../../kit.js";
import { designCurves } from "../../state/curves.js";

const WIDE = { width: 760, height: 290 };
const HALF = { width: 380, height: 290 };

/** The report's charts, as the page draws them. @param {any} request @param {any} result */
async function reportCharts(request, result) {
  const pattern = await solver.call("analysis.pattern", { ...request, frequency_hz: result.gain_frequency_hz });
  const cuts = [
    { name: t("E-plane"), values_db: pattern.e_plane.co_db },
    { name: t("H-plane"), values_db: pattern.h_plane.co_db },
  ];
  const shown = { curves: designCurves.value, measured: measured.value, band: result.band };
  const figures = inLightTheme(() => ({
    vswr: impedanceFigure({ kind: "vswr", ...shown }),
    smith: impedanceFigure({ kind: "smith", ...shown }),
    pattern: polarFigure({ angles_deg: pattern.angles_deg, curves: cuts }),
  }));
  return {
    vswr: await chartSvg(figures.vswr, WIDE),
    smith: await chartSvg(figures.smith, HALF),
    pattern: await chartSvg(figures.pattern, HALF),
  };
}

async function makeReport() {
  const { request, result } = answerTask.value;
  const named = { ...request, design: design.value };
  const { files } = await solver.call("export.report", {
    ...named,
    charts: await reportCharts(request, result),
    translations: catalogue.value,
    language: document.documentElement.lang,
  });
  return { name: files[0].name, content: bytesFromBase64(files[0].base64) };
}

/** @typedef {Awaited<ReturnType<typeof makeReport>>} Report */

/** @param {Report} report */
const save = ({ name, content }) => download(name, content, "text/html");

/** Print from a hidden frame; in a sandbox, where that is forbidden, offer the file. @param {Report} report */
function print(report) {
  document.querySelector(".export-print")?.remove();
  const frame = Object.assign(document.createElement("iframe"), { className: "export-print", title: report.name });
  frame.srcdoc = new TextDecoder().decode(report.content);
  frame.onload = () => {
    try {
      frame.contentWindow?.print();
    } catch {
      save(report);
    }
  };
  document.body.append(frame);
}

export function ReportButtons() {
  const [busy, setBusy] = useState(false);
  const { result, stale } = answerTask.value;
  /** @param {(report: Report) => void} use */
  async function make(use) {
    setBusy(true);
    await makeReport().then(use, (error) => toast(say(error)));
    setBusy(false);
  }
  const state = { disabled: !result || stale, "aria-busy": busy };
  return (
    <div class="row">
      <Button {...state} icon="download" data-export="report" onClick={() => busy || make(save)}>
        {t("Report")}
      </Button>
      <Button {...state} onClick={() => busy || make(print)}>
        {t("Print the report")}
      </Button>
      {busy && <span class="muted small">{t("Computing…")}</span>}
    </div>
  );
}
