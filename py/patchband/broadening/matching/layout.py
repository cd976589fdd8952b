"""The copper of a matching network in the plane, for drawings and fabrication files. SI units.

The antenna's port is at the origin and the main line runs towards -y. Stubs leave it to +x and -x in turn.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from ...design import Network, NetworkElement
from .discontinuities import via_diameter
from .etched import lead_width

_SHORTEST_LEAD = 5e-3  # room to solder a connector
_EDGE_CLEARANCE = 5  # board thicknesses from copper to the edge, where the fringing field has died away


class Strip(NamedTuple):
    """A rectangle. `element` is its index in the network; the lead and the outline have none."""

    x_min: float
    y_min: float
    x_max: float
    y_max: float
    element: int | None = None


class Via(NamedTuple):
    x: float
    y: float
    diameter: float


class Port(NamedTuple):
    x: float
    y: float
    width: float


@dataclass(frozen=True)
class Layout:
    """Strips overlap where they join. `clashes` holds the pairs of stubs that touch, or nearly do."""

    strips: tuple[Strip, ...]
    vias: tuple[Via, ...]
    antenna: Port
    connector: Port
    outline: Strip
    clashes: tuple[tuple[int, int], ...]


def network_layout(network: Network, reference: float = 50.0) -> Layout:
    board, drill = network.board, via_diameter(network.board)
    lines: list[Strip] = []
    stubs: list[tuple[int, int, Strip]] = []
    pads: list[Strip] = []
    vias: list[Via] = []
    y = 0.0
    for index, element in enumerate(network.elements):
        if element.type == "line":
            if element.length:
                lines.append(Strip(-element.width / 2, y - element.length, element.width / 2, y, index))
            y -= element.length
            continue
        side = -1 if len(stubs) % 2 else 1
        stubs.append((index, side, _stub(element, index, side, y)))
        if element.type == "short-stub":
            x, half = side * element.length, max(element.width / 2, drill)
            vias.append(Via(x, y, drill))
            pads.append(Strip(x - drill, y - half, x + drill, y + half, index))

    copper = [*lines, *(strip for _, _, strip in stubs if strip.x_max > strip.x_min), *pads]
    width, clearance = lead_width(board, reference), _EDGE_CLEARANCE * board.thickness
    end = min([y, *(strip.y_min for strip in copper)]) - max(_SHORTEST_LEAD, clearance)
    copper.append(Strip(-width / 2, end, width / 2, y))
    x_min, _, x_max, y_max, _ = zip(*copper, strict=True)
    return Layout(
        strips=tuple(copper),
        vias=tuple(vias),
        antenna=Port(0.0, 0.0, lines[0].x_max * 2 if lines else width),
        connector=Port(0.0, end, width),
        outline=Strip(min(x_min) - clearance, end, max(x_max) + clearance, max(y_max) + clearance),
        clashes=tuple(
            (first, second)
            for (first, side, upper), (second, other_side, lower) in combinations(stubs, 2)
            if side == other_side and upper.y_min - lower.y_max < board.thickness
        ),
    )


def _stub(element: NetworkElement, index: int, side: int, y: float) -> Strip:
    x_min, x_max = sorted((0.0, side * element.length))
    return Strip(x_min, y - element.width / 2, x_max, y + element.width / 2, index)
