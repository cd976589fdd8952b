"""Closed forms for the places where a microstrip is not uniform. SI units; all values broadcast."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...constants import C0, ETA0, MU0
from ...design import Layer
from ...models.microstrip import Values


class Guide(NamedTuple):
    """A strip's impedance, and the width of the parallel-plate guide that has the same impedance and speed."""

    impedance: Values
    plate_width: Values

    @classmethod
    def of(cls, impedance: Values, permittivity: Values, board: Layer) -> Guide:
        return cls(impedance, ETA0 * board.thickness / (impedance * np.sqrt(permittivity)))


def end_conductance(strip: Guide, frequency: Values) -> Values:
    """Radiation from an open end, as from a slot much shorter than a wavelength."""
    return (strip.plate_width * frequency / C0) ** 2 / 90


def via_diameter(board: Layer) -> float:
    """The drill used for shorted stubs: about the board's thickness, from 0.3 to 0.8 mm."""
    return round(min(max(board.thickness, 0.3e-3), 0.8e-3), 4)


def via_inductance(strip: Guide, board: Layer) -> Values:
    """A plated hole to the ground: under a narrow strip that of Goldfarb and Pucel (IEEE Microwave and Guided Wave
    Letters 1, 1991); under a wide one, whose current must first gather, that of a post in a plate guide."""
    height, radius = board.thickness, via_diameter(board) / 2
    diagonal = np.hypot(height, radius)
    alone = np.log((height + diagonal) / radius) + 1.5 * (radius - diagonal) / height
    return MU0 * height / (2 * np.pi) * np.maximum(alone, np.log(strip.plate_width / (2 * np.pi * radius)))
