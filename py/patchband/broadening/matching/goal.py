"""What a network is asked to do."""

from __future__ import annotations

from dataclasses import dataclass

from ...sweep import Band, reflection_limit


@dataclass(frozen=True)
class Goal:
    """The widest band within `vswr_limit` against `reference` ohms.

    The band covers `frequency`, or else the sweep's first strong dip; when `centred`, only the part that is symmetric
    about it counts. Lines whose impedance is free keep within `impedances`.
    """

    vswr_limit: float = 2.0
    reference: float = 50.0
    frequency: float | None = None
    centred: bool = False
    impedances: tuple[float, float] = (20.0, 120.0)

    @property
    def limit(self) -> float:
        """The largest |S11| in the band."""
        return reflection_limit(self.vswr_limit)

    def merit(self, band: Band | None, frequency: float) -> float:
        """The fractional band that counts, around the frequency that it must cover."""
        if band is None or not band.low <= frequency <= band.high:
            return 0.0
        return 2 * min(frequency - band.low, band.high - frequency) / frequency if self.centred else band.fraction
