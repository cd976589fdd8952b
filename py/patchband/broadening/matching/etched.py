"""A matching network as etched: dispersion, loss, open ends, junctions, steps and vias.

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
from .discontinuities import Guide, step_extension, step_inductance, tee, via_inductance
from .ladder import Ladder, Run, Series, Shunt, State, cascade, open_stub, short_stub

COPPER = Metal(COPPER_CONDUCTIVITY, FOIL_THICKNESS)

_PTFE_THICKNESSES = (0.127e-3, 0.254e-3, 0.508e-3, 0.787e-3, 1.575e-3)
_BLOCK = 4096  # frequencies at a time, which bounds the memory that a long sweep takes


@dataclass(frozen=True)
class Workshop:
    """What a network is made of: its board and its metal."""

    board: Layer
    metal: Metal = COPPER

    def lossless(self) -> Workshop:
        return Workshop(replace(self.board, loss_tangent=0.0), replace(self.metal, conductivity=None))

    def connector(self, network: Network, reference: float, antenna: Sweep) -> Sweep:
        """The sweep through a network's copper, when it is made here."""
        return apply_network(replace(network, board=self.board), antenna, self.metal, reference)[0]


def default_board(frequency: float) -> Layer:
    """A stock PTFE laminate about 1/150 of a wavelength thick: its loss is low and its junctions are small."""
    thickness = min(_PTFE_THICKNESSES, key=lambda stock: abs(np.log(stock * 150 * frequency / C0)))
    return Layer(thickness, 2.2, 0.0009)


@lru_cache(maxsize=32)
def lead_width(board: Layer, reference: float) -> float:
    """The width of the line to the connector."""
    return float(microstrip.width_for_impedance(reference, board, 1.0, field="network.board"))


def main_lines(types: Sequence[str], index: int) -> tuple[int, int]:
    """The lines before and after an element. The lead has the index len(types); it or the first line stands in for
    a missing line on the antenna's side."""
    after = next((k for k in range(index + 1, len(types)) if types[k] == "line"), len(types))
    return next((k for k in range(index - 1, -1, -1) if types[k] == "line"), after), after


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
    board, metal = workshop.board, workshop.metal
    at = frequency if constants_at is None else constants_at
    widths = np.concatenate([widths, np.full_like(widths[:1], lead_width(board, reference))])
    strips = microstrip.line(widths, board, at, metal)
    open_ends = microstrip.open_end_extension(widths, board, metal.thickness)
    guides = [Guide(*pair) for pair in zip(*Guide.of(strips.impedance, strips.permittivity, board), strict=True)]
    angles = -1j * strips.propagation / at  # per metre and hertz
    omega = 2 * np.pi * frequency

    def angle(index: int, length: Values) -> Values:
        # Corrections can make a short length negative, which must not turn its loss into gain.
        return (angles[index].real * length + 1j * angles[index].imag * np.maximum(length, 0)) * frequency

    ladder: Ladder = [[] for _ in types]
    runs = [*lengths, 0.0]
    for index, kind in enumerate(types):
        before, after = main_lines(types, index)
        if kind == "line":
            if after == index + 1:
                ladder[index].append(Series(1j * omega * step_inductance(guides[index], guides[after], board)))
                for one, other in ((index, after), (after, index)):
                    runs[one] = runs[one] + step_extension(widths[one], widths[other], open_ends[one])
            continue
        main = Guide(*(np.sqrt(a * b) for a, b in zip(guides[before], guides[after], strict=True)))
        junction = tee(main, guides[index], board, at)
        impedance, length = strips.impedance[index], lengths[index] - junction.stub_shift
        if kind == "short-stub":
            presence = 1.0
            stub = short_stub(impedance, angle(index, np.maximum(length, 0)), 1j * omega * via_inductance(board))
        else:
            # A stub that hardly leaves the main line is hardly there.
            presence = np.clip((lengths[index] - np.maximum(widths[before], widths[after]) / 2) / board.thickness, 0, 1)
            stub = open_stub(impedance, angle(index, length + open_ends[index]))
        admittance = junction.coupling * stub.admittance + 1j * junction.susceptance * frequency / at
        ladder[index].append(Shunt(presence * admittance))
        for arm in {before, after}:
            runs[arm] = runs[arm] - presence * junction.main_shift
    for index, kind in enumerate(types):
        if kind == "line":
            ladder[index].insert(0, Run(strips.impedance[index], angle(index, runs[index])))
    return ladder


def network_sizes(network: Network) -> tuple[list[str], Reals, Reals]:
    """Types, widths and lengths."""
    types = [element.type for element in network.elements]
    widths, lengths = np.array([(element.width, element.length) for element in network.elements]).T
    return types, widths, lengths


def apply_network(
    network: Network, antenna: Sweep, metal: Metal = COPPER, reference: float = 50.0
) -> tuple[Sweep, Reals]:
    """The sweep at the connector, and the share of the accepted power that reaches the antenna."""
    types, widths, lengths = network_sizes(network)
    workshop = Workshop(network.board, metal)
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
