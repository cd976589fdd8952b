"""The beam across a band: a wide match is of no use where the power goes elsewhere."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Reals
from ..design import Design
from ..jobs import Job, Progress, portion
from ..messages import Notice
from ..pattern import CUT_DEGREES, PatternSummary, decibels, summary
from ..sweep import Sweep
from .response import network_efficiency
from .tuner.solving import prepared

_MOST_SAG_DB = 3.0  # of broadside below the beam's peak
_MOST_CROSS_POLAR_DB = -10.0
_LEAST_EFFICIENCY = 0.5


@dataclass(frozen=True, eq=False)
class Beam:
    """Each array runs over `frequency`. `efficiency` counts a network's loss, and not the mismatch."""

    frequency: Reals
    patterns: list[PatternSummary]
    efficiency: Reals

    @property
    def peak_dbi(self) -> Reals:
        return decibels(self.efficiency * [pattern.directivity for pattern in self.patterns])

    @property
    def broadside_dbi(self) -> Reals:
        """The gain straight up, in the wanted polarisation."""
        return decibels(self.efficiency * [pattern.e_plane.co[len(CUT_DEGREES) // 2] for pattern in self.patterns])

    @property
    def cross_polar_db(self) -> Reals:
        return decibels(np.array([pattern.cross_polar for pattern in self.patterns]))

    @property
    def greatest_tilt(self) -> float:
        cuts = (cut for pattern in self.patterns for cut in (pattern.e_plane, pattern.h_plane))
        return max(abs(cut.tilt or 0.0) for cut in cuts)

    def flaws(self) -> list[Notice]:
        """Where the beam is not the upright, linearly polarised one of a plain patch."""
        flaws = []
        sag, cross = float((self.peak_dbi - self.broadside_dbi).max()), float(self.cross_polar_db.max())
        if cross > _MOST_CROSS_POLAR_DB:
            flaws.append(
                Notice(
                    "cross-polar",
                    "Within the band the cross-polar field rises to {level} dB against the beam’s peak.",
                    level=f"{cross:.0f}".replace("-0", "0").replace("-", "−"),
                )
            )
        elif sag > _MOST_SAG_DB:
            flaws.append(
                Notice(
                    "beam-tilt",
                    "Within the band the beam tilts by up to {angle}°, and broadside falls {sag} dB below its peak.",
                    angle=f"{self.greatest_tilt:.0f}",
                    sag=f"{sag:.1f}",
                )
            )
        return flaws

    def notices(self) -> list[Notice]:
        least = float(self.efficiency.min())
        lossy = Notice(
            "lossy-band",
            "Within the band as little as {share} % of the accepted power is radiated: much of this bandwidth is loss.",
            share=f"{100 * least:.0f}",
        )
        return self.flaws() + ([lossy] if least < _LEAST_EFFICIENCY else [])


def beam_across(design: Design, model: str, frequency: Reals) -> Job[Beam]:
    solution = yield from portion(prepared(design, model, frequency), 0.0, 0.3)
    patterns = []
    for point in frequency.tolist():
        patterns.append(summary(solution, point))
        yield Progress(0.3 + 0.7 * len(patterns) / len(frequency))
    passed = network_efficiency(design, Sweep(frequency, solution.impedance(frequency)))
    return Beam(frequency, patterns, passed * [pattern.efficiency for pattern in patterns])
