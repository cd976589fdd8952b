"""The Galerkin impedance matrix: the reaction of every basis current on every other."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from itertools import combinations_with_replacement, product

import numpy as np

from ...arrays import Complexes, Reals
from .axis import Indices
from .basis import Basis, Block
from .quadrature import Quadrature, Weights
from .stack import Spectrum, Stack

_REACH = 1.7  # the arch ends at this multiple of the largest wavenumber in any layer


class Reactions:
    """Holds what does not depend on frequency, up to the one at which the densest layer has `wavenumber`."""

    def __init__(self, basis: Basis, wavenumber: float, gaussian_ratio: float) -> None:
        self.basis = basis
        x, y = basis.axes
        self._interfaces = [sheet.interface for sheet in basis.geometry.sheets]
        height, finest = basis.geometry.sheets[0].clearance, min(x.smallest_cell, y.smallest_cell)
        self._rule = Quadrature(_REACH * wavenumber, (x.extent, y.extent), height, finest, gaussian_ratio)
        self._x = x.tables(self._rule.x_nodes, self._rule.variances)
        self._y = y.tables(self._rule.y_nodes, self._rule.variances)
        self._x_terms = np.concatenate([self._x.samples, self._x.gaussians])

    def matrices(self, stack: Stack, frequency: Reals) -> Complexes:
        """A symmetric matrix for each frequency. With mirrored geometry it is that of the right half."""
        basis, top = self.basis, self._interfaces[0]
        spectrum = Spectrum(stack, frequency[:, None], self._rule.wavenumbers)
        count = basis.charge_count + 1

        charges = np.zeros((len(frequency), count, count), complex)
        self._add_among(charges, basis.charges, spectrum.charge)
        by_unknown = charges[:, basis.gains] - charges[:, basis.losses]
        matrix = np.take(by_unknown, basis.gains, axis=2) - np.take(by_unknown, basis.losses, axis=2)
        surface = stack.surface_impedance(frequency)
        self._add_among(matrix, basis.currents[0] + basis.currents[1], spectrum.current, surface)
        self._add_among(matrix, basis.posts, lambda *_: spectrum.post(top))

        first_post = basis.posts[0].numbers[0, 0]
        crossed = np.zeros((len(frequency), count, basis.size - first_post), complex)
        weights = cache(lambda interface: self._rule.weights(spectrum.charge_post(interface, top)))
        for charge, post in product(basis.charges, basis.posts):
            reaction = self._between(charge, post, weights(self._interfaces[charge.sheet]))
            crossed[:, charge.numbers.reshape(-1, 1), post.numbers.ravel() - first_post] = reaction
        crossed = crossed[:, basis.gains] - crossed[:, basis.losses]
        matrix[:, :, first_post:] += crossed
        matrix[:, first_post:] += crossed.transpose(0, 2, 1)

        height = sum(layer.thickness for layer in stack.layers[:top]) / basis.geometry.share
        for number, conductor in enumerate(basis.geometry.vias + basis.geometry.ports, first_post):
            matrix[:, number, number] += surface * height / conductor.perimeter
        return matrix

    def _add_among(
        self,
        matrix: Complexes,
        blocks: list[Block],
        kernel: Callable[[int, int], Complexes],
        surface: Complexes | None = None,
    ) -> None:
        weights = cache(lambda i, j: self._rule.weights(kernel(i, j)))
        along_x = self.basis.currents[0]
        for first, second in combinations_with_replacement(blocks, 2):
            if (first in along_x) != (second in along_x):
                continue  # crossed currents react through their charges alone
            interfaces = sorted((self._interfaces[first.sheet], self._interfaces[second.sheet]))
            reaction = self._between(first, second, weights(*interfaces), surface)
            rows, columns = first.numbers.reshape(-1, 1), second.numbers.ravel()
            matrix[:, rows, columns] += reaction
            if first is not second:
                matrix[:, columns, rows] += reaction

    def _between(self, first: Block, second: Block, weights: Weights, surface: Complexes | None = None) -> Complexes:
        """Reactions by frequency, function of the first block and function of the second."""
        x, y_samples = _pairs(self._x_terms, first.x, second.x), _pairs(self._y.samples, first.y, second.y)
        frequencies, x_nodes, y_nodes = weights.samples.shape
        y_parts = [
            (y_samples.reshape(y_nodes, -1).T @ weights.samples.T.copy().reshape(y_nodes, -1).view(float))
            .view(complex)
            .reshape(*y_samples.shape[1:], x_nodes, frequencies)
            .transpose(2, 0, 1, 3),
            _pairs(self._y.gaussians, first.y, second.y)[..., None] * weights.gaussians.T[:, None, None],
        ]
        if surface is not None and surface.any():
            x = np.concatenate([x, _pairs(self._x.overlap[None], first.x, second.x)])
            y_parts.append(_pairs(self._y.overlap[None], first.y, second.y)[..., None] * surface)
        terms = x.shape[0] * x.shape[1]
        # A real matrix times the real and imaginary parts side by side costs half of a complex product.
        y = np.ascontiguousarray(np.concatenate(y_parts)).reshape(terms, -1).view(float)
        summed = (x.reshape(terms, -1).T @ y).view(complex)
        sizes = (first.x.shape[1], second.x.shape[1], first.y.shape[1], second.y.shape[1], frequencies)
        return summed.reshape(sizes).transpose(4, 0, 2, 1, 3).reshape(frequencies, first.numbers.size, -1)


def _pairs(table: Reals, first: Indices, second: Indices) -> Reals:
    """A table's entries for two blocks, by its own first index, pair of terms and pair of profiles."""
    picked = table[:, first[:, None, :, None], second[None, :, None, :]]
    return picked.reshape(len(table), len(first) * len(second), -1)
