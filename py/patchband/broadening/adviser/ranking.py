"""Candidates, and their order."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...constants import C0
from ...messages import Text
from ..option import Option, footprint, total_height
from .need import Need

WEIGHTS = {"band": 0.1, "efficiency": 0.15, "gain": 0.1, "height": 0.1, "area": 0.1, "yield": 0.2, "ease": 0.25}

# What is left of a recipe's ease when the driven patch is not on the board at hand.
MATERIAL_EASE = {"board": 1.0, "thicker": 0.75, "laminate": 0.7, "foam": 0.65, "air": 0.55}


@dataclass(frozen=True)
class Candidate:
    """`production_yield` is None where the band is too narrow even as drawn."""

    name: str
    label: Text
    option: Option
    ease: float
    production_yield: float | None


def score(candidate: Candidate, need: Need) -> float:
    """From 0 to 1. Each mark has a fixed scale, so that one option's score does not depend on the others."""
    option, wavelength = candidate.option, C0 / need.goal.frequency
    marks = {
        "band": (option.covered / need.bandwidth - 1) / 0.3,
        "efficiency": 2 * option.efficiency - 1,
        "gain": option.gain_dbi / 9,
        "height": 1 - total_height(option.design) / (0.15 * wavelength),
        "area": 1 - footprint(option.design) / (0.5 * wavelength**2),
        "yield": candidate.production_yield or 0.0,
        "ease": candidate.ease,
    }
    return float(sum(weight * np.clip(marks[name], 0, 1) for name, weight in WEIGHTS.items()))


def ranked(candidates: Iterable[Candidate], need: Need) -> list[Candidate]:
    """Those that meet the need, by score, sound beams first. Then those within the limits, by band. Then the rest."""

    def standing(candidate: Candidate) -> tuple[int, bool, float]:
        option = candidate.option
        shortfalls = set(need.shortfalls(option))
        if not shortfalls:
            return 3, not option.beam.flaws(), score(candidate, need)
        if not option.band or shortfalls == {"band"}:
            return (2 if option.band else 0), False, option.covered
        # Among those that break a limit, the widest band alone would pick the lossiest.
        return 1, not option.beam.flaws(), option.covered * option.efficiency

    return sorted(candidates, key=standing, reverse=True)
