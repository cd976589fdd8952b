import "./drawing.css";
import { t } from "../i18n/index.js";
import { PROBE_RADIUS_MM, substrateIndex } from "../state/design.js";
import { formatLength } from "../ui/format.js";
import { FeedHandle } from "./feed-handle.jsx";
import { drivenOutline, frameFor, layerTops, patchBox, stubBox, WIDTH } from "./geometry.js";

/** @typedef {import("../state/design.js").Design} Design */
/** @typedef {import("./geometry.js").Frame} Frame */
/** @typedef {{design: Design, frame: Frame}} Part */

/**
 * Any design to scale, from the top and from the side of its feed.
 * @param {object} props
 * @param {Design} props.design
 * @param {boolean} [props.compact] Without dimensions.
 * @param {(feed: Design["feed"]) => void} [props.onFeedMove] Lets the feed be dragged.
 */
export function Drawing({ design, compact = false, onFeedMove }) {
  const frame = frameFor(design, compact);
  const label = t("Scale drawing of a patch {width} wide and {length} long, {height} above the ground", {
    width: formatLength(design.patches[0].width_mm),
    length: formatLength(design.patches[0].length_mm),
    height: formatLength(frame.substrateTop),
  });
  return (
    <svg
      class="drawing"
      viewBox={`0 0 ${WIDTH} ${frame.height}`}
      role={onFeedMove ? "group" : "img"}
      aria-label={label}
    >
      <TopView design={design} frame={frame} />
      <SideView design={design} frame={frame} />
      {!compact && <Dimensions design={design} frame={frame} />}
      {frame.stretch > 1 && (
        <text x={WIDTH - 2} y={frame.z(0) + 13} text-anchor="end">
          {t("heights ×{times}", { times: frame.stretch })}
        </text>
      )}
      {onFeedMove && <FeedHandle design={design} frame={frame} onMove={onFeedMove} />}
    </svg>
  );
}

/** @param {{x: number[], y: number[], class: string}} props Its edges, in the drawing's units. */
function Rectangle({ x: [x0, x1], y: [y0, y1], class: kind }) {
  return (
    <rect class={kind} x={Math.min(x0, x1)} y={Math.min(y0, y1)} width={Math.abs(x1 - x0)} height={Math.abs(y1 - y0)} />
  );
}

/** @param {Part} props */
function TopView({ design, frame }) {
  const { x, y, board } = frame;
  const { feed } = design;
  const stub = stubBox(design);
  /** @param {import("./geometry.js").Box} box */
  const edges = (box) => ({ x: [x(box.left), x(box.right)], y: [y(box.bottom), y(box.top)] });
  const outline = drivenOutline(design, board).map((corner) => `${x(corner[0])},${y(corner[1])}`);
  return (
    <g>
      <Rectangle class="board" {...edges(board)} />
      {stub && <Rectangle class="metal" {...edges(stub)} />}
      {stub && design.stub?.end === "short" && (
        <circle class="probe" cx={x(design.stub.x_mm ?? 0)} cy={y(stub.top)} r={2.5} />
      )}
      <polygon class="metal" points={outline.join(" ")} />
      {design.patches.slice(1).map((patch, i) => (
        <Rectangle
          key={i}
          class={(patch.layer ?? 0) === substrateIndex(design) ? "metal" : "metal other-layer"}
          {...edges(patchBox(patch))}
        />
      ))}
      <path
        class="centre-line"
        d={`M${x(board.left)} ${y(0)}H${x(board.right)}M${x(0)} ${y(board.top)}V${y(board.bottom)}`}
      />
      {feed.type === "probe" && (
        <circle
          class="probe"
          cx={x(feed.x_mm)}
          cy={y(feed.y_mm)}
          r={Math.max((feed.radius_mm ?? PROBE_RADIUS_MM) * frame.scale, 2)}
        />
      )}
    </g>
  );
}

/** @param {Part} props */
function SideView({ design, frame }) {
  const { x, z, board } = frame;
  const { feed, layers, patches } = design;
  const tops = layerTops(design);
  const across = [x(board.left), x(board.right)];
  return (
    <g>
      {layers.map(({ permittivity }, i) => (
        <Rectangle
          key={i}
          class={permittivity < 1.2 ? "board airy" : "board"}
          x={across}
          y={[z(tops[i - 1] ?? 0), z(tops[i])]}
        />
      ))}
      <Rectangle class="metal" x={across} y={[z(0), z(0) + 2]} />
      {patches.map((patch, i) => {
        const [{ left, right }, top] = [patchBox(patch), z(tops[patch.layer ?? 0])];
        return <Rectangle key={i} class="metal" x={[x(left), x(right)]} y={[top - 2, top]} />;
      })}
      {feed.type === "probe" && (
        <g transform={`translate(${x(feed.x_mm)})`}>
          <Rectangle class="connector" x={[-5, 5]} y={[z(0) + 2, z(0) + 9]} />
          <Rectangle class="probe" x={[-1, 1]} y={[z(frame.substrateTop), z(0) + 11]} />
        </g>
      )}
    </g>
  );
}

/** @param {{symbol: string, mm: number, x: number, y: number, upright?: boolean, anchor?: string}} props */
function Measure({ symbol, mm, x, y, upright, anchor = "middle" }) {
  return (
    <text transform={`translate(${x} ${y})${upright ? " rotate(-90)" : ""}`} text-anchor={anchor}>
      <tspan class="symbol">{symbol}</tspan> {formatLength(mm)}
    </text>
  );
}

/** @param {Part} props */
function Dimensions({ design, frame }) {
  const { x, y, z, board, substrateTop } = frame;
  const driven = design.patches[0];
  const { left, right, bottom, top } = patchBox(driven);
  const [above, beside, edge] = [y(board.top) - 8, x(board.right) + 8, x(board.left)];
  const lines = [
    `M${x(left)} ${above}H${x(right)}m0 -4v8M${x(left)} ${above - 4}v8`,
    `M${beside} ${y(top)}V${y(bottom)}m-4 0h8M${beside - 4} ${y(top)}h8`,
    `M${edge - 7} ${z(0) + 20}V${z(substrateTop)}m-4 0h8M${edge - 11} ${z(0)}h8`,
    `M6 ${y(board.bottom) - 18}v18h18`,
  ];
  return (
    <g>
      <path class="dimension" d={lines.join("")} />
      <Measure symbol="a" mm={driven.width_mm} x={x(0)} y={above - 6} />
      <Measure symbol="b" mm={driven.length_mm} x={beside + 16} y={y(0)} upright />
      <Measure symbol="h" mm={substrateTop} x={edge - 2} y={z(0) + 22} anchor="start" />
      <text class="symbol" x={26} y={y(board.bottom) + 3}>
        x
      </text>
      <text class="symbol" x={3} y={y(board.bottom) - 23}>
        y
      </text>
    </g>
  );
}
