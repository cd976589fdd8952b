"""A cheap descent for many rough networks at once, so that the optimiser starts only from good ones."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Reals
from .ladder import Ladder, cascade
from .load import Load

_STEP = 1e-5
_LONGEST_MOVE = 0.15
_DAMPING = 2e-3


def settle(
    ladder: Callable[[Reals, Reals], Ladder], bounds: Reals, load: Load, parameters: Reals, window: Reals, passes: int
) -> tuple[Reals, Reals, Reals]:
    """Lower each network's worst |S11| by reweighted least squares (Lawson), while its window slides and stretches.

    `parameters` are shaped (parameter, network); all start from one `window` of frequencies. Returns the parameters,
    the windows shaped (network, point), and for each network an estimate of the band in hertz that it can reach.
    """
    count, networks = parameters.shape
    offsets = (window - window.mean()) / np.ptp(window)
    first, last = load.smooth.frequency[[0, -1]]
    middle, width = np.full(networks, window.mean()), np.full(networks, np.ptp(window))
    weights = np.ones((networks, len(window)))
    steps = _STEP * np.eye(count + 1, count + 2, 1)[:, :, None, None]  # in each parameter, and in the window's place
    best = (parameters.copy(), np.tile(window, (networks, 1)), np.zeros(networks))
    for _ in range(passes):
        slack = 0 if load.goal.centred else 0.35 * width
        middle = np.clip(np.clip(middle, load.centre - slack, load.centre + slack), first + width / 2, last - width / 2)
        frequency = middle[:, None] + width[:, None] * (offsets + steps[-1])
        state = cascade(ladder(parameters[:, None, :, None] + steps[:-1], frequency), load.state(frequency))
        reflection = state.reflection(load.goal.reference)
        size = np.abs(reflection[0]) + 1e-9
        room = load.goal.limit / size.max(axis=1)
        reach = width * np.minimum(room**2, np.sqrt(room))
        better = reach > best[2]
        best[0][:, better], best[1][better], best[2][better] = (
            parameters[:, better],
            frequency[0, better],
            reach[better],
        )

        weights = weights * size
        weights = weights / weights.sum(axis=1, keepdims=True) + 0.003
        slopes = ((reflection[1:] - reflection[0]) / _STEP).transpose(1, 0, 2)
        weighted = slopes.conj() * weights[:, None]
        curvature = np.einsum("nif,njf->nij", weighted, slopes).real + _DAMPING * np.eye(count + 1)
        gradient = np.einsum("nif,nf->ni", weighted, reflection[0]).real
        move = -np.linalg.solve(curvature, gradient[..., None])[..., 0].T
        move *= _LONGEST_MOVE / np.maximum(np.abs(move).max(axis=0), _LONGEST_MOVE)
        parameters = np.clip(parameters + move[:-1], bounds[:, :1], bounds[:, 1:])
        middle = middle + move[-1] * width
        width = np.minimum(width * np.clip(np.sqrt(room), 0.95, 1.15), last - first)
    return best
