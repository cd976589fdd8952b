"""What the numbers themselves suggest where a file does not say. A doubtful guess is always reported."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Reals

_PASSIVE = 1.2  # an imperfect calibration lifts |S11| a little above 1
_DEEPEST_DB = 80


class Guess(NamedTuple):
    format: str
    parameter: str | None
    doubtful: bool = True


def guess_unit(frequency: Reals) -> tuple[str, bool]:
    """The unit that puts the sweep where antennas are measured, and whether another would too."""
    highest = _spread(frequency)[2]
    if highest >= 2e5:
        return "hz", highest < 1e8
    return "mhz" if highest > 120 else "ghz", True


def guess_angle(angles: Reals) -> tuple[str, bool]:
    """A resonance turns the phase by far more than six degrees."""
    low, _, high = _spread(angles)
    small = max(-low, high) <= 2 * np.pi + 0.01
    return ("rad" if small and high - low > 0.5 else "deg"), small


def guess_format(values: list[Reals], parameter: str | None) -> Guess:
    low, middle, high = _spread(values[0])
    if len(values) == 2:
        second_low, _, second_high = _spread(values[1])
        if parameter in ("z", "y"):
            return Guess("ri", parameter)
        if max(-low, high, -second_low, second_high) <= _PASSIVE:
            return Guess("ri", "s")
        if middle > _PASSIVE:
            return Guess("ri", "z")
    if middle < 0:
        return Guess("db", parameter)
    if high <= _PASSIVE:
        return Guess("ma", parameter)
    # VSWR never falls below 1 and dips at a match; return loss peaks there.
    ends = _spread(values[0][[0, -1]])[2]
    dips = low >= 1 and (high > _DEEPEST_DB or ends / low > high / max(ends, 1))
    return Guess("vswr" if dips else "return-loss", parameter)


def reconsider(form: str, parameter: str | None, values: list[Reals]) -> Guess:
    """Headings mislead: return loss comes with either sign, a magnitude may be in dB, and a real part in ohms."""
    low, middle, _ = _spread(values[0])
    if parameter in ("z", "y"):
        return Guess(form, parameter, doubtful=False)
    if form in ("return-loss", "ma") and middle < 0:
        return Guess("db", parameter, doubtful=False)
    if form == "db" and middle > 0 and low > -0.5 and _spread(values[0])[2] > 3:
        return Guess("return-loss", parameter)
    if form == "ma" and middle > 2 * _PASSIVE:
        return guess_format(values[:1], parameter)
    if form == "ri" and len(values) == 2 and _spread(np.maximum(abs(values[0]), abs(values[1])))[1] > 2 * _PASSIVE:
        return Guess("ri", "z")
    return Guess(form, parameter, doubtful=False)


def _spread(values: Reals) -> tuple[float, float, float]:
    ordered = np.sort(values[np.isfinite(values)])
    return (float(ordered[0]), float(ordered[len(ordered) // 2]), float(ordered[-1])) if len(ordered) else (0, 0, 0)
