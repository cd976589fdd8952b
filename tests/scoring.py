"""How a model's sweep is compared with a reference sweep. The accuracy tests and the docs' table both use this."""

import numpy as np
from scipy.optimize import least_squares

from patchband.models import solve
from patchband.sweep import Sweep
from reference_cases import reference_design, reference_sweep

# The project's targets, as (mean, worst) absolute errors. `curve` is a distance in S11; the others are fractions.
TARGETS = {
    ("cavity", "probe"): {
        "frequency": (0.005, 0.01),
        "resistance": (0.05, 0.12),
        "q": (0.05, 0.15),
        "curve": (0.1, 0.2),
    },
    ("cavity", "line"): {"shift": (0.008, 0.015), "curve": (0.15, 0.25)},
    ("fullwave", "probe"): {
        "frequency": (0.004, 0.006),
        "resistance": (0.03, 0.07),
        "q": (0.03, 0.1),
        "curve": (0.06, 0.12),
    },
    ("fullwave", "line"): {"shift": (0.007, 0.012), "curve": (0.12, 0.2)},
    ("fullwave", "coupled"): {"shift": (0.005, 0.008), "curve": (0.08, 0.15)},
}


def resistance_peak(sweep):
    """Frequency and height of the highest resistance, from a parabola through the seven samples round it."""
    top = int(sweep.impedance.real.argmax())
    window = slice(max(top - 3, 0), top + 4)
    parabola = np.polynomial.Polynomial.fit(sweep.frequency[window], sweep.impedance.real[window], 2)
    (frequency,) = parabola.deriv().roots()
    return float(frequency), float(parabola(frequency))


def fitted_q(sweep):
    """Q of a parallel RLC on a smooth background, fitted where the resistance is over a quarter of its peak."""
    frequency, resistance = resistance_peak(sweep)
    kept = sweep.impedance.real > resistance / 4
    ratio, impedance = sweep.frequency[kept] / frequency, sweep.impedance[kept]
    observed = np.concatenate([impedance.real, impedance.imag])

    def residual(unknowns):
        q, centre = unknowns
        circle = 1 / (1 + 1j * q * (ratio / centre - centre / ratio))
        # The circle's size and the background enter linearly, so they are solved for directly.
        terms = np.stack([circle, ratio**0, 1j * ratio**0, 1j * (ratio - 1)], axis=1)
        terms = np.concatenate([terms.real, terms.imag])
        return terms @ np.linalg.lstsq(terms, observed)[0] - observed

    return float(least_squares(residual, [3**0.5 / np.ptp(ratio), 1.0], x_scale="jac").x[0])


def overlay(sweep, reference):
    """The shift in frequency, within 5 %, that lays a sweep best on the reference, and the distance left in S11."""
    shifts = np.linspace(-0.05, 0.05, 1001)
    shifts = shifts[
        np.abs(shifts) < np.ptp(reference.frequency) / reference.frequency.mean() / 4
    ]  # keep the dip in view
    stretched = np.outer(1 + shifts, reference.frequency)
    moved = np.interp(stretched, sweep.frequency, sweep.reflection(), left=np.nan, right=np.nan)
    distances = np.nanmax(np.abs(moved - reference.reflection()), axis=1)
    return float(shifts[distances.argmin()]), float(distances.min())


def errors(sweep, reference, kind):
    """Signed errors by name. Only a probe's sweep has a resistance peak that is the patch's own."""
    found = dict(zip(("shift", "curve"), overlay(sweep, reference), strict=True))
    if kind == "probe":
        ours, theirs = (np.array([*resistance_peak(each), fitted_q(each)]) for each in (sweep, reference))
        found |= dict(zip(("frequency", "resistance", "q"), (ours / theirs - 1).tolist(), strict=True))
    return found


def case_errors(name, model, kind):
    reference = reference_sweep(name)
    impedance = solve(reference_design(name), model).impedance(reference.frequency)
    return errors(Sweep(reference.frequency, impedance), reference, kind)


def mean_and_worst(rows, key):
    sizes = np.abs([row[key] for row in rows])
    return float(sizes.mean()), float(sizes.max())
