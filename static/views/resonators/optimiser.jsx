import { useEffect } from "preact/hooks";
import { Button, Drawing, formatPercent, ImpedanceChart, Job, modelName, t, useSolver, vswrLimit } from "../../kit.js";
import { targetFrequency } from "../broaden/frequency.jsx";
import { openOption } from "../broaden/options.jsx";

/** Results that have been made the design once, and must not be again after an undo. */
const applied = new WeakSet();

/**
 * A search that starts by hand, and whose result becomes the design. Any edit cancels it.
 * @param {string} key
 * @param {Record<string, any>} request
 */
export function useOptimiser(key, request) {
  const frequency_hz = targetFrequency();
  const whole = frequency_hz && { ...request, frequency_hz, vswr_limit: vswrLimit.value };
  const job = useSolver("broadening.optimise", whole, { auto: false, key });
  useEffect(() => {
    if (!job.result || applied.has(job.result)) return;
    applied.add(job.result);
    if (!job.stale) openOption(job.result, job.request.frequency_hz, { stay: true });
  }, [job.result]);
  return job;
}

/** Progress and the best so far, which can be taken after a cancel. @param {{job: ReturnType<typeof useOptimiser>}} props */
export function Searching({ job }) {
  if (!job.running && !job.best && !job.error) return null;
  return (
    <Job job={{ ...job, result: null, stale: false }} showBest>
      {(best) => (
        <>
          <div class="beside-drawing">
            <ImpedanceChart
              kind="vswr"
              curves={[{ name: modelName(best.model), sweep: best.sweep }]}
              band={best.band}
              overlays={false}
              height={240}
            />
            <Drawing design={best.design} compact />
          </div>
          <div class="row">
            <span data-result="best-so-far">
              {t("Best so far: {band}", { band: formatPercent(best.band?.fraction ?? 0) })}
            </span>
            {!job.running && (
              <Button small onClick={() => openOption(best, targetFrequency() ?? 0, { stay: true })}>
                {t("Use this design")}
              </Button>
            )}
          </div>
        </>
      )}
    </Job>
  );
}
