"""Route 1: what thickness, permittivity and a/b do to the band at one frequency, and what each costs."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Reals
from ..constants import C0
from ..design import Design, ProbeFeed
from ..models import Mode, solve
from ..models.cavity.limits import ASPECT_RANGE, PERMITTIVITY_RANGE, THICKNESS_RANGE
from ..sweep import Band, Sweep, matched_band, single_resonance_bandwidth
from ..synthesis.designer import MATCHED
from ..units import significant
from .tuner.knobs import rounded
from .variants import variant

AXES = ("thickness", "permittivity", "aspect")

_ACROSS = np.linspace(-1, 1, 81)
_CIRCLE = np.array([-0.5, 0.5])


@dataclass(frozen=True)
class Place:
    """A point of the space. The loss tangent, metal and kind of feed are the design's own."""

    thickness: float
    permittivity: float
    aspect: float


@dataclass(frozen=True)
class Point:
    """A patch tuned at a `Place` by the cavity model. `bandwidth` is by (11), and `band` what its feed really gets."""

    design: Design
    bandwidth: float
    band: Band | None
    matched: bool
    in_range: bool
    efficiency: float
    surface_wave: float
    probe_reactance: float | None
    neighbour: Mode


def axis_values(axis: str, frequency: float, count: int) -> list[float]:
    """Round values from the low end of the model's range to a little past its high end, evenly on a log scale."""
    low, high = {
        "thickness": np.array([1.7 * THICKNESS_RANGE[0], 1.25 * THICKNESS_RANGE[1]]) * C0 / frequency,
        "permittivity": PERMITTIVITY_RANGE,
        "aspect": (ASPECT_RANGE[0], 1.1 * ASPECT_RANGE[1]),
    }[axis]
    return [significant(value, 3) for value in np.geomspace(low, high, count)]


def point_at(design: Design, place: Place, frequency: float, vswr_limit: float) -> Point:
    """Raises `InputError` where no such patch can be built."""
    board = replace(design.substrate, thickness=place.thickness, permittivity=place.permittivity)
    tuned = rounded(variant(design, frequency, board, place.aspect))
    solution = solve(tuned)
    resonance = solution.resonance()
    bandwidth = single_resonance_bandwidth(resonance.q, vswr_limit)
    points = frequency * (1 + min(1.5 * bandwidth, 0.6) * _ACROSS)
    magnitude = np.abs(Sweep(points, solution.impedance(points)).reflection(tuned.reference_impedance))
    power = solution.power_split(frequency)
    others = (mode for mode in solution.modes() if mode.excited and (mode.m, mode.n) != (0, 1))
    return Point(
        design=tuned,
        bandwidth=bandwidth,
        band=matched_band(points, magnitude, vswr_limit, frequency),
        matched=bool(magnitude[len(points) // 2] <= MATCHED),
        in_range=not solution.notices(),
        efficiency=power.radiated,
        surface_wave=power.surface_wave,
        probe_reactance=_series_reactance(tuned, resonance.frequency * (1 + _CIRCLE / resonance.q)),
        neighbour=min(others, key=lambda mode: abs(mode.frequency - frequency)),
    )


def _series_reactance(design: Design, half_power: Reals) -> float | None:
    """The height of the impedance circle's centre, which lies midway between its half-power points."""
    return float(solve(design).impedance(half_power).imag.mean()) if isinstance(design.feed, ProbeFeed) else None
