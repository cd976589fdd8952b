"""The content of each exported chart, from the operation that the page draws it from."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..files.charts import studies
from ..files.charts.content import Chart, curve_chart, losses_chart, modes_chart, pattern_chart
from ..files.curves import Curve
from ..files.formats import CURVE_CHARTS
from ..files.output import one_line
from ..jobs import Job, portion
from ..units import IMPEDANCE
from . import analysis, start
from .request import Request

# Each study's operation, its chart, and the model that it always uses, if it does not follow the request.
_STUDIES: dict[str, tuple[str, Callable[[Any, float, float], Chart], str | None]] = {
    "gain": ("broadening.beam", studies.gain, None),
    "current": ("fullwave.inside", studies.current, "fullwave"),
    "radiation-q": ("paper.q_chart", studies.radiation_q, "paper"),
    "mode-ratios": ("paper.mode_chart", studies.mode_ratios, "paper"),
    "tolerances": ("accuracy.tolerances", studies.tolerances, None),
    "models": ("accuracy.compare", studies.models, "fullwave"),
    "thickness": ("broadening.lower_q_curves", studies.thickness, "cavity"),
    "networks": ("matching.compare", studies.networks, None),
    "routes": ("broadening.compare", studies.routes, "cavity"),
}
_MIXED_MODELS = ("models", "routes")


def chart_content(request: Request, which: str) -> Job[tuple[Chart, list[Any]]]:
    """The chart, and the warnings that go with it."""
    curves = [read_curve(Request(curve)) for curve in request.value("curves", ())]
    if curves and which in CURVE_CHARTS and not request.has("design"):
        return curve_chart(which, curves, request.vswr_limit(), None), []

    result = yield from portion(analysis.analyse(request), 0.0, 0.5)
    model, limit, reference = result["model"], result["vswr_limit"], result["reference_ohm"]
    first, last = result["sweep"].frequency[[0, -1]].tolist()
    frequency = request.frequency(default=result["gain_frequency_hz"])
    wanted = {**request.data, "frequency_hz": frequency}
    if which in CURVE_CHARTS:
        own = (("Computed", result["sweep"]), ("Without the matching network", result["bare_sweep"]))
        curves[:0] = [Curve.of(name, sweep, reference) for name, sweep in own if sweep]
        band = result["band"]
        content = curve_chart(which, curves, limit, (band.low, band.high) if band else None)
    elif which == "pattern":
        content = pattern_chart((yield from portion(analysis.pattern(Request(wanted)), 0.5, 1.0)))
    elif which in _STUDIES:
        operation, draw, own_model = _STUDIES[which]
        model = own_model or model
        wanted |= {"model": model} | ({"start_hz": first, "stop_hz": last} if which == "gain" else {})
        content = draw((yield from portion(start(operation, wanted), 0.5, 1.0)), reference, limit)
    else:
        content = modes_chart(result) if which == "modes" else losses_chart(result)
    title = content.title if which in _MIXED_MODELS else f"{content.title} ({model} model)"
    return replace(content, title=title), result["warnings"]


def read_curve(request: Request) -> Curve:
    """A `sweep` of impedances, or of `magnitude` alone."""
    name, data = one_line(str(request.value("name", ""))), request.value("sweep")
    reference = request.quantity("reference_ohm", IMPEDANCE, (1e-3, 1e6), 50.0)
    if not isinstance(data, Mapping) or data.get("magnitude") is None:
        return Curve.of(name, request.sweep(), reference)
    as_sweep = {**data, "resistance_ohm": data["magnitude"], "reactance_ohm": data["magnitude"]}
    checked = Request({"sweep": as_sweep}).sweep()  # for its checks and its order
    return Curve(name, checked.frequency, np.abs(checked.impedance.real), reference)
