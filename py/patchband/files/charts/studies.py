"""Charts of the beam, the current and the accuracy, each from the plain result of its operation."""

from __future__ import annotations

from ..curves import Curve
from .content import FREQUENCY_LABEL, MHZ, Chart, Result, Trace
from .plain import curve_of, frequency_of, reals, vswr_chart


def tolerances(result: Result, reference: float, limit: float) -> Chart:
    names = {"magnitude": "As drawn", "best_magnitude": "Best board", "worst_magnitude": "Worst board"}
    curves = [Curve(name, reals(result["frequency_hz"]), reals(result[key]), reference) for key, name in names.items()]
    return vswr_chart("VSWR within the board's tolerances", curves, limit)


def models(result: Result, reference: float, limit: float) -> Chart:
    curves = [curve_of(row["model"], row["sweep"], reference) for row in result["models"] if "sweep" in row]
    return vswr_chart("The driven patch under each model", curves, limit)


def gain(result: Result, *_: float) -> Chart:
    x = reals(result["frequency_hz"]) / MHZ
    traces = [Trace(name, x, reals(result[f"{name.lower()}_dbi"])) for name in ("Peak", "Broadside")]
    return Chart("Gain", "lines", FREQUENCY_LABEL, "Gain (dBi)", traces)


def tilt(result: Result, *_: float) -> Chart:
    x = reals(result["frequency_hz"]) / MHZ
    traces = [Trace(f"{plane}-plane", x, reals(result[f"{plane.lower()}_tilt_deg"])) for plane in "EH"]
    return Chart("Tilt of the beam", "lines", FREQUENCY_LABEL, "Tilt (deg)", traces)


def cross_polar(result: Result, *_: float) -> Chart:
    trace = Trace("Cross-polar", reals(result["frequency_hz"]) / MHZ, reals(result["cross_polar_db"]))
    return Chart("Cross-polar level", "lines", FREQUENCY_LABEL, "Level (dB)", [trace])


def current(result: Result, *_: float) -> Chart:
    traces = [
        Trace(f"Layer {found['layer'] + 1}", *(reals(found[key]) for key in ("x_mm", "y_mm", "magnitude_a_per_m")))
        for found in result["currents"]
    ]
    return Chart(f"Current in A/m for 1 W, at {frequency_of(result)}", "maps", "x (mm)", "y (mm)", traces)
