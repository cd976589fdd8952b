"""From a file's two columns of values to a reflection."""

from __future__ import annotations

import numpy as np

from ...arrays import Complexes, Reals
from ...sweep import reflection_of


def combine(form: str, first: Reals, second: Reals | None, angle: str = "deg") -> Complexes:
    """Values in one of `FORMATS`. What has no meaning comes out as NaN or infinity, for the caller to refuse."""
    with np.errstate(all="ignore"):
        if form == "ri":
            return np.asarray(first + 1j * (0.0 if second is None else second), complex)
        turn = 0.0 if second is None else np.radians(second) if angle == "deg" else second
        return np.asarray(_magnitude(form, first) * np.exp(1j * turn), complex)


def reflection(parameter: str, values: Complexes, reference: float | Complexes) -> Complexes:
    with np.errstate(all="ignore"):
        if parameter == "z":
            return reflection_of(values, reference)
        if parameter == "y":
            return (1 - values * reference) / (1 + values * reference)
    return values


def _magnitude(form: str, values: Reals) -> Reals:
    if form == "db":
        return 10 ** (values / 20)
    if form == "return-loss":
        return 10 ** (-values / 20)
    if form == "vswr":
        # Analysers print a negative VSWR where |S11| is just above 1, and the formula holds there too.
        return np.where(np.abs(values) < 0.999, np.nan, np.abs(1 - 2 / (values + 1)))
    return np.where(values < 0, np.nan, values)
