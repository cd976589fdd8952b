import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n/index.js";
import { loadPlotly } from "../runtime/plotly.js";
import { sameData } from "../state/data.js";
import { Message } from "../ui/feedback.jsx";
import { ChartMenu } from "./chart-menu.jsx";
import { plotlyFigure } from "./render.js";
import { palette } from "./theme.js";

const CONFIG = { displayModeBar: false, showTips: false, showAxisDragHandles: false, doubleClick: "reset" };
const REM = 16; // heights are given in pixels at this text size, and grow with it
const TOUCH = matchMedia("(pointer: coarse)");

/**
 * A themed Plotly chart with a download menu. It redraws only when its content or width changes.
 * @param {object} props
 * @param {string} props.title Its accessible name, and the name of its downloads.
 * @param {any[]} props.traces
 * @param {Record<string, any>} [props.layout]
 * @param {number} [props.height]
 * @param {(point: any) => void} [props.onPick] Gets Plotly's point at a click.
 * @param {import("../state/curves.js").Curve[]} [props.curves] Impedance curves to offer as Touchstone files.
 */
export function Chart({ title, traces, layout, height = 320, onPick, curves }) {
  const element = useRef(/** @type {any} */ (null));
  const plot = useRef(/** @type {Plot | null} */ (null));
  const [failure, setFailure] = useState("");
  const colours = palette();

  useLayoutEffect(() => {
    const created = new Plot(element.current, setFailure);
    plot.current = created;
    return () => created.remove();
  }, []);
  useLayoutEffect(() => plot.current?.show({ traces, layout, height, colours }, onPick));

  return (
    <div class="chart">
      {failure && (
        <Message tone="bad">{t("This part of the page could not be shown: {reason}", { reason: failure })}</Message>
      )}
      <div ref={element} role="img" aria-label={title} style={{ height: `${height / REM}rem` }} />
      <ChartMenu title={title} figure={{ traces, layout }} curves={curves} element={element} />
    </div>
  );
}

/** @typedef {import("./render.js").ChartFigure & {height: number, colours: ReturnType<typeof palette>}} Content */

/** The Plotly side of a chart. */
class Plot {
  /** @type {Content | null} */
  #content = null;
  /** @type {((point: any) => void) | undefined} */
  #onPick;
  /** @type {any} */
  #plotly;
  #width = 0;
  #zoom = 1;

  /** @param {any} element @param {(reason: string) => void} setFailure */
  constructor(element, setFailure) {
    this.setFailure = setFailure;
    this.element = element;
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      if (Math.floor(contentRect.width) === this.#width) return;
      this.#width = Math.floor(contentRect.width);
      this.#zoom = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / REM;
      this.#draw();
    });
    this.observer.observe(element);
  }

  /** @param {Content} content @param {(point: any) => void} [onPick] */
  show(content, onPick) {
    this.#onPick = onPick;
    if (sameData(content, this.#content)) return;
    this.#content = content;
    this.#draw();
  }

  remove() {
    this.#content = null;
    this.observer.disconnect();
    this.#plotly?.purge(this.element);
  }

  async #draw() {
    const content = this.#content;
    if (!content) return;
    const Plotly = await loadPlotly(content.traces).catch((error) => this.setFailure(String(error)));
    if (!Plotly || content !== this.#content || !this.#width) return;
    this.setFailure("");
    const { data, layout } = plotlyFigure(content, content.colours, this.#zoom);
    // On a touch screen a drag must scroll the page, not zoom the chart.
    const frame = {
      width: this.#width,
      height: Math.floor(content.height * this.#zoom),
      uirevision: 1,
      ...(TOUCH.matches && { dragmode: false }),
    };
    Plotly.react(this.element, data, { ...layout, ...frame }, CONFIG);
    if (!this.#plotly) this.element.on("plotly_click", (/** @type {any} */ event) => this.#onPick?.(event.points[0]));
    this.#plotly = Plotly;
  }
}
