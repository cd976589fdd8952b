"""A sweep over a span that is chosen to hold the whole band."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Reals
from ..broadening.response import through_network
from ..design import Design
from ..jobs import Job, portion
from ..models import Resonance, Solution, solve
from ..models.paper import PaperSolution, SurfaceWaveShare
from ..sweep import Band, Sweep, single_resonance_bandwidth, vswr
from ..units import significant

SURVEY_POINTS = 401

_WIDENINGS = 3
_WIDEST = 1.8  # times the resonance: short of TM02
_SPLIT_SEARCH = np.linspace(0.65, 1.35, 701)  # times the resonance
_LEAST_ACCEPTED = 0.2
_QUICK_FULLWAVE = (0.74, 1.27)  # beyond this, the full-wave model has to prepare further segments

Span = tuple[float, float]


@dataclass(frozen=True)
class Subject:
    """A design under a model. Only the paper's model takes a surface-wave share; the others compute their own."""

    design: Design
    model: str
    surface_wave_share: SurfaceWaveShare = 0.0

    def solved(self, span: Span) -> Job[Solution]:
        """The solution, ready to answer quickly within the span."""
        if self.model == "fullwave":
            from ..models import fullwave  # needs SciPy, which the instant models must not wait for

            yield from fullwave.prepare(self.design, *span)
            return solve(self.design, self.model)
        return self.instant_solution()

    def instant_solution(self) -> Solution:
        """The solution, or for the full-wave model its nearest instant one."""
        if self.model != "paper":
            return solve(self.design, "cavity")
        if self.surface_wave_share:
            return PaperSolution(self.design, self.surface_wave_share)
        return solve(self.design, "paper")


@dataclass(frozen=True, eq=False)
class Response:
    """The antenna alone, and as seen at the connector through its network."""

    bare: Sweep
    connector: Sweep

    @classmethod
    def of(cls, design: Design, solution: Solution, frequency: Reals) -> Response:
        bare = Sweep(frequency, solution.impedance(frequency))
        return cls(bare, through_network(design, bare))


@dataclass(frozen=True, eq=False)
class Survey:
    solution: Solution
    span: Span
    response: Response
    band: Band | None


@dataclass(frozen=True)
class Dip:
    frequency: float
    reflection: float

    @property
    def vswr(self) -> float:
        return float(vswr(np.array([self.reflection]))[0])


def survey(subject: Subject, vswr_limit: float) -> Job[Survey]:
    """Sweep round the resonance, and widen the span until neither the band nor the resonance is at its end."""
    design = subject.design
    guess = subject.instant_solution().resonance()
    reach = _first_reach(design, guess, vswr_limit)
    low, high = guess.frequency * (1 - reach), guess.frequency * (1 + reach)
    for dip in _split_dips(subject, guess.frequency) if design.stub else ():
        low, high = min(low, dip * (1 - reach / 3)), max(high, dip * (1 + reach / 3))
    span = _rounded(low, high)
    if subject.model == "fullwave":
        lowest, highest = (significant(ratio * guess.frequency, 3) for ratio in _QUICK_FULLWAVE)
        span = max(span[0], lowest), min(span[1], highest)
    for attempt in range(_WIDENINGS + 1):
        solution = yield from portion(subject.solved(span), 1 - 0.1**attempt, 1 - 0.1 ** (attempt + 1))
        response = Response.of(design, solution, np.linspace(*span, SURVEY_POINTS))
        resonance = solution.resonance().frequency
        near = None if is_coupled(design) else resonance
        band = response.connector.band(vswr_limit, design.reference_impedance, near)
        found = Survey(solution, span, response, band)
        span = _widened(span, resonance, band, 1 + reach)
        if span == found.span:
            break
    return found


def deepest_dip(sweep: Sweep, reference: float, within: Band | None = None) -> Dip:
    """The least |S11|, found between the samples too: on the chord that passes nearest the Smith chart's centre."""
    s11 = sweep.reflection(reference)
    start, chord = s11[:-1], np.diff(s11)
    share = np.clip(-(start * chord.conj()).real / np.maximum(np.abs(chord) ** 2, 1e-300), 0, 1)
    nearest = np.abs(start + share * chord)
    frequency = sweep.frequency[:-1] + share * np.diff(sweep.frequency)
    outside = (frequency < within.low) | (frequency > within.high) if within else False
    best = int(np.argmin(nearest + 2 * outside))
    return Dip(float(frequency[best]), float(nearest[best]))


def is_coupled(design: Design) -> bool:
    """Whether it has a second resonator, so that its band need not hold any one resonance."""
    return len(design.patches) > 1 or design.stub is not None


def _split_dips(subject: Subject, resonance: float) -> list[float]:
    """The nearest dip on each side. A stub splits TM01 by its own strength, which Q does not foretell."""
    frequency = resonance * _SPLIT_SEARCH
    sweep = Sweep(frequency, subject.instant_solution().impedance(frequency))
    accepted = 1 - np.abs(sweep.reflection(subject.design.reference_impedance)) ** 2
    inner = accepted[1:-1]
    dips = frequency[1:-1][(inner > np.maximum(accepted[:-2], accepted[2:])) & (inner > _LEAST_ACCEPTED)]
    return [*dips[dips < resonance][-1:].tolist(), *dips[dips >= resonance][:1].tolist()]


def _widened(span: Span, resonance: float, band: Band | None, factor: float) -> Span:
    low, high = span
    margin = (high - low) / 10
    if resonance < low + margin or (band and band.low <= low):
        low = min(low, max(min(low, resonance) / factor, resonance / _WIDEST))
    if resonance > high - margin or (band and band.high >= high):
        high = max(high, min(max(high, resonance) * factor, resonance * _WIDEST))
    return span if (low, high) == span else _rounded(low, high)


def _first_reach(design: Design, resonance: Resonance, vswr_limit: float) -> float:
    bandwidth = single_resonance_bandwidth(resonance.q, max(vswr_limit, 2.0))
    if len(design.patches) > 1:
        return min(max(3.5 * bandwidth, 0.25 if design.driven.layer < len(design.layers) - 1 else 0.12), 0.35)
    return min(max((4.5 if design.stub else 3) * bandwidth, 0.005), 0.4)


def _rounded(low: float, high: float) -> Span:
    """Outward to round numbers, so that a chart's axis stands still during a small edit."""
    decade = 10 ** math.floor(math.log10((high - low) / 8))
    step = decade * max(size for size in (1, 2, 5) if size * decade <= 1.001 * (high - low) / 8)
    return float(math.floor(low / step) * step) or low, float(math.ceil(high / step) * step)
