"""Fit the cavity model's corrections to the full-wave solver, and report the error on designs held out of the fit.

    python scripts/fit_cavity.py [--samples FOLDER] [--check]

It writes py/patchband/models/cavity/coefficients.json. No stored reference case takes any part.
"""

from __future__ import annotations

import argparse
import json
import sys
from pathlib import Path

sys.path.extend(str(Path(__file__).resolve().parent.parent / folder) for folder in ("py", "tests"))

import numpy as np
from cavity_fit import grid
from cavity_fit.regression import fit
from cavity_fit.samples import Sample, dense_frequencies, samples, sparse_frequencies

from patchband.models import cavity, solve
from patchband.models.cavity.corrections import COEFFICIENTS_FILE, TABLES, Coefficients, stored_coefficients
from patchband.sweep import Sweep
from scoring import errors

SAMPLES = Path(__file__).resolve().parent.parent / ".cache" / "cavity-fit"
PATCHES, LINES, HELD_OUT = 420, 1300, 150


def refit(folder: Path) -> None:
    coefficients: Coefficients = {name: np.zeros((len(t.names), len(t.orders))) for name, t in TABLES.items()}
    probes = samples(folder / "probe.jsonl", grid.probe_designs(PATCHES), sparse_frequencies)
    print(f"{len(probes)} probe-fed designs")
    coefficients = fit(probes, coefficients, ("first", "second", "diagonal", "probe"), stiffness=4e-5)
    lines = samples(folder / "line.jsonl", grid.line_designs(LINES), sparse_frequencies)
    print(f"{len(lines)} line-fed designs")
    coefficients = fit(lines, coefficients, ("junction", "notch"), stiffness=1e-4)
    stored = {
        name: dict(zip(table.names, coefficients[name].round(6).tolist(), strict=True))
        for name, table in TABLES.items()
    }
    COEFFICIENTS_FILE.write_text(json.dumps(stored, separators=(",", ":")).replace("],", "],\n") + "\n")
    stored_coefficients.cache_clear()
    solve.cache_clear()


def report(held_out: list[Sample], kind: str) -> None:
    rows = []
    for sample in held_out:
        solution, frequency = cavity.solve(sample.design), sample.sweep.frequency
        if not solution.notices():
            rows.append(errors(Sweep(frequency, solution.impedance(frequency)), sample.sweep, kind))
    print(f"Held out, {len(rows)} {kind}-fed designs: median, 95th percentile and worst error")
    for key in rows[0]:
        sizes = np.abs([row[key] for row in rows]) * (1 if key == "curve" else 100)
        figures = np.quantile(sizes, [0.5, 0.95, 1])
        print(f"  {key:12}", *(f"{figure:7.3f}" for figure in figures), "" if key == "curve" else "%")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--samples", type=Path, default=SAMPLES, help="keeps the solver's answers")
    parser.add_argument("--check", action="store_true", help="only report the held-out error")
    arguments = parser.parse_args()
    if not arguments.check:
        refit(arguments.samples)
    for kind in ("probe", "line"):
        designs = grid.held_out_designs(HELD_OUT, kind)
        report(samples(arguments.samples / f"held-out-{kind}.jsonl", designs, dense_frequencies), kind)


if __name__ == "__main__":
    main()
