"""Voltage and current carried from the antenna through a chain of two-ports. All values broadcast."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

import numpy as np

from ...arrays import Complexes
from ...models.microstrip import Values


class State(NamedTuple):
    """Voltage, and current towards the antenna, on any common scale."""

    voltage: Values
    current: Values

    @classmethod
    def of_reflection(cls, reflection: Values, reference: float) -> State:
        return cls(1 + reflection, (1 - reflection) / reference)

    @property
    def impedance(self) -> Values:
        return self.voltage / self.current

    @property
    def power(self) -> Values:
        return (self.voltage * np.conj(self.current)).real

    def reflection(self, reference: float) -> Values:
        drop = self.current * reference
        return (self.voltage - drop) / (self.voltage + drop)


class Run(NamedTuple):
    """A length of line. `angle` is (beta - j alpha) times its length."""

    impedance: Values
    angle: Values

    def apply(self, state: State) -> State:
        cosine, sine = np.cos(self.angle), 1j * np.sin(self.angle)
        voltage, current = state
        return State(
            cosine * voltage + sine * self.impedance * current, sine / self.impedance * voltage + cosine * current
        )

    def part(self, share: Values) -> Run:
        return Run(self.impedance, self.angle * share)


class Bridged(NamedTuple):
    """A length of line with an admittance from end to end."""

    run: Run
    admittance: Values

    def apply(self, state: State) -> State:
        cosine, sine = np.cos(self.run.angle), 1j * np.sin(self.run.angle)
        series, (voltage, current) = sine * self.run.impedance, state
        rise = ((cosine - 1) * voltage + series * current) / (1 + series * self.admittance)
        bypass = self.admittance * rise
        return State(voltage + rise, sine / self.run.impedance * voltage + cosine * (current - bypass) + bypass)

    def part(self, share: Values) -> Bridged:
        return Bridged(self.run.part(share), self.admittance)


class Shunt(NamedTuple):
    admittance: Values

    def apply(self, state: State) -> State:
        return State(state.voltage, state.current + self.admittance * state.voltage)

    def part(self, share: Values) -> Shunt:
        return Shunt(self.admittance * share)


class Series(NamedTuple):
    impedance: Values

    def apply(self, state: State) -> State:
        return State(state.voltage + self.impedance * state.current, state.current)

    def part(self, share: Values) -> Series:
        return Series(self.impedance * share)


Step: TypeAlias = Run | Bridged | Shunt | Series
Ladder: TypeAlias = list[list[Step]]  # the steps of each element, from the antenna outward


def open_stub(impedance: Values, angle: Values, end: Values = None) -> Shunt:
    """`end` is the admittance of the open end itself."""
    tangent = 1j * np.tan(angle)
    return Shunt(tangent / impedance if end is None else (end + tangent / impedance) / (1 + end * impedance * tangent))


def short_stub(impedance: Values, angle: Values, end: Values = 0.0) -> Shunt:
    """`end` is the impedance of the short itself."""
    tangent = 1j * np.tan(angle)
    return Shunt((1 + end * tangent / impedance) / (end + impedance * tangent))


def cascade(ladder: Iterable[Iterable[Step]], state: State) -> State:
    for steps in ladder:
        for step in steps:
            state = step.apply(state)
    return state


def smith_path(ladder: Ladder, state: State, points: int = 41) -> list[Complexes]:
    """For each element of a ladder at one frequency, the arc of impedances along which it leads."""
    shares = np.linspace(0, 1, points)
    arcs = []
    for steps in ladder:
        pieces = []
        for index, step in enumerate(steps):
            pieces.append(step.part(shares[-1:] if index else shares).apply(state).impedance)
            state = step.apply(state)
        arcs.append(np.concatenate(pieces))
    return arcs
