"""The transmission-line recipe that textbooks teach and most free calculators use, for comparison only.

The patch is a length of static microstrip between two radiating slots. It gives no Q and no reactance.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..constants import C0, ETA0
from ..design import Design, ProbeFeed

_ANGLES = (np.arange(32) + 0.5) * np.pi / 32


@dataclass(frozen=True)
class Recipe:
    """`extension` is the fringing length at each radiating edge, and `resistance` is at the feed."""

    permittivity: float
    extension: float
    frequency: float
    resistance: float


def recipe(design: Design) -> Recipe:
    board, patch, feed = design.substrate, design.driven, design.feed
    ratio, er = patch.width / board.thickness, board.permittivity
    effective = (er + 1) / 2 + (er - 1) / 2 / math.sqrt(1 + 12 / ratio)
    extension = 0.412 * board.thickness * (effective + 0.3) / (effective - 0.258) * (ratio + 0.264) / (ratio + 0.8)
    frequency = C0 / (2 * (patch.length + 2 * extension) * math.sqrt(effective))
    depth = patch.length / 2 - abs(feed.y) if isinstance(feed, ProbeFeed) else feed.inset
    at_edge = 1 / (2 * _slot_conductance(patch.width, patch.length, 2 * math.pi * frequency / C0))
    return Recipe(effective, extension, frequency, at_edge * math.cos(math.pi * depth / patch.length) ** 2)


def _slot_conductance(width: float, spacing: float, wavenumber: float) -> float:
    """One slot's own conductance plus the mutual one, G1 + G12."""
    cosine, sine = np.cos(_ANGLES), np.sin(_ANGLES)
    bessel_j0 = np.cos(wavenumber * spacing * sine[:, None] * sine).mean(1)
    pattern = (np.sin(wavenumber * width / 2 * cosine) / cosine) ** 2 * sine**3
    return float(np.mean(pattern * (1 + bessel_j0))) / ETA0
