"""The paper's figures and the cavity's field, each from the plain result of its operation."""

from __future__ import annotations

from dataclasses import replace

from ...analysis.conditions import mode_name
from .content import FREQUENCY_LABEL, MHZ, Chart, Result, Trace, curve_chart
from .plain import curve_of, reals, vswr_chart


def radiation_q(result: Result, *_: float) -> Chart:
    x, own = reals(result["aspect"]), result["design"]
    traces = [Trace(f"εr = {curve['permittivity']:g}", x, reals(curve["values"])) for curve in result["curves"]]
    traces.append(Trace("This design", reals([own["aspect"]]), reals([own["value"]])))
    return Chart("Radiation Q, as in the paper's Fig. 4", "lines", "a/b", "Qr h/λ", traces)


def mode_ratios(result: Result, *_: float) -> Chart:
    x = reals(result["aspect"])
    traces = [Trace(mode_name(mode["m"], mode["n"]), x, reals(mode["ratio"])) for mode in result["modes"]]
    return Chart("Modes against a/b", "lines", "a/b", "f / f01", traces, y_range=(0, 2.6))


def field(result: Result, *_: float) -> Chart:
    trace = Trace(mode_name(result["m"], result["n"]), *(reals(result[key]) for key in ("x_mm", "y_mm", "field")))
    return Chart("Ez under the patch, over its peak", "maps", "x (mm)", "y (mm)", [trace])


def locus(result: Result, *_: float) -> Chart:
    chart = curve_chart("smith", [curve_of("Locus", result["sweep"], 50.0)], 2.0, None)
    return replace(chart, title="The many-looped locus of the paper's Fig. 3")


def locus_resistance(result: Result, *_: float) -> Chart:
    sweep = result["sweep"]
    trace = Trace("Locus", reals(sweep["frequency_hz"]) / MHZ, reals(sweep["resistance_ohm"]))
    return Chart("The resistance peaks of the paper's Fig. 3", "lines", FREQUENCY_LABEL, "Resistance (Ω)", [trace])


def two_stubs(result: Result, *_: float) -> Chart:
    curves = [curve_of(name.capitalize(), trial["sweep"], 50.0) for name, trial in result.items()]
    return vswr_chart("The paper's antennas with two stubs", curves, 2.0)
