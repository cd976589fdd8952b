"""One face of a board with its dimensions.

Every edge and hole has an ordinate from the board's lower left corner, which is how one marks out with a rule.
"""

from __future__ import annotations

from dataclasses import dataclass

from ..geometry import Box, Point, union
from ..model import Board, Side
from ..parts import size
from .sheet import COPPER, EDGE, FINE, HIDDEN, HOLE, LEADER, SOLID, Circle, Label, Mark, Path

# The room that dimensions take on each side of the board.
ROOM_LEFT, ROOM_RIGHT, ROOM_ABOVE, ROOM_BELOW = 20.0, 9.0, 9.0, 20.0

_FIGURE = 2.5
_SMALLEST_DIMENSIONED = 16.0


@dataclass(frozen=True)
class View:
    """`corner` is where the board's top left corner lies on the sheet. The bottom side is seen from below."""

    board: Board
    side: Side
    corner: Point
    scale: float = 1.0

    def place(self, point: Point) -> Point:
        outline = self.board.outline
        across = point[0] - outline.left if self.side == "top" else outline.right - point[0]
        return self.corner[0] + across * self.scale, self.corner[1] + (outline.top - point[1]) * self.scale

    def extent(self, box: Box) -> tuple[float, float, float, float]:
        """Left, top, right and bottom on the sheet."""
        (x0, y0), (x1, y1) = self.place((box.left, box.top)), self.place((box.right, box.bottom))
        return min(x0, x1), y0, max(x0, x1), y1

    def shapes(self) -> list[Mark]:
        board = self.board
        polygons = union(board.ground) if board.kind == "sheet" and board.ground else board.outlines(self.side)
        marks: list[Mark] = [Path([*map(self.place, polygon)], COPPER, closed=True) for polygon in polygons]
        marks.append(
            Path([*map(self.place, board.outline.corners)], HIDDEN if board.is_loose_metal else EDGE, closed=True)
        )
        for hole in board.holes:
            x, y = centre = self.place((hole.x, hole.y))
            if hole.pad and not any(box.grown(1e-6).gap_to(hole.box) <= -hole.pad for box in board.boxes(self.side)):
                marks.append(Circle(centre, hole.pad * self.scale, COPPER))
            marks.append(Circle(centre, hole.diameter * self.scale, HOLE))
            if hole.clearance > hole.diameter:
                marks.append(Circle(centre, hole.clearance * self.scale, HIDDEN))
            marks += cross(x, y, hole.diameter * self.scale / 2 + 1)
        return marks

    def dimensions(self) -> list[Mark]:
        outline = self.board.outline
        left, top, right, bottom = self.extent(outline)
        marks = [
            *_dimension((left, top - 4), (right, top - 4), outline.width),
            *_dimension((right + 6, bottom), (right + 6, top), outline.height),
            *(Path([(x, top - 1), (x, top - 5)], LEADER) for x in (left, right)),
            *(Path([(right + 1, y), (right + 7, y)], LEADER) for y in (top, bottom)),
        ]
        for box in (Box.around(metal.boxes) for metal in self.board.metal[self.side] if metal.boxes):
            x0, y0, x1, y1 = self.extent(box)
            if min(x1 - x0, y1 - y0) >= _SMALLEST_DIMENSIONED:
                marks += _dimension((x0, y0 + 4.5), (x1, y0 + 4.5), box.width)
                marks += _dimension((x1 - 2.5, y1), (x1 - 2.5, y0), box.height)
        return marks + self._ordinates()

    def _ordinates(self) -> list[Mark]:
        left, top, right, bottom = self.extent(self.board.outline)
        corners = [point for polygon in self.board.outlines(self.side) for point in polygon]
        points = [(left, bottom), *map(self.place, corners + [(hole.x, hole.y) for hole in self.board.holes])]
        # Each leader starts at the nearest feature that has its ordinate.
        lowest = {round((x - left) / self.scale, 3): y for x, y in sorted(points, key=lambda point: point[1])}
        leftmost = {round((bottom - y) / self.scale, 3): x for x, y in sorted(points, reverse=True)}

        marks: list[Mark] = []
        for value, shown, height in _spread(sorted(lowest), self.scale, right - left):
            x, label = left + value * self.scale, left + shown
            marks.append(
                Path([(x, lowest[value] + 0.6), (x, bottom + 2), (label, bottom + 6), (label, bottom + 7)], LEADER)
            )
            marks.append(Label((label + height / 3, bottom + 7.8), size(value), height, "end", upward=True))
        for value, shown, height in _spread(sorted(leftmost), self.scale, bottom - top):
            y, label = bottom - value * self.scale, bottom - shown
            marks.append(
                Path([(leftmost[value] - 0.6, y), (left - 2, y), (left - 6, label), (left - 7, label)], LEADER)
            )
            marks.append(Label((left - 7.8, label + height / 3), size(value), height, "end"))
        return marks


def cross(x: float, y: float, reach: float) -> list[Mark]:
    return [Path([(x - reach, y), (x + reach, y)], FINE), Path([(x, y - reach), (x, y + reach)], FINE)]


def _dimension(start: Point, end: Point, value: float) -> list[Mark]:
    """An arrowed line that runs to the right or upward, with its figure."""
    upward = start[0] == end[0]
    along, across = ((0, -1), (-1, 0)) if upward else ((1, 0), (0, -1))

    def beside(point: Point, forward: float, aside: float) -> Point:
        return point[0] + forward * along[0] + aside * across[0], point[1] + forward * along[1] + aside * across[1]

    middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    heads = (
        Path([tip, beside(tip, back, 0.35), beside(tip, back, -0.35)], SOLID, closed=True)
        for tip, back in ((start, 1.8), (end, -1.8))
    )
    return [Path([start, end], FINE), *heads, Label(beside(middle, 0, 0.8), size(value), _FIGURE, "middle", upward)]


def _spread(values: list[float], scale: float, room: float) -> list[tuple[float, float, float]]:
    """Each value, where its figure stands, and the figure's height. Crowded figures move apart about their mean."""
    pitch = min(1.25 * _FIGURE, (room + 10) / len(values))
    groups: list[list[float]] = []

    def first_place(group: list[float]) -> float:
        span = pitch * (len(group) - 1)
        return min(max(scale * sum(group) / len(group) - span / 2, -5), room + 5 - span)

    for value in values:
        groups.append([value])
        while len(groups) > 1 and first_place(groups[-1]) < first_place(groups[-2]) + pitch * len(groups[-2]):
            groups[-2:] = [groups[-2] + groups[-1]]
    return [
        (value, first_place(group) + pitch * index, pitch / 1.25)
        for group in groups
        for index, value in enumerate(group)
    ]
