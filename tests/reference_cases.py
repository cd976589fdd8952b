"""The stored openEMS sweeps and their designs; tests/data/README.md gives their origin."""

import json
from pathlib import Path

import numpy as np

from patchband.design import ProbeFeed, design_from_dict
from patchband.sweep import Sweep

FOLDER = Path(__file__).parent / "data" / "fdtd"


def reference_design(name, folder=FOLDER):
    return design_from_dict(json.loads((folder / f"{name}.json").read_text()))


def reference_sweep(name, folder=FOLDER):
    frequency, real, imaginary = np.loadtxt(folder / f"{name}.s1p", comments=["!", "#"]).T
    s11 = real + 1j * imaginary
    return Sweep(frequency, 50 * (1 + s11) / (1 - s11))


def reference_names(kind):
    """Names of the `probe`, `line` or `coupled` cases."""

    def kind_of(design):
        if len(design.patches) > 1:
            return "coupled"
        return "probe" if isinstance(design.feed, ProbeFeed) else "line"

    return [path.stem for path in sorted(FOLDER.glob("*.json")) if kind_of(reference_design(path.stem)) == kind]
