/** The three things that Route 1 may change, and what follows from them at each point. */

import {
  formatLength,
  formatNumber,
  formatPercent,
  inLengthUnit,
  lengthUnit,
  modeName,
  palette,
  say,
  t,
} from "../../kit.js";
import { formatArea } from "../broaden/options.jsx";

/** @typedef {Record<string, any>} Point */
/**
 * @typedef {object} Quantity
 * @property {string} label
 * @property {string} title With its unit, for an axis.
 * @property {(point: Point) => number} of
 * @property {(point: Point) => string} show
 * @property {(point: Point) => string} [detail]
 */

/** @returns {Record<string, Quantity>} */
export const axes = () => ({
  thickness: {
    label: t("Thickness"),
    title: `${t("Thickness")} (${lengthUnit.value})`,
    of: (point) => inLengthUnit(point.thickness_mm),
    show: (point) => formatLength(point.thickness_mm),
  },
  permittivity: {
    label: t("Permittivity"),
    title: t("Permittivity"),
    of: (point) => point.permittivity,
    show: (point) => formatNumber(point.permittivity),
  },
  aspect: { label: "a/b", title: "a/b", of: (point) => point.aspect, show: (point) => formatNumber(point.aspect) },
});

/** @param {string} label @param {(point: Point) => number} share @returns {Quantity} */
const percentage = (label, share) => ({
  label,
  title: `${label} (%)`,
  of: (point) => 100 * share(point),
  show: (point) => formatPercent(share(point)),
});

/** @returns {Record<string, Quantity>} */
export const quantities = () => ({
  bandwidth: {
    ...percentage(t("Bandwidth"), (point) => point.bandwidth),
    detail: ({ band }) => t("{band} with this feed", { band: formatPercent(band?.fraction ?? 0) }),
  },
  efficiency: percentage(t("Efficiency"), (point) => point.efficiency),
  surface_wave: percentage(t("Surface waves"), (point) => point.surface_wave),
  probe: {
    label: t("Probe reactance"),
    title: `${t("Probe reactance")} (Ω)`,
    of: (point) => point.probe_reactance_ohm ?? Number.NaN,
    show: ({ probe_reactance_ohm: ohms }) => formatNumber(ohms) + (ohms === null ? "" : " Ω"),
  },
  neighbour: {
    ...percentage(t("Next mode’s distance"), (point) => point.neighbour?.distance),
    detail: ({ neighbour }) => modeName(neighbour),
  },
  area: {
    label: t("Area"),
    title: `${t("Area")} (cm²)`,
    of: (point) => point.area_mm2 / 100,
    show: (point) => formatArea(point.area_mm2),
  },
});

/** A value for a chart, with a gap where there is none. @param {Quantity} quantity @param {Point} point */
export function plotted(quantity, point) {
  const value = quantity.of(point);
  return Number.isFinite(value) ? value : null;
}

/** @param {Point} point */
export const placeName = (point) =>
  Object.values(axes())
    .map((axis) => `${axis.label} ${axis.show(point)}`)
    .join(", ");

/** What is wrong at a point. @param {Point} point @returns {string[]} */
export function cautions(point) {
  if (!point.design) return [say(point.reason)];
  return troubles().flatMap(({ name, has }) => (has(point) ? [name] : []));
}

/** @param {Point} point */
export function tooltip(point) {
  /** @param {Quantity} quantity */
  const line = ({ label, show, detail }) => `${label}: ${show(point)}${detail ? ` (${detail(point)})` : ""}`;
  const figures = point.design ? Object.values(quantities()).map(line) : [];
  const lines = point.design ? cautions(point) : [t("Cannot be built")];
  return [`<b>${placeName(point)}</b>`, ...figures, ...lines].join("<br>");
}

/** @returns {{name: string, symbol: string, size: number, has: (point: Point) => boolean}[]} */
const troubles = () => [
  { name: t("No match without a network"), symbol: "x", size: 10, has: (point) => point.matched === false },
  { name: t("Outside the model’s range"), symbol: "square-open", size: 15, has: (point) => point.in_range === false },
];

/**
 * Marks for the points in trouble, and for the design's own.
 * @param {Point[]} points
 * @param {Point | undefined} here
 * @param {Quantity} x
 * @param {Quantity} y
 */
export function marks(points, here, x, y) {
  const { ink, bad, surface } = palette();
  /** @param {string} name @param {Point[]} chosen @param {object} marker */
  const trace = (name, chosen, marker) => ({
    type: "scatter",
    mode: "markers",
    name,
    x: chosen.map(x.of),
    y: chosen.map((point) => plotted(y, point)),
    marker,
    hoverinfo: "skip",
  });
  return [
    ...troubles().map(({ name, symbol, size, has }) =>
      trace(name, points.filter(has), { symbol, size, color: bad, line: { color: surface, width: 1.2 } }),
    ),
    trace(t("This design"), here ? [here] : [], {
      symbol: "star",
      size: 15,
      color: ink,
      line: { color: surface, width: 1 },
    }),
  ];
}

/** @param {Quantity} axis @param {Point[]} points */
export function logAxis(axis, points) {
  const values = points.map(axis.of);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const steps = high / low < 5 ? [1, 1.25, 1.5, 2, 3, 5, 8] : [1, 2, 3, 5];
  const decade = Math.floor(Math.log10(low));
  const tickvals = [0, 1, 2, 3].flatMap((up) => steps.map((step) => Number(`${step}e${decade + up}`)));
  return { type: "log", title: { text: axis.title }, tickvals, ticktext: tickvals.map(String) };
}
