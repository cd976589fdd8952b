"""One resonance's frequency, unloaded Q and coupling, from the pole and the zero of its reflection.

With the detuning x = (f/fc - fc/f) / 2, a resonator behind any lossless feed and a cable reflects

    S11 = a exp(j (phase - lag x')) (x - zero) / (x - pole),    x' = f/fc - 1,

where Im pole = (1 + k) / (2 Q) and Im zero = (1 - k) / (2 Q) for the unloaded Q and the coupling k. Their sum
gives Q whatever the reference plane. |S11| does not show the sign of Im zero, so without phase there are two answers.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import least_squares

from ..arrays import Complexes, Reals
from ..messages import InputError
from .dips import Dip
from .trace import Trace

FEWEST_POINTS = 7

_WINDOW = 1.25  # each side of the dip, in loaded widths
_MOST_POINTS = 801
_MOST_GAIN = 1.1


@dataclass(frozen=True)
class Resonator:
    """`delay` is one way, in seconds. The errors are standard and relative; `misfit` is the rms left in S11."""

    centre: float
    pole: complex
    zero: complex
    scale: float = 1.0
    phase: float = 0.0
    delay: float = 0.0
    misfit: float = 0.0
    frequency_error: float = 0.0
    loss_error: float = 0.0

    @property
    def frequency(self) -> float:
        """The resonance as the feed sees it, its reactance included."""
        return self.centre * float(np.exp(np.arcsinh((self.pole.real + self.zero.real) / 2)))

    @property
    def loss(self) -> float:
        """1 / Q, unloaded."""
        return self.pole.imag + self.zero.imag

    @property
    def external_loss(self) -> float:
        return self.pole.imag - self.zero.imag

    @property
    def coupling(self) -> float:
        return self.external_loss / self.loss

    @property
    def q_error(self) -> float:
        return self.loss_error / self.loss

    def mirrored(self) -> Resonator:
        """The other resonator with the same |S11|: over-coupled for under-coupled, and the reverse."""
        return replace(self, zero=self.zero.conjugate())

    def reflection(self, frequency: Reals) -> Complexes:
        x = _detuning(frequency, self.centre)
        turn = self.phase - 4 * np.pi * self.delay * (frequency - self.centre)
        return self.scale * np.exp(1j * turn) * (x - self.zero) / (x - self.pole)

    def delay_to_short(self) -> float:
        """The delay to the nearest plane where it looks like a parallel RLC: a short circuit when detuned."""
        return nearest_delay(self.delay, self.phase - np.pi, self.centre)


def nearest_delay(estimate: float, phase: float, frequency: float) -> float:
    """The one-way delay nearest to an estimate that turns a reflection by `phase` at a frequency."""
    per_second = 4 * np.pi * frequency
    return estimate - float(np.angle(np.exp(1j * (phase + per_second * estimate)))) / per_second


def extract(trace: Trace, dip: Dip) -> tuple[Resonator, Trace]:
    """The resonator at a dip, and the stretch that it was fitted to. Without phase, it is under-coupled."""
    window = _window(trace, dip, dip.frequency, dip.width)
    resonator = fit_resonator(window, first_guess(window, dip.frequency, dip.width))
    width = float(np.clip(2 * resonator.pole.imag * resonator.centre, dip.width / 2, 2 * dip.width))
    window = _window(trace, dip, float(np.clip(resonator.frequency, *window.frequency[[0, -1]])), width)
    resonator = fit_resonator(window, resonator)
    inside = window.frequency[0] < resonator.frequency < window.frequency[-1]
    if not (inside and resonator.pole.imag > abs(resonator.zero.imag)):
        raise _no_resonance()
    return resonator, window


def first_guess(window: Trace, centre: float, width: float) -> Resonator:
    if window.has_phase:
        return _algebraic_fit(window, centre)
    half, level = width / (2 * centre), min(float(window.magnitude.max()) * 1.05, 1.0)
    return Resonator(centre, 1j * half, 1j * half * max(float(window.magnitude.min()) / level, 0.02), level)


def fit_resonator(window: Trace, start: Resonator) -> Resonator:
    """Least squares in S11, or in |S11| without phase."""
    size = max(abs(start.pole.imag), 1e-6)
    lag = 4 * np.pi * start.centre * size

    def resonator(p: Reals) -> Resonator:
        pole, zero = complex(p[0], p[1]) * size, complex(p[2], p[3]) * size
        return Resonator(
            start.centre, pole, zero, float(p[4]), *((float(p[5]), float(p[6] / lag)) if len(p) > 5 else ())
        )

    def residual(p: Reals) -> Reals:
        s11 = resonator(p).reflection(window.frequency)
        return (s11 - window.s11).view(float) if window.has_phase else np.abs(s11) - window.magnitude

    first = [start.pole.real / size, 1.0, start.zero.real / size, start.zero.imag / size]
    first += [np.clip(start.scale, 0.02, 1.05), start.phase, start.delay * lag][: 3 if window.has_phase else 1]
    low, high = np.full(len(first), -np.inf), np.full(len(first), np.inf)
    low[1], low[4], high[4] = 1e-3, 0.01, _MOST_GAIN
    fit = least_squares(residual, first, bounds=(low, high), max_nfev=60)
    covariance = np.linalg.pinv(fit.jac.T @ fit.jac) * 2 * fit.cost / max(len(fit.fun) - len(first), 1)

    def spread(a: int, b: int) -> float:
        return size * float(np.sqrt(abs(covariance[a, a] + covariance[b, b] + 2 * covariance[a, b])))

    found = replace(
        resonator(fit.x),
        misfit=float(np.sqrt(2 * fit.cost / len(window.frequency))),
        frequency_error=spread(0, 2) / 2,
        loss_error=spread(1, 3),
    )
    return found.mirrored() if not window.has_phase and found.zero.imag < 0 else found


def _no_resonance() -> InputError:
    return InputError("This dip does not have the shape of a resonance. Choose another dip.", field="near_hz")


def _detuning(frequency: Reals, centre: float) -> Reals:
    return (frequency / centre - centre / frequency) / 2


def _window(trace: Trace, dip: Dip, centre: float, width: float) -> Trace:
    low, high = max(centre - _WINDOW * width, dip.reach[0], centre / 2), min(centre + _WINDOW * width, dip.reach[1])
    window = trace.between(low, high)
    if len(window.frequency) < FEWEST_POINTS:
        raise InputError(
            "Only {count} points lie across this dip, and {fewest} are needed. Measure with a finer step.",
            count=len(window.frequency),
            fewest=FEWEST_POINTS,
        )
    every = slice(None, None, -(-len(window.frequency) // _MOST_POINTS))
    return replace(window, frequency=window.frequency[every], s11=window.s11[every])


def _algebraic_fit(window: Trace, centre: float) -> Resonator:
    """For a known delay, S11 (x - pole) = a x + b is linear. Try delays round the phase's mean slope."""
    frequency = window.frequency
    x, offset = _detuning(frequency, centre), frequency - centre
    slope = np.median(np.angle(window.s11[1:] * window.s11[:-1].conj()) / np.diff(frequency))
    unwrapped = np.unwrap(np.angle(window.s11 * np.exp(-1j * slope * offset)))
    mean_slope = slope + (unwrapped[-1] - unwrapped[0]) / np.ptp(frequency)
    trials = []
    for turn in np.pi * np.linspace(-3, 4, 57):
        delay = float(-(mean_slope + turn / np.ptp(frequency)) / (4 * np.pi))
        s11 = window.s11 * np.exp(4j * np.pi * delay * offset)
        weight = 1 / np.hypot(x, np.ptp(x) / 5)
        terms = np.stack([x + 0j, np.ones(len(x)), s11], axis=1) * weight[:, None]
        a, b, pole = np.linalg.lstsq(terms, s11 * x * weight)[0].tolist()
        if pole.imag > 0 and abs(a) > 1e-6:
            trial = Resonator(centre, pole, -b / a, abs(a), float(np.angle(a)), delay)
            trials.append((float(np.linalg.norm(trial.reflection(frequency) - window.s11)), trial))
    if not trials:
        raise _no_resonance()
    return min(trials, key=lambda trial: trial[0])[1]
