"""A cheap stand-in for the model near one design.

An impedance changes wildly when a resonance moves by its own width. Written as a fraction whose denominator holds
the resonances, both parts are nearly linear in the dimensions, so a few solves predict far beyond that width.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from ...arrays import Complexes, Reals

_BACKGROUND_DEGREE = 3  # of the numerator beyond the denominator's: the probe, and resonances far away
_STEADYING = 1e-4  # holds a resonance that the feed hardly sees where it was before


def as_fraction(impedance: Complexes, poles: int, like: Complexes | None = None) -> Complexes:
    """Rows of numerator and denominator, at evenly spaced frequencies. Their ratio is the impedance exactly.

    The impedance is in units of the reference. The denominator is the monic polynomial that makes the numerator
    smoothest (Levy's fit), and stays near that of `like` where the data leave it open.
    """
    powers = chebvander(np.linspace(-1, 1, len(impedance)), poles + _BACKGROUND_DEGREE)
    before = powers[:, poles] + 0j if like is None else like[1]
    weight = 1 / np.abs(impedance + 1)[:, None]
    smooth = np.linalg.qr(powers * weight)[0]
    rough = np.column_stack([powers[:, :poles], before]) * impedance[:, None] * weight
    rough -= smooth @ (smooth.T @ rough)
    terms, residue = rough[:, :poles], rough[:, poles]
    normal = terms.conj().T @ terms + len(impedance) * _STEADYING**2 * np.eye(poles)
    denominator = before - powers[:, :poles] @ np.linalg.solve(normal, terms.conj().T @ residue)
    return np.array([impedance * denominator, denominator])


@dataclass(frozen=True, eq=False)
class Surrogate:
    """Exact at `origin`. `slopes` has the axes parameter, part of the fraction, frequency."""

    origin: Reals
    fraction: Complexes
    slopes: Complexes
    poles: int

    @classmethod
    def through(
        cls, origin: Reals, impedance: Complexes, steps: Reals, stepped: Sequence[Complexes], poles: int
    ) -> Surrogate:
        """From the impedance at the origin, and with each parameter in turn moved by its step."""
        fraction = as_fraction(impedance, poles)
        changes = np.array([as_fraction(each, poles, fraction) - fraction for each in stepped])
        return cls(origin, fraction, changes / steps[:, None, None], poles)

    def moved(self, origin: Reals, impedance: Complexes) -> Surrogate:
        """The same slopes through another solved point, which may come from a finer model."""
        return Surrogate(origin, as_fraction(impedance, self.poles, self._parts(origin)), self.slopes, self.poles)

    def impedance(self, parameters: Reals) -> Complexes:
        """For one set of parameters, or for a row of them each."""
        parts = self._parts(parameters)
        return parts[..., 0, :] / parts[..., 1, :]

    def reflection(self, parameters: Reals) -> Complexes:
        parts = self._parts(parameters)
        return (parts[..., 0, :] - parts[..., 1, :]) / (parts[..., 0, :] + parts[..., 1, :])

    def _parts(self, parameters: Reals) -> Complexes:
        return self.fraction + np.tensordot(parameters - self.origin, self.slopes, 1)
