"""What each chart shows, taken from curves and from the results of operations."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np

from ...analysis.conditions import mode_name
from ...arrays import Reals
from ...messages import InputError
from ...sweep import reflection_limit, s11_db, vswr
from ...units import FREQUENCY, format_quantity
from ..curves import Column, Curve
from ..output import one_line

Result = Mapping[str, Any]
Range = tuple[float, float]

MHZ = 1e6
FREQUENCY_LABEL = "Frequency (MHz)"
_MODES_SHOWN = 12


class Trace(NamedTuple):
    """A curve, or with `levels` a map that has one row for each y."""

    name: str
    x: Reals | list[str]
    y: Reals
    levels: Reals | None = None


@dataclass(frozen=True)
class Chart:
    """`band` is shaded along x, and `limit` is a line along y, or a circle on a Smith chart."""

    title: str
    kind: Literal["lines", "smith", "polar", "bars", "maps", "log-map"]
    x_label: str
    y_label: str
    traces: list[Trace]
    band: Range | None = None
    limit: float | None = None
    y_range: Range | None = None

    def columns(self) -> list[Column]:
        columns: list[Column] = []
        for name, x, y, levels in self.traces:
            values = (x, y) if levels is None else [grid.ravel() for grid in (*np.meshgrid(x, y), levels)]
            labels = (self.x_label, self.y_label, self.title)
            columns += [(f"{name}: {label}", list(each)) for label, each in zip(labels, values, strict=False)]
        return columns


def curve_chart(name: str, curves: Sequence[Curve], vswr_limit: float, band: Range | None) -> Chart:
    reference = curves[0].reference
    curves = [Curve.of(curve.name, curve.sweep, reference) if curve.sweep else curve for curve in curves]
    band = (band[0] / MHZ, band[1] / MHZ) if band else None
    if name == "vswr":
        traces = [Trace(curve.name, curve.frequency / MHZ, vswr(curve.magnitude)) for curve in curves]
        top = max(5, 2 * vswr_limit, 1.5 * np.nan_to_num(traces[0].y.min(), posinf=0))
        return Chart("VSWR", "lines", FREQUENCY_LABEL, "VSWR", traces, band, vswr_limit, (1, top))
    if name == "s11":
        traces = [Trace(curve.name, curve.frequency / MHZ, s11_db(curve.magnitude)) for curve in curves]
        return Chart(
            "S11", "lines", FREQUENCY_LABEL, "S11 (dB)", traces, band, float(s11_db(reflection_limit(vswr_limit)))
        )

    sweeps = [(curve.name, curve.sweep) for curve in curves if curve.sweep]
    if not sweeps:
        raise InputError("This needs a sweep with phase, and this one has only magnitudes.")
    if name == "smith":
        traces = [Trace(label, (s11 := sweep.reflection(reference)).real, s11.imag) for label, sweep in sweeps]
        title = f"Smith chart, {reference:g} Ω"
        return Chart(title, "smith", "Re S11", "Im S11", traces, limit=reflection_limit(vswr_limit))
    traces = [
        Trace(f"{part} ({label})", sweep.frequency / MHZ, values)
        for label, sweep in sweeps
        for part, values in (("R", sweep.impedance.real), ("X", sweep.impedance.imag))
    ]
    return Chart("Input impedance", "lines", FREQUENCY_LABEL, "Impedance (Ω)", traces, band)


def pattern_chart(pattern: Result) -> Chart:
    traces = [
        Trace(f"{plane}-plane{note}", pattern["angles_deg"], pattern[f"{plane.lower()}_plane"][key])
        for key, note in (("co_db", ""), ("cross_db", ", cross-polar"))
        for plane in "EH"
    ]
    title = f"Pattern at {format_quantity(pattern['frequency_hz'], FREQUENCY)}"
    return Chart(title, "polar", "Angle from broadside (deg)", "Level (dB)", traces, y_range=(-30, 0))


def modes_chart(analysis: Result) -> Chart:
    modes = analysis["modes"][:_MODES_SHOWN]
    names = [mode_name(mode["m"], mode["n"]) for mode in modes]
    frequency = np.array([mode["frequency_hz"] / MHZ for mode in modes])
    excited = np.array([mode["excited"] for mode in modes])
    traces = [
        Trace(name, names, np.where(chosen, frequency, np.nan))
        for name, chosen in (("Excited", excited), ("Suppressed by the feed's position", ~excited))
    ]
    return Chart("Modes", "bars", "Mode", FREQUENCY_LABEL, traces)


def losses_chart(analysis: Result) -> Chart:
    names = {"radiated": "Radiated", "surface_wave": "Surface wave", "conductor": "Metal", "dielectric": "Dielectric"}
    shares = np.array([100 * analysis["power"][key] for key in names])
    title = f"Where the power goes, at Q = {analysis['q']:.3g}"
    return Chart(title, "bars", "Path", "Share of the accepted power (%)", [Trace("Power", [*names.values()], shares)])


def heading(name: str, chart: Chart) -> str:
    return f"{one_line(name)}: {chart.title}" if one_line(name) else chart.title
