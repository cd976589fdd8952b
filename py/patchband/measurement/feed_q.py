"""Q as it is quoted at a probe: that of a parallel RLC in series with a smooth background.

For a thin patch this is the resonator's Q. For a thick one, whose feed couples ever more strongly across the band,
the two definitions part by 5 to 20 %, and this one is what the models are scored by.
"""

from __future__ import annotations

import numpy as np
from scipy.optimize import least_squares

from ..arrays import Reals
from ..sweep import Sweep


def feed_q(sweep: Sweep, frequency: float, q: float) -> float | None:
    """Fitted where the resistance is above a quarter of its peak, from a rough frequency and Q."""
    near = sweep.impedance.real > sweep.impedance.real.max() / 4
    ratio, impedance = sweep.frequency[near] / frequency, sweep.impedance[near]
    if len(ratio) < 5:
        return None

    def residual(p: Reals) -> Reals:
        resistance, quality, centre, *background = p
        tank = resistance / (1 + 1j * quality * (ratio / centre - centre / ratio))
        return (tank + background[0] + 1j * np.polyval(background[1:], ratio - 1) - impedance).view(float)

    top = impedance[np.argmax(impedance.real)]
    found = float(least_squares(residual, [top.real, q, 1, 0, 0, top.imag], x_scale="jac", max_nfev=60).x[1])
    return found if 0.5 < found / q < 2 else None
