"""From a rough network to the widest band near it.

The band's edges are unknowns beside the network's own, and |S11| at points spread between them are the constraints.
That makes the problem smooth, which the width of a band read from a curve is not.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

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
_SENSITIVITY = 2.0  # the most that a unit of any parameter may move |S11|, in limits


@dataclass(frozen=True)
class Problem:
    """A family of networks. Its parameters should all be of the order of radians.

    Each of `ladders` must meet the limit, and takes an array for each parameter, and frequencies that broadcast against them.
    `exact` gives what one set of parameters really does to a sweep.
    """

    ladders: tuple[Callable[[Reals, Reals], Ladder], ...]
    exact: Callable[[Reals], Callable[[Sweep], Sweep]]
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
        band, worst = load.judge(problem.exact(trial.parameters), trial.low, trial.high)
        merit = load.goal.merit(band, load.centre)
        if band and merit > best_merit:
            best, best_merit = (trial.parameters, band), merit
        excess = worst / load.goal.limit - 1
        margin += 1.2 * excess + 0.002
        if excess <= 0 or margin > 0.6 or not corrections_left:
            break
        trial = yield from widen(problem, load, trial, margin)
    return best


def _spread(points: int) -> Reals:
    """From 0 to 1, crowded towards the ends as ripples are."""
    return (1 - np.cos(np.linspace(0, np.pi, points))) / 2


def _optimise(problem: Problem, load: Load, trial: Trial, limit: float) -> tuple[Trial, bool]:
    centre, unit, reference = load.centre, load.centre * load.natural_band, load.goal.reference
    count = len(trial.parameters)
    shares = _spread(12 * problem.ripples + 1)
    # One batch holds the network, a step in each parameter, and a step in frequency.
    parameter_steps = _STEP * np.eye(count, count + 2, 1)[:, :, None]
    frequency_steps = _STEP * np.eye(count + 2, 1, -count - 1)
    known: dict[bytes, Reals] = {}

    def headroom(x: Reals) -> Reals:
        if x.tobytes() not in known:
            frequency = centre + unit * (x[-2] + (x[-1] - x[-2]) * shares + frequency_steps)
            antenna = load.state(frequency)
            parameters = x[:count, None, None] + parameter_steps
            states = [cascade(ladder(parameters, frequency), antenna) for ladder in problem.ladders]
            # A match magnifies noise on S11 by the ratio of the powers accepted with and without it.
            noise = _NOISE_ALLOWANCE * load.noise * (1 - limit**2) / (antenna.power * reference)
            known[x.tobytes()] = (
                1 - np.hstack([np.abs(state.reflection(reference)) + noise for state in states]) / limit
            )
        return known[x.tobytes()]

    def slopes(x: Reals) -> Reals:
        values = headroom(x)
        change = (values[1:] - values[0]) / _STEP
        upper = np.tile(shares, len(problem.ladders))
        return np.vstack([change[:-1], change[-1] * (1 - upper), change[-1] * upper]).T

    def narrowness(x: Reals) -> tuple[float, Reals]:
        low, high = 1 / load.natural_band + x[-2:]
        gradient = np.concatenate([np.zeros(count), [1 / low, -1 / high]])
        return np.log(low / high) / load.natural_band, gradient / load.natural_band

    lowest, highest = (load.smooth.frequency[[0, -1]] - centre) / unit
    bounds = np.vstack([problem.bounds, [lowest, max(-0.02, lowest)], [min(0.02, highest), highest]])
    start = np.clip(np.append(trial.parameters, (np.array([trial.low, trial.high]) - centre) / unit), *bounds.T)
    # A stub near a quarter wave is a hundred times as sensitive as a line; the optimiser's first steps must know.
    scale = 1 / np.maximum(np.abs(slopes(start)).max(axis=0) / _SENSITIVITY, 1)
    scale[-2:] = 1

    constraints = [
        {"type": "ineq", "fun": lambda y: headroom(y * scale)[0], "jac": lambda y: slopes(y * scale) * scale}
    ]
    if load.goal.centred:
        both_edges = np.concatenate([np.zeros(count), [1.0, 1.0]])
        constraints.append({"type": "eq", "fun": lambda y: both_edges @ y, "jac": lambda _: both_edges})
    result = minimize(
        lambda y: narrowness(y * scale)[0],
        start / scale,
        jac=lambda y: narrowness(y * scale)[1] * scale,
        method="SLSQP",
        bounds=bounds / scale[:, None],
        constraints=constraints,
        options={"maxiter": _ITERATIONS, "ftol": 1e-4},
    )
    x = np.clip(result.x * scale, *bounds.T)
    if headroom(x)[0].min() < -0.05:  # lost its way: start again with less to ask
        x = np.append(start[:count], start[-2:].mean() + 0.8 * (start[-2:] - start[-2:].mean()))
        return Trial(x[:count], *(centre + unit * x[-2:])), False
    return Trial(x[:count], *(centre + unit * x[-2:])), result.nit < _ITERATIONS
