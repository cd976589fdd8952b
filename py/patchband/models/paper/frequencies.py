"""Mode frequencies, (2) to (6). They hold while h is much less than a wavelength."""

from __future__ import annotations

import math

from ...constants import C0


def effective_size(side: float, thickness: float) -> float:
    """A side lengthened for its fringing field, by the paper's first approximation: h. Metres."""
    return side + thickness


def mode_wavenumber(m: int, n: int, width: float, length: float) -> float:
    """k_mn in rad/m, by (2), from effective sizes in metres."""
    return math.hypot(m * math.pi / width, n * math.pi / length)


def mode_frequency(m: int, n: int, width: float, length: float, permittivity: float) -> float:
    """f_mn in Hz, by (3), from effective sizes and permittivity. (5) and (6) are its cases 01, 10, 11 and 20."""
    return C0 * mode_wavenumber(m, n, width, length) / (2 * math.pi * math.sqrt(permittivity))


def effective_permittivity(permittivity: float, thickness: float, width: float) -> float:
    """By (4), which is for TM01 and has no dispersion. The paper uses the same value for every mode."""
    return (permittivity + 1) / 2 + (permittivity - 1) / 2 / math.sqrt(1 + 10 * thickness / width)
