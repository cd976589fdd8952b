"""The paper's two-stub results, and its forecast for a thicker antenna, put to the test."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..broadening.matching.circuit import Match
from ..broadening.matching.search import find_matches
from ..constants import C0
from ..design import Design
from ..jobs import Job, portion, relay
from ..models import Resonance
from ..models.paper.antennas import THICK, THIN
from ..sweep import Sweep
from ..synthesis.tuning import retune
from .survey import Subject, survey

_FORECAST_THICKNESS = 0.08  # wavelengths
_FORECAST_FREQUENCY = 2.9e9


@dataclass(frozen=True, eq=False)
class StubTrial:
    """An antenna, and the widest band at VSWR 2 that two open stubs on ideal 50 ohm line give it."""

    design: Design
    resonance: Resonance
    bare: Sweep
    match: Match


def forecast_antenna(model: str) -> Design:
    """The thick antenna's laminate, shape and feed, made 0.08 wavelengths thick at its frequency."""
    thicker = THICK.with_layer(thickness=_FORECAST_THICKNESS * C0 / _FORECAST_FREQUENCY)
    tuned = retune(thicker, _FORECAST_FREQUENCY, "paper" if model == "paper" else "cavity", keep_aspect=True)
    return replace(tuned, name="The paper's antenna at 0.08 wavelengths")


def stub_trials(model: str) -> Job[dict[str, StubTrial]]:
    designs = {"thin": THIN, "thick": THICK, "forecast": forecast_antenna(model)}
    trials = {}
    for index, (name, design) in enumerate(designs.items()):
        trials[name] = yield from portion(_trial(design, model), index / len(designs), (index + 1) / len(designs))
    return trials


def _trial(design: Design, model: str) -> Job[StubTrial]:
    found = yield from portion(survey(Subject(design, model), 2.0), 0.0, 0.6)
    bare, resonance = found.response.bare, found.solution.resonance()
    search = portion(find_matches(bare, "double-stub"), 0.6, 1.0)
    matches = yield from relay(search, lambda progress: replace(progress, best=None))
    return StubTrial(design, resonance, bare, matches[0])
