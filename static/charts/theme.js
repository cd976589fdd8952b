/** The charts' colours and styles. Plotly cannot read CSS properties, so the neutrals repeat styles/tokens.css. */

import { dark } from "../state/preferences.js";

/** @param {string[]} colours */
const scale = (colours) => colours.map((colour, i) => [i / (colours.length - 1), colour]);

const LIGHT = {
  ink: "#1c2430",
  muted: "#5a6472",
  grid: "#e9e7e1",
  axis: "#b9b6ad",
  surface: "#ffffff",
  accent: "#135fb0",
  band: "rgba(19, 95, 176, 0.09)",
  good: "#1a7348",
  warn: "#8a5a00",
  bad: "#b3261e",
  series: ["#135fb0", "#c4570f", "#178060", "#9048a8", "#9a7b00", "#c2356b", "#2a8fa8", "#6b7280"],
  sequential: scale(["#f6f3e6", "#b9dbc4", "#5db1bd", "#2670b2", "#1b2a6b"]),
  diverging: scale(["#135fb0", "#8db8e2", "#f7f5f0", "#eeab78", "#b5470a"]),
};

/** @type {typeof LIGHT} */
const DARK = {
  ink: "#e7eaee",
  muted: "#9ca7b4",
  grid: "#2a313b",
  axis: "#4d5765",
  surface: "#191e25",
  accent: "#74b3f5",
  band: "rgba(116, 179, 245, 0.13)",
  good: "#63cc98",
  warn: "#e8bb5c",
  bad: "#ff978c",
  series: ["#74b3f5", "#f5a060", "#58cba3", "#cb9be0", "#dcc455", "#f58ab0", "#6fd3e6", "#aab2bd"],
  sequential: scale(["#1b2440", "#24558f", "#3596ad", "#8fd0b0", "#f6f0c4"]),
  diverging: scale(["#8cc2fa", "#35689f", "#20252d", "#a15c26", "#fbb277"]),
};

const DASHES = ["solid", "dash", "dot", "dashdot", "longdash", "longdashdot", "2px,6px", "12px,3px,2px,3px,2px,3px"];
const SYMBOLS = ["circle", "square", "diamond", "triangle-up", "cross", "x", "triangle-down", "star"];
const HATCHES = ["", "/", ".", "x", "\\", "-", "+", "|"];
const FONT = 'Inter, "Helvetica Neue", Arial, "PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC", sans-serif';

let forcedLight = false;

export const palette = () => (dark.value && !forcedLight ? DARK : LIGHT);

/** Build a figure for paper, whatever the page's theme. @template T @param {() => T} build */
export function inLightTheme(build) {
  forcedLight = true;
  try {
    return build();
  } finally {
    forcedLight = false;
  }
}

/** The style of the nth curve. Each has its own dash and marker, so that colour is never the only cue. @param {number} n */
export function series(n) {
  const color = palette().series[n % DASHES.length];
  return {
    line: { color, dash: DASHES[n % DASHES.length], width: n ? 2 : 2.5 },
    marker: { color, symbol: SYMBOLS[n % SYMBOLS.length], size: 8 },
  };
}

/** @param {number} n */
export function barSeries(n) {
  const color = series(n).line.color;
  const shape = HATCHES[n % HATCHES.length];
  return { marker: { color, pattern: { shape, bgcolor: color, fgcolor: palette().surface, size: 7, solidity: 0.18 } } };
}

/**
 * Plotly's template: what every chart has unless its layout says otherwise.
 * @param {ReturnType<typeof palette>} colours
 * @param {number} zoom How much the page's text is enlarged, as on a projector.
 */
export function template({ ink, muted, grid, axis, surface, series: colorway }, zoom) {
  const size = 12 * zoom;
  const lines = { gridcolor: grid, linecolor: axis, tickcolor: axis };
  const cartesian = {
    ...lines,
    zeroline: false,
    zerolinecolor: axis,
    showline: true,
    automargin: true,
    title: { standoff: 8, font: { size } },
  };
  return {
    layout: {
      font: { family: FONT, size, color: muted },
      paper_bgcolor: surface,
      plot_bgcolor: surface,
      colorway,
      margin: { l: 52 * zoom, r: 16 * zoom, t: 30 * zoom, b: 44 * zoom },
      legend: {
        orientation: "h",
        x: 0,
        y: 1.01,
        yanchor: "bottom",
        maxheight: 0.7,
        font: { color: ink },
        bgcolor: "rgba(0,0,0,0)",
      },
      hoverlabel: { bgcolor: surface, bordercolor: axis, font: { color: ink, family: FONT }, namelength: -1 },
      annotationdefaults: { font: { color: ink }, arrowcolor: muted },
      xaxis: cartesian,
      yaxis: cartesian,
      polar: { bgcolor: surface, angularaxis: lines, radialaxis: lines },
      smith: { bgcolor: surface, realaxis: lines, imaginaryaxis: lines },
    },
  };
}

/** Users' text for a chart: Plotly would read tags in it as markup, and `%{…}` as a place. @param {string} text */
export function chartText(text) {
  return String(text).replace(/[&<>$]|%(?=\{)/g, (character) => `&#${character.charCodeAt(0)};`);
}
