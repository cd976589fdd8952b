"""From a rough network to the widest band near it.

The band's edges are unknowns beside the network's own, and |S11| at points spread between them are the constraints.
That makes the problem smooth, which the width of a band read from a curve is not.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Reals
from ...jobs import Job, Progress
from ...sweep import Band, Sweep
from .ladder import Ladder, cascade
from .load import Load
from .settle import settle

_STEP = 1e-6
_ITERATIONS = 40  # between two reports of progress
_NOISE_ALLOWANCE = 2.5  # standard deviations
_CORRECTIONS = 4
_WELL_INSIDE = 0.15  # of the band: the least distance from its edges to the frequency that it must cover
_PULL = 0.25  # the weight of the band's width; more makes the first steps leap far outside the limit
_SENSITIVITY = 2.0  # the most that a unit of any parameter may move |S11|, in limits


@dataclass(frozen=True)
class Problem:
    """A family of networks. Its parameters should all be of the order of radians.

    Each of `ladders` must meet the limit, and takes an array for each parameter and frequencies that broadcast
    against them. `exact` gives, for each, what one set of parameters really does to a sweep.
    """

    ladders: tuple[Callable[[Reals, Reals], Ladder], ...]
    exact: Callable[[Reals], list[Callable[[Sweep], Sweep]]]
    bounds: Reals
    ripples: int


class Trial(NamedTuple):
    """Parameters, and the edges in hertz that are hoped for them."""

    parameters: Reals
    low: float
    high: float


def approach(problem: Problem, load: Load, trial: Trial) -> Trial:
    """Bring a trial near to the limit first: from far outside it, the optimiser gives up band instead."""
    window = trial.low + (trial.high - trial.low) * _spread(4 * problem.ripples + 1)
    start = np.clip(trial.parameters, *problem.bounds.T)[:, None]
    parameters, windows, _ = settle(problem.ladders[0], problem.bounds, load, start, window, passes=8)
    return Trial(parameters[:, 0], *windows[0, [0, -1]])


def widen(problem: Problem, load: Load, trial: Trial, margin: float, rounds: int = 1) -> Job[Trial]:
    """Optimise on the smooth antenna, with the ripple a `margin` below the limit."""
    for _ in range(rounds):
        trial, converged = _optimise(problem, load, trial, load.goal.limit * (1 - margin))
        yield Progress(0)
        if converged:
            break
    return trial


def confirm(problem: Problem, load: Load, trial: Trial, margin: float) -> Job[tuple[Reals, Band] | None]:
    """Judge a trial on the real samples. While ripple or noise breaks its band, lower the ripple and try again."""
    best, best_merit = None, 0.0
    for corrections_left in range(_CORRECTIONS, -1, -1):
        bands, peaks = zip(
            *(load.judge(network, trial.low, trial.high) for network in problem.exact(trial.parameters)), strict=True
        )
        merit = sum(load.goal.merit(band, load.centre) for band in bands)
        if load.goal.merit(bands[0], load.centre) and merit > best_merit:
            best, best_merit = (trial.parameters, bands[0]), merit
        excess = max(peaks) / load.goal.limit - 1
        margin += 1.2 * excess + 0.002
        if excess <= 0 or margin > 0.6 or not corrections_left:
            break
        trial = yield from widen(problem, load, trial, margin)
    return best


def _spread(points: int) -> Reals:
    """From 0 to 1, crowded towards the ends as ripples are."""
    return (1 - np.cos(np.linspace(0, np.pi, points))) / 2


class _Constraints:
    """How far below `limit` |S11| stays across a band, in limits.

    A point `x` holds the parameters, then the band's edges, measured from the load's centre in natural bands.
    """

    def __init__(self, problem: Problem, load: Load, limit: float) -> None:
        self.problem, self.load, self.limit = problem, load, limit
        self.shares = _spread(12 * problem.ripples + 1)
        self.visited: dict[tuple[float, ...], Reals] = {}

    def headroom(self, x: Reals) -> Reals:
        return self._batch(x)[0]

    def slopes(self, x: Reals) -> Reals:
        values = self._batch(x)
        change = (values[1:] - values[0]) / _STEP
        upper = np.tile(self.shares, len(self.problem.ladders))
        return np.vstack([change[:-1], change[-1] * (1 - upper), change[-1] * upper]).T

    def promise(self, x: Reals) -> float:
        """The width of a point's band, less about what it must give up to meet the limit."""
        return float((x[-1] - x[-2]) * np.exp(4 * min(self.headroom(x).min(), 0)))

    def _batch(self, x: Reals) -> Reals:
        """The headroom at `x`, after a step in each parameter, and after a step in frequency."""
        key = tuple(x.tolist())
        if key not in self.visited:
            load, reference, count = self.load, self.load.goal.reference, len(x) - 2
            steps = _STEP * np.eye(count + 1, count + 2, 1)[:, :, None]
            frequency = load.centre * (1 + load.natural_band * (x[-2] + (x[-1] - x[-2]) * self.shares + steps[-1]))
            antenna, parameters = load.state(frequency), x[:count, None, None] + steps[:-1]
            states = [cascade(ladder(parameters, frequency), antenna) for ladder in self.problem.ladders]
            # A match magnifies noise on S11 by the ratio of the powers accepted with and without it.
            noise = _NOISE_ALLOWANCE * load.noise * (1 - self.limit**2) / (antenna.power * reference)
            magnitudes = [np.abs(state.reflection(reference)) + noise for state in states]
            self.visited[key] = 1 - np.hstack(magnitudes) / self.limit
        return self.visited[key]


def _optimise(problem: Problem, load: Load, trial: Trial, limit: float) -> tuple[Trial, bool]:
    """One run of SLSQP. Returns the best point that it saw, and whether it has settled there."""
    from scipy.optimize import minimize  # tuning a network by hand must not wait for SciPy

    centre, natural, held = load.centre, load.natural_band, _Constraints(problem, load, limit)
    lowest, highest = (load.smooth.frequency[[0, -1]] / centre - 1) / natural
    edges = (np.array([trial.low, trial.high]) / centre - 1) / natural
    inside = _WELL_INSIDE * np.ptp(edges)
    bounds = np.vstack([problem.bounds, [lowest, max(-inside, lowest)], [min(inside, highest), highest]])
    start = np.clip(np.append(trial.parameters, edges - load.goal.centred * edges.mean()), *bounds.T)
    # A stub near a quarter wave is a hundred times as sensitive as a line; the optimiser's first steps must know.
    scale = np.append(1 / np.maximum(np.abs(held.slopes(start)[:, :-2]).max(axis=0) / _SENSITIVITY, 1), [1, 1])
    zeros, iterations = np.zeros(len(trial.parameters)), _ITERATIONS // len(problem.ladders)

    def narrowness(y: Reals) -> tuple[float, Reals]:
        low, high = 1 / natural + y[-2:]
        return _PULL / natural * np.log(low / high), _PULL / natural * np.append(zeros, [1 / low, -1 / high])

    constraints = [
        {"type": "ineq", "fun": lambda y: held.headroom(y * scale), "jac": lambda y: held.slopes(y * scale) * scale}
    ]
    if load.goal.centred:
        constraints.append({"type": "eq", "fun": lambda y: y[-2] + y[-1], "jac": lambda _: np.append(zeros, [1, 1])})
    result = minimize(
        narrowness,
        start / scale,
        jac=True,
        method="SLSQP",
        bounds=bounds / scale[:, None],
        constraints=constraints,
        options={"maxiter": iterations, "ftol": 2e-4 * _PULL},
    )
    last = result.x * scale
    best = max(map(np.array, held.visited), key=held.promise)
    arrived = held.headroom(last).min() > -0.002 and held.promise(last) > 0.99 * held.promise(best)
    x = np.clip(last if arrived else best, *bounds.T)
    if held.headroom(x).min() < -0.05:  # out of reach from here: ask for less
        x[-2:] *= 0.8
    return Trial(x[:-2], *(centre * (1 + natural * x[-2:]))), arrived and result.nit < iterations
