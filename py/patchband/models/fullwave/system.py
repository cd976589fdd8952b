"""One geometry solved over one segment of frequency.

The matrix is smooth in frequency, so it is filled and solved at a few Chebyshev nodes only. Those solutions span a
small space that holds the resonances; every other frequency is a tiny solve of the matrix interpolated in it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.chebyshev import chebpts1
from scipy.linalg.lapack import zsysv

from ...arrays import Complexes, Reals
from ...constants import C0
from ...jobs import Job, Progress
from ...messages import InputError
from ...units import FREQUENCY, format_quantity
from .basis import Basis
from .geometry import Geometry, Span
from .quadrature import lagrange
from .reactions import Reactions
from .resolution import Resolution
from .stack import Stack

MOST_UNKNOWNS = 2500
MOST_WAVELENGTHS = 16
_KEPT_SHARE = 1e-5
_BATCH_ENTRIES = 400_000  # matrix entries handled in one step, which bounds memory and the time between steps


@dataclass(frozen=True, eq=False)
class System:
    """Unknowns are the coordinates in `space`, then the ports. `meter` reads the current across the driven patch."""

    segment: Span
    reactions: Reactions
    space: Reals
    scaled_matrices: Complexes  # times frequency, which removes the pole at zero
    meter: Reals
    port_count: int

    @property
    def share(self) -> float:
        return self.reactions.basis.geometry.share

    @property
    def free(self) -> int:
        return self.space.shape[1]

    def matrix(self, frequency: Reals | Complexes) -> Complexes:
        nodes = lagrange(len(self.scaled_matrices), 2 * (frequency - self.segment.middle) / self.segment.size)
        return np.tensordot(nodes / frequency[:, None], self.scaled_matrices, 1)

    def ports(self, frequency: Reals) -> tuple[Complexes, Complexes]:
        """The ports' impedance matrix, and the metered current for a unit current into each, by frequency."""
        batches = np.array_split(frequency, 1 + len(frequency) * len(self.meter) ** 2 // _BATCH_ENTRIES)
        impedances, metered = [], []
        for batch in batches:
            matrix = self.matrix(batch)
            currents = self._driven(matrix)
            impedances.append(matrix[:, -self.port_count :] @ currents * self.share)
            metered.append(self.meter @ currents)
        return np.concatenate(impedances), np.concatenate(metered)

    def current(self, frequency: float) -> Complexes:
        """Every basis function's amplitude for 1 A into the first port."""
        return self.expand(self._driven(self.matrix(np.array([frequency])))[0, :, 0] * self.share)

    def expand(self, reduced: Complexes) -> Complexes:
        return np.concatenate([self.space @ reduced[: -self.port_count], reduced[-self.port_count :]])

    def _driven(self, matrix: Complexes) -> Complexes:
        free = self.free
        induced = -np.linalg.solve(matrix[:, :free, :free], matrix[:, :free, free:])
        imposed = np.broadcast_to(np.eye(self.port_count), (len(matrix), self.port_count, self.port_count))
        return np.concatenate([induced, imposed], axis=1)


def build(geometry: Geometry, stack: Stack, segment: Span, resolution: Resolution) -> Job[System]:
    wavenumber = 2 * np.pi * segment.high / C0 * stack.largest_index
    wavelengths = _diameter(geometry) * wavenumber / (2 * np.pi)
    basis = Basis(geometry, wavenumber, resolution) if wavelengths <= MOST_WAVELENGTHS else None
    if basis is None or basis.size > MOST_UNKNOWNS:
        raise InputError(
            "Near {frequency} this design is too large for the full-wave solver, which takes up to {wavelengths} "
            "wavelengths in the densest layer and {unknowns} unknowns.",
            frequency=format_quantity(segment.high, FREQUENCY, 4),
            wavelengths=MOST_WAVELENGTHS,
            unknowns=MOST_UNKNOWNS,
        )
    reactions = Reactions(basis, wavenumber, resolution.gaussian_ratio)
    yield Progress(0.15)

    # Waves that cross a large structure turn their phase within the segment, and need more nodes.
    node_count = resolution.frequency_nodes + int(2 * wavelengths * segment.size / segment.high)
    # So does the onset of a second surface wave, which comes when the layers are a quarter of a wave thick.
    waves_thick = sum(layer.thickness * (layer.permittivity - 1) ** 0.5 for layer in stack.layers) * segment.high / C0
    node_count += int(np.clip(100 * (waves_thick - 0.17), 0, 16))
    nodes = segment.middle + segment.size / 2 * chebpts1(node_count)
    meter, free = basis.current_across(0.0), basis.size - len(geometry.ports)
    matrices, solutions = [], []
    for batch in np.array_split(nodes, min(node_count, 1 + node_count * basis.size**2 // _BATCH_ENTRIES)):
        for matrix in reactions.matrices(stack, batch):
            matrices.append(matrix)
            sources = np.column_stack([matrix[:free, free:], meter[:free]])
            solutions.append(zsysv(matrix[:free, :free], sources, lwork=32 * free)[2])  # symmetric, so half the work
        yield Progress(0.15 + 0.8 * len(matrices) / node_count)

    space = _spanning(np.hstack(solutions), np.sqrt(np.abs(np.diagonal(matrices[0])[:free])))
    whole = np.zeros((basis.size, space.shape[1] + len(geometry.ports)))
    whole[:free, : space.shape[1]], whole[free:, space.shape[1] :] = space, np.eye(len(geometry.ports))
    reduced = [
        node * (whole.T @ matrix.view(float)).view(complex) @ whole
        for node, matrix in zip(nodes, matrices, strict=True)
    ]
    return System(segment, reactions, space, np.array(reduced), meter @ whole, len(geometry.ports))


def _spanning(solutions: Complexes, scale: Reals) -> Reals:
    """Real vectors that span the solutions. Being real keeps the reduced matrix symmetric and passive."""
    scaled = solutions * scale[:, None]
    scaled /= np.linalg.norm(scaled, axis=0)
    vectors, sizes, _ = np.linalg.svd(np.hstack([scaled.real, scaled.imag]), full_matrices=False)
    return vectors[:, sizes > _KEPT_SHARE * sizes[0]] / scale[:, None]


def _diameter(geometry: Geometry) -> float:
    corners = np.array([part for sheet in geometry.sheets for part in sheet.rectangles])
    return float(np.hypot(np.ptp(corners[:, 0]) / geometry.share, np.ptp(corners[:, 1])))
