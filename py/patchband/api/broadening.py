"""The comparison of all routes, the maps of Route 1 and the designers of Route 2."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..broadening import comparison
from ..broadening.beam import beam_across
from ..broadening.lower_q import AXES, Place, axis_values, point_at
from ..broadening.option import assess, band_at, footprint
from ..broadening.resonators.designer import KINDS, STUB, Arrangement, designed, kind_of, optimised
from ..broadening.tuner.aim import Aim
from ..broadening.tuner.search import Trial
from ..broadening.variants import MATERIALS, aspect_of
from ..design import Design
from ..jobs import Job, Progress, portion, relay
from ..messages import InputError
from ..pattern import CUT_DEGREES, decibels
from ..units import MM, to_mm
from .options import brief, option_data
from .request import Request

_MAP_POINTS = {"thickness": 14, "permittivity": 11, "aspect": 11}
_CURVE_POINTS = 17
_BEAM_POINTS = 13


def compare(request: Request) -> Job[dict[str, Any]]:
    """Every route, on the design's driven patch. While it runs, `Progress.best` is the same result so far."""
    design, aim = request.design(), _aim(request)
    model = request.choice("model", ("cavity", "paper"), "cavity")
    described: dict[str, dict[str, Any]] = {}

    def result(entries: list[comparison.Entry]) -> dict[str, Any]:
        for entry in entries[len(described) :]:
            data = {"id": entry.name, "route": entry.route, "label": entry.label, "reason": entry.reason}
            figures = option_data(entry.option) if entry.option else {}
            described[entry.name] = data | figures | {"bode_fano": entry.bode_fano(aim.vswr_limit)}
        return {"frequency_hz": aim.frequency, "vswr_limit": aim.vswr_limit, "options": list(described.values())}

    job = comparison.compare(design, model, aim)
    return result((yield from relay(job, lambda step: replace(step, best=step.best and result(step.best)))))


def lower_q_curves(request: Request) -> Job[dict[str, Any]]:
    """Along each axis through the design's own place, which is `here`."""
    design, aim = request.design(), _aim(request)
    here = _place_of(design)
    curves = {}
    for done, axis in enumerate(AXES):
        values = sorted({*axis_values(axis, aim.frequency, _CURVE_POINTS), getattr(here, axis)})
        places = [replace(here, **{axis: value}) for value in values]
        curves[axis] = yield from portion(_points(design, places, aim), done / len(AXES), (done + 1) / len(AXES))
    return {"frequency_hz": aim.frequency, "here": _point(design, here, aim), "curves": curves}


def lower_q_map(request: Request) -> Job[dict[str, Any]]:
    """`rows` of points over the axes `x` and `y`; the third keeps the design's value."""
    design, aim = request.design(), _aim(request)
    x = request.choice("x", AXES, "thickness")
    others = [axis for axis in AXES if axis != x]
    y = request.choice("y", others, others[0])
    here, rows = _place_of(design), []
    across, up = (axis_values(axis, aim.frequency, _MAP_POINTS[axis]) for axis in (x, y))
    for done, level in enumerate(up):
        places = [replace(here, **{x: value, y: level}) for value in across]
        rows.append((yield from portion(_points(design, places, aim), done / len(up), (done + 1) / len(up))))
    return {"frequency_hz": aim.frequency, "x": x, "y": y, "rows": rows}


def optimise(request: Request) -> Job[dict[str, Any]]:
    """With `kind`, a new arrangement on the design's board; without, the design's own from where it stands."""
    design, aim = request.design(), _aim(request)
    kind = request.choice("kind", KINDS) if request.has("kind") else kind_of(design)
    if kind is None:
        raise InputError(
            "The optimiser takes one stacked patch, one or two parasitic patches in line with the driven one, "
            "or a stub. Choose one of these arrangements."
        )
    model = request.choice("model", ("cavity", "fullwave"), "cavity") if kind == STUB else "fullwave"

    def so_far(progress: Progress) -> Progress:
        trial: Trial | None = progress.best
        if trial is None:
            return progress
        band = band_at(trial.sweep, trial.design, aim)
        return replace(
            progress, best={"design": trial.design, "model": model, "sweep": brief(trial.sweep), "band": band}
        )

    if request.has("kind"):
        spacer = MATERIALS[request.choice("spacer", MATERIALS, "foam")]
        job = designed(design, Arrangement(kind, spacer, request.count("count", (1, 2), 2)), model, aim)
    else:
        job = optimised(design, model, aim, keep_spacing=request.flag("keep_spacing"))
    found = yield from relay(portion(job, 0.0, 0.9), so_far)
    option = yield from portion(assess(found.design, model, aim), 0.9, 1.0)
    if option.band is None:
        raise InputError(
            "The search found no dimensions that bring the VSWR within the limit at this frequency. "
            "Try another arrangement or board."
        )
    return option_data(option)


def beam(request: Request) -> Job[dict[str, Any]]:
    """Gain and tilt from `start_hz` to `stop_hz`, with the co-polar cuts in dBi at both ends and in the middle."""
    design, model = request.design(), request.model()
    frequency = np.linspace(request.frequency("start_hz"), request.frequency("stop_hz"), _BEAM_POINTS)
    found = yield from beam_across(design, model, frequency)
    cuts = [
        {
            "frequency_hz": frequency[index],
            "e_plane_dbi": decibels(found.patterns[index].e_plane.co * found.efficiency[index]),
            "h_plane_dbi": decibels(found.patterns[index].h_plane.co * found.efficiency[index]),
        }
        for index in (0, _BEAM_POINTS // 2, -1)
    ]
    return {
        "model": model,
        "frequency_hz": frequency,
        "peak_dbi": found.peak_dbi,
        "broadside_dbi": found.broadside_dbi,
        "efficiency": found.efficiency,
        "cross_polar_db": found.cross_polar_db,
        "e_tilt_deg": [pattern.e_plane.tilt for pattern in found.patterns],
        "h_tilt_deg": [pattern.h_plane.tilt for pattern in found.patterns],
        "greatest_tilt_deg": found.greatest_tilt,
        "angles_deg": CUT_DEGREES,
        "cuts": cuts,
        "warnings": found.notices(),
    }


def _aim(request: Request) -> Aim:
    return Aim(request.frequency(), request.vswr_limit())


def _place_of(design: Design) -> Place:
    return Place(design.substrate.thickness, design.substrate.permittivity, aspect_of(design))


def _points(design: Design, places: list[Place], aim: Aim) -> Job[list[dict[str, Any]]]:
    points = []
    for place in places:
        points.append(_point(design, place, aim))
        yield Progress(len(points) / len(places))
    return points


def _point(design: Design, place: Place, aim: Aim) -> dict[str, Any]:
    data = {"thickness_mm": to_mm(place.thickness), "permittivity": place.permittivity, "aspect": place.aspect}
    try:
        point = point_at(design, place, aim.frequency, aim.vswr_limit)
    except InputError as refusal:
        return data | {"design": None, "reason": refusal.text}
    neighbour = point.neighbour
    return data | {
        "design": point.design,
        "bandwidth": point.bandwidth,
        "band": point.band,
        "matched": point.matched,
        "in_range": point.in_range,
        "efficiency": point.efficiency,
        "surface_wave": point.surface_wave,
        "probe_reactance_ohm": point.probe_reactance,
        "neighbour": {"m": neighbour.m, "n": neighbour.n, "distance": abs(neighbour.frequency / aim.frequency - 1)},
        "area_mm2": footprint(point.design) / MM**2,
    }


OPERATIONS = (compare, lower_q_curves, lower_q_map, optimise, beam)
