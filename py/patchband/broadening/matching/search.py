"""The search for matching networks on any sweep."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...arrays import Reals
from ...jobs import Job, Progress, relay
from ...sweep import Sweep
from .assessment import EtchedMatch
from .chebyshev_seeds import chebyshev_seeds
from .circuit import Circuit, Element, Match, ideal_ladder
from .etched import Workshop, default_board
from .goal import Goal
from .kinds import DEFAULT_ORDER, KINDS, free_impedances, ripple_count
from .ladder import Ladder
from .load import Load, prepare_load
from .realise import realise
from .refine import Problem, Trial, approach, confirm, widen
from .stub_seeds import LONGEST, Seed, double_stub_seeds, quarter_wave_seeds, single_stub_seeds

__all__ = ["KINDS", "etch_match", "find_matches", "search_load"]

MOST_SOLUTIONS = 4

_TRIES = {"double-stub": 10, "chebyshev": 6}
_MARGIN = 0.004  # of |S11|, for the ripple between the points that the optimiser sees
_SHORTEST_SHORT = np.radians(5)
# In a Chebyshev network, vias and steps need room from the junctions, which are modelled one by one.
_SHORTEST_TAP, _SHORTEST_LINK = np.radians(22), np.radians(35)
_CLEAR_OF_QUARTER_WAVE = np.radians(20)
_WORTH_OFFERING = 0.6  # of the widest band
_COST_OF_HALF_WAVE = 0.01  # of the band
_SAME_DEGREES = 12
_ANY_GOAL = Goal()


def find_matches(
    sweep: Sweep, kind: str, goal: Goal = _ANY_GOAL, order: int = DEFAULT_ORDER, quick: bool = False
) -> Job[list[Match]]:
    """Distinct networks of ideal lines, widest band first; none if the limit cannot be met. `quick` gives one."""
    return search_load(prepare_load(sweep, goal), kind, order, quick)


def etch_match(
    sweep: Sweep, match: Match, goal: Goal = _ANY_GOAL, workshop: Workshop | None = None
) -> Job[EtchedMatch | None]:
    """The microstrip that does what `match` does; None if it cannot on this board."""
    load = prepare_load(sweep, replace(goal, frequency=match.circuit.frequency))
    return realise(load, match, workshop or Workshop(default_board(load.centre)))


def search_load(load: Load, kind: str, order: int = DEFAULT_ORDER, quick: bool = False) -> Job[list[Match]]:
    """`find_matches` on a prepared load."""
    seeds = _seeds(load, kind, order, quick)
    tries = min(2 if quick else _TRIES.get(kind, len(seeds)), len(seeds))
    matches: list[Match] = []

    def attempt(seed: Seed, done: int) -> Job[list[Match]]:
        progress = Progress(min(done / (tries + 1), 0.99), best=matches[0] if matches else None)
        yield progress
        match = yield from relay(_refine(load, kind, seed, quick), lambda _: progress)
        return _distinct([*matches, match], load) if match else matches

    for index, seed in enumerate(seeds[: 2 * tries]):
        if index < tries or not matches:  # the further seeds are a reserve
            matches = yield from attempt(seed, index)
    if kind == "chebyshev" and matches and not quick:  # a thick patch is far from the prototype: go on from the best
        best = matches[0]
        matches = yield from attempt(Seed(best.circuit.elements, np.array([best.band.low, best.band.high])), tries)
    return matches[: 1 if quick else MOST_SOLUTIONS]


def _seeds(load: Load, kind: str, order: int, quick: bool) -> list[Seed]:
    if kind == "chebyshev":
        return chebyshev_seeds(load, order)
    if kind == "double-stub":
        return double_stub_seeds(load, quick)
    return single_stub_seeds(load) if kind == "single-stub" else quarter_wave_seeds(load)


def _bounds(kind: str, elements: tuple[Element, ...], goal: Goal) -> Reals:
    """The range of each angle, then of the logarithm of each free impedance."""
    ranges = []
    for index, element in enumerate(elements):
        angle, freedom = np.radians(element.degrees), np.inf
        shortest = _SHORTEST_SHORT if element.type == "short-stub" else 0
        if kind == "chebyshev":  # far from its prototype it becomes a sharper, lossier filter of a higher order
            freedom = np.radians(45 if element.type == "line" else 25)
            shortest = {"line": _SHORTEST_LINK if index else 0, "short-stub": _SHORTEST_TAP}.get(element.type, 0)
        elif kind == "quarter-wave" and element is elements[-1]:
            freedom = np.radians(10)
        low, high = max(angle - freedom, shortest), min(max(angle, shortest) + freedom, LONGEST)
        if kind == "chebyshev" and element.type == "open-stub":  # a quarter wave shorts the line
            gap = min(_CLEAR_OF_QUARTER_WAVE, 0.9 * abs(angle - np.pi / 2))
            low, high = (low, min(high, np.pi / 2 - gap)) if angle < np.pi / 2 else (max(low, np.pi / 2 + gap), high)
        ranges.append((low, high))
    for index in free_impedances(kind, len(elements)):
        ranges.append(np.log(np.clip(elements[index].impedance * np.array([0.5, 2]), *goal.impedances)))
    return np.array(ranges)


def _refine(load: Load, kind: str, seed: Seed, quick: bool) -> Job[Match | None]:
    """The parameters are each element's angle, then the logarithm of each free impedance."""
    types, impedances, degrees = zip(*seed.elements, strict=True)
    count, free = len(types), free_impedances(kind, len(types))

    def impedances_of(parameters: Reals) -> list[Reals]:
        changed = dict(zip(free, np.exp(parameters[count:]), strict=True))
        return [changed.get(index, impedance) for index, impedance in enumerate(impedances)]

    def ladder(parameters: Reals, frequency: Reals) -> Ladder:
        return ideal_ladder(types, impedances_of(parameters), parameters[:count], frequency / load.centre)

    def circuit(parameters: Reals) -> Circuit:
        # Rounded before it is judged, so that the band belongs to the very numbers that are printed.
        values = np.round([impedances_of(parameters), np.degrees(parameters[:count])], 3).tolist()
        elements = list(map(Element, types, *values))
        if kind == "chebyshev" and types[1] == "line" and not elements[0].degrees:
            del elements[0]
        return Circuit(load.centre, tuple(elements))

    bounds = _bounds(kind, seed.elements, load.goal)
    problem = Problem((ladder,), lambda parameters: [circuit(parameters).apply], bounds, ripple_count(types))
    start = np.append(np.radians(degrees), np.log(np.take(impedances, free)))
    rounds = 2 if quick else 3
    trial = Trial(start, *seed.window[[0, -1]])
    if kind == "chebyshev":
        trial = approach(problem, load, trial)
    trial = yield from widen(problem, load, trial, _MARGIN, rounds)
    found = yield from confirm(problem, load, trial, _MARGIN)
    return Match(kind, circuit(found[0]), found[1]) if found else None


def _distinct(matches: Iterable[Match], load: Load) -> list[Match]:
    kept: list[Match] = []
    for match in sorted(matches, key=lambda match: -_worth(match, load)):
        wide_enough = not kept or match.band.fraction >= _WORTH_OFFERING * kept[0].band.fraction
        if wide_enough and not any(_alike(match.circuit, other.circuit) for other in kept):
            kept.append(match)
    return kept


def _worth(match: Match, load: Load) -> float:
    """Of two networks with nearly the same band the shorter is better: it loses less, and takes less board."""
    half_waves = sum(element.degrees for element in match.circuit.elements) / 180
    return load.goal.merit(match.band, load.centre) * (1 - _COST_OF_HALF_WAVE * half_waves)


def _alike(one: Circuit, other: Circuit) -> bool:
    return len(one.elements) == len(other.elements) and all(
        a.type == b.type and abs(a.degrees - b.degrees) < _SAME_DEGREES
        for a, b in zip(one.elements, other.elements, strict=True)
    )
