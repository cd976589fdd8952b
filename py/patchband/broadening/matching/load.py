"""The antenna as a search sees it: a smooth curve to optimise on, and the real samples to judge the result by."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from ...arrays import Complexes, Reals
from ...design import Design
from ...messages import InputError
from ...models import Resonance, solve
from ...models.microstrip import Values
from ...sweep import Band, Sweep, matched_band, single_resonance_bandwidth
from ...units import FREQUENCY, format_quantity
from .goal import Goal
from .ladder import State
from .resonances import local_q, strong_dips

_FEWEST_POINTS = 4
_SURVEY_POINTS = 8000
_LEAST_ACCEPTED = 0.005  # of the incident power: VSWR 800
_MOST_REFLECTED = 0.9995
_REACH = 10  # bands of (11) on each side; no network gives more than about 2
_STEPS_PER_BAND = 60
_SMOOTHING = 15  # steps on each side


@dataclass(frozen=True, eq=False)
class Load:
    """`centre` is the frequency that the band must cover, and `q` the antenna's Q as seen there."""

    goal: Goal
    centre: float
    q: float
    dips: list[float]
    samples: Sweep
    smooth: Sweep
    noise: float  # the standard deviation of each part of S11

    @property
    def natural_band(self) -> float:
        """The fractional band by (11)."""
        return _natural_band(self.q, self.goal.vswr_limit)

    def state(self, frequency: Values) -> State:
        """The smooth antenna at any frequencies."""
        return State.of_reflection(np.interp(frequency, self.smooth.frequency, self._reflection), self.goal.reference)

    @cached_property
    def _reflection(self) -> Complexes:
        return self.smooth.reflection(self.goal.reference)

    def sweep(self, frequency: Reals) -> Sweep:
        return Sweep(frequency, self.state(frequency).impedance)

    def window(self, fraction: float, shift: float = 0.0, points: int = 9) -> Reals:
        """Frequencies across a band of this fraction, moved up by `shift` of its width, and cut to the sweep."""
        ends = self.centre * (1 + fraction * (shift + np.array([-0.5, 0.5])))
        low, high = np.clip(ends, *self.smooth.frequency[[0, -1]])
        return np.linspace(low, high, points)

    def judge(self, network: Callable[[Sweep], Sweep], low: float = 0, high: float = 0) -> tuple[Band | None, float]:
        """The band nearest the centre that holds at and between the samples; the worst |S11| within `low` to `high`."""
        bands, worst, rim = [], 0.0, (high - low) / 25
        for antenna in (self.smooth, self.samples):
            frequency, magnitude = antenna.frequency, np.abs(network(antenna).reflection(self.goal.reference))
            bands.append(matched_band(frequency, magnitude, self.goal.vswr_limit, self.centre))
            worst = magnitude[(frequency > low + rim) & (frequency < high - rim)].max(initial=worst)
        between, sampled = bands
        if between is None or sampled is None:
            return None, worst
        low, high = max(between.low, sampled.low), min(between.high, sampled.high)
        clipped = bool(low <= self.smooth.frequency[0] or high >= self.smooth.frequency[-1])
        return (Band(low, high, clipped) if low < high else None), worst


def prepare_load(sweep: Sweep, goal: Goal) -> Load:
    """Refuses a sweep on which no network can be designed."""
    sweep = _usable(sweep)
    frequency, reflection = _averaged(sweep.frequency, sweep.reflection(goal.reference), _SURVEY_POINTS)
    reflection = _passive(reflection)
    dips = strong_dips(frequency, reflection)
    centre = dips[0] if goal.frequency is None else goal.frequency
    _check_centre(centre, sweep, float(np.interp(centre, frequency, 1 - np.abs(reflection) ** 2)))
    q = max(local_q(frequency, reflection, centre), 1.0)
    natural_band = _natural_band(q, goal.vswr_limit)

    ends = np.clip(centre * _span(_REACH * natural_band), *sweep.frequency[[0, -1]])
    first, last = np.searchsorted(sweep.frequency, ends)
    near = slice(max(first - 2, 0), last + 3)
    samples = Sweep(sweep.frequency[near], sweep.impedance[near])
    # Smoothing follows the resonance's own width, or a loose VSWR limit would blur it.
    step = centre * min(natural_band, single_resonance_bandwidth(q)) / _STEPS_PER_BAND
    grid = np.linspace(ends[0], ends[1], int(np.clip(np.ptp(ends) / step, 8 * _SMOOTHING, _SURVEY_POINTS)))
    measured = samples.reflection(goal.reference)
    smooth = _passive(_smoothed(_cubic(grid, *_averaged(samples.frequency, measured, len(grid)))))
    residual = np.abs(measured - np.interp(samples.frequency, grid, smooth))
    inner = residual[(samples.frequency >= grid[0]) & (samples.frequency <= grid[-1])]
    noise = float(np.median(inner)) / 1.177 if len(inner) else 0.0  # the median of a Rayleigh distribution
    smooth_sweep = Sweep(grid, State.of_reflection(smooth, goal.reference).impedance)
    return Load(goal, centre, q, dips, samples, smooth_sweep, noise)


@lru_cache(maxsize=4)
def antenna_sweep(design: Design, model: str, vswr_limit: float = 2.0, cover: float | None = None) -> Sweep:
    """The bare antenna across `antenna_span`."""
    solution = solve(design, model)
    frequency = np.linspace(*antenna_span(design, solution.resonance(), vswr_limit, cover), 401)
    return Sweep(frequency, solution.impedance(frequency))


def antenna_span(
    design: Design, resonance: Resonance, vswr_limit: float = 2.0, cover: float | None = None
) -> tuple[float, float]:
    """Frequencies that hold any band that a network can give at the resonance, or at `cover`."""
    reach = 4.5 * single_resonance_bandwidth(resonance.q, max(vswr_limit, 2.0))
    low, high = _span(min(max(reach, 0.5 if len(design.patches) > 1 or design.stub else 0), 0.5))
    centres = (resonance.frequency, cover or resonance.frequency)
    return low * min(centres), high * max(centres)


def _natural_band(q: float, vswr_limit: float) -> float:
    return min(single_resonance_bandwidth(q, vswr_limit), 1.0)


def _span(reach: float) -> Reals:
    return np.array([1 / (1 + reach), 1 + reach])


def _usable(sweep: Sweep) -> Sweep:
    frequency, index = np.unique(sweep.frequency, return_index=True)
    keep = (frequency > 0) & np.isfinite(sweep.impedance[index])
    if keep.sum() < _FEWEST_POINTS:
        raise InputError(
            "Matching needs a sweep of at least {fewest} frequencies; this one has {count}.",
            fewest=_FEWEST_POINTS,
            count=int(keep.sum()),
        )
    return Sweep(frequency[keep], sweep.impedance[index[keep]])


def _check_centre(centre: float, sweep: Sweep, accepted: float) -> None:
    low, high = sweep.frequency[[0, -1]]
    if not low <= centre <= high:
        raise InputError(
            "The frequency to match must lie within the sweep: {low} to {high}.",
            field="frequency_hz",
            low=format_quantity(low, FREQUENCY),
            high=format_quantity(high, FREQUENCY),
        )
    if accepted < _LEAST_ACCEPTED:
        raise InputError(
            "At {frequency} the antenna reflects nearly all the power, so there is no resonance to match.",
            frequency=format_quantity(centre, FREQUENCY),
        )


def _passive(reflection: Complexes) -> Complexes:
    """Noise and calibration errors carry measured points outside the Smith chart."""
    return reflection / np.maximum(np.abs(reflection) / _MOST_REFLECTED, 1)


def _averaged(frequency: Reals, values: Complexes, most: int) -> tuple[Reals, Values]:
    """Means of neighbouring points, so that at most `most` remain."""
    starts = np.arange(0, len(frequency), -(-len(frequency) // most))
    counts = np.diff(starts, append=len(frequency))
    return np.add.reduceat(frequency, starts) / counts, np.add.reduceat(values, starts) / counts


def _cubic(at: Reals, frequency: Reals, values: Complexes) -> Complexes:
    """Through the four nearest points. Straight lines would cut across the circle that a coarse sweep traces."""
    count = min(4, len(frequency))
    first = np.clip(np.searchsorted(frequency, at) - 2, 0, len(frequency) - count)
    nodes = [frequency[first + k] for k in range(count)]
    result = np.zeros(len(at), complex)
    for k, node in enumerate(nodes):
        weight = np.prod([(at - other) / (node - other) for other in nodes if other is not node], axis=0)
        result += weight * values[first + k]
    return result


def _smoothed(values: Complexes) -> Complexes:
    """A running parabola (Savitzky and Golay), which takes out noise and keeps curvature."""
    offsets = np.arange(-_SMOOTHING, _SMOOTHING + 1)
    weights = 3 * _SMOOTHING * (_SMOOTHING + 1) - 1 - 5 * offsets**2
    return np.convolve(np.pad(values, _SMOOTHING, "reflect", reflect_type="odd"), weights / weights.sum(), "valid")
