"""What an etched network really does for an antenna: its band, and how much of that is owed to loss."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...design import Network
from ...models.microstrip import Metal
from ...sweep import Band
from .etched import Workshop, apply_network
from .load import Load


@dataclass(frozen=True)
class EtchedMatch:
    """`lossless_band` is what the same copper would give without loss. The efficiencies are the mean and the least
    share, across `band`, of the accepted power that reaches the antenna."""

    network: Network
    band: Band
    lossless_band: Band | None
    efficiency: float
    least_efficiency: float


def assess(network: Network, load: Load, metal: Metal) -> EtchedMatch | None:
    """None if the network meets the limit nowhere."""
    reference = load.goal.reference

    def band_in(made: Workshop) -> Band | None:
        return load.judge(partial(made.connector, network, reference))[0]

    workshop = Workshop(network.board, metal)
    band = band_in(workshop)
    if band is None:
        return None
    efficiency = apply_network(network, load.sweep(np.linspace(band.low, band.high, 41)), metal, reference)[1]
    return EtchedMatch(network, band, band_in(workshop.lossless()), float(efficiency.mean()), float(efficiency.min()))
