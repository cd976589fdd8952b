"""A design's metal as sheets of rectangles, and the posts that join it to the ground."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

from ...design import Design, LineFeed, Patch, ProbeFeed

_SAME = 1e-10
_CLOSE = 0.1  # of a sheet's size: from further away, another's edge is smooth enough for polynomials
# A Gaussian footprint of this deviation has the inductance of a pin of unit radius: equal geometric mean distances.
_PIN_DEVIATION = 0.66728


class Span(NamedTuple):
    low: float
    high: float

    @property
    def size(self) -> float:
        return self.high - self.low

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    def holds(self, position: float) -> bool:
        return self.low <= position <= self.high

    def overlaps(self, other: Span) -> bool:
        return self.low < other.high and other.low < self.high


class Rectangle(NamedTuple):
    x: Span
    y: Span


@dataclass(frozen=True)
class Sheet:
    """Joined rectangles on one interface. Fields at its edges vary over `clearance`, the way to the nearest metal."""

    interface: int
    rectangles: tuple[Rectangle, ...]
    clearance: float
    height: float


@dataclass(frozen=True)
class Post:
    """A current from the ground to the first sheet, where it spreads over `host`. Its footprint is Gaussian.

    A post with an infinite `deviation` along x is a wall as wide as its host. `perimeter` sets its loss.
    """

    position: tuple[float, float]
    deviation: tuple[float, float]
    host: Rectangle
    perimeter: float


@dataclass(frozen=True)
class Geometry:
    """The first sheet is driven. When `mirrored`, only x >= 0 is held and the currents are even about x = 0."""

    sheets: tuple[Sheet, ...]
    ports: tuple[Post, ...]
    vias: tuple[Post, ...]
    mirrored: bool

    @property
    def share(self) -> float:
        """The part of the antenna that is held."""
        return 0.5 if self.mirrored else 1.0


def antenna(design: Design, lead: float = 0.0, probe_offsets: tuple[float, ...] = ()) -> Geometry:
    """A line feed runs `lead` beyond the patch to its port. `probe_offsets` moves the probe to each y at once."""
    outline, feed = _outline(design.driven), design.feed
    if isinstance(feed, ProbeFeed):
        metal = [outline]
        ports = [_pin((feed.x, y), feed.radius, outline) for y in probe_offsets or (feed.y,)]
    else:
        line = Rectangle(_about(0, feed.width), Span(outline.y.low - lead, outline.y.low))
        metal = [*_notched(outline, feed), line]
        ports = [_wall(line, line.y.low, design.substrate.thickness)]
    vias = []
    if design.stub:
        stub = Rectangle(
            _about(design.stub.x, design.stub.width), Span(outline.y.high, outline.y.high + design.stub.length)
        )
        metal.append(stub)
        if design.stub.end == "short":
            vias.append(_wall(stub, stub.y.high, design.substrate.thickness))
    shapes = [tuple(metal), *((_outline(patch),) for patch in design.patches[1:])]
    sheets = tuple(
        Sheet(patch.layer + 1, shape, _clearance(design, patch), _height(design, patch))
        for patch, shape in zip(design.patches, shapes, strict=True)
    )
    whole = Geometry(sheets, tuple(ports), tuple(vias), mirrored=False)
    return _right_half(whole) if _is_symmetric(design) else whole


def through_line(design: Design, width: float, lead: float) -> Geometry:
    """Two leads back to back, joined at y = 0, with a port at each end: the standard that calibrates a lead out."""
    line = Rectangle(_about(0, width), Span(-lead, lead))
    ports = tuple(_wall(line, end, design.substrate.thickness) for end in line.y)
    sheet = Sheet(design.driven.layer + 1, (line,), _clearance(design, design.driven), design.substrate.thickness)
    return _right_half(Geometry((sheet,), ports, (), mirrored=False))


def breakpoints(sheet: Sheet, axis: int) -> list[float]:
    """Where the sheet's outline has a corner, along x (0) or y (1)."""
    ends = sorted(end for rectangle in sheet.rectangles for end in rectangle[axis])
    return [end for end, before in zip(ends, [-math.inf, *ends], strict=False) if end - before > _SAME]


def shadows(geometry: Geometry, sheet: Sheet, axis: int) -> list[tuple[float, float]]:
    """The position of each edge of another sheet that lies close over or under this one, and how close."""
    low, *_, high = breakpoints(sheet, axis)
    found = set()
    for other in geometry.sheets:
        spacing = abs(other.height - sheet.height)
        for own, part in product(sheet.rectangles, other.rectangles):
            if 0 < spacing < min(own.x.size, own.y.size) * _CLOSE and all(map(Span.overlaps, own, part)):
                found |= {(end, spacing) for end in part[axis] if low + _SAME < end < high - _SAME}
    return sorted(found)


def _about(centre: float, size: float) -> Span:
    return Span(centre - size / 2, centre + size / 2)


def _outline(patch: Patch) -> Rectangle:
    return Rectangle(_about(patch.x, patch.width), _about(patch.y, patch.length))


def _notched(outline: Rectangle, feed: LineFeed) -> list[Rectangle]:
    if feed.inset < _SAME:
        return [outline]
    slot, notch = Span(outline.y.low, outline.y.low + feed.inset), feed.width / 2 + feed.gap
    beside = (Span(outline.x.low, -notch), _about(0, feed.width), Span(notch, outline.x.high))
    return [Rectangle(outline.x, Span(slot.high, outline.y.high)), *(Rectangle(x, slot) for x in beside)]


def _pin(position: tuple[float, float], radius: float, host: Rectangle) -> Post:
    return Post(position, (_PIN_DEVIATION * radius,) * 2, host, math.tau * radius)


def _wall(host: Rectangle, y: float, height: float) -> Post:
    return Post((host.x.middle, y), (math.inf, min(height / 20, host.y.size / 8)), host, host.x.size)


def _height(design: Design, patch: Patch) -> float:
    return sum(layer.thickness for layer in design.layers[: patch.layer + 1])


def _clearance(design: Design, patch: Patch) -> float:
    distances = [_height(design, patch), patch.width / 4, patch.length / 4]
    for other in design.patches:
        if other is not patch:
            gap_x = abs(other.x - patch.x) - (other.width + patch.width) / 2
            gap_y = abs(other.y - patch.y) - (other.length + patch.length) / 2
            distances.append(max(gap_x, gap_y, abs(_height(design, other) - _height(design, patch))))
    return min(distances)


def _is_symmetric(design: Design) -> bool:
    if getattr(design.feed, "x", 0) or (design.stub and design.stub.x):
        return False
    return all(replace(patch, x=-patch.x) in design.patches for patch in design.patches)


def _right_half(whole: Geometry) -> Geometry:
    def cut(rectangle: Rectangle) -> Rectangle:
        return Rectangle(Span(max(rectangle.x.low, 0.0), rectangle.x.high), rectangle.y)

    sheets = (
        replace(sheet, rectangles=tuple(cut(part) for part in sheet.rectangles if part.x.high > 0))
        for sheet in whole.sheets
    )
    ports, vias = (tuple(replace(post, host=cut(post.host)) for post in posts) for posts in (whole.ports, whole.vias))
    return Geometry(tuple(sheet for sheet in sheets if sheet.rectangles), ports, vias, mirrored=True)
