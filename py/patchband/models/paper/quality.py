"""Radiation resistance and the quality factors, (12) to (21). Fields and voltages are r.m.s., as in the paper."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Reals
from ...constants import C0, EPS0, ETA0, MU0
from ...pattern import hemisphere

_MOST_ORDER = 256


def quality_factor(frequency: float, electric_energy: float, power: float) -> float:
    """Q by (12), from the mean stored electric energy in joules and the power lost in watts."""
    return 4 * math.pi * frequency * electric_energy / power


def stored_energy(permittivity: float, thickness: float, width: float, length: float) -> float:
    """TM01's mean electric energy in joules for 1 V at the edge, by (14)."""
    return EPS0 * permittivity * width * length / (4 * thickness)


def two_slot_field(width: float, length: float, wavelength: float, theta: Reals, phi: Reals) -> tuple[Reals, Reals]:
    """r E_theta and r E_phi of TM01's two radiating edges, for 1 V at the edge, by (15) without its factor j.

    The printed sin(X) tan(phi) / sin(theta) is 0 times infinity at phi = 90 degrees; with sinc it is finite.
    """
    slot = np.sinc(width / wavelength * np.sin(theta) * np.cos(phi))
    pair = np.cos(np.pi * length / wavelength * np.sin(theta) * np.sin(phi))
    common = 2 * width / wavelength * slot * pair
    return -common * np.sin(phi), common * np.cos(phi) * np.cos(theta)


def radiated_power(e_theta: Reals, e_phi: Reals, solid_angle: Reals) -> float:
    """Watts into the half space, by (16), from r E at the nodes of a quadrature."""
    return float(np.sum((e_theta**2 + e_phi**2) * solid_angle)) / ETA0


def radiation_resistance(width: float, length: float, wavelength: float) -> float:
    """R_r in ohms, by the integral (18), which is (15) and (16) put into (17)."""
    theta, phi, solid_angle = hemisphere(min(12 + 4 * int(width / wavelength), _MOST_ORDER))
    return 1 / radiated_power(*two_slot_field(width, length, wavelength, theta, phi), solid_angle)


def radiation_q(frequency: float, energy: float, resistance: float) -> float:
    """Q_r by (19), from the energy for 1 V and R_r. It leaves out the other two edges and the substrate's effect."""
    return quality_factor(frequency, energy, 1 / resistance)


def chart_value(permittivity: float, aspect: float) -> float:
    """Q_r h / lambda at a / b, as in Fig. 4: (19) for a patch half a wavelength long in the dielectric."""
    length = 1 / (2 * math.sqrt(permittivity))  # the wavelength and the thickness are 1 m
    width = aspect * length
    return radiation_q(C0, stored_energy(permittivity, 1.0, width, length), radiation_resistance(width, length, 1.0))


def skin_depth(frequency: float, conductivity: float) -> float:
    """Metres, by (20)."""
    return 1 / math.sqrt(math.pi * frequency * MU0 * conductivity)


def conductor_q(thickness: float, frequency: float, conductivity: float | None) -> float:
    """Q_c by (20), for smooth metal many skin depths thick. None is a perfect conductor."""
    return math.inf if conductivity is None else thickness / skin_depth(frequency, conductivity)


def dielectric_q(loss_tangent: float) -> float:
    """Q_d by (21)."""
    return 1 / loss_tangent if loss_tangent else math.inf
