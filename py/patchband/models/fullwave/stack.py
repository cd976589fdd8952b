"""The layers on their ground as TM and TE transmission lines: the spectral Green's function.

Interface 0 is the ground and interface i the top of layer i - 1. `k` is the wavenumber along the layers.
Arrays of frequency and of k broadcast against each other.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...arrays import Complexes, Reals
from ...constants import C0, EPS0, MU0
from ...design import Layer
from ..microstrip import Metal, surface_resistance

Numbers = NDArray[Any]

_SATURATION = 1.2  # ends the effect of metal thickness at its own scale; above 1, the energy stays positive


@dataclass(frozen=True)
class Stack:
    """`stored` adds a small reactance in proportion to each loss, which measures the energy that the loss acts on."""

    layers: tuple[Layer, ...]
    metal: Metal
    lossy: bool = True
    stored: tuple[float, float] = (0.0, 0.0)  # the proportions for dielectric and metal

    @property
    def largest_index(self) -> float:
        return max(layer.permittivity for layer in self.layers) ** 0.5

    def permittivities(self) -> list[complex]:
        loss = -1j * self.lossy + self.stored[0]
        return [layer.permittivity * (1 + loss * layer.loss_tangent) for layer in self.layers]

    def surface_impedance(self, frequency: Reals) -> Complexes:
        return ((1 + 1j) * self.lossy + 1j * self.stored[1]) * np.asarray(surface_resistance(frequency, self.metal))


class Ladder:
    """One polarisation's transmission line, for the voltage at one interface from a unit current at another."""

    def __init__(
        self, impedances: list[Complexes], phases: list[Complexes], ground: Complexes, above: Complexes
    ) -> None:
        decays = [np.exp(-phase) for phase in phases]
        tanhs = [-np.expm1(-2 * phase) / (1 + decay**2) for phase, decay in zip(phases, decays, strict=True)]
        self._below = [ground]
        for z, tanh in zip(impedances, tanhs, strict=True):
            self._below.append(z * (self._below[-1] + z * tanh) / (z + self._below[-1] * tanh))
        self._above = [above]
        self._rise: list[Complexes] = []
        for z, tanh, decay in zip(impedances[::-1], tanhs[::-1], decays[::-1], strict=True):
            load = 1 + self._above[0] * z * tanh
            self._rise.insert(0, 2 * decay / (1 + decay**2) / load)
            self._above.insert(0, (self._above[0] + tanh / z) / load)

    def voltage(self, i: int, j: int) -> Complexes:
        low, high = sorted((i, j))
        voltage = self._below[low] / (1 + self._below[low] * self._above[low])
        for rise in self._rise[low:high]:
            voltage = voltage * rise
        return voltage

    def share_above(self, i: int) -> Complexes:
        return self.voltage(i, i) * self._above[i]


class Spectrum:
    """The stack's response at some frequencies and wavenumbers.

    A reaction is `current` J.J + `charge` Q Q + `charge_post` (Q p + p Q) + `post` p p, integrated over the
    spectrum. J is a sheet current, p a uniform current up a post to interface `top`, and Q = div J - p.
    """

    def __init__(self, stack: Stack, frequency: Reals, k: Numbers) -> None:
        self._stack, self._k = stack, np.asarray(k, complex)
        self._k2 = self._k**2
        self._jw = 2j * np.pi * frequency
        self._thicknesses = [layer.thickness for layer in stack.layers]
        k0_squared = (2 * np.pi * frequency / C0) ** 2
        permittivities = stack.permittivities()
        self._gammas2 = [self._k2 - k0_squared * permittivity for permittivity in permittivities]
        self._layer_k2 = [k0_squared * permittivity for permittivity in permittivities]
        gammas = [np.sqrt(gamma2) for gamma2 in self._gammas2]
        air = np.sqrt(self._k2 - k0_squared)
        phases = [gamma * h for gamma, h in zip(gammas, self._thicknesses, strict=True)]
        ground = stack.surface_impedance(frequency)
        tm = [gamma / (self._jw * EPS0 * er) for gamma, er in zip(gammas, permittivities, strict=True)]
        self.tm = Ladder(tm, phases, ground, self._jw * EPS0 / air)
        self.te = Ladder([self._jw * MU0 / gamma for gamma in gammas], phases, ground, air / (self._jw * MU0))

    def current(self, i: int, j: int) -> Complexes:
        return self.te.voltage(i, j) - self._jw * MU0 * self._thickening(i, j, [1.0] * (len(self._thicknesses) + 1))

    def charge(self, i: int, j: int) -> Complexes:
        thickening = self._thickening(i, j, [*(layer.permittivity for layer in self._stack.layers), 1.0])
        return (self.tm.voltage(i, j) - self.te.voltage(i, j)) / self._k2 - thickening / (self._jw * EPS0)

    def charge_post(self, i: int, top: int) -> Complexes:
        return (self._post_voltage(i, top) - self.te.voltage(i, top)) / self._k2

    def post(self, top: int) -> Complexes:
        tm = sum(source * self._post_voltage(i, top) for i, source in enumerate(self.post_sources(top)))
        between_plates = sum(self._thicknesses[i] / self._gammas2[i] for i in range(top))
        return (tm - self.te.voltage(top, top)) / self._k2 + self._jw * MU0 * between_plates

    def post_sources(self, top: int) -> list[Complexes]:
        """What a post adds to Q at interfaces 0 to `top`: inside each layer its field is that between two plates."""
        excess = [self._layer_k2[i] / self._gammas2[i] for i in range(top)]
        return [1 + excess[0], *(excess[i] - excess[i - 1] for i in range(1, top)), -excess[-1]]

    def _thickening(self, i: int, j: int, constants: list[float]) -> Complexes:
        """Thick metal displaces the static field just above its interface. This is that field's energy."""
        thickness, k = self._stack.metal.thickness, self._k
        if i != j or not thickness:
            return np.zeros_like(k)
        impedances = [1 / (constant * k) for constant in constants[:-1]]
        above = Ladder(impedances, [k * h for h in self._thicknesses], np.zeros_like(k), k).share_above(i)
        return thickness * above**2 / constants[i] / (1 + _SATURATION * above * k * thickness)

    def _post_voltage(self, i: int, top: int) -> Complexes:
        return np.asarray(sum(source * self.tm.voltage(i, j) for j, source in enumerate(self.post_sources(top))))
