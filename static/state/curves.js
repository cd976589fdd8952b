/** The impedance curves on show: the models', the pinned ones and the measured one. */

import { computed, effect, signal } from "@preact/signals";
import { t } from "../i18n/index.js";
import { solver } from "../runtime/solver.js";
import { formatFrequency, modelName } from "../ui/format.js";
import { toast } from "../ui/toast.jsx";
import { answerCurve, answerTask, currentFullwave } from "./analysis.js";
import { REFERENCE_OHM } from "./design.js";
import { MOST_PINS } from "./link.js";
import { pinSources } from "./store.js";

/**
 * @typedef {{frequency_hz: number[], resistance_ohm?: number[], reactance_ohm?: number[], magnitude?: number[]}} Sweep
 * @typedef {object} Curve
 * @property {string} name
 * @property {Sweep} sweep Without phase it has `magnitude`, which is |S11|, in place of the impedance.
 * @property {number} [reference_ohm]
 * @property {number} [series] Its place in the sequence of colours and dashes.
 * @property {boolean} [secondary] It widens a chart's frequency axis only if it would otherwise be out of sight.
 */

export const measured = signal(/** @type {Curve | null} */ (null));

/** A link holds what a pin was computed from; these are the sweeps, by that source as JSON. */
const pinSweeps = signal(/** @type {Record<string, Sweep>} */ ({}));

const FIRST_PIN_SERIES = 2;

export const pins = computed(() =>
  pinSources.value
    .map((source, i) => ({
      name: source.name,
      sweep: pinSweeps.value[JSON.stringify(source)],
      reference_ohm: source.design.reference_ohm ?? REFERENCE_OHM,
      series: FIRST_PIN_SERIES + i,
      remove: () => unpin(source),
    }))
    .filter((pin) => pin.sweep),
);

/** @param {import("./store.js").PinSource} source */
function unpin(source) {
  pinSources.value = pinSources.value.filter((other) => other !== source);
}

/** Pin the curve of the current answer. */
export function pinAnswer() {
  if (pinSources.value.length >= MOST_PINS) {
    toast(t("At most {most} curves can be pinned. Remove one first.", { most: MOST_PINS }));
    return;
  }
  const { result, request } = answerTask.value;
  const frequencies = result.sweep.frequency_hz;
  const taken = pinSources.value.map((pin) => pin.name[0]);
  const letter = [..."ABCDEFGH"].find((candidate) => !taken.includes(candidate));
  const source = {
    name: `${letter}: ${formatFrequency(result.resonance_hz)}, ${modelName(result.model)}`,
    design: request.design,
    model: result.model,
    start_hz: frequencies[0],
    stop_hz: frequencies.at(-1),
    surface_wave_share: request.surface_wave_share ?? undefined,
  };
  pinSweeps.value = { ...pinSweeps.value, [JSON.stringify(source)]: result.sweep };
  pinSources.value = [...pinSources.value, source];
}

/** Compute the sweeps of pins that came in a link. */
export function followPins() {
  const asked = new Set();
  effect(() => {
    for (const source of pinSources.value) {
      const key = JSON.stringify(source);
      if (pinSweeps.peek()[key] || asked.has(key)) continue;
      asked.add(key);
      solver
        .call(
          "analysis.sweep",
          { ...source, points: 401 },
          { lane: source.model === "fullwave" ? "background" : "instant" },
        )
        .then(({ sweep }) => {
          pinSweeps.value = { ...pinSweeps.value, [key]: sweep };
        })
        .catch((error) => {
          if (error.kind !== "input") return;
          toast(t("The pinned curve “{name}” cannot be computed: {reason}", { name: source.name, reason: error }));
          unpin(source);
        })
        .finally(() => asked.delete(key));
    }
  });
}

/** @param {any} result @returns {Curve} */
function curveOf(result) {
  return { name: modelName(result.model), sweep: result.sweep, reference_ohm: result.reference_ohm };
}

/** The answer's curve, the full-wave one over it, and the pins. */
export const designCurves = computed(() => {
  const [main, check] = [answerCurve.value, currentFullwave.value];
  return [
    ...(main ? [{ ...curveOf(main), series: 0 }] : []),
    ...(main && check && check !== main ? [{ ...curveOf(check), series: 1, secondary: true }] : []),
    ...pins.value,
  ];
});

export const shownCurves = computed(() => [...designCurves.value, ...(measured.value ? [measured.value] : [])]);
