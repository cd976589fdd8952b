import "./view.css";
import { design, useSolver, vswrLimit } from "../../kit.js";
import { Board, options } from "./board.jsx";
import { Comparison } from "./comparison.jsx";
import { Remedies } from "./remedies.jsx";
import { Resonance } from "./resonance.jsx";
import { session } from "./session.js";
import { Source } from "./source.jsx";

const PAUSE_MS = 250;

export default function MeasureView() {
  const now = session.value;
  return (
    <div class="stack measure">
      <Source />
      {now && <Findings now={now} />}
    </div>
  );
}

/** @param {{now: import("./session.js").Session}} props */
function Findings({ now }) {
  const { opened, near_hz, coupling, target_hz, madeAs } = now;
  const shared = { trace: opened.trace, design: madeAs ?? design.value, near_hz };
  const resonance = useSolver("measurement.resonance", { ...shared, vswr_limit: vswrLimit.value }, { delay: PAUSE_MS });
  const fittable = Boolean(resonance.result?.resonator);
  const { fit, refining } = useFit(fittable ? { ...shared, coupling, target_hz } : null);
  const good = fittable && !fit.stale && fit.result;
  const delay = good && !good.poor ? good.delay_s : resonance.stale ? null : resonance.result?.resonator?.delay_s;
  return (
    <>
      <Comparison now={now} fitted={good ? good.curve : null} estimate={delay ?? null} />
      <Resonance job={resonance} />
      {fittable && <Board now={now} job={fit} refining={refining} />}
      {fittable && fit.result && <Remedies now={now} job={fit} />}
    </>
  );
}

/** The cavity model's fit at once, and the full-wave one in its place when that is ready. @param {any} request */
function useFit(request) {
  const quick = useSolver("measurement.fit", request && { ...request, model: "cavity" }, { delay: PAUSE_MS });
  const refine = request && options.value.model === "fullwave" && quick.result && !quick.stale;
  const fine = useSolver("measurement.fit", refine ? { ...request, model: "fullwave" } : null, { key: "fullwave" });
  if (refine && fine.result && !fine.stale) return { fit: fine, refining: null };
  // Another sweep's fit is not merely out of date, and neither is one that a refusal has overturned.
  const overturned = quick.request?.trace !== request?.trace || (quick.error && quick.error.field !== "target_hz");
  return {
    fit: overturned && quick.stale ? { ...quick, result: null, stale: false } : quick,
    refining: refine ? fine : null,
  };
}
