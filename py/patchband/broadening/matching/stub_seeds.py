"""Starting points for networks of one or two stubs, and for the quarter-wave transformer."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Reals
from ...models.microstrip import Values
from .circuit import Element, ideal_ladder
from .ladder import Ladder, State, cascade
from .load import Load
from .settle import settle

LONGEST = np.radians(270)

_DOUBLE_STUB = ("line", "open-stub", "line", "open-stub")
_LINE_GRID = np.radians(np.arange(0, 180, 12.0))
_STUB_GRID = np.radians(np.arange(0, 181, 8.0))
_APART = np.radians(25)


class Seed(NamedTuple):
    """Elements with their lengths at the load's centre, and the frequencies that they roughly match."""

    elements: tuple[Element, ...]
    window: Reals


def single_stub_seeds(load: Load) -> list[Seed]:
    """The two textbook solutions, each with an open and with a shorted stub."""
    window, reference = load.window(load.natural_band), load.goal.reference
    lines, stubs = np.degrees(_stub_match(_middle(load.state(window), reference)))
    return [
        Seed((Element("line", reference, line), Element(kind, reference, (stub + more) % 180)), window)
        for line, stub in zip(lines, stubs, strict=True)
        for kind, more in (("open-stub", 0), ("short-stub", 90))
    ]


def quarter_wave_seeds(load: Load) -> list[Seed]:
    """A line to the voltage maximum or minimum, where the impedance is real, then the transformer."""
    window, reference = load.window(load.natural_band), load.goal.reference
    middle = _middle(load.state(window), reference)
    step, line = np.sqrt((1 + abs(middle)) / (1 - abs(middle))), np.degrees(np.angle(middle)) / 2
    return [
        Seed((Element("line", reference, degrees % 180), Element("line", impedance, 90.0)), window)
        for degrees, impedance in ((line, reference * step), (line + 90, reference / step))
    ]


def double_stub_seeds(load: Load, quick: bool = False) -> list[Seed]:
    """Best first. They start from a grid of the first line and stub, with the second pair found in closed form."""
    reference, window = load.goal.reference, load.window(1.8 * load.natural_band)

    def ladder(angles: Values, frequency: Reals) -> Ladder:
        return ideal_ladder(_DOUBLE_STUB[: len(angles)], [reference] * len(angles), angles, frequency / load.centre)

    first = (_LINE_GRID[:, None, None], _STUB_GRID[:, None])
    halfway = cascade(ladder(first, window), load.state(window))
    second = _stub_match(_middle(halfway, reference))[..., None]
    worst = np.abs(cascade(ladder(second, window), halfway).reflection(reference)).max(axis=-1)
    grid = np.reshape(np.broadcast_arrays(*first, *second), (4, -1))
    starts = grid[:, np.argsort(worst, axis=None, kind="stable")[: 40 if quick else 120]]
    angles, windows, reach = settle(ladder, np.tile([0, LONGEST], (4, 1)), load, starts, window, passes=10)

    chosen: list[int] = []
    for index in np.argsort(-reach, kind="stable"):
        if (np.abs(angles[:, chosen].T - angles[:, index]).max(axis=1) > _APART).all():
            chosen.append(index)
        if len(chosen) == 12:
            break
    degrees = np.degrees(angles).T
    return [
        Seed(tuple(map(Element, _DOUBLE_STUB, [reference] * 4, degrees[index])), windows[index]) for index in chosen
    ]


def _middle(state: State, reference: float) -> Values:
    """The reflection that a match should bring to zero: the mean of a locus's ends and centre, along its last axis.

    The mean is taken in the geometry that lossless networks preserve, so it does not depend on where the locus lies.
    """
    voltage, current = (values[..., [0, values.shape[-1] // 2, -1]] for values in np.broadcast_arrays(*state))
    impedance = voltage / current
    weights = np.array([1, 2, 1]) / np.maximum(impedance.real, 1e-9)
    reactance, square = (np.average(x, axis=-1, weights=weights) for x in (impedance.imag, np.abs(impedance) ** 2))
    return State(np.sqrt(np.maximum(square - reactance**2, 1e-6)) + 1j * reactance, 1.0).reflection(reference)


def _stub_match(reflection: Values) -> Reals:
    """The angles of the line and of the open stub that cancel a reflection, shaped (2, solution, ...)."""
    size = np.minimum(np.abs(reflection), 1 - 1e-9)
    sign = np.array([1, -1]).reshape(2, *np.ones(np.ndim(size), int))
    line = (np.angle(reflection) - sign * np.arccos(-size)) / 2
    return np.array([line, np.arctan(2 * sign * size / np.sqrt(1 - size**2))]) % np.pi
