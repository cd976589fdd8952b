"""What the connector sees: the antenna through the design's matching network, if it has one."""

from __future__ import annotations

import numpy as np

from ..arrays import Reals
from ..design import Design
from ..models import solve
from ..models.microstrip import Metal
from ..sweep import Sweep


def response(design: Design, model: str, frequency: Reals) -> Sweep:
    return through_network(design, Sweep(frequency, solve(design, model).impedance(frequency)))


def through_network(design: Design, antenna: Sweep) -> Sweep:
    """Any sweep of the bare antenna, seen through the design's network."""
    return _apply(design, antenna)[0]


def network_efficiency(design: Design, antenna: Sweep) -> Reals:
    """The share of the power accepted at the connector that reaches the antenna."""
    return _apply(design, antenna)[1]


def _apply(design: Design, antenna: Sweep) -> tuple[Sweep, Reals]:
    if design.network is None:
        return antenna, np.ones(len(antenna.frequency))
    from .matching.etched import apply_network  # here, so that the page's start does not wait for it

    return apply_network(design.network, antenna, Metal.of(design), design.reference_impedance)
