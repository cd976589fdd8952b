"""The equivalent circuit of a network's copper: dispersion, loss, open ends, junctions, steps and vias."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...arrays import Reals
from ...constants import MU0
from ...design import Layer
from ...models import microstrip
from ...models.microstrip import Metal, Values
from .discontinuities import Guide, end_conductance
from .junctions import Junctions, Place
from .ladder import Bridged, Ladder, Run, Series, Shunt, open_stub, short_stub
from .tables import Reader, read_table


def main_lines(types: Sequence[str], index: int) -> tuple[int, int]:
    """The lines before and after an element. The lead has the index len(types); it or the first line stands in for
    a missing line on the antenna's side."""
    after = next((k for k in range(index + 1, len(types)) if types[k] == "line"), len(types))
    return next((k for k in range(index - 1, -1, -1) if types[k] == "line"), after), after


class Copper:
    """Strips with their constants at the frequency `at`. `widths` has one more entry, the last, for the lead."""

    def __init__(
        self,
        types: Sequence[str],
        widths: Reals,
        lengths: Reals,
        board: Layer,
        metal: Metal,
        at: Values,
        read: Reader = read_table,
    ) -> None:
        self.types, self.lengths, self.board, self.at = types, lengths, board, at
        self.strips = microstrip.line(widths, board, at, metal)
        guides = Guide.of(self.strips.impedance, self.strips.permittivity, board)
        self.guides = [Guide(*pair) for pair in zip(*guides, strict=True)]
        open_ends = microstrip.open_end_extension(widths, board, metal.thickness)
        junctions = Junctions(widths, self.guides, board, at, read)

        self.places: dict[int, Place] = {}
        for index in (index for index, kind in enumerate(types) if kind != "line"):
            before, after = main_lines(types, index)
            protrusion = np.maximum(lengths[index] - (widths[before] + widths[after]) / 4, 0)
            self.places[index] = Place(index, before, after, protrusion)
        self.tees = {index: junctions.tee(place) for index, place in self.places.items()}
        self.mutuals: dict[tuple[int, int], Values] = {}
        # Neighbours stand on opposite sides. Each stub takes one partner, crosses first: that keeps it passive.
        for one, other in sorted(pairwise(self.places), key=lambda pair: pair[1] - pair[0]):
            if other - one <= 2 and not any(one in pair or other in pair for pair in self.mutuals):
                spacing = lengths[one + 1] * (other - one - 1)
                first, second, self.mutuals[one, other] = junctions.pair(self.places[one], self.places[other], spacing)
                self.tees[one], self.tees[other] = self.tees[one].plus(first), self.tees[other].plus(second)

        self.vias: dict[int, Values] = {}
        self.shifts: list[Values] = [0.0] * len(widths)  # how much shorter each strip acts than it is drawn
        for index, place in self.places.items():
            for strip, shift in zip((place.before, place.after, index), self.tees[index], strict=False):
                self.shifts[strip] = self.shifts[strip] + shift
            if types[index] == "short-stub":
                self.vias[index] = junctions.via_inductance(place)
            else:
                self.shifts[index] = self.shifts[index] - junctions.open_extension(place, open_ends[index])
        lines = [index for index in range(len(widths)) if index not in self.places]
        self.steps = {pair: junctions.step(*pair) for pair in pairwise(lines)}

    def ladder(self, frequency: Values, lossy: bool) -> Ladder:
        j_omega = 2j * np.pi * frequency
        stubs = {index: self._stub(index, frequency, lossy) for index in self.places}
        shunts, bridges = dict(stubs), {}
        for (one, other), inductance in self.mutuals.items():
            # Two admittances with a mutual impedance make a pi, whose third side bridges the line between them.
            a, b = j_omega * inductance * stubs[one], j_omega * inductance * stubs[other]
            bridges[one + 1] = bridge = a * stubs[other] / (1 - a * b)
            shunts[one], shunts[other] = shunts[one] + bridge * (a - 1), shunts[other] + bridge * (b - 1)

        ladder: Ladder = []
        for index in range(len(self.types)):
            if index in self.places:
                ladder.append([Shunt(shunts[index] + j_omega * self.tees[index].capacitance)])
                continue
            run = Run(self.guides[index].impedance, self._angle(index, frequency, lossy))
            ladder.append([Bridged(run, bridges[index]) if index in bridges else run])
        for (one, other), (inductance, capacitance) in self.steps.items():  # half on each side of any stubs there
            half = Series(j_omega * inductance / 2)
            ladder[one] += [half, Shunt(j_omega * capacitance)]
            ladder[other - 1].append(half)
        return ladder

    def shortenings(self) -> Reals:
        """About how much shorter each element acts than it is, at resonance."""
        per_henry = np.array([guide.plate_width for guide in self.guides]) / (MU0 * self.board.thickness)
        amounts = np.array(self.shifts[:-1])
        for index, inductance in self.vias.items():
            amounts[index] -= inductance * per_henry[index]
        for (one, other), inductance in self.mutuals.items():  # their currents are nearly opposite
            amounts[[one, other]] += inductance * per_henry[[one, other]]
        return amounts

    def _stub(self, index: int, frequency: Values, lossy: bool) -> Values:
        """Its admittance, as the main line sees it."""
        guide, angle, coupling = (
            self.guides[index],
            self._angle(index, frequency, lossy),
            np.exp(self.tees[index].coupling),
        )
        if index in self.vias:
            return coupling * short_stub(guide.impedance, angle, 2j * np.pi * frequency * self.vias[index]).admittance
        presence = np.minimum(self.places[index].protrusion / self.board.thickness, 1)  # it may sink into the line
        end = end_conductance(guide, self.at) if lossy else None
        return presence * coupling * open_stub(guide.impedance, angle, end).admittance

    def _angle(self, index: int, frequency: Values, lossy: bool) -> Values:
        length = self.lengths[index] - self.shifts[index]
        # Corrections can make a short length negative, which must not turn its loss into gain.
        loss = (self.strips.conductor_loss[index] + self.strips.dielectric_loss[index]) * np.maximum(length, 0)
        return (self.strips.phase_constant[index] * length - 1j * lossy * loss) / self.at * frequency
