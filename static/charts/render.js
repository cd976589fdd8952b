import { loadPlotly } from "../runtime/plotly.js";
import { merged } from "../state/data.js";
import { chartText, inLightTheme, palette, template } from "./theme.js";

/** @typedef {{traces: any[], layout?: Record<string, any>}} ChartFigure */

/**
 * A figure as Plotly takes it: themed, with its names escaped, and copied since Plotly writes into what it is given.
 * @param {ChartFigure} figure
 * @param {ReturnType<typeof palette>} colours
 */
export function plotlyFigure({ traces, layout = {} }, colours, zoom = 1) {
  return {
    data: traces.map((trace) => merged(trace, { name: trace.name && chartText(trace.name) })),
    layout: { template: template(colours, zoom), ...structuredClone(layout) },
  };
}

/** A figure as SVG text in the light theme, off screen. @param {ChartFigure} figure */
export async function chartSvg(figure, { width = 640, height = 360 } = {}) {
  const Plotly = await loadPlotly(figure.traces);
  const light = plotlyFigure(figure, inLightTheme(palette));
  return /** @type {string} */ (await Plotly.toImage(light, { format: "svg", width, height, imageDataOnly: true }));
}
