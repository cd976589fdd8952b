"""What every model answers about a design."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

from ..arrays import Complexes, Reals
from ..messages import Notice


@dataclass(frozen=True)
class Resonance:
    """The TM01 resonance and its Q budget (13). A loss that is absent has an infinite Q."""

    frequency: float
    q_radiation: float
    q_surface_wave: float
    q_conductor: float
    q_dielectric: float

    @property
    def q(self) -> float:
        return 1 / (1 / self.q_radiation + 1 / self.q_surface_wave + 1 / self.q_conductor + 1 / self.q_dielectric)

    @property
    def efficiency(self) -> float:
        return self.q / self.q_radiation


@dataclass(frozen=True)
class Mode:
    """TM_mn: m half-waves along the width, n along the length."""

    m: int
    n: int
    frequency: float
    excited: bool


@dataclass(frozen=True)
class PowerSplit:
    """Where the accepted power goes, as fractions of it."""

    radiated: float
    surface_wave: float
    conductor: float
    dielectric: float


class Solution(Protocol):
    """One design under one model, without its matching network. Time goes as exp(+j omega t)."""

    def impedance(self, frequency: Reals) -> Complexes:
        """Input impedance in ohms."""

    def resonance(self) -> Resonance: ...

    def modes(self) -> list[Mode]:
        """The driven patch's lowest modes, by rising frequency, without the static one."""

    def power_split(self, frequency: float) -> PowerSplit: ...

    def far_field(self, frequency: float, theta: Reals, phi: Reals) -> tuple[Complexes, Complexes]:
        """E_theta and E_phi on any common scale. The angles, in radians, broadcast; theta runs from 0 to pi/2."""

    def notices(self) -> list[Notice]:
        """Where this design leaves the model's range, and which of its parts the model leaves out."""
