import "./view.css";
import { signal } from "@preact/signals";
import {
  Card,
  design,
  Job,
  Message,
  needsFullwave,
  Segmented,
  Select,
  say,
  t,
  toast,
  useSolver,
  viewOptions,
  vswrLimit,
} from "../../kit.js";
import { TargetFrequencyField, targetFrequency } from "../broaden/frequency.jsx";
import { openOption } from "../broaden/options.jsx";
import { Curves } from "./curves.jsx";
import { QuantityMap } from "./map.jsx";
import { axes, quantities } from "./quantities.js";

const options = viewOptions("lower-q", { cost: "efficiency", shown: "bandwidth", plane: 0 });
const PLANES = [
  { x: "thickness", y: "permittivity" },
  { x: "thickness", y: "aspect" },
  { x: "permittivity", y: "aspect" },
];
const PAUSE_MS = 300;

/** A design taken from the map has the same map, so the request that made it still serves. */
const taken = signal(/** @type {{design: any, plane: object, from: any} | null} */ (null));

/** @param {import("./quantities.js").Point} point @param {number} frequency_hz */
function take(point, frequency_hz) {
  if (point.design) openOption({ design: point.design }, frequency_hz, { stay: true });
  else toast(say(point.reason));
}

export default function LowerQView() {
  const frequency_hz = targetFrequency();
  const common = { frequency_hz, vswr_limit: vswrLimit.value };
  const plane = PLANES[options.value.plane] ?? PLANES[0];
  const mapped = taken.value?.design === design.value && taken.value.plane === plane ? taken.value.from : design.value;
  const pause = { delay: PAUSE_MS };
  const curves = useSolver("broadening.lower_q_curves", frequency_hz && { ...common, design: design.value }, pause);
  const map = useSolver("broadening.lower_q_map", frequency_hz && { ...common, ...plane, design: mapped }, pause);

  const choices = Object.entries(quantities()).map(([value, { label }]) => ({ value, label }));
  const costs = choices.slice(1);
  const [cost, shown] = [known(options.value.cost, costs), known(options.value.shown, choices)];
  const planes = PLANES.map(({ x, y }, value) => ({ value, label: `${axes()[x].label} × ${axes()[y].label}` }));
  return (
    <>
      <Card
        title={t("Thicker, lower in permittivity, wider")}
        subtitle={t(
          "Cavity model. Every point is retuned and fed at its best, and keeps this design’s loss tangent, metal and kind of feed. Click a point to take it as the design.",
        )}
      >
        {(needsFullwave.value || design.value.stub || design.value.network) && (
          <Message>
            {t("These are single patches. Taking one drops this design’s further patches, cover, stub and network.")}
          </Message>
        )}
        <div class="lower-q-controls">
          <TargetFrequencyField error={curves.error} />
          <Select
            name="lower_q_cost"
            label={t("Cost to show")}
            value={cost}
            options={costs}
            onChange={(value) => options.set({ cost: value })}
          />
        </div>
        <Job job={curves}>
          {(result) => <Curves result={result} cost={cost} onTake={(point) => take(point, result.frequency_hz)} />}
        </Job>
      </Card>
      <Card title={t("Map")} subtitle={t("The third quantity keeps this design’s value.")}>
        <div class="lower-q-controls">
          <Select
            name="lower_q_shown"
            label={t("Colour shows")}
            value={shown}
            options={choices}
            onChange={(value) => options.set({ shown: value })}
          />
          <Segmented
            name="lower_q_plane"
            label={t("Axes")}
            value={PLANES.indexOf(plane)}
            options={planes}
            onChange={(value) => options.set({ plane: value })}
          />
        </div>
        <Job job={map}>
          {(result) => (
            <QuantityMap
              result={result}
              here={curves.result?.here}
              shown={shown}
              onTake={(point) => {
                if (point.design && !map.stale) taken.value = { design: point.design, plane, from: mapped };
                take(point, result.frequency_hz);
              }}
            />
          )}
        </Job>
      </Card>
    </>
  );
}

/** A link may name a choice that there is not. @param {string} value @param {{value: string}[]} choices */
const known = (value, choices) => (choices.find((choice) => choice.value === value) ?? choices[0]).value;
