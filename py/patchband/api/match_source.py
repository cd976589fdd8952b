"""The antenna and the goal that a matching request names."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ..analysis.survey import Subject
from ..broadening.matching.etched import COPPER, Workshop, default_board
from ..broadening.matching.goal import Goal
from ..broadening.matching.load import Load, antenna_span, antenna_sweep, prepare_load
from ..broadening.matching.prototype import bode_fano_bandwidth
from ..broadening.matching.realise import etchable_impedances
from ..broadening.matching.resonances import strong_dips
from ..design import layer_from_dict, part_to_dict
from ..jobs import Job
from ..messages import InputError, Notice
from ..models import Resonance
from ..models.microstrip import Metal, width_for_impedance
from ..sweep import Band, Sweep
from ..units import FREQUENCY, IMPEDANCE, check_range
from .request import Request

_IMPEDANCES = (1.0, 1000.0)
_GOOD_FIT = 0.02  # rms in S11
_DIP_REACH = 1.5  # half-power bandwidths
_NEAR_RESONANCE = (0.5, 2.0)


@dataclass(frozen=True, eq=False)
class Source:
    """A sweep has no `model`."""

    load: Load
    workshop: Workshop
    model_q: float | None
    model: str | None
    notices: list[Notice]

    @cached_property
    def q(self) -> float:
        """The Q that the Bode-Fano limit takes: the model's, or else the sweep's own, without its cable's delay."""
        return self.model_q or _fitted_q(self.load) or self.load.q

    @cached_property
    def unmatched(self) -> Band | None:
        return self.load.judge(lambda antenna: antenna)[0]

    @property
    def bode_fano(self) -> float:
        return bode_fano_bandwidth(self.q, self.load.goal.vswr_limit)

    def summary(self) -> dict[str, Any]:
        return {
            "model": self.model,
            "vswr_limit": self.load.goal.vswr_limit,
            "reference_ohm": self.load.goal.reference,
            "reference_hz": self.load.centre,
            "q": self.q,
            "unmatched_band": self.unmatched,
            "bode_fano_bandwidth": self.bode_fano,
        }


def read_source(request: Request) -> Job[Source]:
    """From `sweep`, or else `design` and `model`; with `vswr_limit`, `impedance_ohm`, `frequency_hz`, `centred` and
    `board`, each of whose keys defaults to that of a thin PTFE laminate."""
    limit = request.vswr_limit()
    frequency = request.frequency() if request.has("frequency_hz") else None
    notices: list[Notice] = []
    if request.has("sweep"):
        design, model, antenna, q = None, None, request.sweep(), None
        reference = request.quantity("impedance_ohm", IMPEDANCE, _IMPEDANCES, 50.0)
    else:
        design, model = replace(request.design(), network=None), request.model()
        reference = request.quantity("impedance_ohm", IMPEDANCE, _IMPEDANCES, design.reference_impedance)
        antenna, frequency, q, notices = yield from _modelled(Subject(design, model), limit, frequency)

    load = prepare_load(antenna, Goal(limit, reference, frequency, request.flag("centred")))
    given = request.value("board", {})
    board = layer_from_dict(
        part_to_dict(default_board(load.centre)) | given if isinstance(given, dict) else given, "board"
    )
    workshop = Workshop(board, Metal.of(design) if design else COPPER)
    width_for_impedance(reference, board, load.centre, field="impedance_ohm")  # refuses what the board cannot have
    impedances = etchable_impedances(workshop, load.centre, reference)
    load = replace(load, goal=replace(load.goal, impedances=impedances))
    return Source(load, workshop, q, model, notices)


def _best_match(antenna: Sweep, resonance: Resonance, reference: float) -> float:
    """The resonance's own dip of |S11|, which the feed's reactance moves off it; without one, the resonance."""
    dips = strong_dips(antenna.frequency, antenna.reflection(reference))
    nearest = min(dips, key=lambda dip: abs(dip - resonance.frequency))
    return nearest if abs(nearest / resonance.frequency - 1) < _DIP_REACH / resonance.q else resonance.frequency


def _fitted_q(load: Load) -> float | None:
    """None unless one resonator describes the dip well."""
    from ..measurement.dips import find_dips, nearest_dip  # these need SciPy, which tuning by hand must not wait for
    from ..measurement.resonator import extract
    from ..measurement.trace import Trace

    trace = Trace(load.smooth.frequency, load.smooth.reflection(load.goal.reference), load.goal.reference, True)
    if not (dips := find_dips(trace)):
        return None
    try:
        resonator, _ = extract(trace, nearest_dip(dips, load.centre))
    except InputError:
        return None
    return 1 / resonator.loss if resonator.misfit < _GOOD_FIT else None


def _modelled(
    subject: Subject, limit: float, cover: float | None
) -> Job[tuple[Sweep, float | None, float | None, list[Notice]]]:
    """The antenna's sweep, the frequency to cover, its Q, and the model's warnings."""
    guess = subject.instant_solution().resonance()
    if cover:
        low, high = (guess.frequency * ratio for ratio in _NEAR_RESONANCE)
        check_range(cover, FREQUENCY, "frequency_hz", (low, high))
    solution = yield from subject.solved(antenna_span(subject.design, guess, limit, cover))
    resonance = solution.resonance()
    antenna = antenna_sweep(subject.design, subject.model, limit, cover)
    if len(subject.design.patches) > 1:  # no one resonance stands for it, so it is read like a measured sweep
        return antenna, cover, None, solution.notices()
    return (
        antenna,
        cover or _best_match(antenna, resonance, subject.design.reference_impedance),
        resonance.q,
        solution.notices(),
    )
