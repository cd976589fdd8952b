"""Where the power goes. Each part is computed on its own, so their sum checks the solution."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Complexes
from ..base import PowerSplit
from .radiation import Radiator
from .reactions import Reactions
from .stack import Stack

_SMALL = 1e-3


@dataclass(frozen=True)
class Powers:
    """In watts."""

    radiated: float
    surface_wave: float
    conductor: float
    dielectric: float

    @property
    def total(self) -> float:
        return self.radiated + self.surface_wave + self.conductor + self.dielectric

    def split(self) -> PowerSplit:
        return PowerSplit(
            *(part / self.total for part in (self.radiated, self.surface_wave, self.conductor, self.dielectric))
        )


def powers(reactions: Reactions, stack: Stack, frequency: float, current: Complexes) -> Powers:
    """Heat is each loss times the stored energy that it acts on, found by perturbing the lossless stack."""

    def reactive_power(stored: tuple[float, float]) -> float:
        matrix = reactions.matrices(replace(stack, lossy=False, stored=stored), np.array([frequency]))[0]
        return float(np.vdot(current, matrix @ current).imag / 2 / reactions.basis.geometry.share)

    lossy_dielectric = any(layer.loss_tangent for layer in stack.layers)
    lossy_metal = stack.metal.conductivity is not None
    unperturbed = reactive_power((0, 0)) if lossy_dielectric or lossy_metal else 0.0
    radiator = Radiator(reactions.basis, stack, frequency, current)
    return Powers(
        radiated=radiator.radiated_power(),
        surface_wave=radiator.surface_wave_power(),
        conductor=max(0.0, reactive_power((0, _SMALL)) - unperturbed) / _SMALL if lossy_metal else 0.0,
        dielectric=max(0.0, reactive_power((_SMALL, 0)) - unperturbed) / _SMALL if lossy_dielectric else 0.0,
    )
