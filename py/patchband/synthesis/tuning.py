"""Adjust the driven patch's length and its feed point. A matching network is ignored, and kept as it is."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ..arrays import Reals
from ..design import Design, LineFeed, ProbeFeed
from ..jobs import Job, finish, portion
from ..messages import InputError
from ..models import DEFAULT_MODEL, Resonance, Solution, solve
from ..models.cavity import CavitySolution
from ..units import significant
from .circle import Circle, probing_frequencies, read_circle

_MOST_STEPS = 14
_SETTLED = 2e-3  # a reflection, or a step in units of the resonance's width
_LEAST_OFFSET = 0.01  # of the length, from the centre, where TM01 has its null


def retune(design: Design, frequency: float, model: str = DEFAULT_MODEL, keep_aspect: bool = False) -> Design:
    """The length at which TM01 resonates at `frequency`. The feed moves in proportion."""
    for _ in range(_MOST_STEPS):
        ratio = solve(design, model).resonance().frequency / frequency
        if abs(ratio - 1) < 2e-5:
            break
        design = _lengthened(design, ratio, keep_aspect)
    return design


def best_feed(design: Design, model: str = DEFAULT_MODEL) -> Design:
    """The probe position or inset that gives the deepest dip near TM01, wherever that falls."""
    design = _away_from_null(design)
    return finish(_search(design, _mode(design, model).frequency, model, resize=None))


def match_at(design: Design, frequency: float, model: str = DEFAULT_MODEL, keep_aspect: bool = False) -> Design:
    """The length and feed point with the least reflection at `frequency`. `reflection_at` tells if that is a match."""
    return finish(matching(design, frequency, model, keep_aspect))


def matching(design: Design, frequency: float, model: str, keep_aspect: bool = False) -> Job[Design]:
    """`match_at`, step by step."""
    design = _away_from_null(design)
    while abs((ratio := _mode(design, model).frequency / frequency) - 1) > 0.25:
        design = _lengthened(design, ratio, keep_aspect)
    return (yield from _search(design, frequency, model, partial(_lengthened, keep_aspect=keep_aspect)))


def _search(
    design: Design, frequency: float, model: str, resize: Callable[[Design, float], Design] | None
) -> Job[Design]:
    """Move the feed and `resize` the patch until it matches. Without `resize`, the frequency moves instead."""
    best, least, secant = design, math.inf, _Secant()
    for step in range(_MOST_STEPS):
        near = _mode(design, model)
        solving = _solved(design, model, probing_frequencies(near, frequency))
        solution = yield from portion(solving, 1 - 0.6**step, 1 - 0.6 ** (step + 1))
        circle = read_circle(design, solution, near, frequency)
        if circle.reflection < least:
            best, least = design, circle.reflection
        refed, growth = _refed(design, circle)
        ratio = circle.centre * circle.best_ratio(growth) / frequency
        if least < _SETTLED or max(abs(growth - 1), abs(ratio - 1) * circle.q) < _SETTLED:
            break
        if isinstance(design.feed, LineFeed):
            refed, ratio = _notch_step(design, refed, ratio, model, secant)
        design, frequency = (resize(refed, ratio), frequency) if resize else (refed, frequency * ratio)
    return best


class _Secant:
    """Scales each proposed step by how well the last one worked."""

    def __init__(self) -> None:
        self._last: tuple[float, float] | None = None

    def step(self, place: float, proposed: float) -> float:
        last, self._last = self._last, (place, proposed)
        if last is None or last[1] == proposed:
            return proposed
        gain = (place - last[0]) / (last[1] - proposed)
        return proposed * (min(max(gain, 0.2), 3.0) if gain > 0 else 1.0)


def _notch_step(design: Design, refed: Design, ratio: float, model: str, secant: _Secant) -> tuple[Design, float]:
    """A notch couples through its gaps too, so a sine misjudges the step; and it pulls the resonance as it deepens."""
    length, offset = design.driven.length, feed_offset(design)
    step = secant.step(offset / length, (feed_offset(refed) - offset) / length)
    refed = fed_at(design, _allowed(design, offset + step * length))
    return refed, ratio * _mode(refed, model).frequency / _mode(design, model).frequency


def reflection_at(design: Design, frequency: float, model: str = DEFAULT_MODEL) -> float:
    """|S11| of the bare antenna."""
    return circle_at(design, frequency, model).reflection


def circle_at(design: Design, frequency: float, model: str = DEFAULT_MODEL) -> Circle:
    return read_circle(design, solve(design, model), _mode(design, model), frequency)


def feed_offset(design: Design) -> float:
    """How far the probe, or the notch's end, is from the patch's centre along its length."""
    feed = design.feed
    return abs(feed.y) if isinstance(feed, ProbeFeed) else design.driven.length / 2 - feed.inset


def greatest_offset(design: Design) -> float:
    """A probe keeps room for its solder pad."""
    length, feed = design.driven.length, design.feed
    if isinstance(feed, LineFeed):
        return length / 2
    return length / 2 - max(min(5.5 * feed.radius, length / 10), 1.2 * feed.radius)


def default_gap(thickness: float) -> float:
    """Narrow enough to leave the patch whole, and 0.15 mm at least where the board allows, so that it etches."""
    return significant(max(0.65 * thickness, min(0.15e-3, 3 * thickness)), 2)


def _mode(design: Design, model: str) -> Resonance:
    """TM01 itself, by the nearest instant model."""
    solution = solve(design, DEFAULT_MODEL if model == "fullwave" else model)
    return solution.natural_resonance() if isinstance(solution, CavitySolution) else solution.resonance()


def _solved(design: Design, model: str, points: Reals) -> Job[Solution]:
    if model == "fullwave":
        from ..models import fullwave  # needs SciPy, which the instant models must not wait for

        yield from fullwave.prepare(design, float(points.min()), float(points.max()))
    return solve(design, model)


def _fringed_length(design: Design) -> float:
    board = design.substrate
    return design.driven.length + board.thickness * (0.7 + 1 / board.permittivity)


def _lengthened(design: Design, ratio: float, keep_aspect: bool) -> Design:
    """The design whose resonance is about `ratio` times lower."""
    patch, feed = design.driven, design.feed
    fringing = 0.7 * (_fringed_length(design) - patch.length)  # part of it shrinks with the patch
    along = max(ratio + (ratio - 1) * fringing / patch.length, ratio / 2)
    across = along if keep_aspect else 1.0
    if patch.length * along < design.substrate.thickness / 2:
        raise InputError(
            "The board is too thick for this frequency: the patch would be shorter than half the thickness.",
            field="layers.0.thickness_mm",
        )
    if isinstance(feed, ProbeFeed):
        x, y = (
            math.copysign(min(abs(offset) * scale, side * scale / 2 - feed.radius), offset)
            for offset, side, scale in ((feed.x, patch.width, across), (feed.y, patch.length, along))
        )
        feed = replace(feed, x=x, y=y)
    else:
        feed = replace(feed, inset=feed.inset * along)
    resized = replace(patch, width=patch.width * across, length=patch.length * along)
    stub = design.stub and replace(design.stub, x=design.stub.x * across)
    return replace(design, patches=(resized, *design.patches[1:]), feed=feed, stub=stub)


def _away_from_null(design: Design) -> Design:
    length = design.driven.length
    return design if feed_offset(design) > 2 * _LEAST_OFFSET * length else fed_at(design, length / 5)


def _refed(design: Design, circle: Circle) -> tuple[Design, float]:
    """Move the feed to where the circle has the size it needs, or as near as it can go; and the circle's growth."""
    scale, offset = math.pi / _fringed_length(design), feed_offset(design)
    field = math.sin(scale * offset) * math.sqrt(circle.needed_diameter() / abs(circle.diameter))
    moved = _allowed(design, math.asin(min(field, 1)) / scale)
    return fed_at(design, moved), (math.sin(scale * moved) / math.sin(scale * offset)) ** 2


def _allowed(design: Design, offset: float) -> float:
    return min(max(offset, _LEAST_OFFSET * design.driven.length), greatest_offset(design))


def fed_at(design: Design, offset: float) -> Design:
    """With the probe, or the notch's end, this far from the patch's centre."""
    feed, patch = design.feed, design.driven
    if isinstance(feed, ProbeFeed):
        return design.with_feed(y=offset if feed.y > 0 else -offset)
    gap = feed.gap or min(default_gap(design.substrate.thickness), (patch.width - feed.width) / 4)
    return design.with_feed(inset=patch.length / 2 - offset, gap=gap)
