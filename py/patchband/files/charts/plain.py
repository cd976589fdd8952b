"""From the plain results of operations back to arrays and curves."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Reals
from ...sweep import Sweep
from ...units import FREQUENCY, format_quantity
from ..curves import Curve
from .content import Chart, Result, curve_chart


def vswr_chart(title: str, curves: list[Curve], limit: float) -> Chart:
    return replace(curve_chart("vswr", curves, limit, None), title=title)


def curve_of(name: str, sweep: Result, reference: float) -> Curve:
    impedance = reals(sweep["resistance_ohm"]) + 1j * reals(sweep["reactance_ohm"])
    return Curve.of(name, Sweep(reals(sweep["frequency_hz"]), impedance), reference)


def frequency_of(result: Result, key: str = "frequency_hz") -> str:
    return format_quantity(result[key], FREQUENCY)


def reals(values: Any) -> Reals:
    return np.array(values, float)
