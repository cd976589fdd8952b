"""A stub on the patch's far edge.

On the centre line a stub is only a trap: it splits the resonance and reflects everything between the two. Off the
centre line it couples TM01 to TM10, which radiates too, so a nearly square patch gets a second resonance.
"""

from __future__ import annotations

import math
from dataclasses import replace

from ...design import Design, LoadingStub
from ...models.microstrip import static_line
from ..matching.realise import NARROWEST_STRIP
from ..tuner.knobs import Knob, Room, Tunable, Values, assembled, driven_knobs

_ASPECTS = (0.8, 2.2)
_WIDTH_SHARE = 0.06  # of the patch's width
_CORNER = 0.9  # of the way from the centre line to the corner
_NEAREST_CORNER = 0.99  # leaves room for rounding


def with_stub(design: Design, q: float) -> Design:
    """A first guess on a square patch of this Q: an open stub whose capacitance splits the two modes by 2/Q."""
    patch, board = design.driven, design.substrate
    width = _WIDTH_SHARE * patch.width
    (own, _), (stub, _) = static_line(patch.width, board), static_line(width, board)
    length = patch.length / math.pi * math.atan(math.pi / q * stub / own)
    return replace(design, stub=LoadingStub(width, length, _CORNER * (patch.width - width) / 2))


def stub_tunable(design: Design, window: float, room: Room) -> Tunable:
    """The stub keeps its kind of end, and its share of the way to the corner."""
    stub, patch = design.stub, design.driven
    assert stub is not None
    across = stub.x and stub.x / max((patch.width - stub.width) / 2, abs(stub.x) / _NEAREST_CORNER)
    knobs = driven_knobs(design, window, _ASPECTS, room.area / (1 + stub.length / patch.length))
    knobs["aspect"] = knobs["aspect"]._replace(reach=window / 3)  # it tunes the second resonance
    reach = min(0.06 * patch.length / stub.length, 0.3)
    knobs["stub length"] = Knob(stub.length, stub.length / 3, 2 * stub.length, reach)
    widest = patch.length / 4
    knobs["stub width"] = Knob(stub.width, min(max(NARROWEST_STRIP, stub.width / 3), widest / 2), widest, 0.3)

    def build(values: Values) -> Design:
        width = values["stub width"]
        x = across * (values["aspect"] * values["length"] - width) / 2
        return assembled(design, values, stub=replace(stub, width=width, length=values["stub length"], x=x))

    return Tunable(knobs, build, resonances=2)
