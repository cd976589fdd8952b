"""Published measurements as designs; tests/data/README.md gives their origin.

The sources state neither the loss tangent nor the metal, so those are assumed: data-sheet values and 35 um copper.
"""

from pathlib import Path

import numpy as np

from patchband.design import design_from_dict
from patchband.models import solve
from patchband.sweep import Sweep
from scoring import fitted_q, resistance_peak

FOLDER = Path(__file__).parent / "data" / "measured"
SMA_OPENING_MM = 2.05  # inferred from the 1.27 mm pin


def _rows(name):
    return np.genfromtxt(FOLDER / name, delimiter=",", names=True, dtype=None, encoding="utf-8")


def _design(row, loss_tangent, feed):
    layer = {"thickness_mm": row["h_mm"], "permittivity": row["eps_r"], "loss_tangent": loss_tangent}
    patch = {"width_mm": row["W_mm"], "length_mm": row["L_mm"]}
    return design_from_dict({"layers": [layer], "patches": [patch], "feed": feed})


def chang_patches(coax_radius_mm=0.0):
    """Each design with its measured frequency of peak resistance."""
    for row in _rows("chang1986.csv"):
        y = row["probe_from_radiating_edge_mm"] - row["L_mm"] / 2
        feed = {"type": "probe", "x_mm": 0, "y_mm": y, "radius_mm": 0.635, "coax_radius_mm": coax_radius_mm}
        yield _design(row, 0.0012, feed), row["f_measured_GHz"] * 1e9


def chang_errors(model, coax_radius_mm=0.0):
    patches = chang_patches(coax_radius_mm)
    return np.array([solve(design, model).resonance().frequency / measured - 1 for design, measured in patches])


def deshpande_readings():
    """Frequency, resistance and Q by each of three reductions of the same plots."""
    return [(row["reduction"], row["f0_GHz"] * 1e9, row["R0_ohm"], row["Q"]) for row in _rows("deshpande1982.csv")]


def deshpande_computed(model):
    """Frequency and height of the resistance peak, and Q."""
    row = _rows("deshpande1982.csv")[0]
    design = _design(row, 0.002, {"type": "line", "width_mm": row["feed_line_width_mm"]})
    frequency = np.linspace(2.15e9, 2.4e9, 501)
    sweep = Sweep(frequency, solve(design, model).impedance(frequency))
    return (*resistance_peak(sweep), fitted_q(sweep))
