"""The patch as the fields see it: each side is a wide microstrip line with two open ends."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Reals
from ...constants import C0, EPS0
from ...design import Layer, Patch
from ..microstrip import dispersed_permittivity, open_end_ratio, static_line
from ..modal import Orders


@dataclass(frozen=True, eq=False)
class FringedPatch:
    """`width` and `length` include the fringing. The pairs belong to waves that run along x, then along y."""

    board: Layer
    width: float
    length: float
    strip_widths: Reals
    static_permittivities: Reals

    @property
    def permittivity(self) -> float:
        return float(self.static_permittivities[1])

    @property
    def capacitance(self) -> float:
        return EPS0 * self.permittivity * self.width * self.length / self.board.thickness

    def frequencies(self, m: Orders, n: Orders) -> Reals:
        """Each mode's frequency, with the dispersion that it meets there."""
        in_air = np.array([m / self.width, n / self.length]) ** 2 * (C0 / 2) ** 2
        static = self.static_permittivities[:, None]
        estimate = np.sqrt((in_air / static).sum(0))
        return np.sqrt(
            (in_air / dispersed_permittivity(static, self.strip_widths[:, None], self.board, estimate)).sum(0)
        )


def fringed(patch: Patch, board: Layer, metal_thickness: float = 0.0) -> FringedPatch:
    strips = np.array([patch.length, patch.width])
    impedance, permittivity = static_line(strips, board)
    extension = board.thickness * open_end_ratio(strips / board.thickness, board.permittivity, permittivity)
    if metal_thickness:
        # An end gains the capacitance per unit length that thick metal adds to each side of the crossing line.
        thin_capacitance = np.sqrt(permittivity) / impedance
        impedance, permittivity = static_line(strips, board, metal_thickness)
        capacitance = np.sqrt(permittivity) / impedance
        extension = extension + strips * (capacitance - thin_capacitance)[::-1] / (2 * capacitance)
    width, length = (strips[::-1] + 2 * extension).tolist()
    return FringedPatch(board, width, length, strips, permittivity)
