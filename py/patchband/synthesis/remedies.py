"""When no feed point matches: why, and which changes would. Each change is tried before it is offered."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from ..design import LineFeed, ProbeFeed
from ..messages import InputError, Notice, Text
from ..units import LENGTH, format_quantity, significant
from .designer import Outcome, instant_design
from .first_guess import Goal
from .tuning import feed_offset, greatest_offset

_THINNER = (0.8, 0.65, 0.5, 0.35, 0.25)
_THICKER = (1.5, 2.0, 3.0, 4.0, 6.0, 10.0)
_STOUTER = (1.5, 2.0, 3.0, 4.0, 6.0)


@dataclass(frozen=True)
class Remedy:
    """`goal` is the changed goal, which matches; None for advice that needs a further part."""

    text: Text
    goal: Goal | None = None


def why_unmatched(goal: Goal, outcome: Outcome) -> Notice:
    circle, design = outcome.circle, outcome.design
    greatest, wanted = f"{abs(circle.diameter):.0f}", f"{goal.impedance:g}"
    if _too_lossy(goal, outcome):
        return Notice(
            "no-match",
            "No feed point matches: even at its edge the patch has only {greatest} Ω, and the line has {wanted} Ω.",
            greatest=greatest,
            wanted=wanted,
        )
    if isinstance(design.feed, ProbeFeed) and math.isclose(feed_offset(design), greatest_offset(design), rel_tol=0.05):
        return Notice(
            "no-match",
            "No feed point matches: the probe is long, and adds {reactance} Ω of reactance. Even at the edge, the "
            "patch’s resonance of {greatest} Ω is too weak to cancel that and leave {wanted} Ω.",
            reactance=f"{circle.background.imag:.0f}",
            greatest=greatest,
            wanted=wanted,
        )
    if feed_offset(design) < design.driven.length / 50:
        return Notice(
            "no-match",
            "No feed point matches: even at the patch’s centre the feed couples too strongly for {wanted} Ω.",
            wanted=wanted,
        )
    return Notice(
        "no-match",
        "No feed point matches: the feed adds {resistance} Ω of resistance and {reactance} Ω of reactance, and the "
        "patch’s resonance cannot turn that into {wanted} Ω.",
        resistance=f"{circle.background.real:.1f}",
        reactance=f"{circle.background.imag:.0f}",
        wanted=wanted,
    )


def remedies(goal: Goal, outcome: Outcome) -> Iterator[Remedy]:
    board, feed, lossy = goal.substrate, outcome.design.feed, _too_lossy(goal, outcome)
    boards = (
        replace(board, thickness=significant(board.thickness * step, 2)) for step in (_THICKER if lossy else _THINNER)
    )
    if better := _first_matched(replace(goal, substrate=each) for each in boards):
        thickness = format_quantity(better.substrate.thickness, LENGTH)
        yield Remedy(Text("A board {thickness} thick matches.", thickness=thickness), better)
    if lossy and (better := _first_matched([replace(goal, substrate=replace(board, loss_tangent=0.002))])):
        yield Remedy(Text("A board with a loss tangent of 0.002 matches."), better)
    if goal.aspect and (better := _first_matched([replace(goal, aspect=None)])):
        patch = instant_design(better).design.driven
        yield Remedy(Text("A patch with a/b = {aspect} matches.", aspect=f"{patch.width / patch.length:.3g}"), better)
    if isinstance(feed, ProbeFeed) and not lossy:
        yield from _probe_remedies(goal, outcome, feed)
    other = replace(goal, feed="probe" if isinstance(feed, LineFeed) else "line")
    if _first_matched([other]):
        yield Remedy(Text("A probe matches.") if other.feed == "probe" else Text("A line feed matches."), other)
    yield Remedy(Text("A matching network can match this design as it is, and widens its band too."))


def _probe_remedies(goal: Goal, outcome: Outcome, probe: ProbeFeed) -> Iterator[Remedy]:
    stouter = (replace(goal, probe_radius=significant(probe.radius * step, 2)) for step in _STOUTER)
    if better := _first_matched(stouter):
        radius = format_quantity(better.probe_radius or 0.0, LENGTH)
        yield Remedy(Text("A probe of radius {radius} matches.", radius=radius), better)
    if (reactance := outcome.circle.background.imag) > 0:
        picofarads = f"{1e12 / (2 * math.pi * goal.frequency * reactance):.2g}"
        text = Text("A capacitor of about {value} pF in series with the probe cancels its reactance.", value=picofarads)
        yield Remedy(text)


def _too_lossy(goal: Goal, outcome: Outcome) -> bool:
    """Whether the resistance falls short by itself, and not because of the feed's reactance."""
    circle = outcome.circle
    return abs(circle.diameter) < goal.impedance and abs(circle.background.imag) < goal.impedance / 2


def _first_matched(goals: Iterable[Goal]) -> Goal | None:
    for goal in goals:
        try:
            # With a margin, so that the polish is likely to agree.
            if instant_design(goal).circle.reflection < 0.01:
                return goal
        except InputError:
            continue
    return None
