"""Surface waves: the paper's two limits on thickness, and its correction of Q."""

from __future__ import annotations

import math

from ...constants import C0
from ...design import Layer
from ...messages import Notice

STRONG_THICKNESS = 0.09  # in free-space wavelengths; the paper gives it for a permittivity near 2.3
PAPER_SHARE = 0.04  # its estimate for its thick antenna


def te1_cutoff_thickness(permittivity: float) -> float:
    """h / lambda at which the TE1 surface wave starts: lambda = 4 h sqrt(er - 1), from section 4."""
    return 1 / (4 * math.sqrt(permittivity - 1)) if permittivity > 1 else math.inf


def surface_wave_q(q_without: float, share: float) -> float:
    """The Q_sw of (13) with which surface waves take `share` of all the power."""
    return q_without * (1 - share) / share if share else math.inf


def dipole_surface_to_space_ratio(layer: Layer, frequency: float) -> float:
    """Surface-wave power over radiated power, for a short dipole on a thin grounded slab.

    Not in the paper: this is the standard formula to first order in the thickness.
    """
    inverse = 1 / layer.permittivity
    phase = 2 * math.pi * frequency / C0 * layer.thickness
    return 0.75 * math.pi * phase * (1 - inverse) ** 3 / (1 - inverse + 0.4 * inverse**2)


def surface_wave_notices(layer: Layer, frequency: float) -> list[Notice]:
    """Warnings for the 0.09 rule and the TE1 cut-off. Air guides no surface wave."""
    thickness = layer.thickness * frequency / C0
    cutoff = te1_cutoff_thickness(layer.permittivity)
    notices = []
    if thickness > STRONG_THICKNESS and layer.permittivity > 1:
        notices.append(
            Notice(
                "strong-surface-waves",
                "The substrate is {thickness} wavelengths thick. Above 0.09, surface waves are strong.",
                thickness=f"{thickness:.3f}",
            )
        )
    if thickness >= cutoff:
        notices.append(
            Notice(
                "te1-surface-wave",
                "The substrate is {thickness} wavelengths thick. From {cutoff} on, it guides the TE1 surface wave.",
                thickness=f"{thickness:.3f}",
                cutoff=f"{cutoff:.3f}",
            )
        )
    return notices
