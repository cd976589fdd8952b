"""The frequency axis in segments tied to the driven patch, so that a result does not depend on the span asked for."""

from __future__ import annotations

import numpy as np

from ...arrays import Reals
from ...constants import C0
from ...design import Design
from ..microstrip import open_end_extension, static_line
from .axis import Indices
from .geometry import Span

_LOW, _HIGH = 0.7, 1.32


class Segments:
    """Number 0 lies about TM01. Those above it are as wide; those below it keep its ratio of ends."""

    def __init__(self, design: Design) -> None:
        patch, substrate = design.driven, design.substrate
        length = patch.length + 2 * open_end_extension(patch.width, substrate)
        self.estimate = float(C0 / (2 * length * np.sqrt(static_line(patch.width, substrate)[1])))

    def number(self, frequency: Reals) -> Indices:
        relative = frequency / (_LOW * self.estimate)
        place = np.where(relative < 1, np.log(relative) / np.log(_HIGH / _LOW), (relative - 1) / (_HIGH / _LOW - 1))
        return np.floor(place).astype(np.intp)

    def span(self, number: int) -> Span:
        ends = ((_HIGH / _LOW) ** n if n < 0 else 1 + n * (_HIGH / _LOW - 1) for n in (number, number + 1))
        return Span(*(end * _LOW * self.estimate for end in ends))
