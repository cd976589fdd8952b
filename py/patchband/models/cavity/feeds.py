"""What lies between the cavity's ports and the outside: the probe's corrections, the inset line and the stub."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ...arrays import Complexes, Reals
from ...constants import MU0
from ...design import LineFeed, LoadingStub, ProbeFeed
from ..microstrip import line, open_end_extension
from .corrections import Corrections
from .plain import PlainCavity


def series_impedance(plain: PlainCavity, corrections: Corrections, frequency: Reals) -> Complexes:
    """In series with the feed's port: a correction to its inductance, and its radiation as a monopole."""
    feed, ratio = plain.design.feed, frequency / plain.fundamental
    rise = 5 / (1 + 4 / ratio**2)  # the square of the frequency at first, 1 at TM01, and bounded
    if isinstance(feed, ProbeFeed):
        inductance, gain = _probe_terms(plain, feed, corrections["probe"])
        inductance = inductance + corrections["probe"]["rise"] * (rise - 1)
    else:
        inductance, gain = corrections["junction"]["inductance"], corrections["junction"]["resistance"]
        if feed.inset:
            inductance += corrections["notch"]["inductance"] * math.sin(
                math.pi * feed.inset / plain.design.driven.length
            )
    resistance = float(plain.monopole_resistances.sum()) * math.exp(gain) * rise
    return np.asarray(resistance + 1j * MU0 * plain.board.thickness * frequency * inductance, complex)


def _probe_terms(plain: PlainCavity, probe: ProbeFeed, found: Mapping[str, float]) -> tuple[Reals | float, float]:
    patch, thickness = plain.design.driven, plain.board.thickness
    along, across = (2 * probe.y / patch.length) ** 2, (2 * probe.x / patch.width) ** 2
    clearances = (patch.length / 2 - abs(probe.y), patch.width / 2 - abs(probe.x))
    at_edge = sum(math.exp(-2 * clearance / thickness) for clearance in clearances)
    inductance = found["inductance"] + found["along"] * along + found["across"] * across + found["edge"] * at_edge
    return inductance, found["resistance"] + found["resistance_along"] * along


def at_outer_edge(
    plain: PlainCavity, feed: LineFeed, corrections: Corrections, impedance: Complexes, frequency: Reals
) -> Complexes:
    """The port's impedance, seen through the line in the notch and the junction at the patch's edge."""
    if feed.inset:
        strip, notch = plain.feed_line, corrections["notch"]
        own = strip.impedance * math.exp(notch["impedance"])
        tangent = np.tanh(strip.propagation * feed.inset * math.exp(notch["delay"]) / plain.fundamental * frequency)
        impedance = own * (impedance + own * tangent) / (own + impedance * tangent)
    under_line = (
        plain.patch.capacitance
        * plain.ports[0].width
        * plain.board.thickness
        / (plain.patch.width * plain.patch.length)
    )
    capacitance = corrections["junction"]["capacitance"] * under_line
    return impedance / (1 + 2j * np.pi * capacitance * frequency * impedance)


def stub_impedance(plain: PlainCavity, stub: LoadingStub, frequency: Reals) -> Complexes:
    """Looking into the stub from where the patch's fringing ends."""
    strip = line(stub.width, plain.board, frequency, plain.metal)
    length = stub.length - (plain.patch.length - plain.design.driven.length) / 2
    if stub.end == "open":
        length += open_end_extension(stub.width, plain.board, plain.metal.thickness)
    tangent = np.tanh(strip.propagation * max(length, stub.length / 10))
    return strip.impedance / tangent if stub.end == "open" else strip.impedance * tangent
