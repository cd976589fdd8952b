"""An antenna with a matching network designed for it, about a given frequency."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..design import Design
from ..jobs import Job, portion
from ..models import solve
from ..models.microstrip import Metal
from ..sweep import Sweep, single_resonance_bandwidth
from .matching.etched import Workshop, default_board
from .matching.goal import Goal
from .matching.realise import etchable_impedances
from .matching.search import etch_match, find_matches
from .tuner.aim import Aim
from .tuner.solving import prepared

NETWORK_ORDERS = {"double-stub": 2, "chebyshev": 3}  # resonances in the band, the antenna's included

_REACH = 0.27  # to each side, at VSWR 2; beyond it lie the patch's other modes


def with_network(design: Design, model: str, kind: str, aim: Aim) -> Job[Design | None]:
    """The etched network with the widest centred band, or None if none meets the limit."""
    limit = max(aim.vswr_limit, 2.0)
    natural = single_resonance_bandwidth(solve(design).resonance().q, limit)
    reach = min(4.5 * natural if len(design.patches) == 1 else 1.0, _REACH * limit / 2, 0.6)
    frequency = aim.frequency * (1 + reach * np.linspace(-1, 1, 301))
    solution = yield from portion(prepared(design, model, frequency), 0.0, 0.2)
    antenna = Sweep(frequency, solution.impedance(frequency))

    workshop = Workshop(default_board(aim.frequency), Metal.of(design))
    impedances = etchable_impedances(workshop, aim.frequency, design.reference_impedance)
    goal = Goal(aim.vswr_limit, design.reference_impedance, aim.frequency, centred=True, impedances=impedances)
    matches = yield from portion(find_matches(antenna, kind, goal, NETWORK_ORDERS[kind], quick=True), 0.2, 0.6)
    etched = (yield from portion(etch_match(antenna, matches[0], goal, workshop), 0.6, 1.0)) if matches else None
    return replace(design, network=etched.network) if etched else None
