"""A finished design with the figures by which routes are compared."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..design import Design
from ..jobs import Job, portion
from ..messages import Notice
from ..models import solve
from ..sweep import Band, Sweep, single_resonance_bandwidth
from .beam import Beam, beam_across
from .matching.goal import Goal
from .matching.layout import network_layout
from .response import response
from .tuner.aim import Aim
from .tuner.solving import prepared

_POINTS = 301
_FIRST_REACH = 0.19  # to each side; this much takes the full-wave solver one segment
_LONGEST_REACH = 0.7


@dataclass(frozen=True, eq=False)
class Option:
    """`band` holds the aim's frequency, and `covered` is the fraction of it that is centred there.

    `beam` runs across the aim's span if that is covered, and otherwise across the band.
    """

    design: Design
    model: str
    sweep: Sweep
    band: Band | None
    covered: float
    beam: Beam

    @property
    def efficiency(self) -> float:
        return float(self.beam.efficiency.min())

    @property
    def gain_dbi(self) -> float:
        return float(self.beam.broadside_dbi.min())

    def notices(self) -> list[Notice]:
        unmatched = Notice("no-band", "No feed point brings the VSWR within the limit at this frequency.")
        return (self.beam.notices() if self.band else [unmatched]) + solve(self.design, self.model).notices()


def assess(design: Design, model: str, aim: Aim) -> Job[Option]:
    sweep, band = yield from portion(swept(design, model, aim), 0.0, 0.5)
    covered = centred_fraction(band, aim.frequency)
    points, count = np.array([aim.frequency]), 9 if len(design.patches) > 2 else 5  # a third resonance adds a dip
    if aim.span and covered >= aim.span:
        points = aim.frequency * (1 + aim.span * np.linspace(-0.5, 0.5, count))
    elif band:
        points = np.linspace(band.low, band.high, count)
    beam = yield from portion(beam_across(design, model, points), 0.5, 1.0)
    return Option(design, model, sweep, band, covered, beam)


def swept(design: Design, model: str, aim: Aim) -> Job[tuple[Sweep, Band | None]]:
    """The sweep at the connector, wide enough for the band that holds the aim's frequency, and that band."""
    natural = single_resonance_bandwidth(solve(design).resonance().q, aim.vswr_limit)
    reach = min((20 if len(design.patches) > 1 else 5) * natural, _FIRST_REACH)
    while True:
        frequency = aim.frequency * (1 + reach * np.linspace(-1, 1, _POINTS))
        yield from prepared(design, model, frequency)
        sweep = response(design, model, frequency)
        band = band_at(sweep, design, aim)
        if not (band and band.clipped) or reach >= _LONGEST_REACH:
            return sweep, band
        reach = min(1.6 * reach, _LONGEST_REACH)


def band_at(sweep: Sweep, design: Design, aim: Aim) -> Band | None:
    band = sweep.band(aim.vswr_limit, design.reference_impedance, aim.frequency)
    return band if band and band.low <= aim.frequency <= band.high else None


def centred_fraction(band: Band | None, frequency: float) -> float:
    return Goal(centred=True).merit(band, frequency)


def total_height(design: Design) -> float:
    """A network's board lies behind the ground, and counts."""
    return design.height + (design.network.board.thickness if design.network else 0.0)


def footprint(design: Design) -> float:
    """The area of the rectangle round the antenna's metal, or round its network's if that is larger."""
    boxes = [(p.x - p.width / 2, p.y - p.length / 2, p.x + p.width / 2, p.y + p.length / 2) for p in design.patches]
    if design.stub:
        boxes.append((0.0, 0.0, 0.0, design.driven.length / 2 + design.stub.length))
    sides = [boxes]
    if design.network:
        sides.append([strip[:4] for strip in network_layout(design.network, design.reference_impedance).strips])
    return max(float(np.ptp(np.reshape(side, (-1, 2)), axis=0).prod()) for side in sides)
