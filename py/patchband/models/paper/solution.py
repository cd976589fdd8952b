"""The paper's equations, applied to a design."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Literal

import numpy as np

from ...arrays import Complexes, Reals
from ...constants import C0, EPS0, FOIL_THICKNESS
from ...design import Design, LineFeed, ProbeFeed
from ...messages import Notice, Text
from ..base import Mode, PowerSplit, Resonance
from ..modal import Cavity, Port, probe_port
from .frequencies import effective_permittivity, effective_size, mode_frequency
from .quality import conductor_q, dielectric_q, radiation_q, radiation_resistance, stored_energy
from .surface_waves import dipole_surface_to_space_ratio, surface_wave_notices, surface_wave_q

SurfaceWaveShare = float | Literal["auto"]


class PaperSolution:
    """`surface_wave_share` is the part of all power that surface waves take; "auto" takes it from a dipole's."""

    def __init__(self, design: Design, surface_wave_share: SurfaceWaveShare = 0.0) -> None:
        self.design = design
        layer = design.substrate
        h = layer.thickness
        width, length = effective_size(design.driven.width, h), effective_size(design.driven.length, h)
        permittivity = effective_permittivity(layer.permittivity, h, width)
        frequency = mode_frequency(0, 1, width, length, permittivity)
        self.radiation_resistance = radiation_resistance(width, length, C0 / frequency)
        energy = stored_energy(layer.permittivity, h, width, length)
        budget = Resonance(
            frequency,
            q_radiation=radiation_q(frequency, energy, self.radiation_resistance),
            q_surface_wave=math.inf,
            q_conductor=conductor_q(h, frequency, design.conductivity),
            q_dielectric=dielectric_q(layer.loss_tangent),
        )
        if surface_wave_share == "auto":
            added = dipole_surface_to_space_ratio(layer, frequency) * budget.efficiency
            surface_wave_share = added / (1 + added)
        self._resonance = replace(budget, q_surface_wave=surface_wave_q(budget.q, surface_wave_share))
        # (14) stores energy with the true permittivity, so the resistance at the edge is R_r Q / Q_r.
        capacitance = EPS0 * layer.permittivity * width * length / h
        self.cavity = Cavity(width, length, permittivity, capacitance, self._resonance.q, (_feed_port(design),))

    def impedance(self, frequency: Reals) -> Complexes:
        return self.cavity.impedance_matrix(np.asarray(frequency, float))[0, 0]

    def resonance(self) -> Resonance:
        return self._resonance

    def modes(self) -> list[Mode]:
        return self.cavity.modes()

    def power_split(self, frequency: float) -> PowerSplit:
        """TM01's split at any frequency: the paper gives every mode the same Q."""
        r = self._resonance
        return PowerSplit(r.efficiency, r.q / r.q_surface_wave, r.q / r.q_conductor, r.q / r.q_dielectric)

    def far_field(self, frequency: float, theta: Reals, phi: Reals) -> tuple[Complexes, Complexes]:
        return self.cavity.far_field(frequency, theta, phi)

    def notices(self) -> list[Notice]:
        left_out = [
            Notice("left-out", "The paper’s model leaves out {part}.", part=part) for part in _left_out(self.design)
        ]
        return surface_wave_notices(self.design.substrate, self._resonance.frequency) + left_out


def _feed_port(design: Design) -> Port:
    feed = design.feed
    if isinstance(feed, ProbeFeed):
        return probe_port(feed.x, feed.y, feed.radius)
    return Port(0.0, feed.inset - design.driven.length / 2, feed.width)


def _left_out(design: Design) -> list[Text]:
    inset = isinstance(design.feed, LineFeed) and design.feed.inset
    parts = (
        (len(design.patches) > 1, Text("every patch but the driven one")),
        (design.driven.layer < len(design.layers) - 1, Text("the layers above the driven patch")),
        (design.driven.layer, Text("the boundaries between the layers under the patch, which it takes as one")),
        (design.stub, Text("the loading stub")),
        (inset, Text("the inset’s notches and the line inside them")),
        (isinstance(design.feed, ProbeFeed) and design.feed.coax_radius, Text("the connector’s opening in the ground")),
        (design.metal_thickness > 1.01 * FOIL_THICKNESS, Text("the metal’s thickness")),
        (design.roughness, Text("the metal’s roughness")),
    )
    return [part for present, part in parts if present]
