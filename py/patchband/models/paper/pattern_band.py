"""The band over which TM01 rules the pattern, (7) to (10)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..base import Mode

PAPER_RATIO = math.sqrt(5)

_STATIC = Mode(0, 0, 0.0, excited=True)


def excitation_width(frequency: float, q: float, ratio: float = PAPER_RATIO) -> float:
    """The width in Hz over which a mode's voltage exceeds 1/`ratio` of its peak: (9) solved for any R.

    The paper's R = sqrt(5) gives (10), 2 f / Q.
    """
    return math.sqrt(ratio**2 - 1) * frequency / q


@dataclass(frozen=True)
class PatternBand:
    """The two modes that bound the band, and half the excitation width of each, in Hz."""

    lower: Mode
    upper: Mode
    lower_margin: float
    upper_margin: float

    @property
    def low(self) -> float:
        return self.lower.frequency + self.lower_margin

    @property
    def high(self) -> float:
        return self.upper.frequency - self.upper_margin


def pattern_band(modes: Sequence[Mode], q: float, ratio: float = PAPER_RATIO) -> PatternBand:
    """By (7), counting only the modes that are excited, all with TM01's Q as in the paper.

    With no excited mode below TM01, (7) sets no lower edge: the band starts at the static mode, at 0 Hz.
    `modes` rise in frequency, and reach past TM01. If none above it is excited, the last one bounds the band.
    """
    fundamental = next(mode for mode in modes if (mode.m, mode.n) == (0, 1))
    others = [mode for mode in modes if mode.excited and mode is not fundamental]
    # On a square patch TM10 coincides with TM01, and the paper counts it as the lower neighbour.
    below = [mode for mode in others if mode.frequency <= fundamental.frequency * (1 + 1e-9)]
    lower = below[-1] if below else _STATIC
    upper = others[len(below)] if len(others) > len(below) else modes[-1]
    return PatternBand(lower, upper, *(excitation_width(mode.frequency, q, ratio) / 2 for mode in (lower, upper)))
