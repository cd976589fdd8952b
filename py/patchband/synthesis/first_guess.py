"""A whole design from a frequency and a board."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..constants import C0, COPPER_CONDUCTIVITY, FOIL_THICKNESS
from ..design import Design, Layer, LineFeed, Patch, ProbeFeed
from ..messages import InputError
from ..models.microstrip import Metal, effective_permittivity, open_end_extension, width_for_impedance
from ..units import LENGTH, format_quantity, significant
from .tuning import default_gap, match_at

DEFAULT_ASPECT = 1.3
COPPER = Metal(COPPER_CONDUCTIVITY, FOIL_THICKNESS)

# From an SMA connector's pin, through common wires and drills, to a laser via.
_PROBE_DIAMETERS_MM = (1.27, 1.0, 0.8, 0.6, 0.5, 0.4, 0.3, 0.2, 0.15, 0.1)
_THICKEST = 0.3  # wavelengths in the dielectric
_SIDES = (2e-4, 5.0)


@dataclass(frozen=True)
class Goal:
    """`feed` is probe or line, and `aspect` is a/b. None leaves a choice to the designer."""

    frequency: float
    substrate: Layer
    feed: str = "probe"
    impedance: float = 50.0
    aspect: float | None = None
    probe_radius: float | None = None
    metal: Metal = COPPER
    gap: float | None = None
    coax_radius: float = 0.0


def default_probe_radius(length: float) -> float:
    """The thickest common pin that is small beside the patch: at most 1/30 of its length across."""
    radii = (diameter * 0.5e-3 for diameter in _PROBE_DIAMETERS_MM)
    return next((radius for radius in radii if radius <= length / 60), significant(length / 64, 2))


def design_for(goal: Goal) -> Design:
    """The design with the least reflection at the goal's frequency, by `cavity`."""
    return match_at(first_guess(goal), goal.frequency, keep_aspect=True)


def first_guess(goal: Goal) -> Design:
    """A valid design from closed forms, within a few per cent of the frequency and not yet matched."""
    board, aspect, metal = goal.substrate, goal.aspect or DEFAULT_ASPECT, goal.metal
    half_wave = C0 / (2 * goal.frequency)
    length = half_wave / math.sqrt(board.permittivity)
    _check_scale(length, board)
    for _ in range(2):
        permittivity = effective_permittivity(aspect * length, board, goal.frequency)
        length = float(half_wave / math.sqrt(permittivity) - 2 * open_end_extension(aspect * length, board))
        length = max(length, board.thickness / 1.5)
    patch = Patch(aspect * length, length)
    feed: ProbeFeed | LineFeed
    if goal.feed == "probe":
        feed = ProbeFeed(0.0, -length / 5, goal.probe_radius or default_probe_radius(length), goal.coax_radius)
    else:
        feed = _inset_line(goal, patch)
    return Design((board,), (patch,), feed, metal.conductivity, metal.thickness, metal.roughness, goal.impedance)


def _check_scale(half_wave: float, board: Layer) -> None:
    if not _SIDES[0] <= half_wave <= _SIDES[1]:
        raise InputError(
            "At this frequency the patch would be about {length} long. Patchband designs from {low} to {high}.",
            field="frequency_hz",
            length=format_quantity(half_wave, LENGTH, 5),
            low=format_quantity(_SIDES[0], LENGTH),
            high=format_quantity(_SIDES[1], LENGTH),
        )
    if board.thickness > 2 * _THICKEST * half_wave:
        raise InputError(
            "The board is too thick for a patch at this frequency: it may be at most {most}.",
            field="layers.0.thickness_mm",
            most=format_quantity(2 * _THICKEST * half_wave, LENGTH, 4),
        )


def _inset_line(goal: Goal, patch: Patch) -> LineFeed:
    width = float(width_for_impedance(goal.impedance, goal.substrate, goal.frequency, goal.metal, "reference_ohm"))
    gap = goal.gap or default_gap(goal.substrate.thickness)
    if width + 2 * gap > 0.8 * patch.width:
        raise InputError(
            "The line and its gaps would be {needed} wide, and the patch only {width}. "
            "Use a probe, a thinner board or a line of higher impedance.",
            field="feed",
            needed=format_quantity(width + 2 * gap, LENGTH, 4),
            width=format_quantity(patch.width, LENGTH, 4),
        )
    return LineFeed(width, 0.3 * patch.length, gap)
