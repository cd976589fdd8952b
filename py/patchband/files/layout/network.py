"""The matching network's metal, on a board of its own or beside a line-fed patch."""

from __future__ import annotations

import math
from dataclasses import astuple, replace

from ...broadening.matching.layout import network_layout
from ...design import Design, LineFeed, Network
from ...messages import InputError, Text
from ...units import MM
from . import parts, rules
from .geometry import Box
from .model import Board, Hole, Metal
from .stack import material


def own_board(network: Network, reference: float, pin: Hole) -> Board:
    """Seen from its copper, with the pin at the origin."""
    strips, vias = _metal(network, reference, 0.0)
    hole = replace(pin, x=0.0, y=0.0)
    edges = Box(*(edge / MM for edge in network_layout(network, reference).outline[:4]))
    outline = Box.around([edges, hole.surround, *(via.surround for via in vias)])
    strips[-1] = parts.run_to_edge(strips[-1], outline)
    launch = strips[-1].boxes[-1]._replace(top=outline.bottom)
    return Board(
        key="matching",
        title=Text("Matching board"),
        kind="laminate",
        material=material(network.board),
        outline=outline,
        metal={"top": strips, "bottom": []},
        ground=rules.ground_boxes(outline, "laminate", launch),
        holes=[hole, *vias],
        launch=launch,
    )


def etched_beside(design: Design, network: Network) -> tuple[list[Metal], list[Hole]] | None:
    """The network from the patch's outer edge on; None if it is for another laminate, or would meet the patch."""
    same = zip(astuple(network.board), astuple(design.layers[0]), strict=True)
    if design.driven.layer or not all(math.isclose(first, second, rel_tol=1e-6) for first, second in same):
        return None
    patch = parts.patch_box(design.driven)
    strips, vias = _metal(network, design.reference_impedance, patch.bottom)
    stubs = [strip for strip, element in zip(strips, network.elements, strict=False) if element.type != "line"]
    if any(box.gap_to(patch) < 2 * network.board.thickness / MM for stub in stubs for box in stub.boxes):
        return None
    feed, first = design.feed, next(box for strip in strips for box in strip.boxes)
    if isinstance(feed, LineFeed) and feed.inset and first.width >= (feed.width + 2 * feed.gap) / MM:
        return None  # the first line would bridge the inset's gaps
    return strips, vias


def _metal(network: Network, reference: float, start: float) -> tuple[list[Metal], list[Hole]]:
    """One `Metal` for each element and then the connector's lead, from (0, `start`) towards -y."""
    plan = network_layout(network, reference)
    if plan.clashes:
        first, second = plan.clashes[0]
        raise InputError(
            "Elements {first} and {second} of the matching network stand too near each other to be etched.",
            field="network.elements",
            first=first + 1,
            second=second + 1,
        )

    def boxes(element: int | None) -> tuple[Box, ...]:
        own = (strip for strip in plan.strips if strip.element == element)
        return tuple(Box(s.x_min / MM, s.y_min / MM + start, s.x_max / MM, s.y_max / MM + start) for s in own)

    strips = [
        Metal(parts.strip_description(element.type, element.width / MM, element.length / MM), boxes(index))
        for index, element in enumerate(network.elements)
    ]
    lead = Metal(Text("Line to the connector: {width} wide", width=parts.size(plan.connector.width / MM)), boxes(None))
    vias = [rules.via_hole(via.x / MM, via.y / MM + start, via.diameter / MM) for via in plan.vias]
    return [*strips, lead], vias
