/** A 241-point full-wave sweep in Chromium, beside openEMS on the same antenna. Needs Debian's python3-openems. */

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { benchmark } from "./support/harness.js";

const CASES = [
  { name: "paper-thin", start_hz: 2.45e9, stop_hz: 3.11e9, speedUp: 50 },
  { name: "stacked-air", start_hz: 2.2e9, stop_hz: 3.3e9, speedUp: 20 },
  { name: "inset-fr4-2g4", start_hz: 2.25e9, stop_hz: 2.7e9 },
  { name: "gap-radiating", start_hz: 2.37e9, stop_hz: 3.33e9 },
];

function runOpenEms(path, start, stop) {
  const python = process.env.OPENEMS_PYTHON ?? "/usr/bin/python3";
  const output = execFileSync(python, ["benchmarks/support/openems_sweep.py", path, start, stop], { encoding: "utf8" });
  return JSON.parse(output.match(/\{"seconds".*\}/)[0]);
}

await benchmark(async ({ openApp, timeOperation, report }) => {
  const page = await openApp();
  for (const { name, start_hz, stop_hz, speedUp } of CASES) {
    const path = `tests/data/fdtd/${name}.json`;
    const request = (run) => {
      const design = JSON.parse(readFileSync(path, "utf8"));
      design.patches[0].width_mm += run * 1e-4;
      return { design, model: "fullwave", start_hz, stop_hz, points: 241 };
    };
    const ours = await timeOperation(page, "analysis.sweep", request);
    report(`${name}: full-wave sweep`, ours.median, "ms");
    if (!speedUp) continue;
    const theirs = runOpenEms(path, start_hz, stop_hz);
    const { frequency_hz, resistance_ohm } = ours.result.sweep;
    const peak = frequency_hz[resistance_ohm.indexOf(Math.max(...resistance_ohm))];
    report(`${name}: openEMS`, theirs.seconds, "s");
    report(`${name}: their resistance peaks differ by`, 100 * Math.abs(theirs.peak_hz / peak - 1), "%");
    report(`${name}: faster than openEMS by`, (1000 * theirs.seconds) / ours.median, "times", { atLeast: speedUp });
  }
});
