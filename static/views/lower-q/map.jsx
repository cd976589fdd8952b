import { useId, useState } from "preact/hooks";
import { Button, Chart, Figure, Figures, formatNumber, Message, palette, t } from "../../kit.js";
import { axes, cautions, logAxis, marks, placeName, plotted, quantities, tooltip } from "./quantities.js";

/** @typedef {import("./quantities.js").Point} Point */
/** @typedef {import("./quantities.js").Quantity} Quantity */

/** @type {Record<string, number[]>} */
const MOVES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

/** @param {Point} point */
const isSound = (point) => point.in_range && point.matched;

/** The index of the point that is nearest to `here` along an axis. @param {Point[]} points @param {Quantity} axis @param {Point} [here] */
function nearest(points, axis, here) {
  const distances = points.map((point) => (here ? Math.abs(Math.log(axis.of(point) / axis.of(here))) : 0));
  return distances.indexOf(Math.min(...distances));
}

/**
 * One quantity over two axes. A click takes a cell; so does Enter, after the arrow keys have moved the frame to it.
 * @param {{result: any, here?: Point, shown: string, onTake: (point: Point) => void}} props
 */
export function QuantityMap({ result, here, shown, onTake }) {
  /** @type {Point[][]} */
  const rows = result.rows;
  const [x, y, quantity] = [axes()[result.x], axes()[result.y], quantities()[shown]];
  const firstColumn = rows.map((row) => row[0]);
  const [moved, setMoved] = useState(/** @type {{rows: Point[][], cell: number[]} | null} */ (null));
  const [column, row] = moved?.rows === rows ? moved.cell : [nearest(rows[0], x, here), nearest(firstColumn, y, here)];
  const framed = rows[row][column];
  const hint = useId();

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const move = MOVES[event.key];
    if (event.target !== event.currentTarget || !(move || event.key === "Enter")) return;
    event.preventDefault();
    if (!move) onTake(framed);
    else if (rows[row + move[1]]?.[column + move[0]]) setMoved({ rows, cell: [column + move[0], row + move[1]] });
  }

  const points = rows.flat();
  // Points in trouble must not stretch the colours, and show their mark in place of their value.
  const sound = points.filter(isSound).flatMap((point) => plotted(quantity, point) ?? []);
  const grid = {
    x: rows[0].map(x.of),
    y: firstColumn.map(y.of),
    z: rows.map((cells) => cells.map((point) => plotted(quantity, point))),
  };
  const { ink, surface, sequential } = palette();
  const heat = {
    type: "heatmap",
    name: quantity.title,
    ...grid,
    ...(sound.length && { zmin: Math.min(...sound), zmax: Math.max(...sound) }),
    colorscale: sequential,
    colorbar: { thickness: 10, outlinewidth: 0, title: { text: quantity.title, side: "right" } },
    text: rows.map((cells) => cells.map((point) => (isSound(point) ? formatNumber(quantity.of(point), 2) : ""))),
    texttemplate: "%{text}",
    hovertext: rows.map((cells) => cells.map(tooltip)),
    hovertemplate: "%{hovertext}<extra></extra>",
  };
  const frame = [surface, ink].map((color, inner) => ({
    type: "scatter",
    mode: "markers",
    x: [x.of(framed)],
    y: [y.of(framed)],
    marker: { symbol: "circle-open", size: 30, color, line: { width: inner ? 2 : 5 } },
    showlegend: false,
    hoverinfo: "skip",
  }));
  const layout = {
    xaxis: { ...logAxis(x, points), showgrid: false },
    yaxis: { ...logAxis(y, points), showgrid: false },
    showlegend: true,
    dragmode: false,
  };
  return (
    <>
      <div
        class="lower-q-map"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application region takes the arrow keys itself
        tabIndex={0}
        aria-label={t("Map")}
        aria-describedby={hint}
        onKeyDown={onKeyDown}
      >
        <Chart
          title={t("{quantity} against {first} and {second}", {
            quantity: quantity.label,
            first: x.label,
            second: y.label,
          })}
          traces={[heat, ...frame, ...marks(points, here, x, y)]}
          layout={layout}
          height={420}
          onPick={({ pointNumber: [up, across] }) => {
            setMoved({ rows, cell: [across, up] });
            onTake(rows[up][across]);
          }}
        />
      </div>
      <p id={hint} class="muted small">
        {t("Click a cell to take it as the design, or move the ring with the arrow keys and press Enter.")}
      </p>
      <Readout point={framed} onTake={onTake} />
    </>
  );
}

/** @param {{point: Point, onTake: (point: Point) => void}} props */
function Readout({ point, onTake }) {
  return (
    <div class="stack" aria-live="polite">
      <div class="row">
        <strong data-result="lower-q-place">{placeName(point)}</strong>
        <Button small disabled={!point.design} onClick={() => onTake(point)}>
          {t("Use this design")}
        </Button>
      </div>
      {point.design && (
        <Figures>
          {Object.entries(quantities()).map(([id, { label, show, detail }]) => (
            <Figure key={id} name={`lower-q-${id}`} label={label} value={show(point)} detail={detail?.(point)} />
          ))}
        </Figures>
      )}
      {cautions(point).map((caution) => (
        <Message key={caution} tone="warn">
          {caution}
        </Message>
      ))}
    </div>
  );
}
