import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./server.js";

const SHARED = ["node_modules", ".cache"];

export const PYTHON = join(ROOT, ".venv", process.platform === "win32" ? "Scripts/python.exe" : "bin/python");

/** A second, real build of the site, whose solver also has the operations of trial.py. Gives its folder. */
export function buildTrialSite() {
  const copy = mkdtempSync(join(tmpdir(), "patchband-"));
  process.on("exit", () => rmSync(copy, { recursive: true }));
  for (const name of readdirSync(ROOT)) {
    const [from, to] = [join(ROOT, name), join(copy, name)];
    if (SHARED.includes(name)) symlinkSync(from, to, "junction");
    else if (!/^(\.|dist$|test)/.test(name)) cpSync(from, to, { recursive: true });
  }
  copyFileSync(new URL("trial.py", import.meta.url), join(copy, "py/patchband/api/trial.py"));
  execFileSync(PYTHON, ["build.py", "--quick"], { cwd: copy });
  return join(copy, "dist");
}
