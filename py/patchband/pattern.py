"""Cuts, directivity and beamwidths from any model's far field, over an infinite ground.

TM01 is polarised along y, so the E-plane is yz and the H-plane xz.
Co- and cross-polar follow Ludwig's third definition.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from .arrays import Reals
from .models.base import Solution

CUT_DEGREES = np.arange(-90.0, 91.0)
FLOOR_DB = -100.0

_QUICK_ORDER = 12
_FINE_ORDER = 32


@dataclass(frozen=True, eq=False)
class Cut:
    """Partial directivities, as ratios, at `CUT_DEGREES`. Positive angles lean to +y (E-plane) or +x (H-plane)."""

    co: Reals
    cross: Reals

    @property
    def tilt(self) -> float | None:
        """Degrees from broadside to the co-polar peak; None where the plane has no co-polar field."""
        return float(CUT_DEGREES[self._peak]) if self._has_beam else None

    @property
    def beamwidth(self) -> float | None:
        """Degrees between the half-power points round the peak; None where one lies beyond the horizon."""
        excess = self.co - self.co[self._peak] / 2
        sides = [_first_zero(excess[self._peak :: step]) for step in (-1, 1)]
        if sides[0] is None or sides[1] is None or not self._has_beam:
            return None
        return (sides[0] + sides[1]) * float(CUT_DEGREES[1] - CUT_DEGREES[0])

    @property
    def _has_beam(self) -> bool:
        return bool(decibels(self.co.max()) > FLOOR_DB)

    @property
    def _peak(self) -> int:
        # Of equal peaks, the one nearest broadside, then the positive one: rounding must not flip a symmetric beam.
        peaks = np.flatnonzero(self.co >= self.co.max() * (1 - 1e-9))
        return int(peaks[np.argmin(np.abs(CUT_DEGREES[peaks] - 0.1))])


@dataclass(frozen=True, eq=False)
class PatternSummary:
    """`directivity` is at the beam's peak and `broadside` along z, both as ratios."""

    directivity: float
    broadside: float
    efficiency: float
    e_plane: Cut
    h_plane: Cut

    @property
    def gain(self) -> float:
        return self.directivity * self.efficiency

    @property
    def cross_polar(self) -> float:
        """The greatest cross-polar power in either cut, over the beam's peak."""
        return float(max(self.e_plane.cross.max(), self.h_plane.cross.max())) / self.directivity


def decibels(power: Reals | float) -> Reals:
    """A power ratio in dB; a null reads as `FLOOR_DB`."""
    return 10 * np.log10(np.maximum(power, 10 ** (FLOOR_DB / 10)))


@lru_cache(maxsize=8)
def hemisphere(order: int) -> tuple[Reals, Reals, Reals]:
    """Nodes theta (a column) and phi (a row) over the half space, and each node's solid angle."""
    nodes, weights = np.polynomial.legendre.leggauss(order)
    theta = (nodes[:, None] + 1) * np.pi / 4
    phi = np.arange(2 * order)[None, :] * np.pi / order
    return theta, phi, weights[:, None] * np.sin(theta) * np.full(phi.shape, np.pi**2 / (4 * order))


def directivity(solution: Solution, frequency: float) -> float:
    """Peak directivity as a ratio, quickly: for antennas up to about two wavelengths across."""
    peak, isotropic = _peak_and_isotropic(solution, frequency, _QUICK_ORDER)
    return peak / isotropic


def summary(solution: Solution, frequency: float) -> PatternSummary:
    """Both principal cuts, with the directivity and the antenna's radiation efficiency."""
    peak, isotropic = _peak_and_isotropic(solution, frequency, _FINE_ORDER)
    e_plane, h_plane = (_cut(solution, frequency, azimuth, isotropic) for azimuth in (np.pi / 2, 0.0))
    along_e, along_h = e_plane.co + e_plane.cross, h_plane.co + h_plane.cross
    return PatternSummary(
        directivity=float(max(peak / isotropic, along_e.max(), along_h.max())),
        broadside=float(along_e[len(CUT_DEGREES) // 2]),
        efficiency=solution.power_split(frequency).radiated,
        e_plane=e_plane,
        h_plane=h_plane,
    )


def _peak_and_isotropic(solution: Solution, frequency: float, order: int) -> tuple[float, float]:
    """The greatest intensity, and that of an isotropic source of the same power."""
    theta, phi, solid_angle = hemisphere(order)
    e_theta, e_phi = solution.far_field(frequency, np.vstack([[0.0], theta]), phi)
    intensity = np.abs(e_theta) ** 2 + np.abs(e_phi) ** 2
    return float(intensity.max()), float(np.sum(intensity[1:] * solid_angle)) / (4 * np.pi)


def _cut(solution: Solution, frequency: float, azimuth: float, isotropic: float) -> Cut:
    phi = np.where(CUT_DEGREES < 0, azimuth + np.pi, azimuth)
    e_theta, e_phi = solution.far_field(frequency, np.radians(np.abs(CUT_DEGREES)), phi)
    co = e_theta * np.sin(phi) + e_phi * np.cos(phi)
    cross = e_theta * np.cos(phi) - e_phi * np.sin(phi)
    return Cut(np.abs(co) ** 2 / isotropic, np.abs(cross) ** 2 / isotropic)


def _first_zero(values: Reals) -> float | None:
    """The fractional index at which values that start positive first fall below zero."""
    after = int(np.argmax(values < 0))
    return after - float(values[after] / (values[after] - values[after - 1])) if after else None
