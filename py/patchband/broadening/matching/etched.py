"""A matching network as etched: its board, its metal, and what it does to a sweep.

A line's length runs between the centre lines of the stubs at its ends. A stub's length runs from the centre of the
main line to its open end, or to the centre of its via. A lead of the reference impedance follows the last element.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ...arrays import Reals
from ...constants import C0, COPPER_CONDUCTIVITY, FOIL_THICKNESS
from ...design import Layer, Network
from ...models import microstrip
from ...models.microstrip import Metal, Values
from ...sweep import Sweep
from .copper import Copper
from .ladder import Ladder, State, cascade

COPPER = Metal(COPPER_CONDUCTIVITY, FOIL_THICKNESS)

_PTFE_THICKNESSES = (0.127e-3, 0.254e-3, 0.508e-3, 0.787e-3, 1.575e-3)
_BLOCK = 4096  # frequencies at a time, which bounds the memory that a long sweep takes


@dataclass(frozen=True)
class Workshop:
    """What a network is made of: its board and its metal."""

    board: Layer
    metal: Metal = COPPER
    radiates: bool = True

    def lossless(self) -> Workshop:
        return Workshop(replace(self.board, loss_tangent=0.0), replace(self.metal, conductivity=None), radiates=False)

    def connector(self, network: Network, reference: float, antenna: Sweep) -> Sweep:
        """The sweep through a network's copper, when it is made here."""
        return _apply(network, antenna, self, reference)[0]


def default_board(frequency: float) -> Layer:
    """A stock PTFE laminate about 1/150 of a wavelength thick: its loss is low and its junctions are small."""
    thickness = min(_PTFE_THICKNESSES, key=lambda stock: abs(np.log(stock * 150 * frequency / C0)))
    return Layer(thickness, 2.2, 0.0009)


@lru_cache(maxsize=32)
def lead_width(board: Layer, reference: float) -> float:
    """The width of the line to the connector."""
    return float(microstrip.width_for_impedance(reference, board, 1.0, field="network.board"))


def etched_ladder(
    types: Sequence[str],
    widths: Reals,
    lengths: Reals,
    workshop: Workshop,
    reference: float,
    frequency: Values,
    constants_at: float | None = None,
) -> Ladder:
    """`widths` and `lengths` have an axis of elements, then axes that broadcast against `frequency`.

    A search gives `constants_at`, the one frequency at which dispersion and loss are then worked out.
    """
    at = frequency if constants_at is None else constants_at
    return etched_copper(types, widths, lengths, workshop, reference, at).ladder(frequency, workshop.radiates)


def etched_copper(
    types: Sequence[str], widths: Reals, lengths: Reals, workshop: Workshop, reference: float, at: Values
) -> Copper:
    """The elements and their lead."""
    widths = np.concatenate([widths, np.full_like(widths[:1], lead_width(workshop.board, reference))])
    return Copper(types, widths, lengths, workshop.board, workshop.metal, at)


def network_sizes(network: Network) -> tuple[list[str], Reals, Reals]:
    """Types, widths and lengths."""
    types = [element.type for element in network.elements]
    widths, lengths = np.array([(element.width, element.length) for element in network.elements]).T
    return types, widths, lengths


def apply_network(
    network: Network, antenna: Sweep, metal: Metal = COPPER, reference: float = 50.0
) -> tuple[Sweep, Reals]:
    """The sweep at the connector, and the share of the accepted power that reaches the antenna."""
    return _apply(network, antenna, Workshop(network.board, metal), reference)


def _apply(network: Network, antenna: Sweep, workshop: Workshop, reference: float) -> tuple[Sweep, Reals]:
    types, widths, lengths = network_sizes(network)
    impedance = np.empty(len(antenna.frequency), complex)
    efficiency = np.empty(len(antenna.frequency))
    for start in range(0, len(impedance), _BLOCK):
        block = slice(start, start + _BLOCK)
        frequency = np.maximum(antenna.frequency[block], 1.0)  # measured sweeps may start at zero
        load = State(antenna.impedance[block], 1.0)
        ladder = etched_ladder(types, widths[:, None], lengths[:, None], workshop, reference, frequency)
        state = cascade(ladder, load)
        impedance[block] = state.impedance
        # Noise can make a measured antenna seem to give power back; it then takes none.
        passed = np.maximum(load.power, 0)
        efficiency[block] = np.divide(passed, np.maximum(state.power, passed), out=0 * passed, where=passed > 0)
    return Sweep(antenna.frequency, impedance), efficiency
