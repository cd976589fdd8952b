"""A measured reflection, with or without its phase."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Complexes, Reals
from ..sweep import Sweep, impedance_of


@dataclass(frozen=True, eq=False)
class Trace:
    """S11 against a real `reference` in ohms, at rising frequencies in hertz. Without phase, `s11` is |S11|."""

    frequency: Reals
    s11: Complexes
    reference: float
    has_phase: bool

    @property
    def magnitude(self) -> Reals:
        return np.abs(self.s11)

    def sweep(self) -> Sweep | None:
        return Sweep(self.frequency, impedance_of(self.s11, self.reference)) if self.has_phase else None

    def between(self, low: float, high: float) -> Trace:
        inside = (self.frequency >= low) & (self.frequency <= high)
        return replace(self, frequency=self.frequency[inside], s11=self.s11[inside])

    def without_delay(self, delay: float) -> Trace:
        """Move the reference plane along a matched line whose one-way delay is in seconds."""
        if not self.has_phase:
            return self
        return replace(self, s11=self.s11 * np.exp(4j * np.pi * self.frequency * delay))

    def against(self, reference: float) -> Trace:
        """The same antenna against another reference. Without phase that cannot be known, and it stays as it is."""
        sweep = self.sweep() if reference != self.reference else None
        return self if sweep is None else replace(self, s11=sweep.reflection(reference), reference=reference)

    def thinned(self, most: int) -> Trace:
        """At most `most` of the points, with the ends and the lowest and highest of each stretch kept."""
        count = len(self.frequency)
        if count <= most:
            return self
        size = -(-count // (most // 2 - 1))
        stretches = np.pad(self.magnitude, (0, -count % size), mode="edge").reshape(-1, size)
        starts = np.arange(len(stretches)) * size
        kept = np.unique(np.r_[0, starts + stretches.argmin(1), starts + stretches.argmax(1), count - 1])
        return replace(self, frequency=self.frequency[kept], s11=self.s11[kept])
