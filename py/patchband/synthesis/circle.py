"""TM01's impedance circle at the feed point, read from any model, and what it takes to pass through a target."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Complexes, Reals
from ..design import Design, ProbeFeed
from ..models import Resonance, Solution
from ..models.coax import through_opening
from ..models.microstrip import Metal, line

_DETUNINGS = np.tan(np.linspace(-1.35, 1.35, 1081))


@dataclass(frozen=True)
class Circle:
    """Z = background + diameter / (1 + j x) at the probe or the notch's end, with x = 2 Q (f / centre - 1).

    `target` is the reference impedance as seen from there, and `reflection` the |S11| at the frequency asked for.
    """

    centre: float
    q: float
    diameter: complex
    background: complex
    target: complex
    reflection: float

    def needed_diameter(self) -> float:
        """The size at which the circle passes through the target; infinite if none does."""
        conductance = (self.diameter / abs(self.diameter) / (self.target - self.background)).real
        return 1 / conductance if conductance > 0 else np.inf

    def best_ratio(self, growth: float) -> float:
        """f / centre where the circle, made `growth` times as large, comes nearest to a match."""
        diameter = self.diameter * growth
        if abs(abs(diameter) / self.needed_diameter() - 1) < 1e-6:
            detuning = (diameter / (self.target - self.background)).imag
        else:
            impedance = self.background + diameter / (1 + 1j * _DETUNINGS)
            detuning = _DETUNINGS[np.abs((impedance - self.target) / (impedance + self.target.conjugate())).argmin()]
        # Further off, the neighbouring modes would be doing the work.
        return min(max(1 + float(detuning) / (2 * self.q), 0.8), 1.2)


def probing_frequencies(near: Resonance, frequency: float) -> Reals:
    """Three points across the resonance, then the frequency asked for."""
    half_width = min(0.5 / near.q, 0.04)
    return np.array([*(near.frequency * (1 + side * half_width) for side in (-1, 0, 1)), frequency])


def read_circle(design: Design, solution: Solution, near: Resonance, frequency: float) -> Circle:
    """`near` says roughly where the resonance is. The circle is exact at `frequency`."""
    points = probing_frequencies(near, frequency)
    outside, reference = solution.impedance(points), design.reference_impedance
    *inside, target = _at_feed_point(design, np.append(outside, reference), np.append(points, frequency)).tolist()
    low, _, high, _ = points.tolist()
    # Three points fix a pole and its residue.
    ratio = (inside[0] - inside[1]) / (inside[1] - inside[2])
    pole = (ratio * low - high) / (ratio - 1)
    if not (pole.imag > 0 and abs(pole.real / near.frequency - 1) < 0.1):
        pole = near.frequency * (1 + 0.5j / near.q)  # the feed is too near the mode's null to show it
    residue = (inside[0] - inside[2]) / (1 / (low - pole) - 1 / (high - pole))
    return Circle(
        centre=pole.real,
        q=pole.real / (2 * pole.imag),
        diameter=1j * residue / pole.imag,
        background=inside[3] - residue / (frequency - pole),
        target=target,
        reflection=float(abs((outside[3] - reference) / (outside[3] + reference))),
    )


def _at_feed_point(design: Design, impedance: Complexes, frequency: Reals) -> Complexes:
    feed = design.feed
    if isinstance(feed, ProbeFeed):
        return through_opening(design, -frequency, impedance)  # a negative frequency takes the capacitance off again
    if not feed.inset:
        return impedance
    strip = line(feed.width, design.substrate, float(frequency[-1]), Metal.of(design))
    tangent = 1j * np.tan(strip.phase_constant * feed.inset * frequency / frequency[-1])
    return strip.impedance * (impedance - strip.impedance * tangent) / (strip.impedance - impedance * tangent)
