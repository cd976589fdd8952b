"""What a solved current sends away: the far field, and the surface waves. The stack is taken without its losses."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.polynomial.chebyshev import chebpts1
from scipy.optimize import brentq

from ...arrays import Complexes, Reals
from ...constants import C0, ETA0
from .basis import Basis, Block
from .quadrature import gauss_legendre, lagrange
from .stack import Spectrum, Stack

_GRAZING = 1e-4  # radians kept from the zenith and the horizon, where the fields are finite but their factors are not
_RESIDUE_STEP = 1e-8  # of k squared


class Radiator:
    """The amplitudes `current` of a basis, at one frequency."""

    def __init__(self, basis: Basis, stack: Stack, frequency: float, current: Complexes) -> None:
        self._stack, self._frequency = replace(stack, lossy=False), np.array(frequency)
        self._k0 = 2 * np.pi * frequency / C0
        self._reach = self._k0 * stack.largest_index
        interfaces = [sheet.interface for sheet in basis.geometry.sheets]
        self._top = interfaces[0]
        self._counts = [int(self._reach * np.abs(axis.nodes).max()) + 10 for axis in basis.axes]
        x, y = (
            axis.transform(self._reach * chebpts1(count)) for axis, count in zip(basis.axes, self._counts, strict=True)
        )

        def sampled(blocks: list[Block], interface: int) -> Complexes:
            total = np.zeros(self._counts, complex)
            for block in blocks:
                if interfaces[block.sheet] == interface:
                    total += (x[block.x].transpose(0, 2, 1) @ current[block.numbers] @ y[block.y]).sum(axis=0)
            return total * complex(1 / basis.geometry.share)

        self._sheets = {i: np.array([sampled(blocks, i) for blocks in basis.currents]) for i in set(interfaces)}
        self._posts = sampled(basis.posts, self._top)
        angle_count = 2 * max(self._counts)
        self._around = 2 * np.pi * (np.arange(angle_count) + 0.5) / angle_count

    def far_field(self, theta: Reals, phi: Reals) -> tuple[Complexes, Complexes]:
        """r E_theta and r E_phi, in volts."""
        theta, phi = np.broadcast_arrays(np.clip(theta, _GRAZING, np.pi / 2 - _GRAZING), phi)
        k = self._k0 * np.sin(theta)
        spectrum, surface = Spectrum(self._stack, self._frequency, k), len(self._stack.layers)
        tm, te = self._sources(spectrum, k, phi)
        scale = -1j * self._k0 / (2 * np.pi)
        e_theta = sum(spectrum.tm.voltage(i, surface) * source for i, source in tm.items())
        e_phi = sum(spectrum.te.voltage(i, surface) * source for i, source in te.items())
        return np.asarray(scale * e_theta), np.asarray(scale * np.cos(theta) * e_phi)

    def radiated_power(self) -> float:
        # Nodes crowd towards the horizon, where the field over a thin dielectric drops abruptly.
        nodes, weights = gauss_legendre(16 + max(self._counts))
        e_theta, e_phi = self.far_field(np.arccos(nodes**2)[:, None], self._around)
        intensity = (np.abs(e_theta) ** 2 + np.abs(e_phi) ** 2).mean(axis=1) / (2 * ETA0)
        return float(2 * np.pi * intensity @ (2 * nodes * weights))

    def surface_wave_power(self) -> float:
        """From the residue at each pole."""
        power = 0.0
        for is_tm in (True, False):
            for decay in surface_wave_decays(self._stack, self._k0, is_tm):
                step = min(_RESIDUE_STEP * self._k0**2, 1e-3 * decay**2)
                k = np.sqrt(self._k0**2 + decay**2 + step * np.array([1, -1]))
                sources = self._sources(Spectrum(self._stack, self._frequency, k[0]), k[0], self._around)[not is_tm]
                beside = Spectrum(self._stack, self._frequency, k)
                ladder = beside.tm if is_tm else beside.te
                for i, first in sources.items():
                    for j, second in sources.items():
                        residue_times_k = -np.diff(ladder.voltage(i, j))[0] * step / 4
                        power += (residue_times_k * np.mean(first.conj() * second)).imag / 4
        return float(power)

    def _sources(self, spectrum: Spectrum, k: Reals, phi: Reals) -> tuple[dict[int, Complexes], dict[int, Complexes]]:
        """The currents into the TM and the TE line, by interface."""
        cos, sin = np.cos(phi), np.sin(phi)
        along_x, along_y = (
            lagrange(self._counts[0], k * cos / self._reach),
            lagrange(self._counts[1], k * sin / self._reach),
        )

        def at(samples: Complexes) -> Complexes:
            return ((along_x @ samples) * along_y).sum(axis=-1)

        posts = 1j * at(self._posts) / k
        tm = {i: posts * (source - (i == self._top)) for i, source in enumerate(spectrum.post_sources(self._top))}
        te = {}
        for i, samples in self._sheets.items():
            jx, jy = at(samples[0]), at(samples[1])
            tm[i] = tm.get(i, 0) + jx * cos + jy * sin
            te[i] = jy * cos - jx * sin
        return tm, te


def surface_wave_decays(stack: Stack, k0: float, is_tm: bool) -> list[float]:
    """How fast each guided wave of one polarisation decays in the air above, in nepers a metre."""

    def mismatch(decay: Reals) -> Reals:
        field, slope = (1.0, 0.0) if is_tm else (0.0, 1.0)
        for layer in stack.layers:
            kz2 = k0**2 * (layer.permittivity - 1) - decay**2
            phase, weight = np.sqrt(kz2 + 0j) * layer.thickness, layer.permittivity if is_tm else 1.0
            cos, sin_over_kz = np.cos(phase).real, layer.thickness * np.sinc(phase / np.pi).real
            field, slope = field * cos + slope * weight * sin_over_kz, slope * cos - field * kz2 / weight * sin_over_kz
        return slope + decay * field

    fastest, slowest = k0 * np.sqrt(stack.largest_index**2 - 1), 1e-5 * k0
    if fastest <= slowest:
        return []
    # Even steps in the vertical wavenumber, in which the poles are evenly spaced.
    grid = slowest + (fastest - slowest) * np.sin(np.linspace(0, np.pi / 2, 200))
    crossings = np.flatnonzero(np.diff(np.signbit(mismatch(grid))))
    return [brentq(mismatch, grid[i], grid[i + 1], xtol=1e-12 * slowest) for i in crossings]
