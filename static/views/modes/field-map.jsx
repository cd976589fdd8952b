import {
  answerTask,
  Card,
  Chart,
  formatFrequency,
  formatPercent,
  inLengthUnit,
  Job,
  lengthUnit,
  modeName,
  palette,
  Select,
  t,
  useSolver,
} from "../../kit.js";

/** @typedef {import("./mode-axis.jsx").Mode} Mode */

/** @param {{modes: Mode[], picked: Mode, onPick: (mode: Mode) => void}} props */
export function FieldMap({ modes, picked, onPick }) {
  const request = { design: answerTask.value.request.design, m: picked.m, n: picked.n };
  const job = useSolver("paper.mode_field", request, { lane: "instant" });
  const choices = modes.map((mode) => ({
    value: modeName(mode),
    label: [modeName(mode), formatFrequency(mode.frequency_hz), mode.excited ? t("Excited") : t("Suppressed")].join(
      " · ",
    ),
  }));
  return (
    <Card title={t("Field under the patch")} subtitle={t("The vertical electric field in the ideal cavity")}>
      <Select
        name="mode"
        label={t("Mode")}
        hideLabel
        value={modeName(picked)}
        options={choices}
        onChange={(name) => onPick(modes.find((mode) => modeName(mode) === name) ?? picked)}
      />
      <Job job={job}>
        {(map) => (
          <>
            <Chart title={t("Field of {mode}", { mode: modeName(map) })} {...figure(map)} height={300} />
            <p class="muted small">
              {t(
                "The feed sees {share} of this mode’s greatest field. On a dashed null line it cannot excite the mode.",
                {
                  share: formatPercent(Math.abs(map.feed.field), 0),
                },
              )}
            </p>
          </>
        )}
      </Job>
    </Card>
  );
}

/** @param {any} map */
function figure(map) {
  const { ink, surface, diverging } = palette();
  /** @type {number[][]} */
  const [x, y, nullX, nullY] = [map.x_mm, map.y_mm, map.null_x_mm, map.null_y_mm].map((mm) => mm.map(inLengthUnit));
  const [right, top] = [-x[0], -y[0]];
  const dashed = { type: "line", line: { color: ink, width: 1, dash: "5px,4px" } };
  const axis = { showgrid: false, constrain: "domain", fixedrange: true };
  const traces = [
    {
      type: "heatmap",
      name: modeName(map),
      x,
      y,
      z: map.field,
      zmin: -1,
      zmax: 1,
      zsmooth: "best",
      colorscale: diverging,
      colorbar: { thickness: 10, outlinewidth: 0, tickvals: [-1, 0, 1], len: 0.7 },
      hovertemplate: "%{z:.2f}<extra></extra>",
    },
    {
      type: "scatter",
      mode: "markers",
      name: t("Feed"),
      x: [inLengthUnit(map.feed.x_mm)],
      y: [inLengthUnit(map.feed.y_mm)],
      marker: { color: ink, size: 11, line: { color: surface, width: 2 } },
      cliponaxis: false,
      hoverinfo: "name",
    },
  ];
  const layout = {
    showlegend: true,
    xaxis: { ...axis, title: { text: `x (${lengthUnit.value})` }, range: [-right, right] },
    yaxis: { ...axis, title: { text: `y (${lengthUnit.value})` }, range: [-top, top], scaleanchor: "x" },
    shapes: [
      ...nullX.map((at) => ({ ...dashed, x0: at, x1: at, y0: -top, y1: top })),
      ...nullY.map((at) => ({ ...dashed, x0: -right, x1: right, y0: at, y1: at })),
    ],
    annotations: signs(cellCentres(nullX, right), cellCentres(nullY, top), map.m ? 0 : map.feed.x_mm > 0 ? -30 : 30),
  };
  return { traces, layout };
}

/** The middles of the cells into which null lines cut a side. @param {number[]} nulls @param {number} half */
function cellCentres(nulls, half) {
  const edges = [-half, ...nulls, half];
  return edges.slice(1).map((edge, i) => (edge + edges[i]) / 2);
}

/**
 * Each cell's sign, so that the map reads without colour.
 * @param {number[]} columns @param {number[]} rows @param {number} xshift Pixels, to clear the feed.
 */
function signs(columns, rows, xshift) {
  return columns.flatMap((x, i) =>
    rows.map((y, j) => ({ x, y, xshift, text: (i + j) % 2 ? "−" : "+", showarrow: false, font: { size: 18 } })),
  );
}
