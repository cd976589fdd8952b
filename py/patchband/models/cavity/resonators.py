"""The low modes as corrected parallel resonators."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Complexes, Reals
from ...design import LineFeed
from .corrections import Corrections
from .plain import CONDUCTOR, LOW_MODES, NORMS, SURFACE, TM01, TM02, TM10, TM11, TM20, PlainCavity

_PLACES = {TM01: "tm01", TM10: "tm10", TM02: "tm02", TM20: "tm20", TM11: "tm11"}


@dataclass(frozen=True, eq=False)
class Resonators:
    """`losses` are 1/Q by cause and mode, and `coupling` is each mode's field by port and mode.

    `skew` turns the phase of a mode's circle, as the feed's own radiation interferes with the mode's.
    """

    capacitance: float
    frequencies: Reals
    losses: Reals
    coupling: Reals
    skew: Reals

    @cached_property
    def peaks(self) -> Reals:
        """Where each mode's own resistance is highest."""
        loss = np.minimum(self.losses.sum(0), 0.5)
        shift = -(loss**2) / 8
        shift[: len(self.skew)] += self.skew * loss[: len(self.skew)] / 2
        return self.frequencies * (1 + shift)

    def mode_impedances(self, frequency: Reals) -> Complexes:
        """In ohms, by mode and frequency, for a coupling of 1."""
        ratio = self.frequencies[:, None] / frequency
        loss = self.losses.sum(0)[:, None]
        impedance = 1 / (loss + 1j * (1 - ratio**2))
        first = slice(TM01, TM10 + 1)
        turn = 2 * self.skew[:, None] / (ratio[first] + 1 / ratio[first])
        # The second term is the least resistance that keeps the turned circle passive.
        impedance[first] = impedance[first] * (1 + 1j * turn) ** 2 + turn**2 / loss[first]
        return impedance / (2 * np.pi * self.capacitance * frequency)


def resonators(plain: PlainCavity, corrections: Corrections) -> Resonators:
    shift, level, stretch = ([0.0] * len(LOW_MODES) for _ in range(3))
    gain = np.zeros_like(plain.losses)
    for mode, place in _PLACES.items():
        found = corrections[place]
        shift[mode], level[mode], stretch[mode] = found["frequency"], found["level"], found.get("stretch", 0.0)
        if "loss" in found:
            gain[: SURFACE + 1, mode] = found["loss"]
        else:
            gain[:, mode] = found["space"], found["surface"], found["conductor"], found["dielectric"]
    line = _line_effects(plain, corrections)
    shift[TM01] += line["frequency"]
    shift[TM20] += line["tm20_frequency"]
    level[TM01] += line["level"]
    level[TM20] += line["tm20_level"]
    gain[: SURFACE + 1, TM01] += line["loss"]
    losses = plain.losses * np.exp(gain)
    # The metal's inner reactance equals its resistance, which lowers each frequency by 1/(2 Qc).
    frequencies = plain.frequencies * np.exp(shift) / np.sqrt(1 + losses[CONDUCTOR])

    patch, driven = plain.patch, plain.design.driven
    coupling = np.empty((len(plain.ports), len(LOW_MODES)))
    for row, port in enumerate(plain.ports):
        x, y = port.x / patch.width, port.y / patch.length + (0.0 if row else line["depth"])
        spread = math.pi * port.width / (2 * patch.width)
        for mode, (m, n) in enumerate(LOW_MODES):
            scale = math.exp(stretch[mode])
            field = math.cos(math.pi * m * (x * scale + 0.5)) * math.cos(math.pi * n * (y * scale + 0.5))
            coupling[row, mode] = field * math.exp(level[mode]) * (math.sin(m * spread) / (m * spread) if m else 1)
        # Fringing along the other two edges bends a mode's field across them.
        across, along = (2 * port.x / driven.width) ** 2, (2 * port.y / driven.length) ** 2
        for mode, aside in ((TM01, across), (TM10, along), (TM02, across), (TM20, along)):
            coupling[row, mode] *= math.exp(corrections[_PLACES[mode]]["lateral"] * aside)
    # The notch couples the two modes, so each takes on some of the other's field: more so, the closer they are.
    apart = float(frequencies[TM20] / frequencies[TM01]) - 1
    mixing = 0.3 * line["mixing"] * apart / (apart**2 + 0.01)
    first, second = coupling[0, TM01], coupling[0, TM20]
    coupling[0, TM01], coupling[0, TM20] = first + mixing * second, second - mixing * first
    # Scaled by the radiation loss, so that it stays small for a board thinner than the fitted ones.
    skew = np.array([corrections["tm01"]["skew"], corrections["tm10"]["skew"]])
    skew *= np.minimum(losses[: SURFACE + 1, : TM10 + 1].sum(0), 0.5)
    return Resonators(patch.capacitance, frequencies, losses, coupling * NORMS, skew)


def _line_effects(plain: PlainCavity, corrections: Corrections) -> dict[str, float]:
    """What a line's junction and notch add to the corrections of TM01 and TM20, the two modes that they meet most."""
    feed, patch = plain.design.feed, plain.design.driven
    effects: dict[str, float] = defaultdict(float)
    if not isinstance(feed, LineFeed):
        return effects
    share = plain.ports[0].width / plain.patch.width
    effects.update({name: share * value for name, value in corrections["junction"].items()})
    if feed.inset:
        angle, opening = math.pi * feed.inset / patch.length, (feed.width + 2 * feed.gap) / patch.width
        strength = min(opening + plain.board.thickness / patch.width, 1.0) * math.sin(angle)
        for name, value in corrections["notch"].items():
            effects[name] += strength * value
        # Slater's perturbation: the notch takes electric energy near the edge, and TM01's magnetic energy further in.
        effects["frequency"] += opening * math.sin(2 * angle) / (2 * math.pi)
        effects["tm20_frequency"] += opening * angle / math.pi
    return effects
