"""The share of antennas that still meet the need when they are made."""

from __future__ import annotations

from dataclasses import asdict

import numpy as np

from ...arrays import Reals
from ...design import Design
from ...jobs import Job, portion
from ...models.microstrip import Metal
from ...sweep import Band, Sweep, reflection_limit
from ...synthesis.tolerance import DEFAULT_SPREAD, Deviation, as_made
from ..matching.etched import Workshop
from ..matching.goal import Goal
from ..matching.tolerance import etching_yield
from ..resonators.designer import search_window
from ..response import through_network
from ..tuner.solving import trial_impedance
from ..tuner.surrogate import Surrogate
from .need import Need

BOARDS = 200

_SEED = 1983
_SIDE = 60  # frequencies to each side of the centre


def deviations() -> Reals:
    """A row for each board: its permittivity, thickness and etching errors, in units of `DEFAULT_SPREAD`, which is
    taken as two standard deviations."""
    return np.random.default_rng(_SEED).standard_normal((BOARDS, len(asdict(DEFAULT_SPREAD)))) / 2


def production_yield(design: Design, model: str, need: Need) -> Job[float]:
    """The boards come from a surrogate. A network's own etching is taken as an independent cause of failure."""
    centre, half, reference = need.goal.frequency, need.bandwidth / 2, design.reference_impedance
    reach = search_window(design, need.widest)
    steps = int(np.clip(np.ceil(_SIDE * half / reach), 2, 0.8 * _SIDE))  # so that the band's edges are samples
    frequency = centre * (1 + half * np.arange(-_SIDE, _SIDE + 1) / steps)

    spread = asdict(DEFAULT_SPREAD)
    made = [design, *(as_made(design, Deviation(**{cause: size})) for cause, size in spread.items())]
    solved = []
    for done, each in enumerate(made):
        solved.append((yield from portion(trial_impedance(each, model, frequency), done / 5, (done + 1) / 5)))
    nominal = yield from portion(trial_impedance(design, model, frequency, coarse=False), 0.8, 1.0)
    origin, poles = np.zeros(len(spread)), len(design.patches) + bool(design.stub)
    surrogate = Surrogate.through(origin, solved[0], origin + 1, solved[1:], poles).moved(origin, nominal)

    inside = _SIDE + np.unique(np.linspace(-steps, steps, 25).round().astype(int))
    boards = Sweep(np.tile(frequency[inside], BOARDS), reference * surrogate.impedance(deviations())[:, inside].ravel())
    worst = np.abs(through_network(design, boards).reflection(reference)).reshape(BOARDS, -1).max(axis=1)
    share = float(np.mean(worst <= reflection_limit(need.vswr_limit)))
    if design.network:
        band, workshop = Band(*frequency[inside[[0, -1]]]), Workshop(design.network.board, Metal.of(design))
        antenna, goal = Sweep(frequency, reference * nominal), Goal(need.vswr_limit, reference)
        share *= etching_yield(antenna, design.network, band, goal, workshop, DEFAULT_SPREAD.etch, band).share
    return share
