import "./styles/index.css";
import "./views/measure/session.js";
import { render } from "preact";
import { App } from "./app/app.jsx";
import { offline } from "./runtime/offline.js";
import { firstSpawn } from "./runtime/python-worker.js";
import { startAnalysis } from "./state/analysis.js";
import { followPins } from "./state/curves.js";
import { keepHistory } from "./state/history.js";
import { urlOptions } from "./state/options.js";
import { applyPreferences } from "./state/preferences.js";
import { keepWork, resumeWork } from "./state/work.js";

async function start() {
  const root = /** @type {HTMLElement} */ (document.getElementById("root"));
  const translated = applyPreferences();
  resumeWork();
  if (urlOptions.embed) {
    const [{ mount }] = await Promise.all([import("./embed/frame.jsx"), translated]);
    return mount(root);
  }
  followPins();
  startAnalysis();
  keepHistory();
  keepWork();
  offline.start();
  await Promise.all([translated, firstSpawn]); // the worker needs a few turns of this thread before it can begin
  render(<App />, root);
}

start();
