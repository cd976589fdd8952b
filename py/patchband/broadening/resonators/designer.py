"""From a plain patch, or from a coupled design as it stands, to the one with the widest band."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

from ...design import Design, Layer, LineFeed
from ...jobs import Job, portion
from ...messages import Text
from ...models import solve
from ...sweep import single_resonance_bandwidth
from ...synthesis.tuning import fed_at, greatest_offset, retune
from ..tuner.aim import Aim, Judge
from ..tuner.knobs import ANY_ROOM, Room, Tunable, assembled, driven_knobs
from ..tuner.search import Trial, tune
from ..variants import FOAM, plain_patch
from .parasitic import NON_RADIATING, RADIATING, parasitic_edges, parasitic_tunable, with_parasitic_patches
from .stacked import is_stacked, stacked_tunable, with_stacked_patch
from .stub import stub_tunable, with_stub

STACKED, STUB = "stacked", "stub"
KINDS = (STACKED, RADIATING, NON_RADIATING, STUB)

_ROUNDS = 10
_WIDEST_WINDOW = 0.19  # to each side at VSWR 2, which takes the full-wave solver one segment
_PLAIN_ASPECTS = (0.7, 1.6)


class _Start(NamedTuple):
    """The driven patch to begin with: a/b, how far below the band it resonates, in units of 1/Q, and the feed's
    share of its greatest offset. These are near what the search ends with, on boards of permittivity 1 to 10."""

    aspect: float
    lowering: float
    feed: float


_STARTS = {
    STACKED: _Start(0.8, 1.5, 0.97),
    RADIATING: _Start(1.1, 0.6, 0.97),
    NON_RADIATING: _Start(0.83, 1.3, 0.75),
    STUB: _Start(1.0, -0.3, 0.6),
}
_NOTCHED_STUB_START = _Start(0.91, 0.0, 0.75)  # an inset's notch lowers TM10


@dataclass(frozen=True)
class Arrangement:
    """`spacer` is the material under a stacked patch, and `count` the number of parasitic patches."""

    kind: str
    spacer: Layer = FOAM
    count: int = 2

    @property
    def label(self) -> Text:
        if self.kind == RADIATING:
            one = Text("Parasitic patch at a radiating edge")
            return one if self.count == 1 else Text("Parasitic patches at the radiating edges")
        if self.kind == NON_RADIATING:
            one = Text("Parasitic patch at a non-radiating edge")
            return one if self.count == 1 else Text("Parasitic patches at the non-radiating edges")
        return Text("Stacked patch") if self.kind == STACKED else Text("Stub-loaded patch")


def kind_of(design: Design) -> str | None:
    """One of `KINDS`, or None for a plain patch and for layouts that the search does not know."""
    if design.stub:
        return STUB if len(design.patches) == 1 else None
    return STACKED if is_stacked(design) else parasitic_edges(design)


def arranged(design: Design, arrangement: Arrangement, frequency: float, room: Room = ANY_ROOM) -> Design:
    """A first guess, which keeps the design's board, metal and kind of feed."""
    notched_stub = arrangement.kind == STUB and isinstance(design.feed, LineFeed)
    start = _NOTCHED_STUB_START if notched_stub else _STARTS[arrangement.kind]
    patch = retune(plain_patch(design), frequency, keep_aspect=True)
    knobs = driven_knobs(patch, _WIDEST_WINDOW, (start.aspect, start.aspect), room.area)
    patch = assembled(patch, {"length": patch.driven.length, "aspect": knobs["aspect"].low, "feed": 0.8})
    q = solve(retune(patch, frequency, keep_aspect=True)).resonance().q
    patch = retune(patch, frequency / (1 + min(start.lowering / q, 0.15)), keep_aspect=True)
    patch = fed_at(patch, start.feed * greatest_offset(patch))
    if arrangement.kind == STACKED:
        return with_stacked_patch(patch, frequency, arrangement.spacer, room)
    if arrangement.kind == STUB:
        return with_stub(patch, q)
    return with_parasitic_patches(patch, arrangement.kind, arrangement.count, q)


def optimised(
    design: Design, model: str, aim: Aim, room: Room = ANY_ROOM, keep_spacing: bool = False, rounds: int = _ROUNDS
) -> Job[Trial]:
    """Sizes, spacing and feed for a design of one of `KINDS`, or for a plain patch. A network is dropped."""
    design, kind = replace(design, network=None), kind_of(design)
    window = search_window(design, aim)
    if kind == STACKED:
        tunable = stacked_tunable(design, aim.frequency, window, room, keep_spacing)
    elif kind == STUB:
        tunable = stub_tunable(design, window, room)
    elif kind:
        tunable = parasitic_tunable(design, window, room, keep_spacing)
    else:
        knobs = driven_knobs(design, window, _PLAIN_ASPECTS, room.area)
        tunable = Tunable(knobs, lambda values: assembled(design, values), resonances=1)
    return tune(tunable, Judge(aim, window), model, rounds)


def designed(design: Design, arrangement: Arrangement, model: str, aim: Aim, room: Room = ANY_ROOM) -> Job[Trial]:
    """A new arrangement on the design's board."""
    guess, start = arranged(design, arrangement, aim.frequency, room), 0.0
    # The cavity model gets near for a fraction of the work, unless there is a notch, whose pull on TM10 it lacks.
    if arrangement.kind == STUB and model == "fullwave" and not isinstance(design.feed, LineFeed):
        start = 0.1
        guess = (yield from portion(optimised(guess, "cavity", aim, room), 0.0, start)).design
    return (yield from portion(optimised(guess, model, aim, room), start, 1.0))


def search_window(design: Design, aim: Aim) -> float:
    """How far to look to each side: somewhat beyond the edges of the widest band to be expected."""
    natural = single_resonance_bandwidth(solve(design).resonance().q, max(aim.vswr_limit, 2.0))
    widest = min(_WIDEST_WINDOW * max(aim.vswr_limit / 2, 1.0) ** 0.7, 0.45)
    reach = widest if is_stacked(design) else min((5.6 if len(design.patches) > 1 else 3.0) * natural, widest)
    return max(reach, 0.55 * (aim.span or 0.0))
