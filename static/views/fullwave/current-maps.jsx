import { Chart, inLengthUnit, lengthUnit, palette, t } from "../../kit.js";

const ARROW_SPACING = 7; // in cells of the map
const BRIGHTEST_SHARE = 0.97; // the current is singular at edges and at the probe, so the scale stops short of them

/** @param {{maps: any[]}} props */
export function CurrentMaps({ maps }) {
  const magnitudes = maps.flatMap((map) => map.magnitude_a_per_m.flat()).filter((value) => value !== null);
  const largest = magnitudes.sort((a, b) => a - b)[Math.floor(BRIGHTEST_SHARE * (magnitudes.length - 1))];
  return (
    <div class={maps.length > 1 ? "columns" : undefined}>
      {maps.map((map) => {
        const title = t("Current on layer {number}", { number: map.layer + 1 });
        return (
          <div key={map.layer}>
            {maps.length > 1 && <p class="muted small">{title}</p>}
            <Chart title={title} {...figure(map, largest)} height={360} />
          </div>
        );
      })}
    </div>
  );
}

/** @param {any} map @param {number} largest */
function figure(map, largest) {
  /** @type {number[][]} */
  const [x, y] = [map.x_mm, map.y_mm].map((mm) => mm.map(inLengthUnit));
  const axis = { showgrid: false, zeroline: false, constrain: "domain", fixedrange: true };
  const magnitude = {
    type: "heatmap",
    name: "A/m",
    x,
    y,
    z: map.magnitude_a_per_m,
    zmin: 0,
    zmax: largest,
    colorscale: palette().sequential,
    colorbar: { thickness: 10, outlinewidth: 0, len: 0.8, title: { text: "A/m" } },
    hoverongaps: false,
    hovertemplate: "%{z:.3g} A/m<extra></extra>",
  };
  return {
    traces: [magnitude, arrows(map, x, y, largest)],
    layout: {
      showlegend: false,
      xaxis: { ...axis, title: { text: `x (${lengthUnit.value})` } },
      yaxis: { ...axis, title: { text: `y (${lengthUnit.value})` }, scaleanchor: "x" },
    },
  };
}

/** @param {any} map @param {number[]} x @param {number[]} y @param {number} largest */
function arrows(map, x, y, largest) {
  const { ink, surface } = palette();
  const points = spaced(y.length)
    .flatMap((row) =>
      spaced(x.length).map((column) => ({
        x: x[column],
        y: y[row],
        along: [map.along_x_a_per_m[row][column], map.along_y_a_per_m[row][column]],
      })),
    )
    .filter(({ along }) => along[0] !== null);
  return {
    type: "scatter",
    mode: "markers",
    name: t("Direction"),
    x: points.map((point) => point.x),
    y: points.map((point) => point.y),
    marker: {
      symbol: "arrow",
      angle: points.map(({ along }) => (Math.atan2(along[0], along[1]) * 180) / Math.PI),
      size: points.map(({ along }) => 4 + 10 * Math.min(1, Math.hypot(...along) / largest)),
      color: surface,
      opacity: 1,
      line: { color: ink, width: 1 },
    },
    hoverinfo: "skip",
  };
}

/** Every few indices, symmetrically about the middle. @param {number} count */
function spaced(count) {
  return Array.from({ length: count }, (_, i) => i).filter((i) => (i - Math.floor(count / 2)) % ARROW_SPACING === 0);
}
