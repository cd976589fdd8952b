"""One design under one model: its figures, its sweep and its pattern."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np

from ..analysis.conditions import band_notices, bandwidth_caveats, mode_notices, nearby_mode
from ..analysis.survey import SURVEY_POINTS, Response, Span, Subject, Survey, deepest_dip, is_coupled, survey
from ..arrays import Reals
from ..broadening.response import network_efficiency
from ..constants import C0
from ..design import Design
from ..jobs import Job, Progress, portion
from ..messages import InputError
from ..models import Mode, Resonance, Solution
from ..models.paper import PaperSolution
from ..models.paper.pattern_band import PAPER_RATIO, pattern_band
from ..pattern import CUT_DEGREES, Cut, decibels, directivity, summary
from ..sweep import MOST_POINTS, Band, Sweep, s11_db, single_resonance_bandwidth
from ..units import FRACTION, FREQUENCY, NUMBER, format_quantity
from .request import Request


def analyse(request: Request) -> Job[dict[str, Any]]:
    """The figures come from a survey round the resonance, so they do not depend on the span that is asked for."""
    subject, limit = _subject(request), request.vswr_limit()
    design = subject.design
    ratio = request.quantity("pattern_ratio", NUMBER, (1.0, 10.0), PAPER_RATIO)
    points = request.count("points", (2, MOST_POINTS), SURVEY_POINTS)
    given = _given_span(request)
    found = yield from portion(survey(subject, limit), 0.0, 0.8)
    figures = _figures(design, found, limit, ratio)
    if subject.model == "fullwave":
        from ..models import fullwave

        figures["convergence"] = fullwave.convergence(design, *found.span)
    if isinstance(found.solution, PaperSolution):
        figures["radiation_resistance_ohm"] = found.solution.radiation_resistance
    response = yield from portion(_over_span(subject, found, given, points), 0.8, 1.0)
    return {
        "model": subject.model,
        "vswr_limit": limit,
        "reference_ohm": design.reference_impedance,
        "pattern_ratio": ratio,
        **figures,
        "sweep": response.connector,
        "bare_sweep": response.bare if design.network else None,
    }


def curve(request: Request) -> Job[dict[str, Any]]:
    """Only the part of `analyse` that a chart draws. The page asks for it first, since it comes sooner."""
    subject, limit = _subject(request), request.vswr_limit()
    points = request.count("points", (2, MOST_POINTS), SURVEY_POINTS)
    found = yield from portion(survey(subject, limit), 0.0, 0.8)
    response = yield from portion(_over_span(subject, found, _given_span(request), points), 0.8, 1.0)
    return {
        "model": subject.model,
        "vswr_limit": limit,
        "reference_ohm": subject.design.reference_impedance,
        "band": found.band,
        "sweep": response.connector,
    }


def sweep(request: Request) -> Job[dict[str, Any]]:
    """The impedance at the connector, or with `bare` at the antenna's own feed."""
    subject = _subject(request)
    points = request.count("points", (1, MOST_POINTS), SURVEY_POINTS)
    start, stop = given = _given_span(request)
    span = (start, stop) if start and stop else _completed(given, (yield from survey(subject, 2.0)).span)
    frequency = _frequencies(span, points)
    solution = yield from subject.solved(span)
    response = Response.of(subject.design, solution, frequency)
    return {
        "model": subject.model,
        "reference_ohm": subject.design.reference_impedance,
        "sweep": response.bare if request.flag("bare") else response.connector,
        "warnings": solution.notices(),
    }


def pattern(request: Request) -> Job[dict[str, Any]]:
    """The principal cuts at one frequency; by default, at resonance."""
    subject = _subject(request)
    if request.has("frequency_hz"):
        frequency = request.frequency()
        solution = yield from subject.solved((frequency, frequency))
    else:
        solution = (yield from survey(subject, 2.0)).solution
        frequency = solution.resonance().frequency
    found = summary(solution, frequency)
    efficiency = found.efficiency * _through_network(subject.design, solution, frequency)
    return {
        "model": subject.model,
        "frequency_hz": frequency,
        "directivity_dbi": decibels(found.directivity),
        "broadside_dbi": decibels(found.broadside),
        "efficiency": efficiency,
        "gain_dbi": decibels(found.directivity * efficiency),
        "cross_polar_db": decibels(found.cross_polar),
        "angles_deg": CUT_DEGREES,
        "e_plane": _cut(found.e_plane, found.directivity),
        "h_plane": _cut(found.h_plane, found.directivity),
        "warnings": solution.notices(),
    }


def pattern_sweep(request: Request) -> Job[dict[str, Any]]:
    """How the pattern holds up from `start_hz` to `stop_hz`."""
    subject = _subject(request)
    span = request.frequency("start_hz"), request.frequency("stop_hz")
    frequency = _frequencies(span, request.count("points", (2, 401), 61))
    solution = yield from portion(subject.solved(span), 0.0, 0.3)
    ratios = []
    for point in frequency.tolist():
        found = summary(solution, point)
        ratios.append((found.directivity, found.broadside, found.cross_polar))
        yield Progress(0.3 + 0.7 * len(ratios) / len(frequency))
    peak, broadside, cross = decibels(np.array(ratios).T)
    return {"frequency_hz": frequency, "directivity_dbi": peak, "broadside_dbi": broadside, "cross_polar_db": cross}


def _subject(request: Request) -> Subject:
    key = "surface_wave_share"
    if str(request.value(key, "")).strip().lower() == "auto":
        return Subject(request.design(), request.model(), "auto")
    return Subject(request.design(), request.model(), request.quantity(key, FRACTION, (0.0, 0.9), 0.0))


def _given_span(request: Request) -> tuple[float | None, float | None]:
    start, stop = (request.frequency(key) if request.has(key) else None for key in ("start_hz", "stop_hz"))
    return start, stop


def _over_span(subject: Subject, found: Survey, given: tuple[float | None, float | None], points: int) -> Job[Response]:
    span = _completed(given, found.span)
    if (span, points) == (found.span, SURVEY_POINTS):
        return found.response
    solution = yield from subject.solved(span)
    return Response.of(subject.design, solution, _frequencies(span, points))


def _completed(given: tuple[float | None, float | None], automatic: Span) -> Span:
    """The given span, with an absent end taken from the automatic one, or as far from the other end."""
    start, stop = given
    low, high = automatic
    if start is None:
        start = low if stop is None or stop > low else stop * low / high
    if stop is None:
        stop = high if high > start else start * high / low
    return start, stop


def _frequencies(span: Span, points: int) -> Reals:
    start, stop = span
    if points == 1 and start != stop:
        raise InputError("One point needs the same start and stop.", field="points")
    if points > 1 and stop <= start:
        raise InputError(
            "The sweep must stop above its start, {start}.", field="stop_hz", start=format_quantity(start, FREQUENCY)
        )
    return np.linspace(start, stop, points)


def _figures(design: Design, found: Survey, limit: float, ratio: float) -> dict[str, Any]:
    solution = found.solution
    resonance, modes = solution.resonance(), solution.modes()
    frequency = resonance.frequency
    bandwidth = single_resonance_bandwidth(resonance.q, limit)
    impedance = complex(solution.impedance(np.array([frequency]))[0])
    dip = deepest_dip(found.response.connector, design.reference_impedance, found.band)
    # A second resonator or a network can put the band well away from the resonance, and the gain matters in the band.
    working = found.band.centre if found.band and (design.network or is_coupled(design)) else frequency
    power = solution.power_split(working)
    efficiency = power.radiated * _through_network(design, solution, working)
    peak = directivity(solution, working)
    neighbour = nearby_mode(modes, resonance)
    return {
        "resonance_hz": frequency,
        "q": resonance.q,
        "q_radiation": resonance.q_radiation,
        "q_surface_wave": resonance.q_surface_wave,
        "q_conductor": resonance.q_conductor,
        "q_dielectric": resonance.q_dielectric,
        "bandwidth": bandwidth,
        "bandwidth_hz": bandwidth * frequency,
        "bandwidth_caveats": bandwidth_caveats(design, dip, impedance, neighbour),
        "band": found.band,
        "best_match": {"frequency_hz": dip.frequency, "vswr": dip.vswr, "s11_db": s11_db(dip.reflection)},
        "feed_resistance_ohm": impedance.real,
        "feed_reactance_ohm": impedance.imag,
        "gain_frequency_hz": working,
        "efficiency": efficiency,
        "directivity_dbi": decibels(peak),
        "gain_dbi": decibels(peak * efficiency),
        "power": asdict(power),
        "thickness_wavelengths": design.substrate.thickness * frequency / C0,
        **_pattern_band(modes, resonance, ratio),
        "modes": [_mode(mode) | {"excited": mode.excited} for mode in modes],
        "warnings": solution.notices() + mode_notices(modes, neighbour) + band_notices(found.band),
    }


def _pattern_band(modes: list[Mode], resonance: Resonance, ratio: float) -> dict[str, Any]:
    band = pattern_band(modes, resonance.q, ratio)
    return {
        "pattern_band_hz": [band.low, band.high] if band.low < band.high else None,
        "pattern_bandwidth": Band(band.low, band.high).fraction if 0 < band.low < band.high else None,
        "pattern_neighbours": [
            _mode(band.lower) | {"half_width_hz": band.lower_margin},
            _mode(band.upper) | {"half_width_hz": band.upper_margin},
        ],
    }


def _mode(mode: Mode) -> dict[str, Any]:
    return {"m": mode.m, "n": mode.n, "frequency_hz": mode.frequency}


def _through_network(design: Design, solution: Solution, frequency: float) -> float:
    if not design.network:
        return 1.0
    point = np.array([frequency])
    return float(network_efficiency(design, Sweep(point, solution.impedance(point)))[0])


def _cut(cut: Cut, peak: float) -> dict[str, Any]:
    return {
        "co_db": decibels(cut.co / peak),
        "cross_db": decibels(cut.cross / peak),
        "beamwidth_deg": cut.beamwidth,
        "tilt_deg": cut.tilt,
    }


OPERATIONS = (analyse, curve, sweep, pattern, pattern_sweep)
