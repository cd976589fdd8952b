"""Fit the networks' junction tables to the full-wave solver, and report the error on pieces held out of the fit.

    python scripts/fit_junctions.py [--samples FOLDER]

It writes py/patchband/broadening/matching/junctions.json. No openEMS result takes any part.
"""

from __future__ import annotations

import argparse
import json
import sys
from collections import defaultdict
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent / "py"))

import numpy as np
from junction_fit.pieces import solved
from junction_fit.regression import fit, groups

from patchband.broadening.matching.tables import COEFFICIENTS_FILE, read_table

SAMPLES = Path(__file__).resolve().parent.parent / ".cache" / "junction-fit"
PIECES, HELD_OUT = 5600, 9  # every ninth


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--samples", type=Path, default=SAMPLES, help="where the field solutions are kept")
    samples = solved(PIECES, parser.parse_args().samples)
    fitted = [sample for number, sample in enumerate(samples) if number % HELD_OUT]
    tables = {name: np.round(rows, 5).tolist() for name, rows in fit(fitted).items()}
    COEFFICIENTS_FILE.write_text(json.dumps(tables, separators=(",", ":")).replace("],", "],\n") + "\n")

    errors = defaultdict(list)
    for group in groups(samples[::HELD_OUT]):
        errors[group.shape].extend(np.abs(group.errors(read_table)).max(axis=0)[0])
    print("The largest error in a held-out piece's S-parameters")
    for shape, sizes in errors.items():
        median, most = np.percentile(sizes, [50, 90])
        print(f"{shape:9}{len(sizes):4} pieces: median {median:.4f}, 90 % within {most:.4f}, worst {max(sizes):.4f}")


if __name__ == "__main__":
    main()
