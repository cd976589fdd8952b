"""What to do about a patch that missed its frequency: change its length, or etch a corrected one."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..analysis.survey import Dip, deepest_dip
from ..design import Design, LineFeed
from ..jobs import Job
from ..messages import InputError
from ..models import solve
from ..sweep import Sweep
from ..synthesis.tuning import feed_offset, greatest_offset, matching
from .board import BoardFit

_NEAR_ENOUGH = 0.05  # of the unloaded width, f / Q
_TRUSTED_COUPLING = (0.6, 1.6)


@dataclass(frozen=True)
class Rework:
    """A `change` of the length, in metres, with the feed left where it is. `slope` is in hertz a metre.

    `action` is `none`, `trim`, `extend`, or `etch` where the change does not fit round the feed.
    """

    action: str
    change: float
    slope: float
    reflection: float | None


def designed_dip(design: Design) -> Dip:
    """Where the bare antenna is best matched near TM01, by the `cavity` model."""
    solution = solve(design, "cavity")
    resonance = solution.resonance()
    frequency = resonance.frequency * (1 + min(1.5 / resonance.q, 0.15) * np.linspace(-1, 1, 201))
    return deepest_dip(Sweep(frequency, solution.impedance(frequency)), design.reference_impedance)


def rework(fit: BoardFit, measured: float, target: float) -> Rework:
    """The change that moves the dip from `measured` to `target`. Only the model's slope matters, not its offset."""
    design, length = _recoupled(fit.design, _coupling_ratio(fit)), fit.design.driven.length
    start = designed_dip(design)
    slope = -measured / length
    if abs(target - measured) < _NEAR_ENOUGH * fit.measured.loss * measured:
        return Rework("none", 0.0, slope, start.reflection)
    change = (target - measured) / slope
    try:
        for _ in range(4):
            dip = designed_dip(design.with_patch(length=length + change))
            slope = min(measured * (dip.frequency / start.frequency - 1) / change, 0.2 * slope)
            change = (target - measured) / slope
    except InputError:
        return Rework("etch", change, slope, None)
    return Rework("trim" if change < 0 else "extend", change, slope, dip.reflection)


def corrected_design(fit: BoardFit, target: float) -> Job[Design]:
    """Length and feed for a match at `target` on the fitted board, allowing for the coupling that was measured."""
    ideal = yield from matching(fit.design, target / (1 + fit.frequency_excess), fit.model)
    design, length = _recoupled(ideal, 1 / _coupling_ratio(fit)), ideal.driven.length
    if isinstance(design.feed, LineFeed):  # a notch pulls the resonance
        after, before = (solve(each, "cavity").resonance().frequency for each in (design, ideal))
        length *= after / before
    return design.with_patch(length=round(length, 6))


def _coupling_ratio(fit: BoardFit) -> float:
    """A wild ratio is a sign of wrong sizes rather than of the model's error, and is not followed."""
    return fit.coupling_ratio if _TRUSTED_COUPLING[0] < fit.coupling_ratio < _TRUSTED_COUPLING[1] else 1.0


def _recoupled(design: Design, ratio: float) -> Design:
    """Move the feed so that it couples `ratio` times as strongly: as the square of TM01's field. An edge feed stays."""
    feed, length = design.feed, design.driven.length
    if isinstance(feed, LineFeed) and not feed.inset:
        return design
    per_metre = math.pi / (length + design.substrate.thickness)
    field = math.sin(per_metre * feed_offset(design)) * math.sqrt(ratio)
    offset = min(math.asin(min(field, 1)) / per_metre, max(greatest_offset(design), feed_offset(design)))
    if isinstance(feed, LineFeed):
        return design.with_feed(inset=max(math.floor(1e6 * (length / 2 - offset)), 0) / 1e6)
    return design.with_feed(y=math.copysign(math.floor(1e6 * offset) / 1e6, feed.y))
