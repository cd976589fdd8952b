"""One design under the full-wave solver."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...arrays import Complexes, Reals
from ...constants import C0
from ...design import Design, LineFeed
from ...jobs import Job, finish, portion
from ...messages import Notice
from .. import cavity
from ..base import Mode, PowerSplit, Resonance
from ..coax import through_opening
from ..microstrip import Metal
from .current_map import CurrentMap, current_maps
from .geometry import Geometry, antenna, through_line
from .limits import range_notices
from .poles import pole_near, strongest_response
from .power import Powers, powers
from .radiation import Radiator
from .resolution import Resolution
from .segments import Segments
from .stack import Stack
from .system import System, build

_LEAD_WAVELENGTHS = 0.3  # far enough for the port's own radiation to change S11 by less than about 0.02
_SEGMENTS_SEARCHED = 4
_NUDGE = 1e-4
_COVERED_EDGE = (0.5, 1.3)  # of the bare radiation; outside this, the sweep shows no lone resonance


class FullwaveSolution:
    """A line feed has two geometries. Its impedance comes from a long lead, calibrated out; its power, pattern and
    current come from a port right at the patch's edge, so that they hold no loss or radiation of the lead."""

    def __init__(self, design: Design, resolution: Resolution) -> None:
        self._design, self._resolution = design, resolution
        self._stack = Stack(design.layers, Metal.of(design))
        self._segments = Segments(design)
        self._compact = antenna(design, design.substrate.thickness / 2)
        self._measured = [self._compact]
        if isinstance(design.feed, LineFeed):
            lead = _LEAD_WAVELENGTHS * C0 / self._segments.estimate
            self._measured = [antenna(design, lead), through_line(design, design.feed.width, lead)]
        self._systems: dict[tuple[Geometry, int], System] = {}
        self._radiating: tuple[float, Radiator] | None = None
        self._powers: tuple[float, Powers] | None = None

    def prepare(self, low: float, high: float) -> Job[None]:
        """Do the slow work for a span in steps. The top segment goes first, since it may be refused."""
        first, last = self._segments.number(np.array([low, high]))
        needed = [(geometry, number) for number in range(last, first - 1, -1) for geometry in self._measured]
        yield from self._build([*needed, (self._compact, 0)])

    def prepare_fields(self, frequency: float | None) -> Job[None]:
        """The same for the power, pattern and current at one frequency, or else for the resonance."""
        if frequency is None:
            return self.prepare(self._segments.estimate, self._segments.estimate)
        return self._build([(self._compact, int(self._segments.number(np.array(frequency))))])

    def impedance(self, frequency: Reals) -> Complexes:
        frequency = np.asarray(frequency, float)
        numbers, impedance = self._segments.number(frequency), np.empty(frequency.shape, complex)
        for number in np.unique(numbers)[::-1]:
            inside = numbers == number
            fed, *standard = (self._system(geometry, number).ports(frequency[inside]) for geometry in self._measured)
            impedance[inside] = _calibrated(fed[0][:, 0, 0], *standard[0]) if standard else fed[0][:, 0, 0]
        return through_opening(self._design, frequency, impedance)

    def resonance(self) -> Resonance:
        return self._resonance

    def modes(self) -> list[Mode]:
        """The cavity model's modes, with TM01 from this solver."""
        modes = cavity.solve(self._design).modes()
        own = (
            Mode(0, 1, self._resonance.frequency, mode.excited) if (mode.m, mode.n) == (0, 1) else mode
            for mode in modes
        )
        return sorted(own, key=lambda mode: mode.frequency)

    def power_split(self, frequency: float) -> PowerSplit:
        return self.powers(frequency).split()

    def powers(self, frequency: float) -> Powers:
        """For 1 A into the port."""
        if self._powers is None or self._powers[0] != frequency:
            system = self._compact_at(frequency)
            self._powers = frequency, powers(system.reactions, self._stack, frequency, system.current(frequency))
        return self._powers[1]

    def input_power(self, frequency: float) -> float:
        """For 1 A into the port, from its resistance."""
        return float(self._compact_at(frequency).ports(np.array([frequency]))[0][0, 0, 0].real / 2)

    def far_field(self, frequency: float, theta: Reals, phi: Reals) -> tuple[Complexes, Complexes]:
        if self._radiating is None or self._radiating[0] != frequency:
            system = self._compact_at(frequency)
            self._radiating = (
                frequency,
                Radiator(system.reactions.basis, self._stack, frequency, system.current(frequency)),
            )
        return self._radiating[1].far_field(theta, phi)

    def current_maps(self, frequency: float, cells: int) -> list[CurrentMap]:
        system = self._compact_at(frequency)
        return current_maps(system.reactions.basis, system.current(frequency), cells)

    def unknowns(self) -> int:
        return self._system(self._measured[0], 0).reactions.basis.size

    def notices(self) -> list[Notice]:
        frequency = self._resonance.frequency
        return range_notices(self._design, frequency, self.powers(frequency).total / self.input_power(frequency) - 1)

    @cached_property
    def _resonance(self) -> Resonance:
        number, visited = 0, set[int]()
        while number not in visited and len(visited) < _SEGMENTS_SEARCHED:
            visited.add(number)
            system = self._system(self._compact, number)
            start, onward = strongest_response(system)
            number += onward
        pole, current = pole_near(system, start)
        q = pole.real / (2 * abs(pole.imag))
        split = powers(system.reactions, self._stack, pole.real, current).split()
        shares = (split.radiated, split.surface_wave, split.conductor, split.dielectric)
        found = Resonance(self._as_measured(pole.real, q), *(q / share if share > 0 else math.inf for share in shares))
        return self._with_line_attached(found) if isinstance(self._design.feed, LineFeed) else found

    def _with_line_attached(self, bare: Resonance) -> Resonance:
        """A line covers part of a radiating edge, which a port at that edge does not, so take Q from the sweep.

        f |dZ/df| / 2R is a lone resonance's Q behind any lossless line. The heat stays as it is; radiation gives way.
        """
        before, here, after = self.impedance(bare.frequency * np.array([1 - _NUDGE, 1, 1 + _NUDGE]))
        loss = float(4 * _NUDGE * here.real / abs(after - before))
        heat = 1 / bare.q_conductor + 1 / bare.q_dielectric
        radiating = (loss - heat) / (1 / bare.q - heat)
        if len(self._design.patches) > 1 or not _COVERED_EDGE[0] < radiating < _COVERED_EDGE[1]:
            return bare
        return replace(bare, q_radiation=bare.q_radiation / radiating, q_surface_wave=bare.q_surface_wave / radiating)

    def _as_measured(self, natural: float, q: float) -> float:
        """The peak of resistance at a probe, or the dip of |S11| on a line, when there is one near the pole."""
        centre, on_line = natural, isinstance(self._design.feed, LineFeed)
        # A matched line loads the patch, which moves the dip by several per cent whatever the Q.
        window = 0.12 if on_line else min(1 / q, 0.12)
        for half_width in (window, window / 10, window / 50):
            frequency = centre * (1 + half_width * np.linspace(-1, 1, 21))
            z, reference = self.impedance(frequency), self._design.reference_impedance
            height = z.real / np.abs(z + reference) ** 2 if on_line else z.real
            peaks = 1 + np.flatnonzero((height[1:-1] > height[:-2]) & (height[1:-1] >= height[2:]))
            if not len(peaks):
                return centre
            peak = peaks[np.argmin(np.abs(peaks - 10))]
            before, top, after = height[peak - 1 : peak + 2]
            centre = float(
                frequency[peak] + (frequency[1] - frequency[0]) * (before - after) / (2 * (before - 2 * top + after))
            )
        return centre

    def _compact_at(self, frequency: float) -> System:
        return self._system(self._compact, int(self._segments.number(np.array(frequency))))

    def _system(self, geometry: Geometry, number: int) -> System:
        finish(self._build([(geometry, number)]))
        return self._systems[geometry, number]

    def _build(self, needed: Iterable[tuple[Geometry, int]]) -> Job[None]:
        missing = [key for key in dict.fromkeys(needed) if key not in self._systems]
        for done, (geometry, number) in enumerate(missing):
            job = build(geometry, self._stack, self._segments.span(number), self._resolution)
            self._systems[geometry, number] = yield from portion(job, done / len(missing), (done + 1) / len(missing))


def _calibrated(measured: Complexes, through: Complexes, middle_current: Complexes) -> Complexes:
    """Short-open calibration: driven alike and oppositely, the through line is one lead left open and one shorted."""
    opened, shorted = through[:, 0, 0] + through[:, 0, 1], through[:, 0, 0] - through[:, 0, 1]
    shorted_current = middle_current[:, 0] - middle_current[:, 1]
    impedance = (opened - shorted) * (measured - shorted) / (opened - measured) / shorted_current**2
    # Far from resonance, a lossless patch's resistance can be smaller than the calibration's error.
    return np.maximum(impedance.real, 0) + 1j * impedance.imag
