"""What a measured `trace` (as `files.open_sweep` gives it) says, and what to do about it."""

from __future__ import annotations

from typing import Any

from ..design import Design
from ..jobs import Job, portion
from ..measurement.advice import corrected_design, designed_dip, rework
from ..measurement.board import FIT_MODELS, BoardFit, fit_board, likelier_coupling
from ..measurement.confidence import Uncertainty, fit_doubts, resonator_doubts, uncertainties
from ..measurement.dips import Dip, find_dips, fundamental_dip, nearest_dip
from ..measurement.resonator import Resonator, extract
from ..measurement.trace import Trace
from ..measurement.wording import rework_text
from ..messages import InputError, Notice
from ..models import solve
from ..sweep import s11_db, single_resonance_bandwidth
from ..units import FREQUENCY, MM, check_range
from .request import Request
from .traces import trace_from

_TARGET_REACH = 2.0


def resonance(request: Request) -> dict[str, Any]:
    """The dips with their bands, and the resonator at one: the nearest to `near_hz`, else the likeliest TM01.

    With a `design`, dips are against its reference. Where no resonator is found, `refusal` says why.
    """
    trace, design = trace_from(request), request.design() if request.has("design") else None
    seen = trace.against(design.reference_impedance) if design else trace
    dips = find_dips(seen, request.vswr_limit())
    result: dict[str, Any] = {
        "reference_ohm": seen.reference,
        "dips": [{"frequency_hz": d.frequency, "s11_db": s11_db(d.reflection), "band": d.band} for d in dips],
        "chosen": None,
        "resonator": None,
        "refusal": None,
        "warnings": [],
    }
    try:
        result["chosen"] = dips.index(dip := _chosen(request, dips, design))
        resonator, window = extract(seen, dip)
    except InputError as error:
        return result | {"refusal": error.text}
    readings = [resonator] if trace.has_phase else [resonator, resonator.mirrored()]
    return result | {
        "resonator": {
            "frequency_hz": resonator.frequency,
            "q_loaded": 0.5 / resonator.pole.imag,
            "delay_s": resonator.delay_to_short() if trace.has_phase else None,
            "cable_loss_db": -s11_db(resonator.scale),
            "misfit": resonator.misfit,
            "answers": [_answer(reading, request.vswr_limit()) for reading in readings],
        },
        "warnings": resonator_doubts(resonator, window, dip),
    }


def fit(request: Request) -> Job[dict[str, Any]]:
    """The board of the `design` that was measured, and how to reach `target_hz` (by default the design's own dip)."""
    trace, design = trace_from(request), request.design()
    model = request.choice("model", FIT_MODELS, "fullwave")
    seen = trace.against(design.reference_impedance)
    dip = _chosen(request, find_dips(seen), design)
    measured, window = extract(seen, dip)
    notices = resonator_doubts(measured, window, dip)
    other = None
    if not trace.has_phase:
        measured, rival = yield from portion(_both_readings(request, design, window, measured), 0, 0.05)
        other = _board((yield from portion(fit_board(design, window, rival, model), 0.05, 0.3)))
    found = yield from portion(fit_board(design, window, measured, model), 0.3 if other else 0, 0.55)
    doubts = [*notices, *fit_doubts(found, design)]
    target = request.frequency("target_hz", designed_dip(design).frequency)
    check_range(target, FREQUENCY, "target_hz", (dip.frequency / _TARGET_REACH, dip.frequency * _TARGET_REACH))
    corrected = yield from portion(corrected_design(found, target), 0.55, 1)
    return {
        **_board(found),
        "other_answer": other,
        "poor": bool(doubts),
        "dip_hz": dip.frequency,
        "target_hz": target,
        "rework": _rework(found, dip, target),
        "fitted_design": found.design,
        "corrected_design": corrected,
        "curve": found.curve().sweep(),
        "warnings": [*doubts, *_remarks(design, trace), *found.solution.notices()],
    }


def _chosen(request: Request, dips: list[Dip], design: Design | None) -> Dip:
    if not dips:
        raise InputError("The sweep has no dip that stands clear of its noise and of its ends.")
    if request.has("near_hz"):
        return nearest_dip(dips, request.quantity("near_hz", FREQUENCY, (0, 1e14)))
    return fundamental_dip(dips, solve(design, "cavity").resonance().frequency if design else None)


def _side(resonator: Resonator) -> str:
    return "over" if resonator.coupling > 1 else "under"


def _answer(resonator: Resonator, vswr_limit: float) -> dict[str, Any]:
    return {
        "side": _side(resonator),
        "q": 1 / resonator.loss,
        "q_uncertainty": resonator.q_error / resonator.loss,
        "coupling": resonator.coupling,
        "bandwidth": single_resonance_bandwidth(1 / resonator.loss, vswr_limit),
    }


def _both_readings(request: Request, design: Design, window: Trace, under: Resonator) -> Job[list[Resonator]]:
    """The one to follow comes first."""
    if request.has("coupling"):
        readings = [under, under.mirrored()]
        return readings if request.choice("coupling", ("under", "over")) == "under" else readings[::-1]
    return (yield from likelier_coupling(design, window, under))


def _board(found: BoardFit) -> dict[str, Any]:
    permittivity, loss_tangent = uncertainties(found)
    return {
        "model": found.model,
        "layer": found.design.driven.layer,
        "permittivity": found.layer.permittivity,
        "permittivity_uncertainty": _budget(permittivity),
        "loss_tangent": found.layer.loss_tangent,
        "loss_tangent_uncertainty": _budget(loss_tangent),
        "resonance_hz": found.solution.resonance().frequency * (1 + found.frequency_excess),
        "q": found.q(),
        "side": _side(found.measured),
        "coupling": found.measured.coupling,
        "coupling_ratio": found.coupling_ratio,
        "delay_s": found.delay(),
        "misfit": found.misfit(),
    }


def _budget(uncertainty: Uncertainty) -> dict[str, float]:
    return {"total": uncertainty.total, **vars(uncertainty)}


def _rework(found: BoardFit, dip: Dip, target: float) -> dict[str, Any]:
    change = rework(found, dip.frequency, target)
    return {
        "action": change.action,
        "length_change_mm": change.change / MM,
        "hz_per_mm": change.slope * MM,
        "s11_db": None if change.reflection is None else s11_db(change.reflection),
        "text": rework_text(change, found.design, target),
    }


def _remarks(design: Design, trace: Trace) -> list[Notice]:
    remarks = []
    if design.network:
        remarks.append(
            Notice(
                "network-ignored",
                "The sweep was taken to be of the bare antenna. The corrected design leaves out the matching network.",
            )
        )
    if not trace.has_phase:
        remarks.append(
            Notice(
                "coupling-ambiguous",
                "Without phase, an over-coupled and an under-coupled patch look alike, so the board has two answers.",
            )
        )
    return remarks


OPERATIONS = (resonance, fit)
