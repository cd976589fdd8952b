"""Designs spread evenly over the dimensionless variables: the whole fitted box to fit, the stated range to check."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.stats import qmc

from patchband.constants import C0, MU0
from patchband.design import Design, Layer, LineFeed, Patch, ProbeFeed
from patchband.messages import InputError
from patchband.models.cavity import corrections as box
from patchband.models.cavity import limits
from patchband.models.cavity.corrections import Axis
from patchband.models.cavity.plain import PlainCavity
from patchband.models.microstrip import width_for_impedance
from patchband.synthesis.tuning import best_feed

FREQUENCY = 1e9  # any will do: only ratios matter


def probe_designs(count: int) -> Iterator[Design]:
    """Each patch is fed three times: near its centre, near a radiating edge, and off the centre line."""
    for u in _points(count, 11, seed=1):
        bare = _patch(_crowded(box.PERMITTIVITY, u[0]), _crowded(box.THICKNESS, u[1]), _crowded(box.ASPECT, u[2]))
        if bare is None:
            continue
        patch, lossy = bare.driven, _with_losses(bare, u[3], u[4])
        radius = min(patch.width, patch.length) * 0.004 * 6 ** u[5]
        places = ((0, 0.08 + 0.2 * u[6]), (0, 0.28 + 0.19 * u[7]), (0.05 + 0.42 * u[8], 0.1 + 0.37 * u[9]))
        for x, y in places:
            yield replace(lossy, feed=ProbeFeed(x * patch.width, -y * patch.length, radius))


def line_designs(count: int) -> Iterator[Design]:
    """A quarter are edge-fed. Lines have 30 to 130 ohm, since no other part of the box is ever built."""
    for u in _points(count, 8, seed=2):
        bare = _patch(
            _crowded(box.PERMITTIVITY, u[0]), _crowded(box.LINE_THICKNESS, u[1]), _crowded(box.LINE_ASPECT, u[2])
        )
        inset = 0.0 if u[4] < 0.25 else 0.47 * ((u[4] - 0.25) / 0.75) ** 0.7
        if bare and (fed := _with_line(bare, 30 * (130 / 30) ** u[3], inset, _even(box.GAP, u[5]))):
            yield _with_losses(fed, u[6], u[7])


def held_out_designs(count: int, kind: str) -> Iterator[Design]:
    """Inside the stated range, and fed as a user would: for a match to 50 ohm, or at the edge."""
    for u in _points(count, 7, seed=3):
        bare = _patch(
            _even(Axis(*limits.PERMITTIVITY_RANGE, 0), u[0]),
            _even(Axis(*limits.THICKNESS_RANGE, 0.5), u[1]),
            _even(Axis(*limits.ASPECT_RANGE, 0), u[2]),
        )
        if bare is None:
            continue
        lossy = _with_losses(bare, u[3], u[4])
        if kind == "probe":
            yield best_feed(lossy.with_feed(radius=bare.driven.length * 0.005 * 4 ** u[5]))
        elif fed := _with_line(lossy, 50.0, 0.3 * (u[6] > 0.25), _even(Axis(*limits.GAP_RANGE, 0), u[5])):
            yield best_feed(fed) if u[6] > 0.25 else fed


def _points(count: int, dimensions: int, seed: int) -> list[list[float]]:
    return qmc.Halton(dimensions, seed=seed).random(count).tolist()


def _even(axis: Axis, share: float) -> float:
    if not axis.power:
        return axis.low * (axis.high / axis.low) ** share
    low, high = axis.low**axis.power, axis.high**axis.power
    return (low + share * (high - low)) ** (1 / axis.power)


def _crowded(axis: Axis, share: float) -> float:
    """Denser towards the ends, where a polynomial is least held."""
    return _even(axis, (share + (1 - math.cos(math.pi * share)) / 2) / 2)


def _patch(permittivity: float, wavelengths: float, aspect: float) -> Design | None:
    """A lossless patch whose closed-form TM01 is at FREQUENCY; None if it would be shorter than it is high."""
    board = Layer(wavelengths * C0 / FREQUENCY, permittivity)
    length = C0 / (2 * FREQUENCY * math.sqrt(permittivity))
    for _ in range(8):
        design = Design((board,), (Patch(aspect * length, length),), ProbeFeed(0, -length / 4, length / 200), None)
        length *= PlainCavity(design).fundamental / FREQUENCY
    return design if length > board.thickness else None


def _with_losses(design: Design, dielectric: float, conductor: float) -> Design:
    """Each loss is absent from a third of the designs, and else up to about the radiation's own."""
    radiation = min(float(PlainCavity(design).losses[:, 0].sum()), 0.03)
    loss_tangent, metal_loss = (radiation * max(1.5 * share - 0.5, 0) for share in (dielectric, conductor))
    skin_depth = 0.4 * metal_loss * design.substrate.thickness
    conductivity = min(max(1 / (np.pi * FREQUENCY * MU0 * skin_depth**2), 1e5), 1e12) if skin_depth else None
    return replace(design.with_layer(loss_tangent=loss_tangent), conductivity=conductivity)


def _with_line(design: Design, impedance: float, inset: float, gap: float) -> Design | None:
    patch, board = design.driven, design.substrate
    try:
        width = float(width_for_impedance(impedance, board, FREQUENCY))
    except InputError:
        return None
    gap = gap * board.thickness if inset else 0.0
    if not box.LINE_WIDTH.low <= width / patch.width <= box.LINE_WIDTH.high or width + 2 * gap > 0.7 * patch.width:
        return None
    return replace(design, feed=LineFeed(width, inset * patch.length, gap))
