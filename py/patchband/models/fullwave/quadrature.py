"""Turns a spectral kernel into weights, so that a reaction becomes a short sum of products of one-axis integrals.

Beyond `reach` the kernel is smooth and is fitted by Gaussians exp(-s k^2), which separate in kx and ky and carry
the integral to infinity. What they leave over, below `reach`, holds the branch point and the surface-wave poles. It
is integrated along an arch above them, with the profiles' transforms interpolated from a few real wavenumbers.
Nothing here depends on frequency.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebpts1, chebvander
from numpy.polynomial.legendre import leggauss

from ...arrays import Complexes, Reals

_WIDEST_GAUSSIAN = 6.0  # its exponent at `reach`
_SPARE_NODES = 6


class Weights(NamedTuple):
    samples: Complexes  # by frequency, x node and y node
    gaussians: Complexes  # by frequency and Gaussian


@lru_cache(maxsize=32)
def gauss_legendre(count: int) -> tuple[Reals, Reals]:
    """Nodes and weights on 0 to 1."""
    nodes, weights = leggauss(count)
    return (nodes + 1) / 2, weights / 2


def lagrange(count: int, at: Reals | Complexes) -> Complexes:
    """The Lagrange polynomials on `count` Chebyshev nodes in -1 to 1, along a new last axis."""
    to_coefficients = chebvander(chebpts1(count), count - 1).T * 2 / count
    to_coefficients[0] /= 2
    return chebvander(at, count - 1) @ to_coefficients


class Quadrature:
    """For metal within `extents` along x and y, on a substrate about `height` thick, resolved down to `finest`."""

    def __init__(self, reach: float, extents: tuple[float, float], height: float, finest: float, ratio: float) -> None:
        counts = [int(reach * extent / 2) + _SPARE_NODES for extent in extents]
        self.x_nodes, self.y_nodes = (reach * np.sqrt((chebpts1(count) + 1) / 2) for count in counts)

        widest = _WIDEST_GAUSSIAN / reach**2
        self.variances = widest / ratio ** np.arange(int(np.log(widest / (finest / 4) ** 2) / np.log(ratio)) + 1)
        tail = reach * ratio ** (np.arange(4 * len(self.variances) - 4) / 8)
        emphasis = tail * height + 1
        model = np.exp(-np.outer(tail**2, self.variances)) * emphasis[:, None]
        scale = np.linalg.norm(model, axis=0)
        self._fit = (np.linalg.pinv(model / scale) / scale[:, None] * emphasis).T

        arch, step = _arch(reach, float(np.hypot(*extents)))
        self._fitted_on_arch = np.exp(-np.outer(self.variances, arch**2))
        angle_count = (sum(counts) + 1) // 2
        cos2 = np.cos((np.arange(angle_count) + 0.5) * np.pi / 2 / angle_count) ** 2
        squared = 2 * (arch[:, None] / reach) ** 2
        along_x, along_y = lagrange(counts[0], squared * cos2 - 1), lagrange(counts[1], squared * (1 - cos2) - 1)
        measure = arch * step / (2 * np.pi * angle_count)
        self._rings = (along_x.transpose(0, 2, 1) @ along_y) * measure[:, None, None]
        self.wavenumbers = np.concatenate([arch, tail])

    def weights(self, kernel: Complexes) -> Weights:
        """`kernel` holds the values at `wavenumbers`, a row for each frequency."""
        on_arch, on_tail = np.split(kernel, [len(self._rings)], axis=1)
        gaussians = on_tail @ self._fit
        return Weights(np.tensordot(on_arch - gaussians @ self._fitted_on_arch, self._rings, 1), gaussians)


def _arch(reach: float, diameter: float) -> tuple[Complexes, Complexes]:
    """Half an ellipse from 0 to `reach`, kept low because transforms grow as exp(height x diameter) on it."""
    height = min(reach / 5, 2.5 / diameter)
    nodes, weights = gauss_legendre(8 * int(np.ceil(0.6 * reach / height + 1)))
    angle = np.pi * nodes
    path = reach / 2 * (1 - np.cos(angle)) + 1j * height * np.sin(angle)
    return path, np.pi * weights * (reach / 2 * np.sin(angle) + 1j * height * np.cos(angle))
