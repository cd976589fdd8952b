"""Polynomials in a junction's proportions, fitted to `fullwave` by scripts/fit_junctions.py.

Every variable runs from -1 to 1, and outside the fitted range keeps its value at the edge. None depends on frequency:
each quantity has a static part and a part that grows with the square of the junction's electrical size.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import combinations_with_replacement
from pathlib import Path
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ...arrays import Reals
from ...design import Layer
from ...models.microstrip import Values

COEFFICIENTS_FILE = Path(__file__).with_name("junctions.json")
WIDTH_RATIOS = (0.1, 25.0)
PERMITTIVITIES = (1.0, 11.0)
DRILL_RATIOS = (0.5, 1.2)

Reader: TypeAlias = Callable[[str, Sequence[Values]], Reals]


@dataclass(frozen=True)
class Table:
    """Each of `quantities` is two polynomials of a total `degree`: its static part, and its growth."""

    quantities: int
    variables: int
    degree: int

    @cached_property
    def factors(self) -> NDArray[np.intp]:
        """By factor and term: 0 stands for the number one, and the variables count from 1."""
        return np.array(list(combinations_with_replacement(range(self.variables + 1), self.degree))).T

    def basis(self, point: Sequence[Values]) -> Reals:
        """The terms, along the first axis."""
        values = np.empty((self.variables + 1, *np.broadcast(*point).shape))
        for index, value in enumerate((1.0, *point)):
            values[index] = value
        return values[self.factors].prod(axis=0)


TABLES = {
    "tee": Table(4, 4, 4),
    "pair": Table(5, 6, 3),
    "step": Table(2, 3, 3),
    "open": Table(1, 4, 3),
    "via": Table(1, 5, 3),
}


def read_table(name: str, point: Sequence[Values]) -> Reals:
    """The static parts, then the growths, along the first axis."""
    basis = TABLES[name].basis(point)
    return (_stored()[name] @ basis.reshape(len(basis), -1)).reshape(-1, *basis.shape[1:])


def width_variable(width: Values, board: Layer) -> Values:
    return _position(width / board.thickness, WIDTH_RATIOS, lambda ratio: np.log(ratio + 0.5))


def permittivity_variable(board: Layer) -> float:
    return _position(board.permittivity, PERMITTIVITIES, lambda permittivity: permittivity**-0.5)


def drill_variable(diameter: float, board: Layer) -> float:
    return _position(diameter / board.thickness, DRILL_RATIOS, np.log)


def _position(value: Values, ends: tuple[float, float], warp: Callable[[Values], Values]) -> Values:
    low, high = map(warp, ends)
    return 2 * (warp(np.minimum(np.maximum(value, ends[0]), ends[1])) - low) / (high - low) - 1


@cache
def _stored() -> dict[str, Reals]:
    return {name: np.array(rows) for name, rows in json.loads(COEFFICIENTS_FILE.read_text(encoding="utf-8")).items()}
