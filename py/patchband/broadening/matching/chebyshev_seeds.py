"""Fano's prototype turned into lines and stubs, with the antenna as its first resonator.

A line turns the antenna into a series resonance. Each further resonator is a stub in shunt, or a pair of stubs where
one would be too wide to etch. Quarter-wave lines invert between them, and transform to the connector.
"""

from __future__ import annotations

from itertools import product

import numpy as np

from ...arrays import Reals
from ...models.microstrip import Values
from .circuit import Circuit, Element, ideal_ladder
from .goal import Goal
from .ladder import cascade
from .load import Load
from .prototype import chebyshev_prototype
from .stub_seeds import Seed

_TURNS = np.radians(np.arange(0.5, 180, 1.0))
_STUB_TYPES = ("open-stub", "short-stub")


def chebyshev_seeds(load: Load, order: int) -> list[Seed]:
    """Realisations at many impedance levels; the best with open stubs and the best with vias come first, in turn."""
    goal = load.goal
    prototype = chebyshev_prototype(order, goal.vswr_limit)
    window = load.window(0.95 * prototype.widening * load.natural_band, points=4 * order + 1)
    antenna = load.state(window)

    def worst(elements: tuple[Element, ...]) -> float:
        ladder = Circuit(load.centre, elements).ladder(window)
        return float(np.abs(cascade(ladder, antenna).reflection(goal.reference)).max())

    leads = [_lead(load, level, phased) for level in np.geomspace(*goal.impedances, 6) for phased in (False, True)]
    inverters = np.geomspace(*goal.impedances, 5)[-1 : 1 if order > 2 else -2 : -1]
    families = []
    for stub in _STUB_TYPES:
        networks = [
            (*lead, *_resonators(prototype.g, admittance, q, inverter, stub, goal))
            for (lead, admittance, q), inverter in product(leads, inverters)
        ]
        families.append(sorted([*networks, _transparent(order, stub, goal)], key=worst))
    return [Seed(elements, window) for pair in zip(*families, strict=True) for elements in pair]


def _lead(load: Load, impedance: float, phased: bool) -> tuple[tuple[Element, ...], complex, float]:
    """Lines after which the antenna acts as a series resonance; its admittance there, and its Q.

    One line of this impedance does it, or, when `phased`, a line of the reference impedance and a quarter wave.
    """
    window = load.window(load.natural_band / 2, points=3)
    impedances, angles = ([load.goal.reference, impedance], [np.pi / 2]) if phased else ([impedance], [])
    ladder = ideal_ladder(["line"] * len(impedances), impedances, [_TURNS[:, None], *angles], window / load.centre)
    below, admittance, above = 1 / cascade(ladder, load.state(window)).impedance.T
    best = np.argmin(np.abs(np.angle(1j * (above - below))))  # a series resonance's susceptance falls with frequency
    q = abs(above[best] - below[best]) / admittance[best].real * load.centre / (2 * np.ptp(window))
    degrees = np.degrees([_TURNS[best], *angles])
    return tuple(Element("line", *pair) for pair in zip(impedances, degrees, strict=True)), admittance[best], max(q, 1)


def _resonators(
    g: tuple[float, ...], admittance: complex, q: float, inverter: float, stub: str, goal: Goal
) -> list[Element]:
    """Resonators 2 to n by their susceptance slopes b, from J = w sqrt(b b' / (g g')), and the output transformer."""
    order, fraction = len(g) - 1, g[0] / q
    slope, susceptance, previous = g[1] * admittance.real / fraction, -admittance.imag, np.inf
    elements: list[Element] = []
    for k in range(1, order):
        last = k == order - 1
        line = np.sqrt(g[k] * g[k + 1] * goal.reference / (fraction * slope)) if last else inverter
        line = float(np.clip(line, *goal.impedances))
        from_lines = np.pi / 4 * (1 / previous + 1 / line)  # a quarter-wave line resonates a little at each end
        elements += [*_resonator(slope - from_lines, susceptance, stub, goal), Element("line", line, 90.0)]
        slope, susceptance, previous = g[k] * g[k + 1] / ((line * fraction) ** 2 * slope), 0.0, line
    return elements


def _resonator(slope: float, susceptance: float, stub: str, goal: Goal) -> list[Element]:
    """A half-wave open or quarter-wave shorted stub; for a steeper slope, such a resonator tapped along its length."""
    impedances = np.geomspace(*goal.impedances, 30)
    angles = np.arctan(susceptance * impedances) + (np.pi if stub == "open-stub" else np.pi / 2)
    slopes = _slope(stub, impedances, angles)
    if slope < 1.1 * slopes[0]:
        best = np.argmin(np.abs(slopes - slope))
        return [Element(stub, impedances[best], np.degrees(angles[best]))]
    impedance, taps = impedances[8], _TURNS[5:70]
    angles = np.arctan(susceptance * impedance - np.tan(taps)) + (np.pi if stub == "open-stub" else np.pi / 2)
    best = np.argmin(np.abs(_slope(stub, impedance, angles) + _slope("open-stub", impedance, taps) - slope))
    return [Element(stub, impedance, np.degrees(angles[best])), Element("open-stub", impedance, np.degrees(taps[best]))]


def _slope(stub: str, impedance: Values, angle: Reals) -> Reals:
    """The susceptance slope parameter, (omega / 2) dB/d(omega)."""
    return angle / (2 * impedance * (np.cos(angle) if stub == "open-stub" else np.sin(angle)) ** 2)


def _transparent(order: int, stub: str, goal: Goal) -> tuple[Element, ...]:
    """A network that changes little, for antennas that have several resonances of their own."""
    line = Element("line", goal.reference, 90.0)
    return (line, *(Element(stub, goal.impedances[1], 180.0 if stub == "open-stub" else 90.0), line) * (order - 1))
