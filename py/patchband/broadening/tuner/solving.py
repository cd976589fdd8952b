"""Solves for searches, which keep their many coarse trials out of the models' caches."""

from __future__ import annotations

import numpy as np

from ...arrays import Complexes, Reals
from ...design import Design
from ...jobs import Job, Progress
from ...models import Solution, cavity, fullwave, solve


def prepared(design: Design, model: str, frequency: Reals) -> Job[Solution]:
    """The model's own answer, with the slow work for these frequencies done in steps."""
    if model == "fullwave":
        yield from fullwave.solve(design).prepare(float(np.min(frequency)), float(np.max(frequency)))
    return solve(design, model)


def trial_impedance(design: Design, model: str, frequency: Reals, coarse: bool = True) -> Job[Complexes]:
    """In units of the design's reference impedance."""
    solution: Solution
    if not coarse:
        solution = solve(design, model)  # not `prepared`, which also solves for a line-fed design's fields
    else:
        solution = fullwave.FullwaveSolution(design, fullwave.COARSE) if model == "fullwave" else cavity.solve(design)
    impedance = solution.impedance(frequency) / design.reference_impedance
    yield Progress(1.0)
    return impedance
