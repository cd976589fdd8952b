"""The boards that the driven patch may be made on, thinnest first, each with a plain patch by the cavity model."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...constants import C0
from ...design import Design, Layer
from ...jobs import Job, Progress
from ...messages import InputError, Text
from ...models import solve
from ...models.cavity.limits import ASPECT_RANGE, THICKNESS_RANGE
from ...sweep import single_resonance_bandwidth
from ...synthesis.first_guess import DEFAULT_ASPECT, design_for
from ...synthesis.tuning import reflection_at
from ...units import LENGTH, format_quantity, significant
from ..option import footprint
from ..variants import MATERIALS
from .need import Need

OWN = "own"  # the family of the board at hand and of its multiples

_PLIES = (2, 3, 4, 6, 8, 12)
_LAMINATES_MM = (0.127, 0.254, 0.508, 0.787, 1.575, 2.362, 3.175, 4.75, 6.35, 9.525, 12.7)
_SHEETS = np.geomspace(0.012, 0.078, 8)  # of foam or air, in wavelengths
_LONGEST_FEED = 0.11  # wavelengths in the dielectric, within the full-wave solver's range
_THINNEST = 0.008  # wavelengths; nobody changes to a thinner board for bandwidth
_SMALLEST_UPPER_PATCH = 0.1  # square wavelengths in the spacer
_FEEDABLE = 0.15  # |S11|


@dataclass(frozen=True)
class Board:
    """`bandwidth` is by (11). A patch is `feedable` if its feed alone can match it."""

    material: str
    patch: Design
    bandwidth: float
    efficiency: float
    feedable: bool

    @property
    def label(self) -> Text:
        return layer_label(self.material, self.patch.substrate)


def layer_label(material: str, layer: Layer) -> Text:
    thickness = format_quantity(layer.thickness, LENGTH, 4)
    return {
        "board": Text("the board at hand"),
        "thicker": Text("{thickness} of the board’s laminate", thickness=thickness),
        "foam": Text("{thickness} of foam", thickness=thickness),
        "air": Text("{thickness} of air", thickness=thickness),
        "laminate": Text("{thickness} of PTFE laminate", thickness=thickness),
    }[material]


def families(need: Need) -> list[str]:
    """Air is passed over when foam is allowed, and PTFE when the board is as good: they would only repeat options."""
    allowed, board = need.materials, need.goal.substrate
    own = [OWN] if {"board", "thicker"} & set(allowed) else []
    as_good = "thicker" in allowed and board.permittivity < 2.7 and board.loss_tangent < 0.003
    laminate = ["laminate"] if "laminate" in allowed and not as_good else []
    return own + laminate + [material for material in ("foam", "air") if material in allowed][:1]


def spacer_of(need: Need) -> tuple[str, Layer] | None:
    """The lightest material allowed between stacked patches on which the upper patch fits the area."""
    choices = {name: MATERIALS[name] for name in ("foam", "air", "laminate")} | {"thicker": need.goal.substrate}
    allowed = [(name, layer) for name, layer in choices.items() if name in need.materials]
    in_air = _SMALLEST_UPPER_PATCH * (C0 / need.goal.frequency) ** 2
    densest = max(allowed, key=lambda choice: choice[1].permittivity, default=None)
    return next((choice for choice in allowed if in_air / choice[1].permittivity <= need.room.area), densest)


def boards_of(family: str, need: Need) -> Job[list[Board]]:
    boards = []
    for material, layer in _layers(family, need):
        try:
            boards.append(_board(material, layer, need))
        except InputError:  # such as a feed line wider than the patch
            continue
        yield Progress(0.0)
    return boards


def _layers(family: str, need: Need) -> list[tuple[str, Layer]]:
    wavelength, board = C0 / need.goal.frequency, need.goal.substrate
    material, layer = ("thicker", board) if family == OWN else (family, MATERIALS[family])
    most = min(THICKNESS_RANGE[1], _LONGEST_FEED / math.sqrt(layer.permittivity)) * wavelength
    most = min(most, need.room.height * (1 + 1e-9))
    if family == OWN:
        thicknesses = [plies * board.thickness for plies in _PLIES if "thicker" in need.materials]
    elif family == "laminate":
        stock = [each * 1e-3 for each in _LAMINATES_MM if each * 1e-3 <= most]
        thicknesses = [each for each in stock if each >= _THINNEST * wavelength or each == stock[-1]]
    else:
        thicknesses = sorted({min(significant(share * wavelength, 2), need.room.height) for share in _SHEETS})
    at_hand = family == OWN and "board" in need.materials and board.thickness <= need.room.height * (1 + 1e-9)
    others = [(material, replace(layer, thickness=thickness)) for thickness in thicknesses if thickness <= most]
    return [("board", board)] * at_hand + others


def _board(material: str, layer: Layer, need: Need) -> Board:
    goal = replace(need.goal, substrate=layer, aspect=DEFAULT_ASPECT)
    patch = design_for(goal)
    if (spare := need.room.area / (1.1 * footprint(patch))) < 1:
        patch = design_for(replace(goal, aspect=max(spare * DEFAULT_ASPECT, ASPECT_RANGE[0])))
    resonance = solve(patch).resonance()
    bandwidth = single_resonance_bandwidth(resonance.q, need.vswr_limit)
    return Board(material, patch, bandwidth, resonance.efficiency, reflection_at(patch, goal.frequency) < _FEEDABLE)
