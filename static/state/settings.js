/** What the user chose beside the design, and the request that follows from both. */

/**
 * @typedef {object} Settings
 * @property {string} model
 * @property {boolean} check_fullwave Whether the full-wave solver runs by itself after each edit.
 * @property {number} vswr_limit
 * @property {number | null} start_hz
 * @property {number | null} stop_hz
 * @property {number | null} pattern_ratio
 * @property {number | string | null} surface_wave_share
 * @property {string} length_unit
 * @property {string} frequency_unit
 */

/** @type {Settings} */
export const DEFAULT_SETTINGS = {
  model: "cavity",
  check_fullwave: true,
  vswr_limit: 2,
  start_hz: null,
  stop_hz: null,
  pattern_ratio: null,
  surface_wave_share: null,
  length_unit: "mm",
  frequency_unit: "GHz",
};

export const MODELS = ["cavity", "paper", "fullwave"];
export const LENGTH_UNITS = ["mm", "mil"];
export const FREQUENCY_UNITS = ["MHz", "GHz"];

/** @param {Settings} settings */
export function areSettings(settings) {
  const { start_hz, stop_hz, pattern_ratio, surface_wave_share } = settings;
  return (
    MODELS.includes(settings.model) &&
    LENGTH_UNITS.includes(settings.length_unit) &&
    FREQUENCY_UNITS.includes(settings.frequency_unit) &&
    typeof settings.check_fullwave === "boolean" &&
    Number.isFinite(settings.vswr_limit) &&
    [start_hz, stop_hz, pattern_ratio].every((value) => Number.isFinite(value ?? 0)) &&
    (surface_wave_share === "auto" || Number.isFinite(surface_wave_share ?? 0))
  );
}

/** @param {import("./design.js").Design} design @param {Settings} settings @param {string} model */
export function analysisRequest(design, settings, model) {
  const { name, ...antenna } = design; // renaming must not start the solvers again
  const { vswr_limit, start_hz, stop_hz, pattern_ratio, surface_wave_share } = settings;
  return { design: antenna, model, vswr_limit, start_hz, stop_hz, pattern_ratio, surface_wave_share };
}
