"""Equivalent circuits of tees, crosses, steps and stubs' ends: physical scales times fitted, dimensionless factors."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Reals
from ...constants import C0, ETA0, MU0
from ...design import Layer
from ...models.microstrip import Values
from .discontinuities import Guide, via_diameter, via_inductance
from .tables import Reader, drill_variable, permittivity_variable, width_variable

_MOST_CROWDING = 1.5  # a little beyond the fitted junctions; larger ones grow no further


class Tee(NamedTuple):
    """Each arm is shorter by its shift than its length from the centre lines. The stub's admittance is multiplied
    by exp(`coupling`), the square of a turns ratio, and `capacitance` stands beside it."""

    before_shift: Values
    after_shift: Values
    stub_shift: Values
    coupling: Values
    capacitance: Values

    def plus(self, other: Tee) -> Tee:
        return Tee(*(own + added for own, added in zip(self, other, strict=True)))


class Place(NamedTuple):
    """The numbers of a stub and of the lines on its two sides, and how far the stub stands out from them."""

    stub: int
    before: int
    after: int
    protrusion: Values


class Junctions:
    """The discontinuities among some strips, at one frequency or several. Strips are named by their numbers."""

    def __init__(self, widths: Reals, guides: list[Guide], board: Layer, frequency: Values, read: Reader) -> None:
        self._widths, self._guides, self._board, self._read = widths, guides, board, read
        self._plates = [guide.plate_width for guide in guides]
        self._sizes, self._permittivity = width_variable(widths, board), permittivity_variable(board)
        self._wavenumber_squared = (2 * np.pi * frequency / C0) ** 2 * board.permittivity
        self._per_area = board.permittivity / (ETA0 * C0 * board.thickness)  # capacitance

    def tee(self, place: Place) -> Tee:
        """A stub on its own."""
        point = (*self._both_ways(place), self._sizes[place.stub], self._permittivity)
        crowding = self._crowding(self._main_plate(place), self._plates[place.stub])
        return self._scaled(place, self._factors("tee", point, crowding), self._depth(place))

    def pair(self, one: Place, other: Place, spacing: Values) -> tuple[Tee, Tee, Values]:
        """Stubs on opposite sides of the line: what each one's tee gains from the other, and their mutual inductance.

        Without `spacing` they make a cross, where current runs from stub to stub and turns no corner.
        """
        main = np.sqrt(self._main_plate(one) * self._main_plate(other))
        stubs = (self._plates[one.stub] + self._plates[other.stub]) / 2
        reach = self._widths[[one.after, other.before, one.stub, other.stub]].mean(axis=0)  # plates would disperse
        nearness = np.exp(-spacing / (reach + 2 * self._board.thickness))
        weight, crowding = nearness * self._depth(one) * self._depth(other), self._crowding(main, stubs)
        apart = np.array([nearness - 1, 1 - nearness])  # positive for the arm that leads to the other stub
        gains, mutual = [], 0.0
        for own, facing, towards in ((one, other, apart), (other, one, -apart)):
            point = (
                *self._both_ways(own),
                self._sizes[own.stub],
                self._sizes[facing.stub],
                towards,
                self._permittivity,
            )
            *factors, inductance = self._factors("pair", point, crowding)
            gains.append(self._scaled(own, factors, weight))
            mutual = mutual + (inductance[0] + inductance[1]) / 4
        return gains[0], gains[1], MU0 * self._board.thickness * weight * mutual

    def step(self, one: int, other: int) -> tuple[Values, Values]:
        """The inductance and the capacitance that a change of width adds, beyond any stubs that stand at it."""
        plates, sizes = (self._plates[one], self._plates[other]), (self._sizes[one], self._sizes[other])
        point = (np.minimum(*sizes), np.maximum(*sizes), self._permittivity)
        inductance, capacitance = self._factors("step", point, self._crowding(*plates))
        change, total = (plates[0] - plates[1]) ** 2, (plates[0] + plates[1]) ** 2
        return inductance * MU0 * self._board.thickness * change / total, capacitance * change * self._per_area

    def open_extension(self, place: Place, open_end: Values) -> Values:
        """How much longer an open stub acts; `open_end` is that of a long one, by the closed form."""
        plate = self._plates[place.stub]
        (factor,) = self._factors("open", self._end_point(place), self._crowding(plate, 0.0))
        return open_end + factor * plate

    def via_inductance(self, place: Place) -> Values:
        board, guide = self._board, self._guides[place.stub]
        point = (*self._end_point(place), drill_variable(via_diameter(board), board))
        (factor,) = self._factors("via", point, self._crowding(guide.plate_width, 0.0))
        return via_inductance(guide, board) + factor * MU0 * board.thickness

    def _factors(self, table: str, point: tuple[Values, ...], crowding: Values) -> list[Values]:
        parts = self._read(table, point)
        return [static + growth * crowding for static, growth in zip(parts[::2], parts[1::2], strict=True)]

    def _scaled(self, place: Place, factors: list[Values], weight: Values) -> Tee:
        """Each factor was read with either line first: the lines' own shifts differ, and the rest is the mean."""
        arm_shift, *shared = factors
        stub_shift, coupling, capacitance = ((both[0] + both[1]) / 2 for both in shared)
        main, stub = self._main_plate(place), self._plates[place.stub] * weight
        return Tee(
            arm_shift[0] * stub,
            arm_shift[1] * stub,
            stub_shift * main * weight,
            coupling * weight,
            capacitance * main * stub * self._per_area,
        )

    def _both_ways(self, place: Place) -> tuple[Reals, Reals]:
        sizes = self._sizes[[place.before, place.after]]
        return sizes, sizes[::-1]

    def _end_point(self, place: Place) -> tuple[Values, ...]:
        main = (self._sizes[place.before] + self._sizes[place.after]) / 2
        closeness = np.exp(-place.protrusion / (self._widths[place.stub] / 2 + 2 * self._board.thickness))
        return self._sizes[place.stub], main, 2 * closeness - 1, self._permittivity

    def _main_plate(self, place: Place) -> Values:
        return (self._plates[place.before] + self._plates[place.after]) / 2

    def _depth(self, place: Place) -> Values:
        """How fully the junction's field has formed: 0 for a stub that does not stand out from the line."""
        return -np.expm1(-2 * np.pi * place.protrusion / self._plates[place.stub])

    def _crowding(self, one: Values, other: Values) -> Values:
        return np.minimum(self._wavenumber_squared * (one**2 + other**2), _MOST_CROWDING)
