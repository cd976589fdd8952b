"""The equivalent circuit of a network's copper: dispersion, loss, open ends, junctions, steps and vias."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...arrays import Reals
from ...constants import MU0
from ...design import Layer
from ...models import microstrip
from ...models.microstrip import Metal, Values
from .discontinuities import (
    Guide,
    Tee,
    crossing_shift,
    end_conductance,
    facing_share,
    step_extension,
    step_inductance,
    tee,
    via_inductance,
)
from .ladder import Bridged, Ladder, Run, Series, Shunt, Step, open_stub, short_stub


def main_lines(types: Sequence[str], index: int) -> tuple[int, int]:
    """The lines before and after an element. The lead has the index len(types); it or the first line stands in for
    a missing line on the antenna's side."""
    after = next((k for k in range(index + 1, len(types)) if types[k] == "line"), len(types))
    return next((k for k in range(index - 1, -1, -1) if types[k] == "line"), after), after


class _Junction(NamedTuple):
    """Where a stub meets the lines numbered `arms`. Its `presence` fades to 0 as the stub sinks into the main line."""

    tee: Tee
    main: Guide
    arms: tuple[int, int]
    presence: Values


class Copper:
    """Strips with their constants at the frequency `at`. `widths` has one more entry, the last, for the lead."""

    def __init__(
        self, types: Sequence[str], widths: Reals, lengths: Reals, board: Layer, metal: Metal, at: Values
    ) -> None:
        self.types, self.widths, self.lengths, self.board, self.at = types, widths, lengths, board, at
        self.strips = microstrip.line(widths, board, at, metal)
        guides = Guide.of(self.strips.impedance, self.strips.permittivity, board)
        self.guides = [Guide(*pair) for pair in zip(*guides, strict=True)]
        self.open_ends = microstrip.open_end_extension(widths, board, metal.thickness)
        self.junctions = {index: self._junction(index) for index, kind in enumerate(types) if kind != "line"}

    def ladder(self, frequency: Values, radiates: bool) -> Ladder:
        j_omega = 2j * np.pi * frequency
        stubs = {index: self._stub(index, frequency, radiates) for index in self.junctions}
        shunts, bridges = dict(stubs), {}
        for one, other, inductance in self._facing_stubs():
            # Two admittances with a mutual impedance make a pi, whose third side bridges the line between them.
            a, b = j_omega * inductance * stubs[one], j_omega * inductance * stubs[other]
            bridges[one + 1] = bridge = a * stubs[other] / (1 - a * b)
            shunts[one], shunts[other] = shunts[one] + bridge * (a - 1), shunts[other] + bridge * (b - 1)

        ladder: Ladder = []
        for index in range(len(self.types)):
            if junction := self.junctions.get(index):
                susceptance = junction.presence * junction.tee.susceptance / self.at
                ladder.append([Shunt(shunts[index] + 1j * susceptance * frequency)])
                continue
            length = self.lengths[index] - self._line_shortening(index)
            run = Run(self.guides[index].impedance, self._angle(index, length, frequency))
            steps: list[Step] = [Bridged(run, bridges[index]) if index in bridges else run]
            if index + 1 not in self.junctions:
                steps.append(Series(j_omega * step_inductance(self.guides[index], self.guides[index + 1], self.board)))
            ladder.append(steps)
        return ladder

    def shortenings(self) -> Reals:
        """About how much shorter each element acts than it is, at resonance."""
        per_henry = np.array([guide.plate_width for guide in self.guides]) / (MU0 * self.board.thickness)
        amounts = np.zeros(len(self.types))
        for index, kind in enumerate(self.types):
            if kind == "line":
                amounts[index] = self._line_shortening(index)
            else:
                end = (
                    self.open_ends[index]
                    if kind == "open-stub"
                    else via_inductance(self.guides[index], self.board) * per_henry[index]
                )
                amounts[index] = self.junctions[index].tee.stub_shift - end
        for one, other, inductance in self._facing_stubs():  # their currents are nearly opposite
            amounts[[one, other]] += inductance * per_henry[[one, other]]
        return amounts

    def _junction(self, index: int) -> _Junction:
        before, after = main_lines(self.types, index)
        main = Guide(*(np.sqrt(a * b) for a, b in zip(self.guides[before], self.guides[after], strict=True)))
        protrusion = self.lengths[index] - np.maximum(self.widths[before], self.widths[after]) / 2
        presence = np.clip(protrusion / self.board.thickness, 0, 1) if self.types[index] == "open-stub" else 1.0
        return _Junction(tee(main, self.guides[index], self.board, self.at), main, (before, after), presence)

    def _stub(self, index: int, frequency: Values, radiates: bool) -> Values:
        """Its admittance, as the main line sees it."""
        guide, junction = self.guides[index], self.junctions[index]
        length = self.lengths[index] - junction.tee.stub_shift
        if self.types[index] == "short-stub":
            via = 2j * np.pi * frequency * via_inductance(guide, self.board)
            stub = short_stub(guide.impedance, self._angle(index, np.maximum(length, 0), frequency), via)
        else:
            end = end_conductance(guide, self.at) if radiates else None
            stub = open_stub(guide.impedance, self._angle(index, length + self.open_ends[index], frequency), end)
        return junction.presence * junction.tee.coupling * stub.admittance

    def _facing_stubs(self) -> Iterator[tuple[int, int, Values]]:
        """Stubs with at most one line between them, which stand on opposite sides, and their mutual inductance."""
        for pair in pairwise(self.junctions):
            one, other = pair
            if other - one > 2:
                continue
            has_line = other - one == 2
            main = self.guides[one + 1] if has_line else self.junctions[one].main
            # A current from one stub straight into the other does not turn the corners that two tees allow for.
            excess = 0.0
            for index in pair:
                guide, junction = self.guides[index], self.junctions[index].tee
                excess = excess + (junction.stub_shift - crossing_shift(guide, main)) / guide.plate_width
                excess = excess + has_line * junction.main_shift / main.plate_width
            share = facing_share(main, self.guides[one], self.guides[other], has_line * self.lengths[one + 1])
            yield one, other, -MU0 * self.board.thickness * share * excess / 2

    def _line_shortening(self, index: int) -> Values:
        amount = sum(j.presence * j.tee.main_shift for j in self.junctions.values() if index in j.arms)
        for other in (index - 1, index + 1):
            if other >= 0 and other not in self.junctions:
                amount = amount - step_extension(self.widths[index], self.widths[other], self.open_ends[index])
        return amount

    def _angle(self, index: int, length: Values, frequency: Values) -> Values:
        # Corrections can make a short length negative, which must not turn its loss into gain.
        loss = (self.strips.conductor_loss[index] + self.strips.dielectric_loss[index]) * np.maximum(length, 0)
        return (self.strips.phase_constant[index] * length - 1j * loss) / self.at * frequency
