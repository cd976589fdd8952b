"""A network's copper as a two-port, by the full-wave solver. Metal and board are lossless."""

from __future__ import annotations

import math

import numpy as np
from numpy.polynomial.chebyshev import chebpts1
from scipy.linalg import block_diag

from patchband.arrays import Complexes, Reals
from patchband.broadening.matching.layout import network_layout
from patchband.constants import C0
from patchband.design import Layer, Network
from patchband.models.fullwave.basis import Basis
from patchband.models.fullwave.geometry import Geometry, Rectangle, Sheet, Span, _pin, _wall
from patchband.models.fullwave.quadrature import lagrange
from patchband.models.fullwave.reactions import Reactions
from patchband.models.fullwave.resolution import Resolution
from patchband.models.fullwave.stack import Stack
from patchband.models.microstrip import PERFECT_METAL

_LEAN = Resolution(2, (2.0,), 1 / 300, 0.7, 60, 3.5, 1)  # a sixth of the standard's time, and within 0.005 of its S
_NODES = 4


def chain_matrix(network: Network, frequency: Reals, reference: float = 50.0) -> Complexes:
    """ABCD by frequency, from the last element's outer end to the antenna's port, where the first line runs on."""
    board, layout = network.board, network_layout(network, reference)
    parts = [Rectangle(Span(s.x_min, s.x_max), Span(s.y_min, s.y_max)) for s in layout.strips[:-1]]
    lead = 1.5 * max(element.width for element in network.elements) + 10 * board.thickness
    end, widths = layout.strips[-1].y_max, (layout.connector.width, layout.antenna.width)
    leads = [
        Rectangle(Span(-width / 2, width / 2), span)
        for width, span in zip(widths, (Span(end - lead, end), Span(0, lead)), strict=True)
    ]
    # The solver's own ports must share a rectangle, so the first of these stands last among the vias.
    outer, inner = _wall(leads[0], end - lead, board.thickness), _wall(leads[1], lead, board.thickness)
    vias = [
        _pin((x, y), drill / 2, next(p for p in parts[::-1] if p.x.holds(x) and p.y.holds(y)))
        for x, y, drill in layout.vias
    ]
    sheet = Sheet(1, (*parts, *leads), board.thickness, board.thickness)
    whole = _chain(_impedances(Geometry((sheet,), (inner,), (*vias, outer), False), board, frequency)[0])
    first, second = (_lead(width, lead, board, frequency) for width in widths)
    return np.linalg.inv(first) @ whole @ np.linalg.inv(second[:, ::-1, ::-1].transpose(0, 2, 1))


def _impedances(geometry: Geometry, board: Layer, frequency: Reals) -> tuple[Complexes, Complexes]:
    """The impedance matrix of the last two posts, and the current across y = 0 for a unit current into each."""
    wavenumber = 2 * np.pi * frequency.max() / C0 * math.sqrt(board.permittivity)
    basis = Basis(geometry, wavenumber, _LEAN)
    stack = Stack((Layer(board.thickness, board.permittivity),), PERFECT_METAL)
    reactions, meter = Reactions(basis, wavenumber, _LEAN.gaussian_ratio), basis.current_across(0.0)
    if len(frequency) <= _NODES:
        matrix = reactions.matrices(stack, frequency)
    else:  # a sweep is interpolated in the space of a few solutions
        span = Span(frequency.min(), frequency.max())
        nodes = span.middle + span.size / 2 * chebpts1(_NODES)
        matrix = np.concatenate([reactions.matrices(stack, node[None]) for node in nodes])
        solutions = np.hstack(list(_driven(matrix)[:, :-2]))
        space = block_diag(np.linalg.qr(np.hstack([solutions.real, solutions.imag]))[0], np.eye(2))
        weights = lagrange(_NODES, 2 * (frequency - span.middle) / span.size) * nodes / frequency[:, None]
        matrix, meter = np.tensordot(weights, space.T @ matrix @ space, 1), meter @ space
    currents = _driven(matrix)
    return matrix[:, -2:] @ currents * geometry.share, meter @ currents


def _driven(matrix: Complexes) -> Complexes:
    induced = -np.linalg.solve(matrix[:, :-2, :-2], matrix[:, :-2, -2:])
    return np.concatenate([induced, np.broadcast_to(np.eye(2), (len(matrix), 2, 2))], axis=1)


def _chain(z: Complexes) -> Complexes:
    rows = [[z[:, 0, 0], np.linalg.det(z)], [np.ones(len(z)), z[:, 1, 1]]]
    return np.array(rows).transpose(2, 0, 1) / z[:, 1, 0, None, None]


def _lead(width: float, length: float, board: Layer, frequency: Reals) -> Complexes:
    """ABCD of a port and its lead, by short-open calibration on two of them back to back."""
    line = Rectangle(Span(0, width / 2), Span(-length, length))
    ports = tuple(_wall(line, end, board.thickness) for end in line.y)
    z, middle = _impedances(
        Geometry((Sheet(1, (line,), board.thickness, board.thickness),), ports, (), True), board, frequency
    )
    opened, shorted = z[:, 0, 0] + z[:, 0, 1], z[:, 0, 0] - z[:, 0, 1]
    d = 1 / (middle[:, 0] - middle[:, 1])
    c = 1 / (d * (opened - shorted))
    return np.array([[opened * c, shorted * d], [c, d]]).transpose(2, 0, 1)
