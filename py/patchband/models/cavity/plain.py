"""The cavity from closed forms alone, before any fitted correction."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ...arrays import Reals
from ...constants import C0, ETA0, MU0
from ...design import Design, LineFeed, ProbeFeed
from ..microstrip import Line, Metal, line, static_line, surface_resistance
from ..modal import Cavity, ModeSet, Port, probe_port
from .corrections import Places
from .fringing import fringed
from .radiation import edge_conductances

# The modes that have losses and corrections of their own. All others are left to the shared modal sum.
LOW_MODES = ((0, 1), (1, 0), (0, 2), (2, 0), (1, 1), (1, 2), (2, 1), (2, 2), (0, 3), (3, 0))
LOW_M, LOW_N = np.array(LOW_MODES).T
TM01, TM10, TM02, TM20, TM11 = range(5)
SPACE, SURFACE, CONDUCTOR, DIELECTRIC = range(4)
NORMS = np.sqrt((1 + (LOW_M > 0)) * (1 + (LOW_N > 0)))

_M_WITH_STATIC, _N_WITH_STATIC = np.append(LOW_M, 0), np.append(LOW_N, 0)


class PlainCavity:
    """`frequencies` are the low modes', and `losses` their 1/Q, in rows from SPACE to DIELECTRIC."""

    def __init__(self, design: Design) -> None:
        self.design, self.board, self.metal = design, design.substrate, Metal.of(design)
        self.patch = fringed(design)
        self.frequencies = self.patch.frequencies(LOW_M, LOW_N)
        self.fundamental = float(self.frequencies[TM01])
        space, surface = edge_conductances(
            self.patch, _M_WITH_STATIC, _N_WITH_STATIC, np.append(self.frequencies, self.fundamental)
        )
        susceptance = 2 * np.pi * self.patch.capacitance * self.frequencies
        self.losses = np.empty((4, len(LOW_MODES)))
        self.losses[SPACE] = space[:-1] * NORMS**2 / susceptance
        self.losses[SURFACE] = surface[:-1] * NORMS**2 / susceptance
        self.losses[CONDUCTOR] = self._conductor_loss(self.frequencies)
        self.losses[DIELECTRIC] = self.board.loss_tangent
        # The static mode radiates too, like a short monopole: a resistance in series with the feed, here at TM01.
        self.monopole_resistances = np.array([space[-1], surface[-1]]) / susceptance[TM01] ** 2

    def fringed_width(self, width: float) -> float:
        """A strip's fields meet the patch over the width of the parallel-plate line that has its impedance."""
        impedance, permittivity = static_line(width, self.board)
        return min(float(ETA0 * self.board.thickness / (impedance * permittivity**0.5)), self.patch.width)

    @cached_property
    def feed_line(self) -> Line:
        """An inset is a fraction of a wavelength long, so its line's constants at TM01 serve for a whole sweep."""
        assert isinstance(self.design.feed, LineFeed)
        return line(self.design.feed.width, self.board, self.fundamental, self.metal)

    @cached_property
    def ports(self) -> tuple[Port, ...]:
        """The feed, then the stub if there is one."""
        feed, stub, edge = self.design.feed, self.design.stub, self.design.driven.length / 2
        if isinstance(feed, ProbeFeed):
            first = probe_port(feed.x, feed.y, feed.radius)
        else:
            first = Port(0.0, feed.inset - edge, self.fringed_width(feed.width))
        return (first, Port(stub.x, self.patch.length / 2, self.fringed_width(stub.width))) if stub else (first,)

    @cached_property
    def high_modes(self) -> Cavity:
        """The static mode and all above the low ones. They make the feed's own reactance."""
        patch = self.patch
        return Cavity(patch.width, patch.length, patch.permittivity, patch.capacitance, 1.0, self.ports, self._tune)

    @cached_property
    def places(self) -> Places:
        feed, patch, er = self.design.feed, self.design.driven, self.board.permittivity
        thickness, turned_thickness = (self.frequencies[[TM01, TM10]] * (self.board.thickness / C0)).tolist()
        upright = (er, thickness, patch.width / patch.length)
        turned = (er, turned_thickness, patch.length / patch.width)
        places: dict[str, tuple[str, tuple[float, ...]]] = {
            "tm01": ("first", upright),
            "tm10": ("first", turned),
            "tm02": ("second", upright),
            "tm20": ("second", turned),
            "tm11": ("diagonal", upright),
        }
        if isinstance(feed, ProbeFeed):
            places["probe"] = ("probe", upright)
            return places
        line = (*upright, feed.width / patch.width)
        places["junction"] = ("junction", line)
        if feed.inset:
            places["notch"] = ("notch", (*line, feed.inset / patch.length, feed.gap / self.board.thickness))
        return places

    def _conductor_loss(self, frequency: Reals) -> Reals:
        return surface_resistance(frequency, self.metal) / (np.pi * MU0 * self.board.thickness * frequency)

    def _tune(self, modes: ModeSet) -> ModeSet:
        """Give the high modes their losses, each edge radiating on its own, and mute the low ones."""
        m, n, patch = modes.m, modes.n, self.patch
        frequency = np.append(0.0, patch.frequencies(m[1:], n[1:]))
        edges = patch.width * (1 + (n > 0)) + patch.length * (1 + (m > 0))
        loss = edges / (patch.capacitance * C0 * ETA0) + self.board.loss_tangent
        loss[1:] += self._conductor_loss(frequency[1:])
        low = ((m[:, None] == LOW_M) & (n[:, None] == LOW_N)).any(1)
        return replace(modes, frequency=frequency, q=1 / loss, coupling=modes.coupling * ~low)
