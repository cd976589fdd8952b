"""Charts of the ways to a wider band, each from the plain result of its operation."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...arrays import Reals
from ...sweep import reflection_limit, reflection_of
from .content import FREQUENCY_LABEL, MHZ, Chart, Result, Trace
from .plain import curve_of, frequency_of, reals, vswr_chart

AXES = {
    "thickness": ("thickness_mm", "Thickness (mm)"),
    "permittivity": ("permittivity", "Permittivity"),
    "aspect": ("aspect", "a/b"),
}
_BANDWIDTH_LABEL = "Bandwidth (%)"


def lower_q(axis: str, result: Result, *_: float) -> Chart:
    key, label = AXES[axis]
    points = [point for point in result["curves"][axis] if point["design"]]
    x = reals([point[key] for point in points])
    traces = [
        Trace("From Q", x, 100 * reals([point["bandwidth"] for point in points])),
        Trace("At the best feed", x, _percent(points)),
    ]
    return Chart(f"Bandwidth against {axis}, at {frequency_of(result)}", "lines", label, _BANDWIDTH_LABEL, traces)


def bandwidth_map(result: Result, *_: float) -> Chart:
    (x_key, x_label), (y_key, y_label), rows = AXES[result["x"]], AXES[result["y"]], result["rows"]
    x, y = reals([point[x_key] for point in rows[0]]), reals([row[0][y_key] for row in rows])
    trace = Trace("From Q", x, y, 100 * reals([[point.get("bandwidth") for point in row] for row in rows]))
    return Chart(f"Bandwidth in %, at {frequency_of(result)}", "log-map", x_label, y_label, [trace])


def smith_path(result: Result, _: float, limit: float) -> Chart:
    reference, traces = result["reference_ohm"], []
    for number, arc in enumerate(result["path"], 1):
        impedance = reals(arc["resistance_ohm"]) + 1j * reals(arc["reactance_ohm"])
        s11 = reflection_of(impedance, reference)
        traces.append(Trace(f"Element {number}", s11.real, s11.imag))
    title = f"Path from the antenna outward, at {frequency_of(result, 'reference_hz')}"
    return Chart(title, "smith", "Re S11", "Im S11", traces, limit=reflection_limit(limit))


def delivered(result: Result, *_: float) -> Chart:
    x = reals(result["sweep"]["frequency_hz"]) / MHZ
    names = {"delivered": "With the network", "bare_delivered": "Without it", "efficiency": "The network's efficiency"}
    traces = [Trace(name, x, 100 * reals(result[key])) for key, name in names.items()]
    return Chart("Power that reaches the antenna", "lines", FREQUENCY_LABEL, "Power (%)", traces)


def networks(result: Result, reference: float, limit: float) -> Chart:
    curves = [curve_of("No network", result["bare_sweep"], reference)]
    curves += [curve_of(_network_name(row), row["sweep"], reference) for row in result["rows"] if "sweep" in row]
    centre, most = result["reference_hz"] / MHZ, result["bode_fano_bandwidth"]
    chart = vswr_chart(f"Matching networks, with the Bode–Fano limit of {100 * most:.1f} % shaded", curves, limit)
    return replace(chart, band=(centre * (1 - most / 2), centre * (1 + most / 2)))


def network_bands(result: Result, *_: float) -> Chart:
    names = ["No network", *map(_network_name, result["rows"])]
    rows = [{"band": result["unmatched_band"]}, *(row.get("etched") or {} for row in result["rows"])]
    most = 100 * result["bode_fano_bandwidth"]
    title = f"Bandwidth of each network as etched, under the Bode–Fano limit of {most:.1f} %"
    return Chart(title, "bars", "Network", _BANDWIDTH_LABEL, [Trace("Band", names, _percent(rows))], limit=most)


def routes(result: Result, reference: float, limit: float) -> Chart:
    curves = [curve_of(row["label"]["message"], row["sweep"], reference) for row in result["options"] if "sweep" in row]
    return vswr_chart("Ways to a wider band", curves, limit)


def route_bands(result: Result, *_: float) -> Chart:
    trace = Trace("Band", [row["label"]["message"] for row in result["options"]], _percent(result["options"]))
    return Chart("Bandwidth of each route", "bars", "Route", _BANDWIDTH_LABEL, [trace])


def _network_name(row: Result) -> str:
    return str(row["network"]) + (f", order {row['order']}" if row["order"] else "")


def _percent(rows: list[Any]) -> Reals:
    return 100 * reals([row.get("band") and row["band"]["fraction"] for row in rows])
