"""One patch beside what each route makes of it, all tuned to one frequency."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from ..constants import C0
from ..design import Design, Layer, LineFeed
from ..jobs import Job, Progress, portion, relay
from ..messages import InputError, Text
from ..models import solve
from ..models.cavity.limits import THICKNESS_RANGE
from ..synthesis.tuning import match_at, matching, retune
from ..units import significant
from .matching.prototype import bode_fano_bandwidth
from .option import Option, assess
from .resonators.designer import STACKED, STUB, Arrangement, designed
from .resonators.parasitic import NON_RADIATING, RADIATING
from .tuner.aim import Aim
from .tuner.knobs import rounded
from .variants import FOAM, LAMINATE, aspect_of, plain_patch, variant
from .with_network import with_network

_WIDENING = 1.35
_WIDEST = 1.7  # from a/b = sqrt(3) on, TM20 is the nearest mode
_WORTHWHILE = 1.15  # a smaller change of thickness or permittivity would teach nothing


@dataclass(frozen=True)
class Entry:
    """`route` is the paper's 1 to 3, or 0 for the patch itself. Without an `option`, `reason` says why not."""

    name: str
    route: int
    label: Text
    option: Option | None
    reason: Text | None = None

    def bode_fano(self, vswr_limit: float) -> float | None:
        """The most that any network could make of this antenna, if it has one resonance."""
        if self.option is None or len(self.option.design.patches) > 1 or self.option.design.stub:
            return None
        return bode_fano_bandwidth(solve(self.option.design, self.option.model).resonance().q, vswr_limit)


@dataclass(frozen=True)
class _Plan:
    name: str
    route: int
    label: Text
    model: str
    work: float  # its rough cost, for the progress bar
    make: Callable[[], Job[Design]]


def compare(design: Design, model: str, aim: Aim) -> Job[list[Entry]]:
    """The quick ones come first, by the instant `model`. `Progress.best` is the list so far, whenever it grows."""
    plans = list(_plans(design, model, aim))
    total, done = sum(plan.work for plan in plans), 0.0
    entries: list[Entry] = []
    for plan in plans:
        job = portion(_entry(plan, aim), done / total, (done + plan.work) / total)
        entries.append((yield from relay(job, lambda step, stage=plan.label: Progress(step.fraction, stage))))  # type: ignore[misc]
        done += plan.work
        yield Progress(done / total, plan.label, list(entries))
    return entries


def _entry(plan: _Plan, aim: Aim) -> Job[Entry]:
    try:
        design = yield from portion(plan.make(), 0.0, 0.9)
        option = yield from portion(assess(design, plan.model, aim), 0.9, 1.0)
    except InputError as refusal:
        if plan.name == "base":
            raise
        return Entry(plan.name, plan.route, plan.label, None, refusal.text)
    return Entry(plan.name, plan.route, plan.label, option)


def _plans(design: Design, model: str, aim: Aim) -> Iterator[_Plan]:
    frequency = aim.frequency
    base = match_at(plain_patch(design), frequency, keep_aspect=True)
    board, aspect = base.substrate, aspect_of(base)

    def matched(guess: Callable[[], Design], network: str | None = None) -> Callable[[], Job[Design]]:
        def make() -> Job[Design]:
            patch = yield from portion(matching(guess(), frequency, model, keep_aspect=True), 0.0, 0.1)
            if network is None:
                return rounded(patch)
            patch = rounded(retune(patch, frequency, model, keep_aspect=True))
            found = yield from portion(with_network(patch, model, network, aim), 0.1, 1.0)
            if found is None:
                raise InputError("No network of this kind brings the VSWR within the limit.")
            return found

        return make

    def coupled(arrangement: Arrangement) -> Job[Design]:
        return (yield from designed(base, arrangement, "fullwave", aim)).design

    def thicker() -> Design:
        return variant(base, frequency, _thicker(board, frequency), aspect)

    def lighter() -> Design:
        return variant(base, frequency, _lighter(board), aspect)

    def wider() -> Design:
        return variant(base, frequency, board, _wider(aspect))

    yield _Plan("base", 0, Text("This patch"), model, 1, matched(lambda: base))
    yield _Plan("thicker", 1, Text("Thicker"), model, 1, matched(thicker))
    yield _Plan("lower-permittivity", 1, Text("Lower permittivity"), model, 1, matched(lighter))
    yield _Plan("wider", 1, Text("Wider"), model, 1, matched(wider))
    yield _Plan("double-stub", 3, Text("Two stubs"), model, 3, matched(lambda: base, "double-stub"))
    yield _Plan("thicker-double-stub", 3, Text("Thicker, with two stubs"), model, 3, matched(thicker, "double-stub"))
    yield _Plan("chebyshev", 3, Text("Chebyshev network of order 3"), model, 6, matched(lambda: base, "chebyshev"))
    radiating = Arrangement(RADIATING, count=1 if isinstance(base.feed, LineFeed) else 2)
    for arrangement in (Arrangement(STACKED), Arrangement(NON_RADIATING), radiating, Arrangement(STUB)):
        yield _Plan(arrangement.kind, 2, arrangement.label, "fullwave", 20, partial(coupled, arrangement))


def _thicker(board: Layer, frequency: float) -> Layer:
    """Twice as thick, as in the paper, within the models' range."""
    thickness = min(2 * board.thickness, significant(0.99 * THICKNESS_RANGE[1] * C0 / frequency, 3))
    if thickness < _WORTHWHILE * board.thickness:
        raise InputError("The board is already about as thick as a plain patch can use.")
    return replace(board, thickness=thickness)


def _lighter(board: Layer) -> Layer:
    """The permittivity of the next real material down. Its lower loss would narrow the band, and hide the gain."""
    for material in (LAMINATE, FOAM):
        if board.permittivity > _WORTHWHILE**2 * material.permittivity:
            return replace(board, permittivity=material.permittivity)
    raise InputError("The permittivity is already near that of air.")


def _wider(aspect: float) -> float:
    if aspect > _WIDEST / 1.05:
        raise InputError("A still wider patch would bring TM20 close to its band.")
    return min(_WIDENING * aspect, _WIDEST)
