import design from "../state/default-design.json";
import { analysisRequest, DEFAULT_SETTINGS } from "../state/settings.js";

/** What the build computes ahead, so that the first screen does not wait for Python. */
export default [
  {
    operation: "analysis.analyse",
    request: analysisRequest(/** @type {any} */ (design), DEFAULT_SETTINGS, DEFAULT_SETTINGS.model),
  },
];
