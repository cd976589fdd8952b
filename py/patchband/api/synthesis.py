"""Design from a frequency."""

from __future__ import annotations

from typing import Any

from ..design import layer_from_dict, part_to_dict
from ..design.fields import DESIGN_FIELDS
from ..jobs import Job, Progress, portion
from ..messages import InputError
from ..models import solve
from ..models.microstrip import PERFECT_METAL, Metal
from ..sweep import s11_db
from ..synthesis.designer import Outcome, instant_design, polished
from ..synthesis.first_guess import COPPER, Goal
from ..synthesis.remedies import remedies, why_unmatched
from ..units import IMPEDANCE, LENGTH, NUMBER, Kind, to_mm
from .request import Request

_ASPECT_RANGE = (0.3, 4.0)
_IMPEDANCE_RANGE = (5.0, 500.0)
_SIZE_RANGE = (1e-6, 1.0)
# What the designer derived, as the request's key that the user can change.
_CAUSES = {
    "layers.0.thickness_mm": "substrate.thickness_mm",
    "feed.radius_mm": "probe_radius_mm",
    "feed.gap_mm": "gap_mm",
    "feed.coax_radius_mm": "coax_radius_mm",
}


def design(request: Request) -> dict[str, Any]:
    """At once, by the cavity model. Remedies take longer to find, so they come with `polish`."""
    goal = goal_from(request)
    return _result(goal, _instant(goal))


def polish(request: Request) -> Job[dict[str, Any]]:
    """The same request, finished by the full-wave model unless `model` is cavity."""
    goal = goal_from(request)
    outcome = _instant(goal)
    if request.choice("model", ("cavity", "fullwave"), "fullwave") == "fullwave":
        outcome = yield from portion(polished(outcome.design, goal.frequency), 0.0, 0.95)
    found = []
    for remedy in () if outcome.matched else remedies(goal, outcome):
        found.append({"text": remedy.text, "request": remedy.goal and _request(remedy.goal)})
        yield Progress(0.95)
    return _result(goal, outcome) | {"remedies": found}


def _instant(goal: Goal) -> Outcome:
    try:
        return instant_design(goal)
    except InputError as error:
        field = _CAUSES.get(error.field or "", error.field)
        raise InputError(error.text.template, field=field, **error.text.values) from None


def _result(goal: Goal, outcome: Outcome) -> dict[str, Any]:
    return {
        "design": outcome.design,
        "model": outcome.model,
        "frequency_hz": goal.frequency,
        "matched": outcome.matched,
        "s11_db": s11_db(outcome.circle.reflection),
        "reason": None if outcome.matched else why_unmatched(goal, outcome),
        "warnings": solve(outcome.design, outcome.model).notices(),
    }


def goal_from(request: Request) -> Goal:
    def optional(key: str, kind: Kind, within: tuple[float, float]) -> float | None:
        return request.quantity(key, kind, within) if request.has(key) else None

    return Goal(
        frequency=request.frequency(),
        substrate=layer_from_dict(request.value("substrate"), "substrate"),
        feed=request.choice("feed", ("probe", "line"), "probe"),
        impedance=request.quantity("reference_ohm", IMPEDANCE, _IMPEDANCE_RANGE, 50.0),
        aspect=optional("aspect", NUMBER, _ASPECT_RANGE),
        probe_radius=optional("probe_radius_mm", LENGTH, _SIZE_RANGE),
        metal=_metal(request),
        gap=optional("gap_mm", LENGTH, _SIZE_RANGE),
        coax_radius=request.quantity("coax_radius_mm", LENGTH, (0.0, 1.0), 0.0),
    )


def _metal(request: Request) -> Metal:
    """Keys and defaults as in a design file. The conductivity may also be the word perfect."""
    perfect = str(request.data.get("conductivity_s_per_m", "")).strip().lower() in ("perfect", "none", "null")
    default, fields = PERFECT_METAL if perfect else COPPER, {field.attribute: field for field in DESIGN_FIELDS}

    def value(attribute: str, fallback: float | None) -> float:
        field = fields[attribute]
        return request.quantity(field.key, field.kind, field.within, fallback)

    conductivity = None if perfect else value("conductivity", default.conductivity)
    return Metal(conductivity, value("metal_thickness", default.thickness), value("roughness", default.roughness))


def _request(goal: Goal) -> dict[str, Any]:
    """The keys that a remedy may change."""
    return {
        "substrate": part_to_dict(goal.substrate),
        "feed": goal.feed,
        "aspect": goal.aspect,
        "probe_radius_mm": goal.probe_radius and to_mm(goal.probe_radius),
    }


OPERATIONS = (design, polish)
