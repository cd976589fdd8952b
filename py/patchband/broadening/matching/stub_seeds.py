"""Starting points for networks of one or two stubs, and for the quarter-wave transformer."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Reals
from ...models.microstrip import Values
from .circuit import Element, ideal_ladder
from .ladder import State, cascade
from .load import Load

_DOUBLE_STUB = ("line", "open-stub", "line", "open-stub")
_LINE_GRID = np.radians(np.arange(0, 180, 7.5))
_STUB_GRID = np.radians(np.arange(0, 181, 5.0))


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


def double_stub_seeds(load: Load) -> list[Seed]:
    """The best places on a grid of the first line and stub, best first. The second pair follows in closed form."""
    fraction = 2 * load.natural_band
    for _ in range(3):  # find the width at which the best of the grid just meets the limit
        shortfall = load.goal.limit / max(_double_stub_grid(load, load.window(fraction))[1].min(), 1e-3)
        if 0.9 < shortfall < 1.1:
            break
        fraction *= np.clip(shortfall, 0.6, 1.5)
    windows = [load.window(fraction, shift) for shift in ((0,) if load.goal.centred else (-0.2, 0, 0.2))]
    angles, scores = zip(*(_double_stub_grid(load, window) for window in windows), strict=True)
    worst, best_window = np.min(scores, axis=0), np.argmin(scores, axis=0)
    padded = np.pad(worst, ((0, 0), (1, 1), (1, 1)), constant_values=np.inf)
    around = np.lib.stride_tricks.sliding_window_view(padded, (1, 3, 3)).min(axis=(3, 4, 5))
    seeds = []
    for place in sorted(zip(*np.nonzero(worst <= around), strict=True), key=lambda place: worst[place])[:12]:
        degrees = np.degrees(angles[best_window[place]][(slice(None), *place)])
        elements = (Element(kind, load.goal.reference, d) for kind, d in zip(_DOUBLE_STUB, degrees, strict=True))
        seeds.append(Seed(tuple(elements), windows[best_window[place]]))
    return seeds


def _double_stub_grid(load: Load, window: Reals) -> tuple[Reals, Reals]:
    """The four angles, and the worst |S11| in the window, shaped (solution, first line, first stub)."""
    reference, ratio = load.goal.reference, window / load.centre
    first = (_LINE_GRID[:, None, None], _STUB_GRID[:, None])
    halfway = cascade(ideal_ladder(_DOUBLE_STUB[:2], [reference] * 2, first, ratio), load.state(window))
    second = _stub_match(_middle(halfway, reference))[..., None] / ratio.mean()
    matched = cascade(ideal_ladder(_DOUBLE_STUB[2:], [reference] * 2, second, ratio), halfway)
    return np.array(np.broadcast_arrays(*first, *second))[..., 0], np.abs(matched.reflection(reference)).max(axis=-1)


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
