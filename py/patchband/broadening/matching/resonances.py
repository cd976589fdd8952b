"""Where a sweep resonates and how sharply, told well enough to start a search from."""

from __future__ import annotations

import numpy as np

from ...arrays import Complexes, Reals

_PROMINENCE = 0.15  # of the whole range of accepted power
_STRONG = 0.5  # of the power that the best dip accepts


def strong_dips(frequency: Reals, reflection: Complexes) -> list[float]:
    """The dips of |S11| that stand clear of noise and ripple, by rising frequency; at least the lowest point."""
    accepted = 1 - np.abs(reflection) ** 2
    noise = 0.6 * np.median(np.abs(np.diff(accepted, 2)))  # the standard deviation, for Gaussian noise
    peaks = prominent_peaks(accepted.tolist(), max(_PROMINENCE * np.ptp(accepted), 9 * noise))
    strong = [peak for peak in peaks if accepted[peak] >= _STRONG * accepted[peaks].max()]
    return frequency[strong or [int(np.argmax(accepted))]].tolist()


def prominent_peaks(values: list[float], drop: float) -> list[int]:
    """The maxima from which the values fall by `drop` on both sides."""
    peaks, top, floor = [], None, values[0]
    for index, value in enumerate(values):
        if top is None:
            floor = min(floor, value)
            top = index if value > floor + drop else None
        elif value > values[top]:
            top = index
        elif value < values[top] - drop:
            peaks.append(top)
            top, floor = None, value
    return peaks


def local_q(frequency: Reals, reflection: Complexes, centre: float) -> float:
    """Q from how fast the antenna would lose a perfect match made at `centre`, whatever its coupling.

    For one RLC resonance |S11| / sqrt(1 - |S11|^2) then grows as Q |f - f0| / f0. It is followed to VSWR 2.
    """
    middle = int(np.argmin(np.abs(frequency - centre)))
    matched = np.abs((reflection - reflection[middle]) / (1 - np.conj(reflection[middle]) * reflection))
    mismatch = matched / np.sqrt(np.maximum(1 - matched**2, 1e-9))
    beyond = np.flatnonzero(matched > 1 / 3)
    low = beyond[beyond < middle].max(initial=0)
    high = beyond[beyond > middle].min(initial=len(frequency) - 1)
    return float((mismatch[low] + mismatch[high]) * centre / (frequency[high] - frequency[low]))
