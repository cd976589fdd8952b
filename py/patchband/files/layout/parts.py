"""The metal of each part of an antenna, with the words that describe it."""

from __future__ import annotations

from dataclasses import replace

from ...broadening.matching.discontinuities import via_diameter
from ...design import Design, Layer, LineFeed, LoadingStub, Patch
from ...messages import Text
from ...units import MM
from ..output import decimal
from . import rules
from .geometry import Box
from .model import Hole, Metal


def size(millimetres: float) -> str:
    """A length as drawings and notes give it: to a micrometre."""
    return decimal(millimetres, 3)


def patch_box(part: Patch) -> Box:
    return Box.centred(part.x / MM, part.y / MM, part.width / MM, part.length / MM)


def patch(design: Design, index: int) -> Metal:
    box = patch_box(design.patches[index])
    description = Text(
        "Patch {number}: {width} wide, {length} long", number=index + 1, width=size(box.width), length=size(box.height)
    )
    feed = design.feed
    if index or not isinstance(feed, LineFeed) or not feed.inset:
        return Metal(description, (box,), fed=index == 0)
    notch = (feed.width / 2 + feed.gap) / MM
    body = box._replace(bottom=box.bottom + feed.inset / MM)
    return Metal(description, (body, box._replace(right=-notch), box._replace(left=notch)))


def feed_line(feed: LineFeed, driven: Patch) -> Metal:
    """The part inside the patch's outer edge, which has no length for an edge feed."""
    width, edge = feed.width / MM, -driven.length / 2 / MM
    description = Text("Feed line: {width} wide", width=size(width))
    if feed.inset:
        description = Text(
            "Feed line: {width} wide, inset {inset}, gaps {gap}",
            width=size(width),
            inset=size(feed.inset / MM),
            gap=size(feed.gap / MM),
        )
    return Metal(description, (Box(-width / 2, edge, width / 2, edge + feed.inset / MM),))


def run_to_edge(line: Metal, outline: Box) -> Metal:
    return replace(line, boxes=(line.boxes[-1]._replace(bottom=outline.bottom),))


def loading_stub(stub: LoadingStub, driven: Patch, substrate: Layer) -> tuple[Metal, Hole | None]:
    """A shorted stub's length ends at the centre of its via."""
    x, width, length, edge = stub.x / MM, stub.width / MM, stub.length / MM, driven.length / 2 / MM
    box = Box(x - width / 2, edge, x + width / 2, edge + length)
    description = strip_description(f"{stub.end}-stub", width, length)
    if stub.end == "open":
        return Metal(description, (box,)), None
    via = rules.via_hole(x, box.top, via_diameter(substrate) / MM)
    return Metal(description, (box._replace(top=via.box.top),)), via


def strip_description(element_type: str, width: float, length: float) -> Text:
    sizes = {"width": size(width), "length": size(length)}
    if element_type == "line":
        return Text("Line: {width} wide, {length} long", **sizes)
    if element_type == "open-stub":
        return Text("Open stub: {width} wide, {length} long", **sizes)
    return Text("Shorted stub: {width} wide, {length} to its via", **sizes)
