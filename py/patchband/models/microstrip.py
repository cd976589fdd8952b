"""A microstrip line in closed form. Widths and frequencies may be arrays, which broadcast. Everything is in SI.

Static values: Hammerstad and Jensen, IEEE MTT-S Digest, 1980, for w/h from 0.01 to 100.
Dispersion: Kirschning and Jansen, Electronics Letters 18, 1982, and AEU 37, 1983, for h/wavelength up to 0.13.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from ..constants import C0, ETA0, MU0
from ..design import Design, Layer
from ..messages import InputError

Values: TypeAlias = Any  # a float or an array of them; results take the broadcast shape

WIDTH_RATIOS = (0.01, 100.0)


@dataclass(frozen=True)
class Metal:
    """A `conductivity` of None is a perfect conductor. `roughness` is the RMS height."""

    conductivity: float | None = None
    thickness: float = 0.0
    roughness: float = 0.0

    @classmethod
    def of(cls, design: Design) -> Metal:
        return cls(design.conductivity, design.metal_thickness, design.roughness)


PERFECT_METAL = Metal()


@dataclass(frozen=True)
class Line:
    """Impedance in ohms, effective permittivity, losses in nepers per metre and phase in radians per metre."""

    impedance: Values
    permittivity: Values
    conductor_loss: Values
    dielectric_loss: Values
    phase_constant: Values

    @property
    def propagation(self) -> Values:
        """alpha + j beta."""
        return self.conductor_loss + self.dielectric_loss + 1j * self.phase_constant


def line(width: Values, board: Layer, frequency: Values, metal: Metal = PERFECT_METAL) -> Line:
    """The line's constants, with metal thickness, dispersion and loss."""
    static_impedance, static_permittivity, ratio = _static(width, board, metal.thickness)
    gigahertz_mm = frequency * board.thickness * 1e-6
    permittivity = _disperse_permittivity(static_permittivity, ratio, board.permittivity, gigahertz_mm)
    impedance = static_impedance * _impedance_dispersion(
        static_permittivity, permittivity, ratio, board.permittivity, gigahertz_mm
    )
    wavenumber = 2 * np.pi * frequency / C0
    current_spread = np.exp(-1.2 * (impedance / ETA0) ** 0.7)
    conductor = surface_resistance(frequency, metal) * current_spread / (impedance * width)
    filling = _filling(permittivity, ratio, board.permittivity)
    dielectric = wavenumber * board.permittivity * filling * board.loss_tangent / (2 * np.sqrt(permittivity))
    return Line(impedance, permittivity, conductor, dielectric, wavenumber * np.sqrt(permittivity))


def static_line(width: Values, board: Layer, metal_thickness: float = 0.0) -> tuple[Values, Values]:
    """Impedance in ohms and effective permittivity at zero frequency."""
    return _static(width, board, metal_thickness)[:2]


def effective_permittivity(width: Values, board: Layer, frequency: Values, metal_thickness: float = 0.0) -> Values:
    """The same as `line(...).permittivity`, at less cost."""
    _, permittivity, ratio = _static(width, board, metal_thickness)
    return _disperse_permittivity(permittivity, ratio, board.permittivity, frequency * board.thickness * 1e-6)


def dispersed_permittivity(static: Values, width: Values, board: Layer, frequency: Values) -> Values:
    """The effective permittivity at a frequency, from the static one."""
    ratio, gigahertz_mm = width / board.thickness, frequency * board.thickness * 1e-6
    return _disperse_permittivity(static, ratio, board.permittivity, gigahertz_mm)


def surface_resistance(frequency: Values, metal: Metal) -> Values:
    """Ohms per square of metal several skin depths thick. Roughness raises it up to twofold (Hammerstad)."""
    if metal.conductivity is None:
        return 0.0 * frequency
    smooth = np.sqrt(np.pi * frequency * MU0 / metal.conductivity)
    roughness_in_skin_depths = metal.roughness * metal.conductivity * smooth
    return smooth * (1 + 2 / np.pi * np.arctan(1.4 * roughness_in_skin_depths**2))


def open_end_extension(width: Values, board: Layer, metal_thickness: float = 0.0) -> Values:
    """The length that fringing adds to an open end (Kirschning, Jansen and Koster, Electronics Letters 17, 1981)."""
    _, effective, u = _static(width, board, metal_thickness)
    return board.thickness * open_end_ratio(u, board.permittivity, effective)


def open_end_ratio(u: Values, er: float, effective: Values) -> Values:
    """The open end's extension over h, from w/h, the board's permittivity and the static effective one."""
    x1 = 0.434907 * (effective**0.81 + 0.26) / (effective**0.81 - 0.189) * (u**0.8544 + 0.236) / (u**0.8544 + 0.87)
    x2 = 1 + u**0.371 / (2.358 * er + 1)
    x3 = 1 + 0.5274 * np.arctan(0.084 * u ** (1.9413 / x2)) / effective**0.9236
    x4 = 1 + 0.0377 * np.arctan(0.067 * u**1.456) * (6 - 5 * np.exp(0.036 * (1 - er)))
    x5 = 1 - 0.218 * np.exp(-7.5 * u)
    return x1 * x3 * x5 / x4


def width_for_impedance(
    impedance: Values, board: Layer, frequency: float, metal: Metal = PERFECT_METAL, field: str | None = None
) -> Values:
    """The width that has this impedance. Refuses, naming `field`, an impedance that needs w/h outside 0.01 to 100."""
    log_widths = np.log(np.geomspace(*WIDTH_RATIOS, 200) * board.thickness)
    log_impedances = np.log(line(np.exp(log_widths), board, frequency, metal).impedance)
    lowest, highest = np.exp(log_impedances[[-1, 0]])
    if np.any(impedance < lowest) or np.any(impedance > highest):
        raise InputError(
            "A microstrip line on this board can have {low} to {high} ohm.",
            field=field,
            low=f"{lowest:.3g}",
            high=f"{highest:.3g}",
        )
    return np.exp(np.interp(-np.log(impedance), -log_impedances, log_widths))


def _static(width: Values, board: Layer, metal_thickness: float) -> tuple[Values, Values, Values]:
    """Impedance, effective permittivity, and w/h of the thin strip that stands for a thick one."""
    er = board.permittivity
    in_air = in_dielectric = width / board.thickness
    if metal_thickness:
        t = metal_thickness / board.thickness
        widening = t / np.pi * np.log(1 + 4 * np.e / t * np.tanh(np.sqrt(6.517 * in_air)) ** 2)
        in_dielectric = in_air + widening * (1 + 1 / np.cosh(np.sqrt(er - 1))) / 2
        in_air = in_air + widening
    permittivity = (er + 1) / 2 + (er - 1) / 2 * _confinement(in_dielectric, er)
    air_impedance = _air_impedance(in_dielectric)
    thickness_factor = (_air_impedance(in_air) / air_impedance) ** 2 if metal_thickness else 1.0
    return air_impedance / np.sqrt(permittivity), permittivity * thickness_factor, in_dielectric


def _air_impedance(u: Values) -> Values:
    shape = 6 + (2 * np.pi - 6) * np.exp(-((30.666 / u) ** 0.7528))
    return ETA0 / (2 * np.pi) * np.log(shape / u + np.sqrt(1 + 4 / u**2))


def _confinement(u: Values, er: float) -> Values:
    """From 0 for a narrow strip, with half its field in air, to 1 for a wide one."""
    u = np.maximum(u, WIDTH_RATIOS[0] / 10)  # the fit turns back for narrower strips, where the value has settled
    a = 1 + np.log((u**4 + (u / 52) ** 2) / (u**4 + 0.432)) / 49 + np.log(1 + (u / 18.1) ** 3) / 18.7
    b = 0.564 * ((er - 0.9) / (er + 3)) ** 0.053
    return (1 + 10 / u) ** (-a * b)


def _filling(permittivity: Values, u: Values, er: float) -> Values:
    """The dielectric's share of the line's capacitance, as if both were air."""
    if er < 1.001:
        return (1 + _confinement(u, er)) / 2
    return np.clip((permittivity - 1) / (er - 1), 0, 1)


def _disperse_permittivity(static: Values, u: Values, er: float, fh: Values) -> Values:
    p1 = 0.27488 + (0.6315 + 0.525 / (1 + 0.0157 * fh) ** 20) * u - 0.065683 * np.exp(-8.7513 * u)
    p2 = 0.33622 * (1 - np.exp(-0.03442 * er))
    p3 = 0.0363 * np.exp(-4.6 * u) * (1 - np.exp(-((fh / 38.7) ** 4.97)))
    p4 = 1 + 2.751 * (1 - np.exp(-((er / 15.916) ** 8)))
    return er - (er - static) / (1 + p1 * p2 * ((0.1844 + p3 * p4) * fh) ** 1.5763)


def _impedance_dispersion(static: Values, dispersed: Values, u: Values, er: float, fh: Values) -> Values:
    """Z(f)/Z(0), by the power-current definition."""
    # The published fit has a pole at an effective permittivity of 1.02, so it is faded out towards foam, where a
    # line hardly disperses. It is also held at the end of its range, h/wavelength 0.13.
    weight = np.clip((static - 1.1) / 0.2, 0, 1)
    static, dispersed, fh = np.maximum(static, 1.1), np.maximum(dispersed, 1.1), np.minimum(fh, 39.0)
    r1, r2 = min(0.03891 * er**1.4, 20), np.minimum(0.2671 * u**7, 20)
    r3 = 4.766 * np.exp(-3.228 * u**0.641)
    r4, r5, r6 = 0.016 + (0.0514 * er) ** 4.524, (fh / 28.843) ** 12, np.minimum(22.2 * u**1.92, 20)
    r7 = 1.206 - 0.3144 * np.exp(-r1) * (1 - np.exp(-r2))
    r8 = 1 + 1.275 * (1 - np.exp(-0.004625 * r3 * er**1.674 * (fh / 18.365) ** 2.745))
    contrast = (er - 1) ** 6 / (1 + 10 * (er - 1) ** 6)
    r9 = 5.086 * r4 * r5 / (0.3838 + 0.386 * r4) * np.exp(-r6) / (1 + 1.2992 * r5) * contrast
    r10 = 0.00044 * er**2.136 + 0.0184
    r11 = (fh / 19.47) ** 6 / (1 + 0.0962 * (fh / 19.47) ** 6)
    r12 = 1 / (1 + 0.00245 * u**2)
    r13 = 0.9408 * dispersed**r8 - 0.9603
    r14 = (0.9408 - r9) * static**r8 - 0.9603
    r15 = 0.707 * r10 * (fh / 12.3) ** 1.097
    r16 = 1 + 0.0503 * er**2 * r11 * (1 - np.exp(-((u / 15) ** 6)))
    r17 = r7 * (1 - 1.1241 * r12 / r16 * np.exp(-0.026 * fh**1.15656 - r15))
    return (r13 / np.maximum(r14, r13 / 10)) ** (r17 * weight)
