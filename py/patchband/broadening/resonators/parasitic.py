"""One or two patches beside the driven one, coupled to it across gaps."""

from __future__ import annotations

import math
from dataclasses import replace

from ...design import Design, LineFeed, Patch
from ...messages import InputError
from ..matching.realise import NARROWEST_STRIP
from ..tuner.knobs import Knob, Room, Tunable, Values, assembled, driven_knobs, length_knob

RADIATING, NON_RADIATING = "radiating", "non-radiating"

_GAPS = (0.15, 6.0)  # in thicknesses of the board
# Side by side, patches near square would be excited across their width, in the wrong polarisation.
_ASPECTS = {RADIATING: (0.8, 1.5), NON_RADIATING: (0.4, 0.85)}


def parasitic_edges(design: Design) -> str | None:
    """At which edges the further patches lie, if there are one or two, in line with the driven patch."""
    others = design.patches[1:]
    if not 1 <= len(others) <= 2 or any(patch.layer != design.driven.layer for patch in others):
        return None
    for edges, along, across in ((RADIATING, "y", "x"), (NON_RADIATING, "x", "y")):
        sides = {getattr(patch, along) > 0 for patch in others}
        if len(sides) == len(others) and not any(getattr(patch, across) for patch in others):
            return edges
    return None


def with_parasitic_patches(design: Design, edges: str, count: int, q: float) -> Design:
    """A first guess on a resonant plain patch of this Q: the parasitic patches resonate a little higher."""
    if count == 2 and edges == RADIATING and isinstance(design.feed, LineFeed):
        raise InputError("The feed line takes one radiating edge, so there is room for one patch only.", field="count")
    driven, gap = design.driven, max(0.6 * design.substrate.thickness, NARROWEST_STRIP)
    shortenings = (2.4, 0.4) if count == 2 and edges == RADIATING else (1.6, 1.6)  # in widths of the resonance
    sized = (replace(driven, length=driven.length * (1 - min(each / q, 0.15))) for each in shortenings[:count])
    others = (_beside(driven, patch, edges, side, gap) for patch, side in zip(sized, (1, -1), strict=False))
    return replace(design, patches=(driven, *others))


def parasitic_tunable(design: Design, window: float, room: Room, keep_spacing: bool) -> Tunable:
    """All patches have one width. A pair at the non-radiating edges stays symmetric, which keeps the beam upright."""
    edges, driven, others = parasitic_edges(design), design.driven, design.patches[1:]
    assert edges is not None
    own = others if edges == RADIATING else others[:1]
    thickness = design.substrate.thickness
    gaps = [_gap(driven, patch, edges) for patch in own]
    low, high = max(_GAPS[0] * thickness, min(NARROWEST_STRIP, thickness)), _GAPS[1] * thickness
    knobs = driven_knobs(design, window, _ASPECTS[edges], room.area / (1.05 * len(design.patches)))
    for number, (patch, gap) in enumerate(zip(own, gaps, strict=True)):
        knobs[f"length {number}"] = length_knob(patch.length, window)
        if not keep_spacing:
            knobs[f"gap {number}"] = Knob(gap, low, high, 0.5)

    def build(values: Values) -> Design:
        centre = replace(driven, width=values["aspect"] * values["length"], length=values["length"])
        placed = []
        for index, patch in enumerate(others):
            number = index % len(own)
            sized, gap = replace(centre, length=values[f"length {number}"]), values.get(f"gap {number}", gaps[number])
            placed.append(_beside(centre, sized, edges, math.copysign(1, patch.x + patch.y), gap))
        return assembled(design, values, *placed)

    return Tunable(knobs, build, resonances=1 + len(own))


def _gap(driven: Patch, patch: Patch, edges: str) -> float:
    if edges == RADIATING:
        return abs(patch.y) - (driven.length + patch.length) / 2
    return abs(patch.x) - (driven.width + patch.width) / 2


def _beside(driven: Patch, patch: Patch, edges: str, side: float, gap: float) -> Patch:
    if edges == RADIATING:
        return replace(patch, y=side * (gap + (driven.length + patch.length) / 2))
    return replace(patch, x=side * (gap + (driven.width + patch.width) / 2))
