"""What etching errors do to a network's band."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Reals
from ...design import Network
from ...sweep import Band, Sweep, vswr
from .etched import COPPER, Workshop, etched_ladder, network_sizes
from .goal import Goal
from .ladder import State, cascade

ETCHING_TOLERANCE = 0.05e-3
REQUIRED_SHARE = 0.9
BOARDS = 400

_OWN_ERROR = 1 / 3  # each strip's own error, over the error that the whole board shares
_SEED = 1983


@dataclass(frozen=True, eq=False)
class EtchingSpread:
    """`share` of the boards meet the limit across `required`. Nine in ten lie between the two VSWR curves."""

    share: float
    required: Band
    frequency: Reals
    vswr_low: Reals
    vswr_high: Reals


def etching_yield(
    antenna: Sweep,
    network: Network,
    band: Band,
    goal: Goal,
    workshop: Workshop | None = None,
    tolerance: float = ETCHING_TOLERANCE,
    required: Band | None = None,
) -> EtchingSpread:
    """Etch many boards, whose widths err normally with `tolerance` as two standard deviations.

    A board passes if it meets the limit across `required`, by default the middle nine tenths of `band`.
    """
    half = (band.high - band.low) / 2
    required = required or Band(band.centre - REQUIRED_SHARE * half, band.centre + REQUIRED_SHARE * half)
    inside = np.linspace(required.low, required.high, 41)
    skirt = np.linspace(0, 0.5 * half, 9)[1:]
    frequency = np.clip(
        np.concatenate([inside[0] - skirt[::-1], inside, inside[-1] + skirt]), *antenna.frequency[[0, -1]]
    )
    reflection = np.interp(frequency, antenna.frequency, antenna.reflection(goal.reference))

    types, widths, lengths = network_sizes(network)
    shared, *own = np.random.default_rng(_SEED).standard_normal((len(types) + 1, BOARDS, 1))
    errors = (shared + _OWN_ERROR * np.array(own)) * tolerance / (2 * np.hypot(1, _OWN_ERROR))
    open_end = np.array([kind == "open-stub" for kind in types])[:, None, None]  # one more edge that moves
    etched_widths = np.maximum(widths[:, None, None] + errors, widths[:, None, None] / 100)
    etched_lengths = lengths[:, None, None] + open_end * errors / 2
    made = Workshop(network.board, workshop.metal if workshop else COPPER)
    ladder = etched_ladder(types, etched_widths, etched_lengths, made, goal.reference, frequency, band.centre)
    magnitude = np.abs(cascade(ladder, State.of_reflection(reflection, goal.reference)).reflection(goal.reference))

    passed = magnitude[:, len(skirt) : -len(skirt)].max(axis=1) <= goal.limit
    low, high = np.sort(magnitude, axis=0)[[BOARDS // 20, -BOARDS // 20]]
    return EtchingSpread(float(passed.mean()), required, frequency, vswr(low), vswr(high))
