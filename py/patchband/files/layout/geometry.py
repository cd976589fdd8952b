"""Rectangles and the polygons that they merge into. The y axis points up."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

Point = tuple[float, float]
Polygon = list[Point]

_PLACES = 6  # a nanometre, the resolution of Gerber and KiCad
_CIRCLE_SIDES = 64


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def centred(cls, x: float, y: float, width: float, height: float) -> Box:
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @classmethod
    def around(cls, boxes: Iterable[Box]) -> Box:
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return cls(min(lefts), min(bottoms), max(rights), max(tops))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def corners(self) -> Polygon:
        return [(self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)]

    def grown(self, margin: float) -> Box:
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def gap_to(self, other: Box) -> float:
        """The larger of the clear distances along x and y: zero or less when the two touch."""
        return max(self.left - other.right, other.left - self.right, self.bottom - other.top, other.bottom - self.top)


def union(boxes: Sequence[Box]) -> list[Polygon]:
    """The anticlockwise outline of each connected group of boxes. A group must enclose no hole."""
    if not boxes:
        return []
    edges = np.round(np.array(boxes), _PLACES)
    xs, ys = np.unique(edges[:, 0::2]), np.unique(edges[:, 1::2])
    # Cell (i, j) lies left of and below the grid point (xs[i], ys[j]), so the border cells are empty.
    filled = np.zeros((len(xs) + 1, len(ys) + 1), bool)
    for (i0, i1), (j0, j1) in zip(xs.searchsorted(edges[:, 0::2]), ys.searchsorted(edges[:, 1::2]), strict=True):
        filled[i0 + 1 : i1 + 1, j0 + 1 : j1 + 1] = True

    steps: dict[tuple[int, int], list[tuple[int, int]]] = {}
    for i, j in np.argwhere(filled).tolist():
        corners = [(i - 1, j - 1), (i, j - 1), (i, j), (i - 1, j)]
        for side, beyond in enumerate([(i, j - 1), (i + 1, j), (i, j + 1), (i - 1, j)]):
            if not filled[beyond]:
                steps.setdefault(corners[side], []).append(corners[(side + 1) % 4])

    outlines = []
    while steps:
        path, point = [], min(steps)
        while point in steps:
            path.append((float(xs[point[0]]), float(ys[point[1]])))
            following = steps[point].pop()
            if not steps[point]:
                del steps[point]
            point = following
        outlines.append(_corners_of(path))
    return outlines


def _corners_of(path: Polygon) -> Polygon:
    neighbours = zip(path[-1:] + path[:-1], path, path[1:] + path[:1], strict=True)
    return [point for before, point, after in neighbours if before[0] != after[0] and before[1] != after[1]]


def with_round_holes(outline: Polygon, holes: Iterable[tuple[float, float, float]]) -> Polygon:
    """One contour, for formats without holes: a cut of no width reaches each (x, y, diameter) from its left."""
    contour = list(outline)
    for x, y, diameter in sorted(holes, key=lambda hole: hole[0] - hole[2] / 2):
        angles = (math.pi - 2 * math.pi * k / _CIRCLE_SIDES for k in range(_CIRCLE_SIDES + 1))
        circle = [(x + diameter / 2 * math.cos(angle), y + diameter / 2 * math.sin(angle)) for angle in angles]
        sides = enumerate(zip(contour, contour[1:] + contour[:1], strict=True))
        crossings = [
            (x0 + (x1 - x0) * (y - y0) / (y1 - y0), index) for index, ((x0, y0), (x1, y1)) in sides if y0 > y >= y1
        ]
        cut, index = max(crossing for crossing in crossings if crossing[0] < x)
        contour[index + 1 : index + 1] = [(cut, y), *circle, (cut, y)]
    return contour
