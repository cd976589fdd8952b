"""A rectangular cavity with magnetic side walls, as a sum over its TM_mn modes.

The modes near the frequencies asked for are summed one by one, each as the parallel RLC of (8). All the others
store energy only: they make a smooth reactance, which is found once and holds the feed's own inductance.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from ..arrays import Complexes, Reals
from ..constants import C0
from ..messages import InputError
from ..units import FREQUENCY, format_quantity
from .base import Mode

Orders = NDArray[np.int64]

# A mode counts as excited when the feed sees this much of its greatest field: 1/2500 of its edge resistance.
LEAST_COUPLING = 0.02

_NEAR = 2  # modes up to this multiple of an octave's top frequency are summed one by one
_FAR = 8  # and those up to this multiple shape the remainder's rise with frequency
_REMAINDER_TERMS = 6
_MOST_GRID_MODES = 1_000_000
_MOST_SERIES_TERMS = 200_000
_MOST_TERMS = 400_000_000  # modes times frequencies: a few seconds
_BLOCK = 1 << 18


@dataclass(frozen=True)
class Port:
    """A uniform ribbon of vertical current, `width` wide along x, placed from the cavity's centre."""

    x: float
    y: float
    width: float


def probe_port(x: float, y: float, radius: float) -> Port:
    """The ribbon with a round pin's inductance: their geometric mean distances are equal."""
    return Port(x, y, radius * math.exp(1.5))


@dataclass(frozen=True, eq=False)
class ModeSet:
    """Modes by rising ideal frequency, the static one first. `coupling` is each one's field at each port."""

    m: Orders
    n: Orders
    frequency: Reals
    q: Reals
    coupling: Reals


@dataclass(frozen=True, eq=False)
class _Expansion:
    """The near modes, and the rest as a polynomial in (f / reach)^2 for each pair of ports."""

    reach: float
    near: ModeSet
    remainder: Reals

    def sum(self, frequency: Reals) -> Complexes:
        count = len(self.near.m)
        if count * len(frequency) > _MOST_TERMS:
            raise InputError(
                "This span takes in {modes} modes. Use fewer points, or stop at a lower frequency.",
                field="points",
                modes=count,
            )
        relative = (frequency / self.reach) ** 2
        smooth = self.remainder[-1][..., None]
        for coefficient in self.remainder[-2::-1]:
            smooth = smooth * relative + coefficient[..., None]
        weight = self.near.coupling[:, None] * self.near.coupling[None]
        step = max(1, _BLOCK // count)
        blocks = [weight @ _response(self.near, frequency[i : i + step]) for i in range(0, len(frequency) or 1, step)]
        return smooth + np.concatenate(blocks, axis=-1)


@dataclass(frozen=True, eq=False)
class Cavity:
    """Sizes are effective ones. `permittivity` sets the frequencies, and the static `capacitance` the impedances.

    Every mode has the quality factor `q`, unless `tune` gives the near modes values of their own.
    """

    width: float
    length: float
    permittivity: float
    capacitance: float
    q: float
    ports: tuple[Port, ...]
    tune: Callable[[ModeSet], ModeSet] | None = None
    _expansions: dict[int, _Expansion] = field(default_factory=dict, init=False, repr=False)

    def impedance_matrix(self, frequency: Reals) -> Complexes:
        """Open-circuit impedances in ohms, indexed by port, port and frequency."""
        octaves = self._octave(frequency)
        total = np.empty((len(self.ports), len(self.ports), len(frequency)), complex)
        for octave in sorted(set(octaves.tolist()), reverse=True):
            within = octaves == octave
            total[..., within] = self._expansion(octave).sum(frequency[within])
        return total * (1j * frequency / (2 * np.pi * self.capacitance))

    def modes(self, count: int = 24) -> list[Mode]:
        """The lowest modes: at least `count`, and all up to TM02, which bounds the pattern band of any feed."""
        ideal = self._grid(count + 1, count + 1)[2]
        top = max(float(np.sort(ideal)[count]), self._speed / self.length) * (1 + 1e-9)
        found = self._mode_set(*self._modes_below(top))
        excited = np.abs(found.coupling).max(0) > LEAST_COUPLING * np.sqrt(_neumann(found.m) * _neumann(found.n))
        rows = zip(found.m.tolist(), found.n.tolist(), found.frequency.tolist(), excited.tolist(), strict=True)
        return sorted((Mode(*row) for row in rows if row[0] or row[1]), key=lambda mode: mode.frequency)

    def far_field(self, frequency: float, theta: Reals, phi: Reals) -> tuple[Complexes, Complexes]:
        """r E_theta and r E_phi in volts, for one ampere into the first port."""
        return edge_field(self.width, self.length, *self.voltages(frequency, (1.0,)), frequency, theta, phi)

    def voltages(self, frequency: float, currents: Sequence[complex]) -> tuple[Orders, Orders, Complexes]:
        """m, n and the corner voltage of each near mode, for these currents into the first ports."""
        near = self._expansion(int(self._octave(np.array(frequency)))).near
        drive = np.asarray(currents) @ near.coupling[: len(currents)]
        scale = 1j * frequency / (2 * np.pi * self.capacitance) * np.sqrt(_neumann(near.m) * _neumann(near.n))
        return near.m, near.n, scale * drive * _response(near, np.array([frequency]))[:, 0]

    def mode_shape(self, m: int, n: int, x: Reals, y: Reals) -> Reals:
        """E_z of TM_mn over its greatest value, at places measured from the centre."""
        return np.cos(m * np.pi * (x / self.width + 0.5)) * np.cos(n * np.pi * (y / self.length + 0.5))

    @property
    def _speed(self) -> float:
        return C0 / math.sqrt(self.permittivity)

    def _ideal_frequency(self, m: Orders | int, n: Orders | int) -> Reals:
        return self._speed / 2 * np.hypot(m / self.width, n / self.length)

    def _grid(self, columns: int, rows: int) -> tuple[Orders, Orders, Reals]:
        m, n = np.divmod(np.arange(columns * rows), rows)
        return m, n, self._ideal_frequency(m, n)

    def _modes_below(self, top: float) -> tuple[Orders, Orders, Reals]:
        columns, rows = (int(2 * top * side / self._speed) + 1 for side in (self.width, self.length))
        if columns * rows > _MOST_GRID_MODES:
            raise InputError(
                "The patch is too many wavelengths across for a sum over modes. Its TM01 mode is near {frequency}.",
                frequency=format_quantity(float(self._ideal_frequency(0, 1)), FREQUENCY, 3),
            )
        m, n, ideal = self._grid(columns, rows)
        below = np.flatnonzero(ideal <= top)
        order = below[np.argsort(ideal[below], kind="stable")]
        return m[order], n[order], ideal[order]

    def _across(self, m: Orders) -> Reals:
        """Each port's mean of the normalised cosines across the width."""
        x, width = np.array([(port.x, port.width) for port in self.ports]).T[..., None] / self.width
        return np.sqrt(_neumann(m)) * np.cos(np.pi * m * (x + 0.5)) * np.sinc(m * width / 2)

    def _coupling(self, m: Orders, n: Orders) -> Reals:
        orders = np.arange(n.max() + 1)
        y = np.array([[port.y] for port in self.ports]) / self.length
        along = np.sqrt(_neumann(orders)) * np.cos(np.pi * orders * (y + 0.5))
        return self._across(np.arange(m.max() + 1))[:, m] * along[:, n]

    def _mode_set(self, m: Orders, n: Orders, ideal: Reals) -> ModeSet:
        modes = ModeSet(m, n, ideal, np.full(len(m), self.q), self._coupling(m, n))
        return self.tune(modes) if self.tune else modes

    def _octave(self, frequency: Reals) -> Orders:
        """Each frequency has the expansion of its own octave, so it does not depend on the rest of its sweep."""
        return np.ceil(np.log2(np.maximum(frequency / self._first_reach, 1.0))).astype(int)

    @property
    def _first_reach(self) -> float:
        # Just off a whole multiple of TM01, where rounding would decide on which side of a limit TM0n falls.
        return 2.003 * self._speed / (2 * self.length)

    def _expansion(self, octave: int) -> _Expansion:
        if octave not in self._expansions:
            self._expansions[octave] = self._expand(self._first_reach * 2**octave)
        return self._expansions[octave]

    def _expand(self, reach: float) -> _Expansion:
        m, n, ideal = self._modes_below(_FAR * reach)
        split = int(np.searchsorted(ideal, _NEAR * reach))
        coupling = self._coupling(m, n)
        weight = coupling[:, None] * coupling[None]
        powers = (reach / ideal[split:, None]) ** (2 * np.arange(1, _REMAINDER_TERMS + 1))
        remainder = np.moveaxis(weight[..., split:] @ powers, -1, 0) / reach**2
        # The modes beyond the grid add a constant: the exact sum at one imaginary frequency, less the grid's part.
        shift = reach / 8
        remainder[0] += self._exact_sum(shift, int(m.max())) - weight @ (1 / (ideal**2 + shift**2))
        return _Expansion(reach, self._mode_set(m[:split], n[:split], ideal[:split]), remainder)

    def _exact_sum(self, shift: float, highest_order: int) -> Reals:
        """The sum over every mode of coupling^2 / (f_mn^2 + shift^2), with the sum over n in closed form."""
        narrowest = min(port.width for port in self.ports)
        needed = max(16 * self.width / narrowest, 4 * highest_order)
        m = np.arange(min(int(needed) + 1, _MOST_SERIES_TERMS))
        decay = np.hypot(np.pi * m / self.width, 2 * np.pi * shift / self._speed)
        y = np.array([port.y for port in self.ports])[:, None, None]
        apart, mirrored = np.abs(y - y.transpose(1, 0, 2)), np.abs(y + y.transpose(1, 0, 2) + self.length)
        paths = (apart, 2 * self.length - apart, mirrored, np.abs(2 * self.length - mirrored))
        images = sum(np.exp(-np.minimum(decay * path, 700)) for path in paths)
        along = self.length * images / (-2 * decay * np.expm1(-2 * decay * self.length))
        across = self._across(m)
        return (2 * np.pi / self._speed) ** 2 * (across[:, None] * across[None] * along).sum(-1)


def edge_field(
    width: float, length: float, m: Orders, n: Orders, voltage: Complexes, frequency: float, theta: Reals, phi: Reals
) -> tuple[Complexes, Complexes]:
    """r E_theta and r E_phi of the magnetic currents round all four edges, over a ground plane in free space.

    `voltage` is each mode's voltage at the corner (-a/2, -b/2).
    """
    k = 2 * np.pi * frequency / C0
    cos_phi, sin_phi, sin_theta = np.cos(phi), np.sin(phi), np.sin(theta)
    phase_x, phase_y = k * width / 2 * sin_theta * cos_phi, k * length / 2 * sin_theta * sin_phi
    along_x = width * _edge_pair(m, n, voltage, phase_x, phase_y)
    along_y = -length * _edge_pair(n, m, voltage, phase_y, phase_x)
    scale = 1j * k / (2 * np.pi)
    e_theta = scale * (along_x * sin_phi - along_y * cos_phi)
    e_phi = scale * np.cos(theta) * (along_x * cos_phi + along_y * sin_phi)
    return e_theta, e_phi


def _edge_pair(along: Orders, across: Orders, voltage: Complexes, phase_along: Reals, phase_across: Reals) -> Complexes:
    """The mean, with the far field's phase, of the voltage on one edge less that on the opposite edge."""
    orders = np.arange(along.max() + 1)
    by_parity = np.zeros((len(orders), 2), complex)
    np.add.at(by_parity, (along, across % 2), voltage)
    u = np.asarray(phase_along)[..., None] / np.pi
    transform = np.sinc(u + orders / 2) + (-1) ** orders * np.sinc(u - orders / 2)
    sums = transform @ (1j ** orders[:, None] * by_parity)
    return sums[..., 1] * np.cos(phase_across) - 1j * sums[..., 0] * np.sin(phase_across)


def _response(modes: ModeSet, frequency: Reals) -> Complexes:
    """Each mode's resonant denominator, inverted: (8) without its numerator. Indexed by mode and frequency."""
    natural = modes.frequency[:, None]
    return np.reciprocal((1j * natural / modes.q[:, None]) * frequency + (natural**2 - frequency**2))


def _neumann(order: Orders) -> Reals:
    return np.where(order == 0, 1.0, 2.0)
