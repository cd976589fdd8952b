"""The content of each exported chart, from the operation that the page draws it from."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..design import design_to_dict
from ..files.charts import paper, routes, studies
from ..files.charts.content import Chart, curve_chart, losses_chart, modes_chart, pattern_chart
from ..files.curves import Curve
from ..files.formats import CURVE_CHARTS, NETWORK_CHARTS
from ..files.output import one_line
from ..jobs import Job, portion
from ..messages import InputError
from ..units import IMPEDANCE
from . import analysis, start
from .request import Request


class _Study(NamedTuple):
    """`model` is the one that the study always uses, if it does not follow the request."""

    operation: str
    draw: Callable[[Any, float, float], Chart]
    model: str | None = None


_STUDIES = {
    "gain": _Study("broadening.beam", studies.gain),
    "tilt": _Study("broadening.beam", studies.tilt),
    "cross-polar": _Study("broadening.beam", studies.cross_polar),
    "current": _Study("fullwave.inside", studies.current, "fullwave"),
    "field": _Study("paper.mode_field", paper.field, "paper"),
    "radiation-q": _Study("paper.q_chart", paper.radiation_q, "paper"),
    "mode-ratios": _Study("paper.mode_chart", paper.mode_ratios, "paper"),
    "locus": _Study("paper.locus", paper.locus, "paper"),
    "locus-resistance": _Study("paper.locus", paper.locus_resistance, "paper"),
    "two-stubs": _Study("paper.two_stubs", paper.two_stubs, "fullwave"),
    "tolerances": _Study("accuracy.tolerances", studies.tolerances),
    "models": _Study("accuracy.compare", studies.models, "fullwave"),
    **{axis: _Study("broadening.lower_q_curves", partial(routes.lower_q, axis), "cavity") for axis in routes.AXES},
    "bandwidth-map": _Study("broadening.lower_q_map", routes.bandwidth_map, "cavity"),
    "smith-path": _Study("matching.inspect", routes.smith_path),
    "delivered": _Study("matching.inspect", routes.delivered),
    "networks": _Study("matching.compare", routes.networks),
    "network-bands": _Study("matching.compare", routes.network_bands),
    "routes": _Study("broadening.compare", routes.routes, "cavity"),
    "route-bands": _Study("broadening.compare", routes.route_bands, "cavity"),
}
_MIXED_MODELS = ("models", "routes", "route-bands")


def chart_content(request: Request, which: str) -> Job[tuple[Chart, list[Any]]]:
    """The chart, and the warnings that go with it."""
    curves = [read_curve(Request(curve)) for curve in request.items("curves", ())]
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
        wanted |= {"model": model} | ({"start_hz": first, "stop_hz": last} if operation == "broadening.beam" else {})
        if which in NETWORK_CHARTS:
            wanted["network"] = _network(request)
        content = draw((yield from portion(start(operation, wanted), 0.5, 1.0)), reference, limit)
    else:
        content = modes_chart(result) if which == "modes" else losses_chart(result)
    title = content.title if which in _MIXED_MODELS else f"{content.title} ({model} model)"
    return replace(content, title=title), result["warnings"]


def _network(request: Request) -> Any:
    network = design_to_dict(request.design()).get("network")
    if network is None:
        raise InputError("This chart needs a design with a matching network.", field="chart")
    return network


def read_curve(request: Request) -> Curve:
    """A `sweep` of impedances, or of `magnitude` alone."""
    name, data = one_line(str(request.value("name", ""))), request.value("sweep")
    reference = request.quantity("reference_ohm", IMPEDANCE, (1e-3, 1e6), 50.0)
    if not isinstance(data, Mapping) or data.get("magnitude") is None:
        return Curve.of(name, request.sweep(), reference)
    as_sweep = {**data, "resistance_ohm": data["magnitude"], "reactance_ohm": data["magnitude"]}
    checked = Request({"sweep": as_sweep}).sweep()  # for its checks and its order
    return Curve(name, checked.frequency, np.abs(checked.impedance.real), reference)
