"""From a frequency, a bandwidth and limits, to ranked designs."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from ..broadening.adviser.need import LEAST_EFFICIENCY, MATERIAL_CHOICES, Need
from ..broadening.adviser.ranking import Candidate, score
from ..broadening.adviser.search import all_attempts, candidates
from ..broadening.adviser.verdict import verdict
from ..broadening.tuner.knobs import Room
from ..design import check_choice
from ..jobs import Job, Progress, portion, relay
from ..messages import InputError
from ..synthesis.first_guess import first_guess
from ..units import FRACTION, LENGTH, MM, NUMBER
from .options import option_data
from .request import Request
from .synthesis import goal_from

_BANDWIDTH_RANGE = (0.001, 0.8)


def advise(request: Request) -> Job[dict[str, Any]]:
    """`options` come best first. While it runs, `Progress.best` is the same result so far, without a verdict."""
    need = _need(request)
    described: dict[Candidate, dict[str, Any]] = {}

    def result(found: list[Candidate]) -> dict[str, Any]:
        described.update({each: _candidate_data(each, need) for each in found if each not in described})
        options = [described[each] for each in found]
        centre, half = need.goal.frequency, need.bandwidth / 2
        return {
            "needed": {"low_hz": centre * (1 - half), "high_hz": centre * (1 + half), "fraction": need.bandwidth},
            "vswr_limit": need.vswr_limit,
            "met": any(option["meets"] for option in options),
            "options": options,
        }

    def so_far(progress: Progress) -> Progress:
        return replace(progress, best=progress.best and result(progress.best))

    found = yield from relay(portion(candidates(need, all_attempts(need)), 0.0, 0.9), so_far)
    if not found:
        first_guess(need.goal)  # refuses, with the cause, if no patch at all suits this frequency and board
    advice = yield from portion(verdict(found, need), 0.9, 1.0)
    return result(found) | {"verdict": advice.text, "limit": advice.limit}


def _candidate_data(candidate: Candidate, need: Need) -> dict[str, Any]:
    shortfalls = need.shortfalls(candidate.option)
    return option_data(candidate.option) | {
        "id": candidate.name,
        "label": candidate.label,
        "meets": not shortfalls,
        "shortfalls": shortfalls,
        "yield": candidate.production_yield,
        "ease": candidate.ease,
        "score": None if shortfalls else score(candidate, need),
    }


def _need(request: Request) -> Need:
    materials = request.value("materials", MATERIAL_CHOICES)
    if not materials or not isinstance(materials, list | tuple):
        raise InputError("Choose at least one of: {choices}.", field="materials", choices=", ".join(MATERIAL_CHOICES))
    chosen = {check_choice(material, MATERIAL_CHOICES, "materials") for material in materials}
    return Need(
        goal=goal_from(request),
        bandwidth=request.quantity("bandwidth", FRACTION, _BANDWIDTH_RANGE),
        vswr_limit=request.vswr_limit(),
        room=Room(
            request.quantity("most_height_mm", LENGTH, (1e-5, 1.0), math.inf),
            request.quantity("most_area_mm2", NUMBER, (0.01, 1e8), math.inf) * MM**2,
        ),
        materials=tuple(material for material in MATERIAL_CHOICES if material in chosen),
        least_efficiency=request.quantity("least_efficiency", FRACTION, (0.0, 1.0), LEAST_EFFICIENCY),
    )


OPERATIONS = (advise,)
