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
/** @typedef {{label: string, title: string, of: (point: Point) => number, show: (point: Point) => string}} Quantity */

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
  bandwidth: percentage(t("Bandwidth"), (point) => point.bandwidth),
  efficiency: percentage(t("Efficiency"), (point) => point.efficiency),
  surface_wave: percentage(t("Surface waves"), (point) => point.surface_wave),
  probe: {
    label: t("Probe reactance"),
    title: `${t("Probe reactance")} (Ω)`,
    of: (point) => point.probe_reactance_ohm ?? Number.NaN,
    show: ({ probe_reactance_ohm: ohms }) => formatNumber(ohms) + (ohms === null ? "" : " Ω"),
  },
  neighbour: {
    ...percentage(t("Distance to the next mode"), (point) => point.neighbour?.distance),
    show: ({ neighbour }) => `${formatPercent(neighbour.distance, 0)} (${modeName(neighbour)})`,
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
  const figures = point.design ? Object.values(quantities()).map(({ label, show }) => `${label}: ${show(point)}`) : [];
  const lines = point.design ? cautions(point) : [t("Cannot be built")];
  return [`<b>${placeName(point)}</b>`, ...figures, ...lines].join("<br>");
}

/** @returns {{name: string, symbol: string, size: number, has: (point: Point) => boolean}[]} */
const troubles = () => [
  { name: t("No match without a network"), symbol: "x-thin-open", size: 8, has: (point) => point.matched === false },
  { name: t("Outside the model’s range"), symbol: "square-open", size: 14, has: (point) => point.in_range === false },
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
      trace(name, points.filter(has), { symbol, size, color: bad, line: { width: 1.5 } }),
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
