"""The permittivity and loss tangent at which a model has the measured resonance and Q.

The model's curve goes through the same extraction as the measured one, so that the extraction's own bias cancels.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..analysis.survey import Subject
from ..design import Design, Layer, ProbeFeed
from ..design.fields import PART_FIELDS
from ..jobs import Job, Progress, portion
from ..messages import InputError, Text
from ..models import Solution, solve
from ..sweep import Sweep, impedance_of, reflection_of
from ..synthesis.tuning import circle_at
from ..units import significant
from .feed_q import feed_q
from .resonator import Resonator, first_guess, fit_resonator, nearest_delay
from .trace import Trace

FIT_MODELS = ("cavity", "fullwave")

_, _PERMITTIVITY, _LOSS_TANGENT = (field.within for field in PART_FIELDS[Layer])
_MOST_STEPS = {"cavity": 10, "fullwave": 3}
_SETTLED = {"cavity": 2e-3, "fullwave": 2e-2}  # of the resonance's width, or of 2 % if that is less
_WORTH_REFINING = 0.3  # the most that the permittivity may have moved, as a fraction
_LEAST_LOADED_Q = 1.5
_MODEL_POINTS = 121
_LEAST_CABLE_LOSS = 0.02  # less is as likely the model's error in the probe's own radiation
_FARTHEST = 1.6  # a dip further than this factor from the design's resonance is not its TM01


@dataclass(frozen=True, eq=False)
class BoardFit:
    """`design` has the fitted board. Where a value met its limit, the two `excess` figures say what is left over.

    `frequency_excess` is the measured frequency over the model's, less 1, and `loss_excess` the difference of 1 / Q.
    """

    design: Design
    model: str
    solution: Solution
    window: Trace
    measured: Resonator
    modelled: Resonator
    frequency_excess: float
    loss_excess: float

    @property
    def layer(self) -> Layer:
        return self.design.layers[self.design.driven.layer]

    @property
    def coupling_ratio(self) -> float:
        """Measured over modelled. It was not fitted, so it tests the fit."""
        return self.measured.external_loss / self.modelled.external_loss

    def q(self) -> float:
        """The measured unloaded Q, by the models' definition."""
        resonance, delay = self.solution.resonance(), self.delay()
        by_ratio = self.modelled.loss / self.measured.loss
        if not isinstance(self.design.feed, ProbeFeed):
            return resonance.q * by_ratio
        if delay is None:
            trace = self.curve()
        else:
            trace, by_ratio = self.window.without_delay(delay), 1.0
            cable = self.measured.scale / self.modelled.scale
            trace = replace(trace, s11=trace.s11 / cable) if abs(cable - 1) > _LEAST_CABLE_LOSS else trace
        sweep = Sweep(trace.frequency, impedance_of(trace.s11, trace.reference))
        found = feed_q(sweep, resonance.frequency, 1 / self.measured.loss)
        return 1 / self.measured.loss if found is None else found * by_ratio

    def curve(self) -> Trace:
        return _model_trace(self.solution, self.window)

    def delay(self) -> float | None:
        """One way, from the measured plane to the model's: the probe's foot or the patch's outer edge."""
        if not self.window.has_phase:
            return None
        estimate, centre = self.measured.delay - self.modelled.delay, self.measured.frequency
        turn = np.vdot(
            self.curve().s11, self.window.s11 * np.exp(4j * np.pi * estimate * (self.window.frequency - centre))
        )
        return nearest_delay(estimate, float(np.angle(turn)), centre)

    def misfit(self) -> float:
        """The rms distance in S11 between the curves, once the cable's delay and loss are allowed for."""
        ours, theirs = self.curve().s11, self.window.s11
        if self.window.has_phase:
            lag = 4 * np.pi * (self.measured.delay - self.modelled.delay)
            theirs = theirs * np.exp(1j * lag * (self.window.frequency - self.measured.centre))
        else:
            ours = np.abs(ours) + 0j
        cable = np.vdot(ours, theirs) / np.vdot(ours, ours)
        return float(np.sqrt(np.mean(np.abs(theirs - cable * ours) ** 2)))


def fit_board(design: Design, window: Trace, measured: Resonator, model: str) -> Job[BoardFit]:
    """Fit the layer under the patch. The sweep must be of the bare antenna, so a network in the design is dropped.

    `fullwave` refines the fit by `cavity`, unless that shows the sweep to be of some other antenna.
    """
    if len(design.patches) > 1:
        raise InputError("The board can be fitted for a single patch only. Measure the driven patch alone.")
    if 0.5 / measured.pole.imag < _LEAST_LOADED_Q:
        raise InputError("This dip is too broad to be a patch's resonance, so no board can be fitted to it.")
    start = _tuned_roughly(replace(design, network=None), measured.frequency)
    fit = yield from portion(_iterate(start, window, measured, "cavity"), 0, 1 if model == "cavity" else 0.1)
    change = abs(math.log(fit.layer.permittivity / design.layers[design.driven.layer].permittivity))
    if model == "fullwave" and change < _WORTH_REFINING:
        fit = yield from portion(_iterate(fit.design, window, measured, model), 0.1, 1)
    return fit


def likelier_coupling(design: Design, window: Trace, under: Resonator) -> Job[list[Resonator]]:
    """Both readings of a dip without phase, the one nearer the design's coupling and Q first."""
    readings = [under, under.mirrored()]
    fit = yield from fit_board(design, window, under, "cavity")
    nominal_q = solve(design, "cavity").resonance().q

    def surprise(each: Resonator) -> float:  # the feed's place is better known than the board's loss
        return math.hypot(
            math.log(each.external_loss / fit.modelled.external_loss), math.log(each.loss * nominal_q) / 3
        )

    return sorted(readings, key=surprise)


def sensitivities(design: Design) -> tuple[float, float]:
    """d ln f / d ln permittivity, and d (1 / Q) / d loss tangent, for the layer under the patch."""
    index = design.driven.layer
    layer = design.layers[index]
    step = 1.01 if layer.permittivity < 50 else 0.99
    before, after = (
        solve(
            design.with_layer(index, permittivity=layer.permittivity * factor, loss_tangent=0.01), "cavity"
        ).resonance()
        for factor in (1, step)
    )
    return min(math.log(after.frequency / before.frequency) / math.log(step), -1e-3), 100 / before.q_dielectric


def _with_board(design: Design, permittivity: float, loss_tangent: float) -> Design:
    return design.with_layer(
        design.driven.layer,
        permittivity=significant(np.clip(permittivity, *_PERMITTIVITY), 5),
        loss_tangent=round(float(np.clip(loss_tangent, *_LOSS_TANGENT)), 6),
    )


def _tuned_roughly(design: Design, frequency: float) -> Design:
    if not 1 / _FARTHEST < solve(design, "cavity").resonance().frequency / frequency < _FARTHEST:
        raise InputError(
            "This dip is too far from the design's resonance to be its fundamental mode. "
            "Enter the sizes of the patch that was measured, or choose another dip."
        )
    slope, _ = sensitivities(design)
    for _ in range(3):
        layer = design.layers[design.driven.layer]
        design = _with_board(
            design, _moved(layer, frequency / solve(design, "cavity").resonance().frequency, slope), layer.loss_tangent
        )
    return design


def _moved(layer: Layer, frequency_ratio: float, slope: float) -> float:
    return layer.permittivity * math.exp(np.clip(math.log(frequency_ratio) / slope, -1, 1))


def _iterate(design: Design, window: Trace, measured: Resonator, model: str) -> Job[BoardFit]:
    """Newton's method: the frequency gives the permittivity, and Q the loss tangent."""
    slope, filling = sensitivities(design)
    circle = circle_at(design, measured.frequency)
    reactance = circle.background.imag / window.reference
    steps = _MOST_STEPS[model]
    for step in range(steps):
        yield Progress(step / steps, Text("Fitting the board"))
        span = (float(window.frequency[0]), float(window.frequency[-1]))
        solution = yield from portion(Subject(design, model).solved(span), step / steps, (step + 1) / steps)
        modelled = _extract_from_model(solution, window, measured)
        # A reactive feed pulls the dip in proportion to its coupling, which the model has only nearly right.
        pull = 1 + np.clip(reactance * (measured.external_loss - modelled.external_loss) / 2, -0.05, 0.05)
        ratio, excess = float(measured.frequency / (modelled.frequency * pull)), measured.loss - modelled.loss
        fit = BoardFit(design, model, solution, window, measured, modelled, ratio - 1, excess)
        design = _with_board(design, _moved(fit.layer, ratio, slope), fit.layer.loss_tangent + excess / filling)
        layer = design.layers[design.driven.layer]
        change = abs(slope * math.log(layer.permittivity / fit.layer.permittivity))
        if change + filling * abs(layer.loss_tangent - fit.layer.loss_tangent) < _SETTLED[model] * min(
            measured.loss, 0.02
        ):
            break
    return fit


def _model_trace(solution: Solution, window: Trace) -> Trace:
    impedance = solution.impedance(window.frequency)
    return replace(window, s11=reflection_of(impedance, window.reference), has_phase=True)


def _extract_from_model(solution: Solution, window: Trace, measured: Resonator) -> Resonator:
    every = slice(None, None, -(-len(window.frequency) // _MODEL_POINTS))
    trace = _model_trace(solution, replace(window, frequency=window.frequency[every], s11=window.s11[every]))
    found = fit_resonator(trace, first_guess(trace, measured.centre, 0.0))
    if not window.has_phase:
        blind = fit_resonator(replace(trace, has_phase=False), found)
        found = blind.mirrored() if found.zero.imag < 0 else blind
    if not found.pole.imag > abs(found.zero.imag):
        raise InputError("The design has no resonance here that its feed excites. Check the feed's position.")
    return found
