"""A design under the `cavity` model."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...arrays import Complexes, Reals
from ...design import LineFeed
from ...messages import Notice
from ..base import Mode, PowerSplit, Resonance
from ..coax import through_opening
from ..modal import ModeSet, edge_field
from .corrections import Corrections
from .feeds import at_outer_edge, series_impedance, stub_impedance
from .limits import range_notices
from .plain import CONDUCTOR, DIELECTRIC, LOW_M, LOW_N, NORMS, TM01, PlainCavity
from .radiation import slab_factors
from .resonators import resonators

_PEAK_SEARCH = np.linspace(-1, 1, 41)


class CavitySolution:
    def __init__(self, plain: PlainCavity, corrections: Corrections) -> None:
        self.plain, self.corrections, self.design = plain, corrections, plain.design
        self.low = resonators(plain, corrections)

    def impedance(self, frequency: Reals) -> Complexes:
        return self.impedance_with(self.plain.high_modes.impedance_matrix(frequency), frequency)

    def impedance_with(self, high_modes: Complexes, frequency: Reals) -> Complexes:
        """The input impedance, given the high modes' matrix, which no correction changes."""
        ports = self._port_impedances(high_modes, frequency)
        impedance = ports[0, 0] + series_impedance(self.plain, self.corrections, frequency)
        if self.design.stub:
            impedance -= ports[0, 1] ** 2 / (ports[1, 1] + stub_impedance(self.plain, self.design.stub, frequency))
        if isinstance(self.design.feed, LineFeed):
            return at_outer_edge(self.plain, self.design.feed, self.corrections, impedance, frequency)
        return through_opening(self.design, frequency, impedance)

    def natural_resonance(self) -> Resonance:
        """TM01 itself, whatever feeds or loads it: the peak of its own resistance."""
        qs = (1 / loss if loss else math.inf for loss in self.low.losses[:, TM01].tolist())
        return Resonance(float(self.low.peaks[TM01]), *qs)

    def resonance(self) -> Resonance:
        return self._resonance

    @cached_property
    def _resonance(self) -> Resonance:
        """As in `fullwave`: a line feed's dip of |S11|, or the peak of resistance seen through a coaxial opening."""
        natural, feed = self.natural_resonance(), self.design.feed
        if self.design.stub or not (isinstance(feed, LineFeed) or feed.coax_radius):
            return natural
        frequency = natural.frequency * (1 + min(1.5 / natural.q, 0.08) * _PEAK_SEARCH)
        impedance = self.impedance(frequency)
        height = impedance.real
        if isinstance(feed, LineFeed):
            height = height / np.abs(impedance + self.design.reference_impedance) ** 2
        peak = int(height.argmax())
        if peak in (0, len(frequency) - 1):
            return natural
        before, top, after = height[peak - 1 : peak + 2].tolist()
        steps = (before - after) / (2 * (before - 2 * top + after))
        return replace(natural, frequency=float(frequency[peak] + steps * (frequency[1] - frequency[0])))

    def modes(self) -> list[Mode]:
        return replace(self.plain.high_modes, tune=self._with_true_frequencies).modes()

    def power_split(self, frequency: float) -> PowerSplit:
        """Each low mode's intake is shared out by its Q budget, and a stub's loss by its line's."""
        currents, point = self._port_currents(frequency), np.array([frequency])
        intake = np.abs(currents @ self.low.coupling) ** 2 * self.low.mode_impedances(point)[:, 0].real
        # A feed on a null of every low mode takes no power, and is then given TM01's shares.
        intake[TM01] += 1e-12
        power = self.low.losses @ (intake / self.low.losses.sum(0))
        heat = self.low.losses[[CONDUCTOR, DIELECTRIC], TM01]
        if self.design.stub and heat.any():
            in_stub = abs(currents[1]) ** 2 * stub_impedance(self.plain, self.design.stub, point)[0].real
            power[[CONDUCTOR, DIELECTRIC]] += in_stub * heat / heat.sum()
        return PowerSplit(*(power / power.sum()).tolist())

    def far_field(self, frequency: float, theta: Reals, phi: Reals) -> tuple[Complexes, Complexes]:
        currents, patch = self._port_currents(frequency), self.plain.patch
        voltage = NORMS * (currents @ self.low.coupling) * self.low.mode_impedances(np.array([frequency]))[:, 0]
        high = self.plain.high_modes.voltages(frequency, currents.tolist())
        m, n, voltage = np.append(LOW_M, high[0]), np.append(LOW_N, high[1]), np.append(voltage, high[2])
        e_theta, e_phi = edge_field(patch.width, patch.length, m, n, voltage, frequency, theta, phi)
        tm, te = slab_factors(self.plain.board, frequency, np.cos(theta))
        return e_theta * tm, e_phi * te

    def notices(self) -> list[Notice]:
        return range_notices(self.design, self.resonance().frequency)

    def _port_impedances(self, high_modes: Complexes, frequency: Reals) -> Complexes:
        coupling = self.low.coupling
        return high_modes + (coupling[:, None] * coupling) @ self.low.mode_impedances(frequency)

    def _port_currents(self, frequency: float) -> Complexes:
        """Into the cavity, for one ampere at the feed."""
        if not self.design.stub:
            return np.ones(1, complex)
        point = np.array([frequency])
        ports = self._port_impedances(self.plain.high_modes.impedance_matrix(point), point)[..., 0]
        return np.array([1, -ports[1, 0] / (ports[1, 1] + stub_impedance(self.plain, self.design.stub, point)[0])])

    def _with_true_frequencies(self, modes: ModeSet) -> ModeSet:
        frequency = np.append(0.0, self.plain.patch.frequencies(modes.m[1:], modes.n[1:]))
        listed, low = np.nonzero((modes.m[:, None] == LOW_M) & (modes.n[:, None] == LOW_N))
        frequency[listed] = np.where(low == TM01, self.resonance().frequency, self.low.peaks[low])
        return replace(modes, frequency=frequency)
