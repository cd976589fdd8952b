"""What a search aims at, and the best step towards it on the surrogate."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import minimize

from ...arrays import Reals
from ...sweep import reflection_limit
from .surrogate import Surrogate

RIPPLE_SHARE = 0.9  # of the limit's |S11|, which is VSWR 1.86 for 2: the rest is left for etching and model error
GRID = np.linspace(-1, 1, 121)  # across the window

_MIDDLE = len(GRID) // 2
_HALVES = GRID[_MIDDLE + 1 :]
_ACROSS = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 27))
_STRICT_PENALTY = 10.0
_NUDGE = 1e-4
_CLOUD = 256
_SEED = 1983


@dataclass(frozen=True)
class Aim:
    """The widest band centred on `frequency`; or, given a fractional `span`, the least reflection across that."""

    frequency: float
    vswr_limit: float = 2.0
    span: float | None = None


@dataclass(frozen=True)
class Judge:
    """Scores |S11| on `GRID`, which reaches the fraction `window` to each side of the aim's frequency.

    The score is the logarithm of the band, less a penalty for ripple. Being soft, the penalty lets a second
    resonance be drawn in while the hump before it is still too high.
    """

    aim: Aim
    window: float
    penalty: float = 2.0  # in nepers of band, for ripple of twice the allowance

    @property
    def frequency(self) -> Reals:
        return self.aim.frequency * (1 + self.window * GRID)

    def score(self, magnitude: Reals) -> float:
        worst = _worst_within(magnitude)
        halves = np.append(_HALVES, np.interp(self._ripple, worst, _HALVES)) if self._free else self._halves
        return float(self._scores(halves, np.interp(halves, _HALVES, worst)).max())

    def satisfied(self, magnitude: Reals) -> bool:
        """Whether the score owes nothing to ripple beyond the allowance."""
        return not self._free or self.score(magnitude) - self.strict().score(magnitude) < 0.1

    def strict(self) -> Judge:
        return replace(self, penalty=_STRICT_PENALTY) if self._free else self

    def best_step(self, surrogate: Surrogate, low: Reals, high: Reals, scatter: bool) -> Reals:
        """The best parameters in a box. With `scatter`, also from the best of a seeded cloud, to leave a local peak."""
        starts = [surrogate.origin]
        if scatter:
            cloud = np.random.default_rng(_SEED).uniform(low, high, (_CLOUD, len(low)))
            starts.append(cloud[self._by_half(np.abs(surrogate.reflection(cloud))).max(axis=1).argmax()])
        found = [surrogate.origin, *(self._climb(surrogate, start, low, high) for start in starts)]
        return max(found, key=lambda parameters: self.score(np.abs(surrogate.reflection(parameters))))

    @property
    def _free(self) -> bool:
        return self.aim.span is None

    @property
    def _ripple(self) -> float:
        return RIPPLE_SHARE * reflection_limit(self.aim.vswr_limit)

    @property
    def _halves(self) -> Reals:
        """The half-widths that may count, as shares of the window."""
        return _HALVES if self.aim.span is None else np.array([self.aim.span / (2 * self.window)])

    def _scores(self, halves: Reals, worst: Reals) -> Reals:
        return np.log(halves) - self.penalty * np.maximum(worst / self._ripple - self._free, 0)

    def _by_half(self, magnitude: Reals) -> Reals:
        nearest = np.minimum(np.searchsorted(_HALVES, self._halves), len(_HALVES) - 1)
        return self._scores(self._halves, _worst_within(magnitude)[..., nearest])

    def _climb(self, surrogate: Surrogate, start: Reals, low: Reals, high: Reals) -> Reals:
        """Sequential quadratic programming. The unknowns: the parameters, log half-width, and excess ripple."""
        count = len(start)
        nudges = np.vstack([np.zeros(count + 2), _NUDGE * np.eye(count + 2)])

        def room(unknowns: Reals) -> Reals:
            """How far each sample lies below the ripple allowed, for a row of unknowns each."""
            reflection = surrogate.reflection(unknowns[:, :count])
            place = _MIDDLE * (1 + np.exp(unknowns[:, count, None]) * _ACROSS)
            below, rows = np.clip(place.astype(int), 0, len(GRID) - 2), np.arange(len(unknowns))[:, None]
            sampled = reflection[rows, below] + (place - below) * (
                reflection[rows, below + 1] - reflection[rows, below]
            )
            return self._free + unknowns[:, -1:] - np.abs(sampled) / self._ripple

        def room_slopes(unknowns: Reals) -> Reals:
            values = room(unknowns + nudges)
            return (values[1:] - values[0]).T / _NUDGE

        half = self._halves[self._by_half(np.abs(surrogate.reflection(start))).argmax()]
        first = np.append(start, [np.log(half), 0.0])
        first[-1] = max(-room(first[None]).min(), 0.0)
        gradient = np.append(np.zeros(count), [-1.0, self.penalty])
        found = minimize(
            lambda unknowns: gradient @ unknowns,
            first,
            jac=lambda _: gradient,
            method="SLSQP",
            bounds=[*zip(low, high, strict=True), np.log(self._halves[[0, -1]]), (0, None)],
            constraints={"type": "ineq", "fun": lambda unknowns: room(unknowns[None])[0], "jac": room_slopes},
            options={"maxiter": 25, "ftol": 3e-4},
        )
        return np.clip(found.x[:count], low, high)


def _worst_within(magnitude: Reals) -> Reals:
    """The largest |S11| within each of `_HALVES` of the centre."""
    folded = np.maximum(magnitude[..., _MIDDLE:], magnitude[..., _MIDDLE::-1])
    return np.maximum.accumulate(folded, axis=-1)[..., 1:]
