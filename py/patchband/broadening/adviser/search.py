"""Try each recipe on the thinnest board that will do."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...jobs import Job, Progress, portion, relay
from ...messages import InputError, Text
from ..option import assess
from .boards import OWN, Board, boards_of, families
from .need import Need
from .production import production_yield
from .ranking import MATERIAL_EASE, Candidate, ranked
from .recipes import (
    CHEBYSHEV,
    END_PATCHES,
    LOADED,
    MATCHED_STACK,
    MODEL,
    PLAIN,
    SIDE_PATCHES,
    STACK,
    TWO_STUBS,
    Recipe,
    build,
)

_HEADROOM = 1.15  # of the estimated band over the need, when choosing a board
_MOST_BOARDS = 2


@dataclass(frozen=True)
class Attempt:
    recipe: Recipe
    family: str
    work: float  # its rough cost, for the progress bar


def candidates(need: Need, attempts: Sequence[Attempt]) -> Job[list[Candidate]]:
    """`Progress.best` is the ranked list so far, whenever it grows."""
    found: list[Candidate] = []
    boards: dict[str, list[Board]] = {}
    total, done = sum(attempt.work for attempt in attempts), 0.0
    for attempt in attempts:
        start, done = done / total, done + attempt.work
        if attempt.recipe is MATCHED_STACK and any(not need.shortfalls(each.option) for each in found):
            continue  # the hardest to build, so a last resort
        if attempt.family not in boards:
            boards[attempt.family] = yield from portion(boards_of(attempt.family, need), start, start)
        candidate = yield from portion(_best_of(attempt, boards[attempt.family], need), start, done / total)
        if candidate:
            found = ranked([*found, candidate], need)
            yield Progress(done / total, candidate.label, found)
    return found


def all_attempts(need: Need) -> list[Attempt]:
    """The quick and the promising come first. Patches side by side are etched, so they need a laminate."""
    allowed = families(need)
    etched = [family for family in allowed if family in (OWN, "laminate")]
    if need.goal.substrate.loss_tangent > 0.01:  # they would turn the band's edges into heat
        etched.reverse()

    def on(chosen: Sequence[str], recipe: Recipe, work: float) -> Iterator[Attempt]:
        return (Attempt(recipe, family, work) for family in chosen)

    side_by_side, stacked = (etched or allowed)[:1], allowed[:1]
    # With a line feed these two take several times as long to solve, and give less than a patch at the far edge.
    probe_only = side_by_side if need.goal.feed == "probe" else []
    return [
        *on(allowed[:1], TWO_STUBS, 2),
        *on(allowed[:1], PLAIN, 2),
        *on([family for family in allowed if family in etched] or stacked, STACK, 7),
        *on(allowed[1:], PLAIN, 2),
        *on(allowed[1:], TWO_STUBS, 2),
        *on(allowed, CHEBYSHEV, 4),
        *on(probe_only, SIDE_PATCHES, 9),
        *on(side_by_side, END_PATCHES, 14),
        *on(probe_only, LOADED, 8),
        *on(stacked, MATCHED_STACK, 4),
    ]


def strongest_attempts(need: Need) -> list[Attempt]:
    """The few that show soonest whether a need can be met at all."""
    return [attempt for attempt in all_attempts(need) if attempt.recipe in (STACK, CHEBYSHEV)]


def _best_of(attempt: Attempt, boards: list[Board], need: Need) -> Job[Candidate | None]:
    """On the first board that promises enough; if that falls short, on the one that its result points to."""
    recipe, tried = attempt.recipe, list[Candidate]()
    left, widening = [board for board in boards if recipe.suits(board, need)], recipe.widening
    for number in range(_MOST_BOARDS):
        if not left:
            break
        enough = (index for index, board in enumerate(left) if _promises(recipe, board, widening, need))
        index = next(enough, len(left) - 1)
        board, left = left[index], left[index + 1 :]
        stage = Text("Trying: {antenna}", antenna=recipe.label(board, need))
        job = portion(_candidate(attempt, board, need), 0.7 * number, 0.7 + 0.3 * number)
        candidate = yield from relay(job, lambda step, stage=stage: Progress(step.fraction, stage))  # type: ignore[misc]
        if candidate:
            tried.append(candidate)
            if not {"band", "efficiency"} & set(need.shortfalls(candidate.option)):
                break
            widening = candidate.option.covered / board.bandwidth or widening
            if recipe.resonator == STACK.resonator:  # its band grows only as the root of the board's
                widening *= min(candidate.option.covered / need.bandwidth, 1.0)
    return next(iter(ranked(tried, need)), None)


def _promises(recipe: Recipe, board: Board, widening: float, need: Need) -> bool:
    """A stack radiates from its upper patch, so the board's own efficiency says little about it."""
    efficient = board.efficiency >= need.least_efficiency or math.isinf(recipe.widening)
    return efficient and widening * board.bandwidth >= _HEADROOM * need.bandwidth


def _candidate(attempt: Attempt, board: Board, need: Need) -> Job[Candidate | None]:
    recipe, share = attempt.recipe, None
    try:
        design = yield from portion(build(recipe, board, need), 0.0, 0.8)
        if design is None:
            return None
        option = yield from portion(assess(design, MODEL, need.aim), 0.8, 0.9)
        if option.covered >= need.bandwidth:
            share = yield from portion(production_yield(design, MODEL, need), 0.9, 1.0)
    except InputError:  # this recipe cannot be built on this board; the others may be
        return None
    name, label = f"{recipe.name}/{attempt.family}", recipe.label(board, need, design)
    return Candidate(name, label, option, recipe.ease * MATERIAL_EASE[board.material], share)
