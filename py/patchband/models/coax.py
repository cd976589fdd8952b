"""The coaxial opening round a probe, as a capacitance across the ideal feed.

Both `cavity` and `fullwave` spread the feed's voltage evenly along the probe. A connector applies it at the ground,
across a ring. Between two plates that stores the energy of the modes cos(n pi z/h), n >= 1, and takes some from the
uniform one; the difference is this capacitance, which may be negative. The ring's field is taken as the coax's own.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Complexes, Reals
from ..constants import EPS0
from ..design import Design, ProbeFeed

_MODES = 200


def opening_capacitance(design: Design) -> float:
    """In farads; 0 for a design that names no coax."""
    feed, substrate = design.feed, design.substrate
    if not isinstance(feed, ProbeFeed) or not feed.coax_radius:
        return 0.0
    inner, outer, height = feed.radius, feed.coax_radius, substrate.thickness
    log_ratio = np.log(outer / inner)
    q = np.arange(1, _MODES + 1) * np.pi / height
    (i_inner, k_inner), (i_outer, k_outer) = _scaled_bessels(q * inner), _scaled_bessels(q * outer)
    shielded = k_outer * (i_outer - i_inner * k_outer / k_inner * np.exp(-2 * q * (outer - inner)))
    tail = log_ratio * (height / np.pi) ** 2 / (_MODES + 0.5)
    higher_modes = 4 * (np.sum((log_ratio - shielded) / q**2) + tail) / log_ratio**2
    ring = outer**2 - inner**2
    uniform_mode = ring / (2 * log_ratio**2) - (ring + inner**2) / log_ratio
    return float(np.pi * EPS0 * substrate.permittivity * (higher_modes + uniform_mode) / height)


def through_opening(design: Design, frequency: Reals, impedance: Complexes) -> Complexes:
    """The impedance at the ground plane, from that of the ideal feed."""
    return impedance / (1 + 2j * np.pi * frequency * opening_capacitance(design) * impedance)


def _scaled_bessels(x: Reals) -> tuple[Reals, Reals]:
    """exp(-x) I0(x) and exp(x) K0(x), from their integrals, since the instant model runs without SciPy."""
    steps = (np.arange(48) + 0.5) / 48
    angle, reach = np.arccos(np.maximum(1 - 30 / x, -1)), np.arccosh(1 + 30 / x)
    i0 = np.exp(x[:, None] * (np.cos(np.outer(angle, steps)) - 1)).mean(axis=1) * angle / np.pi
    return i0, np.exp(x[:, None] * (1 - np.cosh(np.outer(reach, steps)))).mean(axis=1) * reach
