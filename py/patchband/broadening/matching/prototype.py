"""How wide a band a network can give one resonance: the Bode-Fano limit, and Fano's best Chebyshev ladders."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...sweep import reflection_limit, single_resonance_bandwidth


class Prototype(NamedTuple):
    """Low-pass values g1 to g(n+1), with the antenna's resistance as g0 = 1 and its resonance as g1.

    g1 is also Q times the fractional band; `widening` is that band over the band of (11).
    """

    g: tuple[float, ...]
    widening: float


def bode_fano_bandwidth(q: float, vswr_limit: float = 2.0) -> float:
    """The fractional band that no lossless network can exceed on one RLC resonance: pi / (Q ln(1/|S11|))."""
    return float(-np.pi / (q * np.log(reflection_limit(vswr_limit))))


@lru_cache(maxsize=32)
def chebyshev_prototype(order: int, vswr_limit: float = 2.0) -> Prototype:
    """The equal-ripple ladder with the widest band (Fano, 1950), by Green's recurrence for its values.

    The worst reflection is cosh(n b) / cosh(n a), and the band is widest where sinh a - sinh b is least.
    """
    from scipy.optimize import minimize_scalar  # the Bode-Fano limit must not wait for SciPy

    def sines(b: float) -> tuple[float, float]:
        return np.sinh(np.arccosh(np.cosh(order * b) / reflection_limit(vswr_limit)) / order), np.sinh(b)

    best = minimize_scalar(lambda b: np.subtract(*sines(b)), bounds=(0, 3), options={"xatol": 1e-9})
    x, y = sines(best.x)
    angle = np.pi / (2 * order)
    g = [2 * np.sin(angle) / (x - y)]
    for k in range(1, order):
        spread = x**2 + y**2 + np.sin(2 * k * angle) ** 2 - 2 * x * y * np.cos(2 * k * angle)
        g.append(4 * np.sin((2 * k - 1) * angle) * np.sin((2 * k + 1) * angle) / (spread * g[-1]))
    g.append(2 * np.sin(angle) / ((x + y) * g[-1]))
    return Prototype(tuple(map(float, g)), float(g[0] / single_resonance_bandwidth(1, vswr_limit)))
