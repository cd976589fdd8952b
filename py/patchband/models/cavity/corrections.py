"""Corrections to the closed forms: polynomials in a design's dimensionless shape, fitted to `fullwave`.

scripts/fit_cavity.py makes coefficients.json. Outside the fitted box each correction keeps its value at the box's
edge, and losses are only ever scaled by a positive factor, so the model stays passive for any design.
"""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import product
from pathlib import Path
from typing import TypeAlias

import numpy as np

from ...arrays import Reals
from ..modal import Orders

COEFFICIENTS_FILE = Path(__file__).with_name("coefficients.json")

Corrections: TypeAlias = Mapping[str, Mapping[str, float]]
Coefficients: TypeAlias = Mapping[str, Reals]


@dataclass(frozen=True)
class Axis:
    """A variable's fitted range. Its `power` (0 for the logarithm) is mapped to -1..1."""

    low: float
    high: float
    power: float

    def position(self, value: float) -> float:
        low, high = self._warp(self.low), self._warp(self.high)
        return 2 * (self._warp(min(max(value, self.low), self.high)) - low) / (high - low) - 1

    def _warp(self, value: float) -> float:
        return value**self.power if self.power else math.log(value)


@dataclass(frozen=True)
class Table:
    """Named corrections, each a sum of products of Chebyshev polynomials up to a total degree."""

    names: tuple[str, ...]
    axes: tuple[Axis, ...]
    degree: int

    @cached_property
    def orders(self) -> Orders:
        every = product(range(self.degree + 1), repeat=len(self.axes))
        return np.array([orders for orders in every if sum(orders) <= self.degree])

    def basis(self, point: tuple[float, ...]) -> Reals:
        angles = [math.acos(axis.position(value)) for axis, value in zip(self.axes, point, strict=True)]
        return np.cos(self.orders * angles).prod(1)


PERMITTIVITY = Axis(1.0, 14.0, -0.3)
THICKNESS = Axis(0.002, 0.095, 0.5)  # in free-space wavelengths
ASPECT = Axis(0.45, 2.3, 0)
LINE_THICKNESS = Axis(0.002, 0.085, 0.5)
LINE_ASPECT = Axis(0.6, 2.3, 0)
LINE_WIDTH = Axis(0.005, 0.45, 0.5)  # over the patch's width
INSET = Axis(0.0, 0.5, 1)  # over the patch's length
GAP = Axis(0.2, 4.0, 0)  # over the thickness

_PATCH_AXES = (PERMITTIVITY, THICKNESS, ASPECT)
_LINE_AXES = (PERMITTIVITY, LINE_THICKNESS, LINE_ASPECT, LINE_WIDTH)
_FIRST = ("frequency", "space", "surface", "conductor", "dielectric", "level", "stretch", "lateral", "skew")
_ON_MODES = ("frequency", "loss", "level", "tm20_frequency", "tm20_level")
TABLES = {
    "first": Table(_FIRST, _PATCH_AXES, 5),
    "second": Table(("frequency", "loss", "level", "stretch", "lateral"), _PATCH_AXES, 4),
    "diagonal": Table(("frequency", "loss", "level"), _PATCH_AXES, 3),
    "probe": Table(("inductance", "along", "across", "edge", "rise", "resistance", "resistance_along"), _PATCH_AXES, 4),
    "junction": Table((*_ON_MODES, "inductance", "capacitance", "resistance"), _LINE_AXES, 3),
    "notch": Table((*_ON_MODES, "depth", "mixing", "inductance", "impedance", "delay"), (*_LINE_AXES, INSET, GAP), 3),
}

# Where a design reads a table: the table's name and the point. TM10 and TM20 read those of TM01 and TM02 for the
# patch turned by a right angle, so a square patch keeps its symmetry.
Places: TypeAlias = Mapping[str, tuple[str, tuple[float, ...]]]


def fitted_corrections(places: Places, coefficients: Coefficients | None = None) -> Corrections:
    """The corrections at each place, by name."""
    coefficients = coefficients or stored_coefficients()
    return {
        place: dict(zip(TABLES[table].names, (coefficients[table] @ TABLES[table].basis(point)).tolist(), strict=True))
        for place, (table, point) in places.items()
    }


@cache
def stored_coefficients() -> Coefficients:
    stored = json.loads(COEFFICIENTS_FILE.read_text(encoding="utf-8"))
    return {name: np.array([stored[name][row] for row in table.names]) for name, table in TABLES.items()}
