import { analysis, answerTask, Job, needsFullwave, useSolver } from "../../kit.js";
import { Budget } from "./budget.jsx";
import { RadiationChart } from "./radiation-chart.jsx";
import { SurfaceWaves } from "./surface-waves.jsx";

export default function QView() {
  const task = answerTask.value;
  const chart = useSolver("paper.q_chart", task.request && { design: task.request.design }, { lane: "instant" });
  return (
    <Job job={task}>
      {(result) => (
        <>
          <Budget result={result} />
          <Job job={chart}>
            {(curves) => (
              <div class="columns">
                {/* Fig. 4 is for one bare patch, which is what the instant models see. */}
                <RadiationChart chart={curves} result={(needsFullwave.value && analysis.value) || result} />
                <SurfaceWaves limits={curves} result={result} />
              </div>
            )}
          </Job>
        </>
      )}
    </Job>
  );
}
