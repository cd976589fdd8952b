"""How far to trust a result: the board's tolerances, and the simpler models beside the better ones."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ..analysis.spread import Sample, spread
from ..analysis.survey import Subject, survey
from ..constants import C0
from ..design import Design, ProbeFeed
from ..jobs import Job
from ..models import solve
from ..models.microstrip import effective_permittivity
from ..models.textbook import Recipe, recipe
from ..synthesis.tolerance import DEFAULT_SPREAD, Deviation
from ..units import FRACTION, LENGTH, to_mm
from .request import Request


def tolerances(request: Request) -> Job[dict[str, Any]]:
    """Each spread is the limit on either side. Shifts are from the design as drawn."""
    limits = Deviation(
        request.quantity("permittivity_spread", FRACTION, (0.0, 0.2), DEFAULT_SPREAD.permittivity),
        request.quantity("thickness_spread", FRACTION, (0.0, 0.3), DEFAULT_SPREAD.thickness),
        request.quantity("etch_spread_mm", LENGTH, (0.0, 5e-3), DEFAULT_SPREAD.etch),
    )
    subject = Subject(request.design(), request.model())
    found = yield from spread(subject, limits, request.vswr_limit())
    nominal = found.nominal
    causes = [{"cause": cause} | _movement(nominal, list(pair)) for cause, pair in found.alone.items()]
    halves = ((high.resonance - low.resonance) / 2 for low, high in found.alone.values())
    return {
        "model": subject.model,
        "resonance_hz": nominal.resonance,
        "band": nominal.band,
        "guaranteed_band": found.guaranteed,
        "causes": causes,
        "together": _movement(nominal, found.corners),
        "root_sum_square_hz": math.hypot(*halves),
        "frequency_hz": found.frequency,
        "magnitude": found.magnitude,
        "best_magnitude": found.best,
        "worst_magnitude": found.worst,
    }


def _movement(nominal: Sample, boards: list[Sample]) -> dict[str, Any]:
    """Least and greatest values. The band's are None if any of these boards has no band."""

    def extremes(values: list[float], origin: float = 0.0) -> list[float]:
        return [min(values) - origin, max(values) - origin]

    bands = [board.band for board in boards if board.band]
    drawn = nominal.band if len(bands) == len(boards) else None
    return {
        "resonance_shift_hz": extremes([board.resonance for board in boards], nominal.resonance),
        "low_edge_shift_hz": drawn and extremes([band.low for band in bands], drawn.low),
        "high_edge_shift_hz": drawn and extremes([band.high for band in bands], drawn.high),
        "bandwidth": drawn and extremes([band.fraction for band in bands]),
    }


def compare(request: Request) -> Job[dict[str, Any]]:
    """The driven patch alone under each model, up to `model`, with what each one assumes about fringing."""
    whole, limit = request.design(), request.vswr_limit()
    design = _driven_alone(whole)
    textbook = recipe(design)
    rows: list[dict[str, Any]] = [
        {"model": "textbook", "resonance_hz": textbook.frequency, "resistance_ohm": textbook.resistance}
    ]
    for model in ("paper", "cavity", "fullwave") if request.model() == "fullwave" else ("paper", "cavity"):
        found = yield from survey(Subject(design, model), limit)
        resonance, sweep = found.solution.resonance(), found.response.connector
        rows.append(
            {
                "model": model,
                "resonance_hz": resonance.frequency,
                "resistance_ohm": found.solution.impedance(np.array([resonance.frequency]))[0].real,
                "q": resonance.q,
                "efficiency": resonance.efficiency,
                "band": found.band,
                "sweep": sweep,
            }
        )
    return {"models": rows, "whole_design": design == whole, "causes": _causes(design, textbook)}


def _driven_alone(design: Design) -> Design:
    layers = design.layers[: design.driven.layer + 1]
    return replace(design, layers=layers, patches=design.patches[:1], stub=None, network=None)


def _causes(design: Design, textbook: Recipe) -> dict[str, Any]:
    """The numbers behind the disagreement, for this patch."""
    board, patch = design.substrate, design.driven
    # A notch moves the resonance too, and is no part of the fringing.
    resonance = solve(replace(design, feed=ProbeFeed(0.0, 0.0, min(patch.width, patch.length) / 50))).resonance()
    permittivity = effective_permittivity(patch.width, board, resonance.frequency, design.metal_thickness)
    return {
        "static_permittivity": textbook.permittivity,
        "dispersed_permittivity": permittivity,
        "textbook_extension_mm": to_mm(textbook.extension),
        "paper_extension_mm": to_mm(board.thickness / 2),
        "true_extension_mm": to_mm((C0 / (2 * resonance.frequency * math.sqrt(permittivity)) - patch.length) / 2),
        "surface_wave_share": resonance.q / resonance.q_surface_wave,
        "heat_share": resonance.q / resonance.q_conductor + resonance.q / resonance.q_dielectric,
    }


OPERATIONS = (tolerances, compare)
