"""The natural resonance of a solved system, with its port open."""

from __future__ import annotations

import numpy as np

from ...arrays import Complexes, Reals
from .system import System

_SCAN_POINTS = 61
_STEPS = 8


def strongest_response(system: System) -> tuple[float, int]:
    """Where a voltage across the driven patch's middle drives the most current, which is at TM01 whatever the feed.

    The second value is -1 or 1 when that is at the segment's lower or upper end, and otherwise 0.
    """
    frequency = np.linspace(*system.segment, _SCAN_POINTS)
    meter = system.meter[: system.free].astype(complex)
    response = np.linalg.solve(_open(system, frequency), meter[None, :, None])[..., 0] @ meter
    peak = int(np.argmax(response.real))
    return float(frequency[peak]), (peak == _SCAN_POINTS - 1) - (peak == 0)


def pole_near(system: System, frequency: float) -> tuple[complex, Complexes]:
    """The nearest complex frequency at which the matrix is singular, and the current there, by linearising it."""
    pole, step = complex(frequency), 1e-4 * frequency
    for _ in range(_STEPS):
        before, here, after = _open(system, pole + step * np.array([-1, 0, 1]))
        nearness, currents = np.linalg.eig(
            np.linalg.solve(here + 1e-9 * (after - before), (before - after) / (2 * step))
        )
        # Weighed by the metered current, so that a mode across the width is passed over.
        nearest = np.argmax(
            np.abs(nearness * (system.meter[: system.free] @ currents) ** 2) / _stored(after - before, currents)
        )
        move = complex(1 / nearness[nearest])
        pole += move * min(1.0, system.segment.size / 4 / abs(move))
        if abs(move) < 1e-7 * frequency:
            break
    return pole, system.expand(np.append(currents[:, nearest], np.zeros(system.port_count)))


def _open(system: System, frequency: Reals | Complexes) -> Complexes:
    return system.matrix(frequency)[:, : system.free, : system.free]


def _stored(slope: Complexes, currents: Complexes) -> Complexes:
    return np.abs((currents.conj() * (slope @ currents)).sum(axis=0))
