"""Charts of the longer studies, each from the plain result of its operation."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Reals
from ...sweep import Sweep
from ...units import FREQUENCY, format_quantity
from ..curves import Curve
from .content import FREQUENCY_LABEL, MHZ, Chart, Result, Trace, curve_chart


def tolerances(result: Result, reference: float, limit: float) -> Chart:
    names = {"magnitude": "As drawn", "best_magnitude": "Best board", "worst_magnitude": "Worst board"}
    curves = [
        Curve(name, _reals(result["frequency_hz"]), _reals(result[key]), reference) for key, name in names.items()
    ]
    return _vswr("VSWR within the board's tolerances", curves, limit)


def models(result: Result, reference: float, limit: float) -> Chart:
    curves = [_curve(row["model"], row["sweep"], reference) for row in result["models"] if "sweep" in row]
    return _vswr("The driven patch under each model", curves, limit)


def routes(result: Result, reference: float, limit: float) -> Chart:
    curves = [_curve(row["label"]["message"], row["sweep"], reference) for row in result["options"] if "sweep" in row]
    return _vswr("Ways to a wider band", curves, limit)


def networks(result: Result, reference: float, limit: float) -> Chart:
    curves = [_curve("No network", result["bare_sweep"], reference)]
    for row in (row for row in result["rows"] if "sweep" in row):
        curves.append(
            _curve(row["network"] + (f", order {row['order']}" if row["order"] else ""), row["sweep"], reference)
        )
    centre, most = result["reference_hz"] / MHZ, result["bode_fano_bandwidth"]
    chart = _vswr(f"Matching networks, with the Bode–Fano limit of {100 * most:.1f} % shaded", curves, limit)
    return replace(chart, band=(centre * (1 - most / 2), centre * (1 + most / 2)))


def thickness(result: Result, *_: float) -> Chart:
    points = [point for point in result["curves"]["thickness"] if point["design"]]
    values = {
        "From Q": [point["bandwidth"] for point in points],
        "At the best feed": [point["band"] and point["band"]["fraction"] for point in points],
    }
    x = _reals([point["thickness_mm"] for point in points])
    traces = [Trace(name, x, 100 * _reals(fractions)) for name, fractions in values.items()]
    return Chart(
        f"Bandwidth against thickness, at {_frequency(result)}", "lines", "Thickness (mm)", "Bandwidth (%)", traces
    )


def gain(result: Result, *_: float) -> Chart:
    x = _reals(result["frequency_hz"]) / MHZ
    traces = [Trace(name, x, _reals(result[f"{name.lower()}_dbi"])) for name in ("Peak", "Broadside")]
    return Chart("Gain", "lines", FREQUENCY_LABEL, "Gain (dBi)", traces)


def radiation_q(result: Result, *_: float) -> Chart:
    x, own = _reals(result["aspect"]), result["design"]
    traces = [Trace(f"εr = {curve['permittivity']:g}", x, _reals(curve["values"])) for curve in result["curves"]]
    traces.append(Trace("This design", _reals([own["aspect"]]), _reals([own["value"]])))
    return Chart("Radiation Q, as in the paper's Fig. 4", "lines", "a/b", "Qr h/λ", traces)


def mode_ratios(result: Result, *_: float) -> Chart:
    x = _reals(result["aspect"])
    traces = [Trace(f"TM{mode['m']}{mode['n']}", x, _reals(mode["ratio"])) for mode in result["modes"]]
    return Chart("Modes against a/b", "lines", "a/b", "f / f01", traces, y_range=(0, 2.6))


def current(result: Result, *_: float) -> Chart:
    traces = [
        Trace(f"Layer {found['layer'] + 1}", *(_reals(found[key]) for key in ("x_mm", "y_mm", "magnitude_a_per_m")))
        for found in result["currents"]
    ]
    return Chart(f"Current in A/m for 1 W, at {_frequency(result)}", "maps", "x (mm)", "y (mm)", traces)


def _vswr(title: str, curves: list[Curve], limit: float) -> Chart:
    return replace(curve_chart("vswr", curves, limit, None), title=title)


def _curve(name: str, sweep: Result, reference: float) -> Curve:
    impedance = _reals(sweep["resistance_ohm"]) + 1j * _reals(sweep["reactance_ohm"])
    return Curve.of(name, Sweep(_reals(sweep["frequency_hz"]), impedance), reference)


def _frequency(result: Result) -> str:
    return format_quantity(result["frequency_hz"], FREQUENCY)


def _reals(values: Any) -> Reals:
    return np.array(values, float)
