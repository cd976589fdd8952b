/** The frequency that the comparison, the maps and the optimiser tune to. */

import { answer, fieldError, NumberField, rounded, t, viewOptions } from "../../kit.js";

// `beside_hz` is where the design worked when the frequency was chosen.
const chosen = viewOptions("broaden", { frequency_hz: 0, beside_hz: 0 });
const NEAR = 0.04;
const ROUND_ENOUGH = 0.003;

/** Where the current design works, as a round number. */
function ownFrequency() {
  const result = answer.value;
  if (!result) return null;
  const hz = result.band ? (result.band.low_hz + result.band.high_hz) / 2 : result.resonance_hz;
  const round = rounded(hz, 3);
  return Math.abs(round / hz - 1) < ROUND_ENOUGH ? round : rounded(hz, 4);
}

/** The chosen frequency, until the design moves to another band; then the design's own. */
export function targetFrequency() {
  const own = ownFrequency();
  const { frequency_hz, beside_hz } = chosen.value;
  if (!own) return frequency_hz || null; // a coupled design has no answer until the full-wave solver gives one
  return [frequency_hz, beside_hz].some((hz) => Math.abs(hz / own - 1) < NEAR) ? frequency_hz : own;
}

/** @param {number} hz */
export const holdFrequency = (hz) => chosen.set({ frequency_hz: hz, beside_hz: ownFrequency() ?? hz });

/** @param {{error?: any}} props */
export function TargetFrequencyField({ error }) {
  return (
    <NumberField
      name="broaden_frequency"
      label={t("Centre frequency")}
      kind="frequency"
      value={targetFrequency()}
      min={1e6}
      max={1e12}
      error={fieldError(error, "frequency_hz")}
      onChange={holdFrequency}
    />
  );
}
