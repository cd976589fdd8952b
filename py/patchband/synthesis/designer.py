"""Design from a frequency: at once by `cavity`, then polished by `fullwave`."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..design import Design
from ..jobs import Job
from ..messages import InputError
from .circle import Circle
from .first_guess import DEFAULT_ASPECT, Goal, design_for
from .tuning import circle_at, matching

MATCHED = 0.1  # |S11| of -20 dB

# A narrower patch has a higher resistance, and a wider one has room for a wide line. A square one is avoided,
# since any asymmetry would excite TM10 at the same frequency.
_ASPECTS = (DEFAULT_ASPECT, 1.15, 0.85, 0.7, 1.6, 1.9)
_GOOD_ENOUGH = 0.03
_RESOLUTION = 1e-4  # of the length, which moves the resonance by at most 0.005 %


@dataclass(frozen=True)
class Outcome:
    """A design, and its impedance circle at the goal's frequency according to `model`."""

    design: Design
    model: str
    circle: Circle

    @property
    def matched(self) -> bool:
        return self.circle.reflection <= MATCHED


def instant_design(goal: Goal) -> Outcome:
    """With the aspect left open, the first of a few that matches, or else the one that comes nearest."""
    outcomes, refusals = [], []
    for aspect in (goal.aspect,) if goal.aspect else _ASPECTS:
        try:
            design = design_for(replace(goal, aspect=aspect)).rounded(_RESOLUTION)
        except InputError as refusal:
            refusals.append(refusal)
            continue
        outcomes.append(Outcome(design, "cavity", circle_at(design, goal.frequency)))
        if outcomes[-1].circle.reflection < _GOOD_ENOUGH:
            break
    if not outcomes:
        raise refusals[0]
    nearest = min(outcomes, key=lambda outcome: outcome.circle.reflection)
    return nearest if nearest.matched else outcomes[0]


def polished(design: Design, frequency: float) -> Job[Outcome]:
    """Adjust the length and the feed point by `fullwave`."""
    design = yield from matching(design, frequency, "fullwave")
    return Outcome(design.rounded(_RESOLUTION), "fullwave", circle_at(design, frequency, "fullwave"))
