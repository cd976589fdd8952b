"""All the profiles along one axis, and their integrals against each other."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import erf

from ...arrays import Complexes, Reals

Indices = NDArray[np.intp]

_SATURATED = 5.0  # erf and the Gaussian have reached their limits here, to 1e-11


class Tables(NamedTuple):
    """Integrals of pairs of profiles. The last two indices are the profiles'."""

    samples: Reals  # Re(F conj(G)) at each wavenumber node, F and G their Fourier transforms
    gaussians: Reals  # the integral of the same over the wavenumber, under each Gaussian, over 2 pi
    overlap: Reals  # the integral of their product


class Axis:
    """Each sheet has a mesh of its own. On a `mirrored` axis, profiles extend to negative x as even or odd ones."""

    def __init__(self, meshes: list[Reals], mirrored: bool) -> None:
        self.meshes = meshes
        self.mirrored = mirrored
        self.nodes = np.concatenate(meshes)
        self._starts = np.cumsum([0, *(len(mesh) for mesh in meshes)])
        self._values = np.zeros((0, len(self.nodes)))  # each profile's value in the cell after each node
        self._parity = np.zeros(0)
        self._widths = np.concatenate([np.append(np.diff(mesh), 0) for mesh in meshes])

    @property
    def extent(self) -> float:
        return float(2 * self.nodes.max() if self.mirrored else np.ptp(self.nodes))

    @property
    def smallest_cell(self) -> float:
        return min(min(mesh[1] - mesh[0], mesh[-1] - mesh[-2]) for mesh in self.meshes)

    def add(self, sheet: int, profiles: Reals, odd: bool = False) -> Indices:
        """Keep profiles given on one sheet's mesh, and return their numbers in the same shape."""
        rows = np.zeros((profiles[..., 0].size, len(self.nodes)))
        rows[:, self._starts[sheet] : self._starts[sheet + 1] - 1] = profiles.reshape(len(rows), profiles.shape[-1])
        numbers = len(self._values) + np.arange(len(rows))
        self._values = np.vstack([self._values, rows])
        self._parity = np.append(self._parity, np.full(len(rows), -1.0 if odd else 1.0))
        return numbers.reshape(profiles.shape[:-1])

    def integrals(self) -> Reals:
        return self._values @ self._widths

    def at(self, sheet: int, positions: Reals) -> Reals:
        """Every profile at some positions on one sheet, indexed by profile and position."""
        mesh = self.meshes[sheet]
        middles = (mesh[1:] + mesh[:-1]) / 2
        values = self._values[:, self._starts[sheet] : self._starts[sheet + 1] - 1]
        folded = np.abs(positions) if self.mirrored else positions
        place = np.interp(folded, middles, np.arange(len(middles)))
        before = np.minimum(place.astype(int), len(middles) - 2)
        found = values[:, before] * (before + 1 - place) + values[:, before + 1] * (place - before)
        found *= (folded >= mesh[0]) & (folded <= mesh[-1])
        return np.where(positions < 0, self._parity[:, None], 1) * found if self.mirrored else found

    def transform(self, k: Reals) -> Complexes:
        """The integral of every profile times exp(jkx), indexed by profile and wavenumber."""
        half = self._widths[:, None] / 2
        cells, phase = 2 * half * np.sinc(half * k / np.pi), (self.nodes[:, None] + half) * k
        even, odd = self._values @ (cells * np.cos(phase)), self._values @ (cells * np.sin(phase))
        if self.mirrored:
            return np.where(self._parity[:, None] > 0, even + 0j, 1j * odd)
        return even + 1j * odd

    def tables(self, wavenumbers: Reals, variances: Reals) -> Tables:
        """On a mirrored axis, these are the integrals over the right half, with the field of both halves."""
        transform = self.transform(wavenumbers).T
        samples = (transform[:, :, None] * transform[:, None, :].conj()).real * (2 if self.mirrored else 1)
        jumps = np.diff(self._values, axis=1, prepend=0)
        gaussians = -_between_steps(jumps, np.abs(self.nodes[:, None] - self.nodes), variances)
        if self.mirrored:
            gaussians += self._parity * _between_steps(jumps, self.nodes[:, None] + self.nodes, variances)
        return Tables(samples, gaussians, (self._values * self._widths) @ self._values.T)


def _between_steps(jumps: Reals, distance: Reals, variances: Reals) -> Reals:
    """Sum, over pairs of steps, the second antiderivative of exp(-u^2/4s)/sqrt(4 pi s), for each variance s."""
    upper = np.triu_indices(len(distance))
    root = np.sqrt(variances)[:, None]
    u = distance[upper] / (2 * root)
    shape = u - 1 / np.sqrt(np.pi)
    near = u < _SATURATED
    close = u[near]
    shape[near] = close * erf(close) + np.expm1(-(close**2)) / np.sqrt(np.pi)
    place = np.empty(distance.shape, np.intp)
    place[upper] = place.T[upper] = np.arange(len(upper[0]))
    return jumps @ (root * shape)[:, place] @ jumps.T
