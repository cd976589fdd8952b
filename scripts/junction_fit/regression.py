"""Gauss-Newton on the S-parameters of whole pieces, through the same circuit that the product uses."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from patchband.arrays import Complexes, Reals
from patchband.broadening.matching.copper import Copper
from patchband.broadening.matching.etched import lead_width, network_sizes
from patchband.broadening.matching.ladder import State, cascade
from patchband.broadening.matching.tables import TABLES, Reader
from patchband.models import microstrip
from patchband.models.microstrip import PERFECT_METAL, Values

from .pieces import Piece

Coefficients = dict[str, Reals]

_STEP = 1e-6
_RIDGE = 0.002  # the error in S that is worth a unit of a linear term's coefficient; higher terms cost more
_OUTLIERS = (0.3, 0.2, 0.1, 0.05, 0.03, 0.02, 0.01, 0.01, 0.01)  # each pass's error in S at which a weight halves


class Group:
    """Pieces of one shape and board, whose circuits are worked out side by side."""

    def __init__(self, members: Sequence[tuple[Piece, Complexes]]) -> None:
        pieces, chains = zip(*members, strict=True)
        self.shape, self.board = pieces[0].shape, pieces[0].network.board
        types, widths, lengths = zip(*(network_sizes(piece.network) for piece in pieces), strict=True)
        leads = [lead_width(self.board, piece.reference) for piece in pieces]
        # A last line of no length brings the port's plane to the junction. The middle axis is for small changes.
        self.types = [*types[0], "line"]
        self.widths = np.column_stack([widths, leads, leads]).T[:, None]
        self.lengths = np.column_stack([lengths, np.zeros(len(pieces))]).T[:, None]
        self.frequency = np.array([piece.frequency for piece in pieces])
        self.ports = microstrip.line(self.widths[[-1, 0], 0], self.board, self.frequency).impedance
        self.expected = self._scattering(*np.reshape(chains, (-1, 4)).T[:, None])

    def errors(self, read: Reader) -> Complexes:
        """In S11, S21 and S22, then by change and by piece."""
        copper = Copper(self.types, self.widths, self.lengths, self.board, PERFECT_METAL, self.frequency, read)
        ladder = copper.ladder(self.frequency, lossy=True)
        (a, c), (b, d) = cascade(ladder, State(1.0, 0.0)), cascade(ladder, State(0.0, 1.0))
        return self._scattering(a, b, c, d) - self.expected

    def linearised(self, coefficients: Coefficients) -> tuple[Complexes, dict[str, Complexes]]:
        """The errors, and their slopes by table. Each value that is read is changed in turn, not each coefficient."""
        readings: list[tuple[str, Reals]] = []

        def note(name: str, point: Sequence[Values]) -> Reals:
            readings.append((name, TABLES[name].basis(point)))
            return np.tensordot(coefficients[name], readings[-1][1], 1)

        errors = self.errors(note)
        values = [np.tensordot(coefficients[name], basis, 1) for name, basis in readings]
        counts = [value[..., 0].size for value in values]
        changes = np.split(_STEP * np.eye(sum(counts)), np.cumsum(counts)[:-1])
        changed = (v + change.reshape(*v.shape[:-2], -1, 1) for v, change in zip(values, changes, strict=True))
        by_value = np.split((self.errors(lambda *_: next(changed)) - errors) / _STEP, np.cumsum(counts)[:-1], axis=1)
        slopes: dict[str, Values] = defaultdict(float)
        for (name, basis), slope in zip(readings, by_value, strict=True):
            slope = slope.reshape(3, len(coefficients[name]), -1, len(self.frequency))
            slopes[name] += np.einsum("sqwp,twp->spqt", slope, basis.reshape(len(basis), *slope.shape[2:]))
        return errors[:, 0], {name: slope.reshape(*slope.shape[:2], -1) for name, slope in slopes.items()}

    def _scattering(self, a: Values, b: Values, c: Values, d: Values) -> Complexes:
        outer, inner = self.ports
        a, b, c, d = a * inner, b, c * inner * outer, d * outer
        return np.array(np.broadcast_arrays(a + b - c - d, 2 * np.sqrt(inner * outer), b + d - a - c)) / (a + b + c + d)


def groups(samples: Sequence[tuple[Piece, Complexes]]) -> Iterator[Group]:
    alike = defaultdict(list)
    for piece, chain in samples:
        alike[piece.shape, piece.network.board, *network_sizes(piece.network)[0]].append((piece, chain))
    return map(Group, alike.values())


def fit(samples: Sequence[tuple[Piece, Complexes]]) -> Coefficients:
    shapes = {name: (2 * table.quantities, table.factors.shape[1]) for name, table in TABLES.items()}
    ridge = np.concatenate([_ridge(name).ravel() for name in TABLES]) ** 2
    ends = np.cumsum([np.prod(shape) for shape in shapes.values()])
    columns = dict(zip(TABLES, np.split(np.arange(ends[-1]), ends[:-1]), strict=True))
    every, flat = list(groups(samples)), np.zeros(ends[-1])

    def coefficients() -> Coefficients:
        return {name: flat[columns[name]].reshape(shape) for name, shape in shapes.items()}

    for outlier in _OUTLIERS:
        curvature, gradient = np.diag(ridge), ridge * flat
        for group in every:
            errors, slopes = group.linearised(coefficients())
            weight = (1 + (np.abs(errors).max(axis=0) / outlier) ** 2) ** -0.5
            used = np.concatenate([columns[name] for name in slopes])
            rows = (np.concatenate(list(slopes.values()), axis=2) * weight[:, None]).reshape(-1, len(used))
            parts = np.vstack([rows.real, rows.imag])
            curvature[np.ix_(used, used)] += parts.T @ parts
            gradient[used] += (rows.conj().T @ (errors * weight).ravel()).real
        flat -= np.linalg.solve(curvature + np.diag(ridge) * (outlier / _OUTLIERS[-1] - 1) ** 2, gradient)
    return coefficients()


def _ridge(name: str) -> Reals:
    table = TABLES[name]
    ridge = _RIDGE * np.tile(2.0 ** ((table.factors > 0).sum(axis=0) - 1), (2 * table.quantities, 1))
    if name in ("tee", "pair"):
        ridge[4] = 1e3  # at low frequency the turns ratio is one
    return ridge
