"""Matching networks for a design or a sweep. `match_source.read_source` lists the keys that every request takes."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..broadening.matching import cautions
from ..broadening.matching.assessment import EtchedMatch, assess
from ..broadening.matching.circuit import Match
from ..broadening.matching.etched import Workshop, apply_network, etched_ladder, network_sizes
from ..broadening.matching.kinds import DEFAULT_ORDER, KINDS, ORDERS
from ..broadening.matching.ladder import smith_path
from ..broadening.matching.layout import Layout, network_layout
from ..broadening.matching.load import Load
from ..broadening.matching.prototype import bode_fano_bandwidth
from ..broadening.matching.realise import realise
from ..broadening.matching.search import search_load
from ..broadening.matching.tolerance import BOARDS, ETCHING_TOLERANCE, EtchingSpread, etching_yield
from ..design import network_from_dict, network_to_dict, part_to_dict
from ..jobs import Job, Progress, Result, portion, relay
from ..messages import InputError, Text
from ..models import microstrip
from ..sweep import Sweep
from ..units import LENGTH, to_mm
from .match_source import Source, read_source
from .request import Request

_COMPARED = (
    *((kind, None) for kind in ("quarter-wave", "single-stub", "double-stub")),
    *(("chebyshev", order) for order in range(ORDERS[0], ORDERS[1] + 1)),
)
_CURVE_POINTS = 301


def search(request: Request) -> Job[dict[str, Any]]:
    """The distinct networks of the kind `network`, and for Chebyshev its `order`; widest band first."""
    kind = request.choice("network", KINDS, KINDS[0])
    if request.has("order") and kind != "chebyshev":
        raise InputError("Only a Chebyshev network has an order.", field="order")
    order = request.count("order", ORDERS, DEFAULT_ORDER) if kind == "chebyshev" else None
    tolerance = _tolerance(request)
    source = yield from portion(read_source(request), 0, 0.1)
    result = source.summary() | {"network": kind, "order": order, "board": part_to_dict(source.workshop.board)}

    def so_far(progress: Progress) -> Progress:
        best = progress.best and result | {"solutions": [_ideal(progress.best)]}
        return Progress(0.1 + 0.5 * progress.fraction, Text("Searching in ideal lines"), best)

    matches = yield from relay(search_load(source.load, kind, order or DEFAULT_ORDER), so_far)
    if not matches:
        raise InputError(
            "No network of this kind was found that meets the VSWR limit here. Try another kind or frequency."
        )
    solutions = [_ideal(match) for match in matches]
    for index, match in enumerate(matches):
        held = Progress(
            0.6 + 0.4 * index / len(matches), Text("Working out the copper"), result | {"solutions": solutions}
        )
        solutions[index] |= yield from _etched(source, match, tolerance, held)
    return result | {"solutions": solutions, "warnings": source.notices}


def compare(request: Request) -> Job[dict[str, Any]]:
    """The best network of every kind, each with its curve as etched. `rows` grows as they are found."""
    tolerance = _tolerance(request)
    source = yield from portion(read_source(request), 0, 0.05)
    load, antenna = source.load, _chart_sweep(source.load)
    rows: list[dict[str, Any]] = []
    result = source.summary() | {"bare_sweep": antenna, "rows": rows, "warnings": source.notices}
    for index, (kind, order) in enumerate(_COMPARED):
        held = Progress(0.05 + 0.95 * (index / len(_COMPARED)) ** 2, Text("Comparing the networks"))
        yield replace(held, best=result)
        matches = yield from _holding(search_load(load, kind, order or DEFAULT_ORDER), held)
        row: dict[str, Any] = {"network": kind, "order": order, "band_hz": None, "bandwidth": None, "etched": None}
        if matches:
            row |= _ideal(matches[0]) | (yield from _etched(source, matches[0], tolerance, held))
        if row["etched"]:
            network = network_from_dict(row["etched"]["network"])
            row["sweep"] = apply_network(network, antenna, source.workshop.metal, load.goal.reference)[0]
        rows.append(row)
    return result


def inspect(request: Request) -> Job[dict[str, Any]]:
    """Everything about one etched `network`, in the form that a design file holds it, on this antenna."""
    network, tolerance = network_from_dict(request.value("network")), _tolerance(request)
    source = yield from read_source(request)
    load, workshop = source.load, Workshop(network.board, source.workshop.metal)
    reference, etched = load.goal.reference, assess(network, load, workshop.metal)
    antenna = _chart_sweep(load)
    connector, efficiency = apply_network(network, antenna, workshop.metal, reference)
    types, widths, lengths = network_sizes(network)
    strips = microstrip.line(widths, network.board, load.centre, workshop.metal)
    ladder = etched_ladder(types, widths, lengths, workshop, reference, load.centre)
    result: dict[str, Any] = {
        "model": source.model,
        "reference_ohm": reference,
        "reference_hz": load.centre,
        "bare_sweep": antenna,
        "sweep": connector,
        "efficiency": efficiency,
        "delivered": efficiency * np.maximum(1 - np.abs(connector.reflection(reference)) ** 2, 0),
        "bare_delivered": 1 - np.abs(antenna.reflection(reference)) ** 2,
        "impedances_ohm": strips.impedance,
        "degrees": np.degrees(strips.phase_constant * lengths),
        "path": [
            {"resistance_ohm": arc.real, "reactance_ohm": arc.imag}
            for arc in smith_path(ladder, load.state(load.centre))
        ],
        "layout": _layout(network_layout(network, reference)),
        "etched": None,
        "warnings": list(cautions.copper_cautions(network, load.centre, reference)),
    }
    if etched:
        spread = etching_yield(load.smooth, network, etched.band, load.goal, workshop, tolerance)
        result["etched"] = _figures(etched, spread, tolerance)
        result["spread"] = {
            "frequency_hz": spread.frequency,
            "vswr_low": spread.vswr_low,
            "vswr_high": spread.vswr_high,
        }
        result["warnings"] += [*cautions.sweep_cautions(load, etched.band), *cautions.loss_cautions(etched)]
    return result


def _holding(job: Job[Result], progress: Progress) -> Job[Result]:
    """Run a job whose own progress says nothing of the whole."""
    return relay(job, lambda _: progress)


def _tolerance(request: Request) -> float:
    return request.quantity("etching_mm", LENGTH, (0, 1e-3), ETCHING_TOLERANCE)


def _chart_sweep(load: Load) -> Sweep:
    """Its span follows the antenna, not the network, so that a chart stands still while lengths are tuned."""
    return load.sweep(
        load.window(1.5 * bode_fano_bandwidth(load.q, load.goal.vswr_limit) + load.natural_band, points=_CURVE_POINTS)
    )


def _ideal(match: Match) -> dict[str, Any]:
    return {
        "band_hz": [match.band.low, match.band.high],
        "reference_hz": match.circuit.frequency,
        "bandwidth": match.band.fraction,
        "clipped": match.band.clipped,
        "elements": [
            {"type": element.type, "impedance_ohm": element.impedance, "degrees": element.degrees}
            for element in match.circuit.elements
        ],
        "etched": None,
    }


def _etched(source: Source, match: Match, tolerance: float, progress: Progress) -> Job[dict[str, Any]]:
    load, workshop = source.load, source.workshop
    etched = yield from _holding(realise(load, match, workshop), progress)
    warnings = [
        *cautions.sweep_cautions(load, match.band),
        *cautions.gain_cautions(match.band, source.unmatched, source.bode_fano),
    ]
    warnings += cautions.etching_cautions(etched, match.band)
    if etched is None:
        return {"warnings": warnings}
    spread = etching_yield(load.smooth, etched.network, etched.band, load.goal, workshop, tolerance)
    warnings += [
        *cautions.loss_cautions(etched),
        *cautions.copper_cautions(etched.network, load.centre, load.goal.reference),
    ]
    return {"etched": _figures(etched, spread, tolerance), "warnings": warnings}


def _figures(etched: EtchedMatch, spread: EtchingSpread, tolerance: float) -> dict[str, Any]:
    return {
        "network": network_to_dict(etched.network),
        "band": etched.band,
        "lossless_band": etched.lossless_band,
        "efficiency": etched.efficiency,
        "least_efficiency": etched.least_efficiency,
        "yield": {"share": spread.share, "band": spread.required, "etching_mm": to_mm(tolerance), "boards": BOARDS},
    }


def _layout(layout: Layout) -> dict[str, Any]:
    def millimetres(values: Any) -> list[float]:
        return [to_mm(value) for value in values]

    return {
        "strips": [{"box_mm": millimetres(strip[:4]), "element": strip.element} for strip in layout.strips],
        "vias_mm": [millimetres(via) for via in layout.vias],
        "antenna_mm": millimetres(layout.antenna),
        "connector_mm": millimetres(layout.connector),
        "outline_mm": millimetres(layout.outline[:4]),
    }


OPERATIONS = (search, compare, inspect)
