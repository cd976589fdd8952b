"""The dips of a measured reflection, each with its band."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..arrays import Reals
from ..broadening.matching.resonances import prominent_peaks
from ..sweep import Band, matched_bands
from .trace import Trace

MOST_DIPS = 40

_LEAST_PROMINENCE = 0.05  # of the incident power
_NOISE_MARGIN = 8
_PLAUSIBLE_SHIFT = 0.06  # how far a made patch typically is from its design, at worst


@dataclass(frozen=True)
class Dip:
    """`reach` runs to the shoulders that part it from its neighbours, and `width` is taken at half its `prominence`."""

    frequency: float
    reflection: float
    band: Band | None
    reach: tuple[float, float]
    width: float
    prominence: float


def find_dips(trace: Trace, vswr_limit: float = 2.0) -> list[Dip]:
    """By rising frequency. Of very many, the most prominent."""
    frequency, magnitude = trace.frequency, trace.magnitude
    if len(frequency) < 3:
        return []
    accepted = 1 - np.minimum(magnitude, 1.2) ** 2
    peaks = prominent_peaks(accepted.tolist(), max(_LEAST_PROMINENCE, _NOISE_MARGIN * noise_level(accepted)))
    bounds = [0, *peaks, len(frequency) - 1]
    shoulders = [low + int(np.argmin(accepted[low : high + 1])) for low, high in pairwise(bounds)]
    found = [
        (accepted[p] - max(accepted[a], accepted[b]), p, a, b)
        for p, (a, b) in zip(peaks, pairwise(shoulders), strict=False)
    ]
    bands = matched_bands(frequency, magnitude, vswr_limit)
    dips = []
    for prominence, peak, low, high in sorted(found, reverse=True)[:MOST_DIPS]:
        level = (accepted[peak] + min(accepted[low], accepted[high])) / 2
        upper_half = low + np.flatnonzero(accepted[low : high + 1] >= level)
        width = frequency[upper_half[-1]] - frequency[upper_half[0]] + (frequency[peak + 1] - frequency[peak - 1]) / 2
        band = next((band for band in bands if band.low <= frequency[peak] <= band.high), None)
        reach = (float(frequency[low]), float(frequency[high]))
        dips.append(Dip(float(frequency[peak]), float(magnitude[peak]), band, reach, float(width), float(prominence)))
    return sorted(dips, key=lambda dip: dip.frequency)


def nearest_dip(dips: list[Dip], frequency: float) -> Dip:
    return min(dips, key=lambda dip: abs(dip.frequency - frequency))


def fundamental_dip(dips: list[Dip], expected: float | None) -> Dip:
    """The likeliest TM01: a clear dip near the `expected` frequency, or without one the lowest clear dip."""
    if expected is None:
        return next(dip for dip in dips if dip.prominence >= 0.3 * max(dip.prominence for dip in dips))
    return min(dips, key=lambda dip: abs(np.log(dip.frequency / expected)) / _PLAUSIBLE_SHIFT - np.log(dip.prominence))


def noise_level(values: Reals) -> float:
    """The standard deviation of white noise on a smooth curve, from the median of its fourth differences."""
    return float(np.median(np.abs(np.diff(values, 4))) / (0.6745 * np.sqrt(70))) if len(values) > 20 else 0.0
