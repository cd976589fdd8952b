"""A matching network of ideal lines: no loss, no dispersion, and junctions without size."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...models.microstrip import Values
from ...sweep import Band, Sweep
from .ladder import Ladder, Run, State, Step, cascade, open_stub, short_stub

_STEPS: dict[str, Callable[[Values, Values], Step]] = {"line": Run, "open-stub": open_stub, "short-stub": short_stub}


class Element(NamedTuple):
    """A `line` in series, or an `open-stub` or `short-stub` in shunt."""

    type: str
    impedance: float
    degrees: float


@dataclass(frozen=True)
class Circuit:
    """Elements from the antenna outward, with their lengths in degrees at `frequency`."""

    frequency: float
    elements: tuple[Element, ...]

    def ladder(self, frequency: Values) -> Ladder:
        types, impedances, degrees = zip(*self.elements, strict=True)
        return ideal_ladder(types, impedances, np.radians(degrees), frequency / self.frequency)

    def apply(self, antenna: Sweep) -> Sweep:
        """The sweep at the connector."""
        state = cascade(self.ladder(antenna.frequency), State(antenna.impedance, 1.0))
        return Sweep(antenna.frequency, state.impedance)


@dataclass(frozen=True)
class Match:
    """A network in ideal lines, and the band that it gives."""

    kind: str
    circuit: Circuit
    band: Band


def ideal_ladder(types: Sequence[str], impedances: Values, angles: Values, frequency_ratio: Values) -> Ladder:
    """`impedances` and `angles`, in radians at a ratio of 1, have one entry or array for each element."""
    return [
        [_STEPS[kind](impedance, angle * frequency_ratio)]
        for kind, impedance, angle in zip(types, impedances, angles, strict=True)
    ]
