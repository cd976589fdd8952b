"""What a design leaves open, settled as a board house and an SMA connector would have it."""

from __future__ import annotations

import math
from typing import Literal

from .geometry import Box
from .model import Board, Hole

AIR_PERMITTIVITY = 1.01  # up to this a layer is a gap
FOAM_PERMITTIVITY = 1.5  # up to this it is a spacer that no one etches
FINEST_FEATURE = 0.15
FINEST_DRILL = 0.3
FARTHEST_EDGE = 2000.0  # KiCad's coordinates end a little beyond this
SMA_PIN = 1.27
SCREW_MARGIN = 8.0
LINE_MARGIN = 5.0

_PIN_PLAY = 0.1
_RING = 0.2
_LEAST_CLEARANCE = 0.25
_COAX_RATIO = 3.3  # outer to inner diameter of a 50 ohm line in PTFE
_EDGE_CLEARANCE = 0.3
_LAUNCH_WIDTH = 10.0
_SCREW_HOLE = 3.2


def pin_hole(x: float, y: float, pin: float, opening: float = 0.0) -> Hole:
    """A plated hole that the pin slides through. Unless its `opening` is given, that continues a 50 ohm coax."""
    drill = math.ceil((pin + _PIN_PLAY) * 20 - 1e-9) / 20
    pad = drill + 2 * _RING
    return Hole(
        "pin", x, y, drill, pad, round(max(opening or round(_COAX_RATIO * pin, 2), pad + 2 * _LEAST_CLEARANCE), 3)
    )


def via_hole(x: float, y: float, diameter: float) -> Hole:
    return Hole("via", x, y, round(diameter, 3), round(diameter + 2 * _RING, 3))


def screw_holes(board: Board) -> list[Hole]:
    """M3 holes in the corners, which line the boards of a stack up. An etched ground keeps clear of them."""
    clearance = _SCREW_HOLE + 2 * _EDGE_CLEARANCE if board.ground and board.kind == "laminate" else 0.0
    corners = board.outline.grown(-SCREW_MARGIN / 2).corners
    return [Hole("screw", x, y, _SCREW_HOLE, clearance=clearance) for x, y in corners]


def ground_boxes(outline: Box, kind: Literal["laminate", "foam", "sheet"], launch: Box | None) -> list[Box]:
    """An etched ground keeps clear of the router, except under an edge connector."""
    if kind != "laminate":
        return [outline]
    ground = outline.grown(-min(_EDGE_CLEARANCE, min(outline.width, outline.height) / 20))
    if not launch:
        return [ground]
    tab = launch.grown(_LAUNCH_WIDTH / 2)
    return [ground, Box(max(tab.left, ground.left), outline.bottom, min(tab.right, ground.right), ground.top)]


def whole_millimetres(box: Box) -> Box:
    return Box.centred(*box.centre, math.ceil(box.width - 1e-9), math.ceil(box.height - 1e-9))
