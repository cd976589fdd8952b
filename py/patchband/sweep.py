"""An impedance sweep, from any model or instrument, and the band read from it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Complexes, Reals

MOST_POINTS = 200_000

_SMALLEST = 1e-15


@dataclass(frozen=True, eq=False)
class Sweep:
    """Impedance in ohms at rising frequencies in hertz."""

    frequency: Reals
    impedance: Complexes

    def reflection(self, reference: float = 50.0) -> Complexes:
        return reflection_of(self.impedance, reference)

    def band(self, vswr_limit: float = 2.0, reference: float = 50.0, near: float | None = None) -> Band | None:
        return matched_band(self.frequency, np.abs(self.reflection(reference)), vswr_limit, near)


@dataclass(frozen=True)
class Band:
    """A range of frequencies in hertz. It is `clipped` when the sweep ended before it did."""

    low: float
    high: float
    clipped: bool = False

    @property
    def centre(self) -> float:
        return (self.low + self.high) / 2

    @property
    def fraction(self) -> float:
        return (self.high - self.low) / self.centre


def reflection_of(impedance: Complexes, reference: float | Complexes) -> Complexes:
    return (impedance - reference) / (impedance + reference)


def impedance_of(s11: Complexes, reference: float | Complexes) -> Complexes:
    """A perfect open circuit gives a huge impedance rather than an infinite one."""
    return reference * (1 + s11) / np.where(np.abs(1 - s11) < _SMALLEST, _SMALLEST, 1 - s11)


def s11_db(magnitude: Reals | float) -> Reals:
    """|S11| in decibels. A perfect match gives -300."""
    return 20 * np.log10(np.maximum(magnitude, _SMALLEST))


def vswr(magnitude: Reals) -> Reals:
    """VSWR from |S11|; infinite from total reflection up."""
    return np.divide(1 + magnitude, 1 - magnitude, out=np.full(np.shape(magnitude), np.inf), where=magnitude < 1)


def reflection_limit(vswr_limit: float) -> float:
    """|S11| at a VSWR."""
    return (vswr_limit - 1) / (vswr_limit + 1)


def matched_bands(frequency: Reals, magnitude: Reals, vswr_limit: float = 2.0) -> list[Band]:
    """Each unbroken run where |S11| meets the limit, with its edges interpolated."""
    excess = magnitude - reflection_limit(vswr_limit)
    steps = np.flatnonzero(np.diff(np.concatenate([[False], excess <= 0, [False]])))

    def edge(inside: int, outside: int) -> float:
        if not 0 <= outside < len(frequency):
            return float(frequency[inside])
        share = excess[inside] / (excess[inside] - excess[outside])
        return float(frequency[inside] + share * (frequency[outside] - frequency[inside]))

    return [
        Band(edge(first, first - 1), edge(end - 1, end), clipped=bool(first == 0 or end == len(frequency)))
        for first, end in zip(steps[::2], steps[1::2], strict=True)
    ]


def matched_band(frequency: Reals, magnitude: Reals, vswr_limit: float = 2.0, near: float | None = None) -> Band | None:
    """The band nearest to the frequency `near`; without one, the relatively widest."""
    bands = [band for band in matched_bands(frequency, magnitude, vswr_limit) if band.high > 0]
    if near is None:
        return max(bands, key=lambda band: band.fraction, default=None)
    return min(bands, key=lambda band: max(band.low - near, near - band.high), default=None)


def single_resonance_bandwidth(q: float, vswr_limit: float = 2.0) -> float:
    """Fractional bandwidth by (11). Valid for one parallel RLC resonance that is matched at resonance."""
    return float((vswr_limit - 1) / (np.sqrt(vswr_limit) * q))
