"""Functions of one coordinate on a graded mesh. Every current in the solver is a sum of products of two of them.

A profile is held as its mean in each cell, so its integrals and its Fourier transform are exact sums.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np
from numpy.polynomial.legendre import legvander

from ...arrays import Reals
from .geometry import Span

_INDEPENDENT = 1e-4


def graded_nodes(fixed: list[float], seeds: list[tuple[float, float]], growth: float, largest: float) -> Reals:
    """Nodes through the `fixed` ones, with cells that grow away from each (position, size) seed.

    Cells are counted from both ends of a stretch and meet at its middle, so the mesh moves smoothly with the geometry.
    """
    positions, sizes = np.array(seeds).T[:, :, None]
    half = np.geomspace(1e-6, 0.5, 48)
    unit = np.concatenate([[0], half, 1 - half[-2::-1], [1]])
    nodes = [np.array(fixed[:1])]
    for low, high in pairwise(fixed):
        x = low + (high - low) * unit
        density = 1 / largest + np.max(1 / (sizes + growth * np.abs(x - positions)), axis=0)
        count = np.concatenate([[0], np.cumsum(np.diff(x) * (density[1:] + density[:-1]) / 2)])
        steps = np.arange(1, count[-1] / 2 - 0.02)
        nodes += [np.interp([*steps, count[-1] / 2, *(count[-1] - steps[::-1])], count, x), np.array([high])]
    return np.concatenate(nodes)


def densities(
    nodes: Reals, span: Span, degree: int, decays: list[float], steps: list[tuple[float, float]], even: bool
) -> Reals:
    """Orthogonal charge profiles on a span: polynomials, and 1/sqrt(distance) at each end under several decays.

    `steps` are (position, width) of the edges of metal close above or below, where the charge changes quickly.
    The first is uniform with unit integral; the others have none. An `even` span is the right half of a whole one.
    """
    first, last = (np.argmin(np.abs(nodes - end)) for end in span)
    ends = nodes[first : last + 1]
    widths, middles = np.diff(ends), (ends[1:] + ends[:-1]) / 2
    if even:
        shapes = [*legvander(middles / span.high, degree).T[::2]]
    else:
        shapes = [*legvander(2 * (middles - span.middle) / span.size, degree).T]
    for end in (ends[-1],) if even else (ends[0], ends[-1]):
        root = np.sqrt(np.abs(ends - end))
        shapes += [np.exp(-np.abs(middles - end) / decay) / (root[1:] + root[:-1]) for decay in decays]
    for position, width in steps:
        away = (middles - position) / width
        shapes += [np.arctan(away), 1 / (1 + away**2)]
    weight = np.sqrt(widths)
    columns = np.array(shapes).T * weight[:, None]
    orthogonal, triangle = np.linalg.qr(columns / np.linalg.norm(columns, axis=0))
    kept = orthogonal[:, np.abs(np.diagonal(triangle)) > _INDEPENDENT]
    profiles = np.zeros((kept.shape[1], len(nodes) - 1))
    profiles[:, first:last] = kept.T / weight / np.sqrt(span.size)
    profiles[0] = np.abs(profiles[0])
    return profiles


def blobs(nodes: Reals, span: Span, centre: float, deviations: Reals) -> Reals:
    """Gaussians of unit integral, reflected at the ends of a span, as heat spreads in an insulated rod."""
    widths, middles = np.diff(nodes), (nodes[1:] + nodes[:-1]) / 2
    shifts = 2 * span.size * np.arange(-2, 3)
    images = np.concatenate([centre + shifts, 2 * span.low - centre + shifts])
    deviation = np.minimum(deviations, span.size)[:, None, None]
    spread = np.exp(-0.5 * ((middles - images[:, None]) / deviation) ** 2).sum(axis=1)
    spread[deviations >= span.size] = 1
    spread *= (middles > span.low) & (middles < span.high)
    return spread / (spread @ widths)[:, None]


def flows(nodes: Reals, divergences: Reals) -> Reals:
    """The currents whose derivatives are the given profiles, each of zero integral."""
    gained = divergences * np.diff(nodes)
    return np.cumsum(gained, axis=-1) - gained / 2
