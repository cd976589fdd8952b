"""Equivalent circuits of the places where a microstrip is not uniform. SI units; all values broadcast."""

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


class Tee(NamedTuple):
    """Each arm is shorter by its shift than its length from the centre lines. The stub's admittance is multiplied
    by `coupling`, the square of the turns ratio, and `susceptance` stands beside it."""

    main_shift: Values
    stub_shift: Values
    coupling: Values
    susceptance: Values


def tee(main: Guide, stub: Guide, board: Layer, frequency: Values) -> Tee:
    """A T-junction, after Hammerstad (IEEE MTT-S Digest, 1981), for frequencies well below `tee_cutoff`."""
    ratio = main.impedance / stub.impedance
    # The fit is a series in this, and is held where its terms would change sign.
    crowding = np.minimum((frequency / tee_cutoff(main.impedance, board)) ** 2, 0.25 / np.maximum(ratio, 1) ** 2)
    main_shift = 0.055 * ratio * (1 - 2 * ratio * crowding) * stub.plate_width
    depth = ratio * (0.05 + 0.7 * np.exp(-1.6 * ratio) + 0.25 * ratio * crowding - 0.17 * np.log(ratio))
    coupling = 1 - np.pi * crowding * (ratio**2 / 12 + depth**2)
    shape = 1 + 0.9 * np.log(ratio) + 4.5 * ratio * crowding - 4.4 * np.exp(-1.3 * ratio)
    shape = shape - 20 * (stub.impedance / ETA0) ** 2
    width_in_wavelengths = ETA0 * board.thickness / main.impedance * frequency / C0
    size = 5.5 * (1 + 2 / board.permittivity) * width_in_wavelengths * main_shift / stub.plate_width
    return Tee(main_shift, (0.5 - depth) * main.plate_width, coupling, size * shape / (stub.impedance * coupling))


def tee_cutoff(impedance: Values, board: Layer) -> Values:
    """The frequency at which half a wave fits across a strip."""
    return impedance / (2 * MU0 * board.thickness)


def crossing_shift(strip: Guide, crossed: Guide) -> Values:
    """How much shorter each half of a strip acts where another crosses it, by conformal mapping of the plate guides."""
    ratio = crossed.plate_width / strip.plate_width
    return crossed.plate_width / np.pi * (np.arctan(ratio) - np.log1p(ratio**2) / (2 * ratio))


def facing_share(main: Guide, one: Guide, other: Guide, spacing: Values) -> Values:
    """How far two stubs on opposite sides of a line act as one strip that crosses it: 1 when they are in line.

    They couple through the line's evanescent modes. For two points on the walls of a plate guide these sum to the
    logarithm of a cosh, which is averaged here over the stubs' widths. It fades within about a line's width.
    """
    per_metre = np.pi / (2 * main.plate_width)
    offset, spread = per_metre * spacing, per_metre * np.sqrt((one.plate_width**2 + other.plate_width**2) / 12)
    near, far = (np.logaddexp(x, -x) for x in (offset - spread, offset + spread))
    return ((near + far) / 2 - offset) / np.logaddexp(spread, -spread)


def end_conductance(strip: Guide, frequency: Values) -> Values:
    """Radiation from an open end, as from a slot much shorter than a wavelength."""
    return (strip.plate_width * frequency / C0) ** 2 / 90


def step_inductance(one: Guide, other: Guide, board: Layer) -> Values:
    """The current's detour at a symmetric change of width, from the parallel-plate model (Altschuler and Oliner)."""
    ratio = np.minimum(one.plate_width, other.plate_width) / np.maximum(one.plate_width, other.plate_width)
    return -MU0 * board.thickness / np.pi * np.log(np.sin(np.pi / 2 * ratio))


def step_extension(width: Values, other_width: Values, open_end: Values) -> Values:
    """The part of a strip's end that a narrower strip leaves bare fringes like an open end: this much more line."""
    return open_end * np.maximum(1 - other_width / width, 0)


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
