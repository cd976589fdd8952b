"""The patch as the fields see it: each side is a wide microstrip line with two open ends."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Reals
from ...constants import C0, EPS0
from ...design import Design, Layer
from ..microstrip import dispersed_permittivity, open_end_ratio, static_line
from ..modal import Orders
from .layered import capacitance_ratio


@dataclass(frozen=True, eq=False)
class FringedPatch:
    """`width` and `length` include the fringing. The pairs belong to waves that run along x, then along y.

    `layering` is the factor by which unlike layers raise each effective permittivity.
    """

    board: Layer
    width: float
    length: float
    strip_widths: Reals
    static_permittivities: Reals
    layering: Reals

    @cached_property
    def permittivity(self) -> float:
        return float(self.static_permittivities[1] * self.layering[1])

    @cached_property
    def capacitance(self) -> float:
        return EPS0 * self.permittivity * self.width * self.length / self.board.thickness

    def frequencies(self, m: Orders, n: Orders) -> Reals:
        """Each mode's frequency, with the dispersion that it meets there."""
        squares = np.array([m / self.width, n / self.length]) ** 2 * ((C0 / 2) ** 2 / self.layering[:, None])
        static = self.static_permittivities[:, None]
        estimate = np.sqrt((squares / static).sum(0))
        dispersed = dispersed_permittivity(static, self.strip_widths[:, None], self.board, estimate)
        return np.sqrt((squares / dispersed).sum(0))


def fringed(design: Design) -> FringedPatch:
    board, patch = design.substrate, design.driven
    strips = np.array([patch.length, patch.width])
    impedance, permittivity = static_line(strips, board)
    extension = board.thickness * open_end_ratio(strips / board.thickness, board.permittivity, permittivity)
    plain_capacitance = np.sqrt(permittivity) / impedance
    if design.metal_thickness:
        impedance, permittivity = static_line(strips, board, design.metal_thickness)
    layers, layering = design.layers[: patch.layer + 1], np.ones(2)
    if len(layers) > 1:
        layering = np.array([capacitance_ratio(strip, layers, board) for strip in strips.tolist()])
    capacitance = layering * np.sqrt(permittivity) / impedance
    # An end gains the capacitance per unit length that thick metal and layers add to each side of the crossing line.
    extension = (extension * plain_capacitance + strips * (capacitance - plain_capacitance)[::-1] / 2) / capacitance
    width, length = (strips[::-1] + 2 * np.maximum(extension, 0)).tolist()
    return FringedPatch(board, width, length, strips, permittivity, layering)
