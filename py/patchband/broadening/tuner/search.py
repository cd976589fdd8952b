"""A trust-region search: the surrogate proposes, and the model decides."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Complexes, Reals
from ...design import Design
from ...jobs import Job, Progress, relay
from ...sweep import Sweep
from .aim import Judge
from .knobs import Tunable, rounded
from .solving import trial_impedance
from .surrogate import Surrogate

_STEP = 0.25  # of a knob's reach, for its slope: large enough that the solver's changing mesh does not matter
_CORRECTIONS = 2
_SETTLED = 0.006  # of the score, so about that share of the band
_LARGEST_RADIUS = 2.0
_SMALLEST_RADIUS = 0.1


@dataclass(frozen=True, eq=False)
class Trial:
    """A solved design. Its parameters are the logarithms of the knobs, each in units of its reach."""

    parameters: Reals
    design: Design
    sweep: Sweep

    @property
    def impedance(self) -> Complexes:
        return self.sweep.impedance / self.design.reference_impedance

    @property
    def magnitude(self) -> Reals:
        return np.abs(self.sweep.reflection(self.design.reference_impedance))


def tune(tunable: Tunable, judge: Judge, model: str, rounds: int) -> Job[Trial]:
    """The best design found in at most `rounds` of new slopes. `Progress.best` is the best `Trial` so far."""
    return _Search(tunable, judge, model).run(rounds)


class _Search:
    def __init__(self, tunable: Tunable, judge: Judge, model: str) -> None:
        self._tunable, self._judge, self._model = tunable, judge, model
        values, lows, highs, self._reach = np.array(list(tunable.knobs.values())).T
        self._low, self._high = np.log([lows, highs]) / self._reach
        self._start = np.log(np.clip(values, lows, highs)) / self._reach
        self._progress = Progress(0.0)

    def run(self, rounds: int) -> Job[Trial]:
        start = yield from self._solved(self._start)
        best, surrogate = yield from self._improved(start, rounds, (0.0, 0.8))
        lenient, self._judge = self._judge, self._judge.strict()
        if not lenient.satisfied(best.magnitude):
            best, surrogate = yield from self._improved(best, rounds // 2, (0.8, 0.9))
        self._progress = Progress(0.9, best=best)
        return (yield from self._corrected(surrogate, best.parameters, 0.25, coarse=False))

    def _improved(self, best: Trial, rounds: int, stretch: tuple[float, float]) -> Job[tuple[Trial, Surrogate]]:
        sloped, radius = best, 1.0
        surrogate = yield from self._surrogate(best)
        for done in range(rounds):
            self._progress = Progress(float(np.interp(1 - 0.7 ** (done + 1), (0, 1), stretch)), best=best)
            if sloped is not best:
                sloped, surrogate = best, (yield from self._surrogate(best))
            step = self._step(surrogate, radius, scatter=True)
            promised = self._promise(surrogate, step, best)
            if promised < _SETTLED:
                break
            trial = yield from self._corrected(surrogate, step, radius / 3)
            kept = (self._score(trial) - self._score(best)) / promised
            radius = min(radius * (1.5 if kept > 0.7 else 1.0 if kept > 0.25 else 0.4), _LARGEST_RADIUS)
            best = max(best, trial, key=self._score)
            if radius < _SMALLEST_RADIUS:
                break
        return best, surrogate

    def _score(self, trial: Trial) -> float:
        return self._judge.score(trial.magnitude)

    def _promise(self, surrogate: Surrogate, step: Reals, best: Trial) -> float:
        return self._judge.score(np.abs(surrogate.reflection(step))) - self._score(best)

    def _corrected(self, surrogate: Surrogate, parameters: Reals, radius: float, coarse: bool = True) -> Job[Trial]:
        """A trial, mended by short steps with the old slopes. Without these, ripple would spoil every long step."""
        best = yield from self._solved(parameters, coarse)
        for _ in range(_CORRECTIONS):
            surrogate = surrogate.moved(best.parameters, best.impedance)
            step = self._step(surrogate, radius, scatter=False)
            if self._promise(surrogate, step, best) < _SETTLED:
                break
            trial = yield from self._solved(step, coarse)
            best, radius = max(best, trial, key=self._score), radius / 3
        return best

    def _step(self, surrogate: Surrogate, radius: float, scatter: bool) -> Reals:
        low, high = np.maximum(surrogate.origin - radius, self._low), np.minimum(surrogate.origin + radius, self._high)
        return self._judge.best_step(surrogate, low, high, scatter)

    def _surrogate(self, centre: Trial) -> Job[Surrogate]:
        steps, stepped = np.where(centre.parameters + _STEP > self._high, -_STEP, _STEP), []
        for step in np.diag(steps):
            stepped.append((yield from self._solved(centre.parameters + step)).impedance)
        return Surrogate.through(centre.parameters, centre.impedance, steps, stepped, self._tunable.resonances)

    def _solved(self, parameters: Reals, coarse: bool = True) -> Job[Trial]:
        design = self._tunable.build(
            dict(zip(self._tunable.knobs, np.exp(parameters * self._reach).tolist(), strict=True))
        )
        design = design if coarse else rounded(design)
        frequency = self._judge.frequency
        impedance = yield from relay(trial_impedance(design, self._model, frequency, coarse), lambda _: self._progress)
        return Trial(parameters, design, Sweep(frequency, impedance * design.reference_impedance))
