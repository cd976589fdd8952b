"""What to do about a patch that missed its frequency: change its length, or etch a corrected one."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..analysis.survey import Dip, deepest_dip
from ..design import Design, ProbeFeed
from ..jobs import Job
from ..messages import InputError
from ..models import solve
from ..sweep import Sweep
from ..synthesis.tuning import matching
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
    design, length = _as_coupled(fit), fit.design.driven.length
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
    design = yield from matching(_as_coupled(fit), target / (1 + fit.frequency_excess), fit.model)
    feed = design.feed
    feed = (
        replace(feed, y=round(feed.y, 6)) if isinstance(feed, ProbeFeed) else replace(feed, inset=round(feed.inset, 6))
    )
    patch = replace(design.driven, length=round(design.driven.length, 6))
    return replace(design, patches=(patch,), feed=feed, reference_impedance=fit.design.reference_impedance)


def _as_coupled(fit: BoardFit) -> Design:
    """Lowering the reference makes the model couple as strongly as the real feed did. A wild ratio is not followed."""
    trusted = _TRUSTED_COUPLING[0] < fit.coupling_ratio < _TRUSTED_COUPLING[1]
    reference = fit.design.reference_impedance / (fit.coupling_ratio if trusted else 1)
    return replace(fit.design, reference_impedance=float(np.clip(reference, 1, 1000)))
