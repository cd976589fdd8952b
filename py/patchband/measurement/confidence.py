"""How far a fitted board can be trusted: its uncertainty, and the signs of a poor fit."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..design import Design, ProbeFeed
from ..messages import Notice
from ..models import solve
from .board import BoardFit, sensitivities
from .dips import Dip, noise_level
from .resonator import Resonator
from .trace import Trace

# Standard uncertainties. The models' are their accuracy targets against openEMS (docs/accuracy.md): frequency, Q.
_MODEL_ERRORS = {
    ("cavity", True): (0.005, 0.05),
    ("cavity", False): (0.008, 0.1),
    ("fullwave", True): (0.004, 0.03),
    ("fullwave", False): (0.007, 0.1),
}
_EXTRACTION_ERROR = 0.03  # of Q: neighbouring modes, and the ripple of an imperfect calibration
_LENGTH_ERROR = 50e-6
_THICKNESS_ERROR = 0.05

_POOR_SHAPE = 0.025
_POOR_CURVE = 0.12
_POOR_COUPLING = 1.6
_UNLIKELY_PERMITTIVITY = 1.2


@dataclass(frozen=True)
class Uncertainty:
    """Standard uncertainties from the sweep's scatter, from the model, and from the patch's real sizes."""

    noise: float
    model: float
    sizes: float

    @property
    def total(self) -> float:
        return math.hypot(self.noise, self.model, self.sizes)


def uncertainties(fit: BoardFit) -> tuple[Uncertainty, Uncertainty]:
    """Of the permittivity and of the loss tangent."""
    design, measured = fit.design, fit.measured
    slope, filling = sensitivities(design)
    frequency_error, q_error = _MODEL_ERRORS[fit.model, isinstance(design.feed, ProbeFeed)]
    doubt = 2 if fit.solution.notices() else 1
    thicker = design.with_layer(design.driven.layer, thickness=fit.layer.thickness * (1 - _THICKNESS_ERROR))
    before, after = (solve(each, "cavity").resonance() for each in (design, thicker))
    by_sizes = math.hypot(after.frequency / before.frequency - 1, _LENGTH_ERROR / design.driven.length)
    per_frequency = fit.layer.permittivity / -slope
    other_losses = 1 / before.q - 1 / before.q_dielectric
    by_model = math.hypot(doubt * q_error * other_losses, _EXTRACTION_ERROR * measured.loss, fit.loss_excess)
    return (
        Uncertainty(
            per_frequency * measured.frequency_error,
            per_frequency * math.hypot(doubt * frequency_error, fit.frequency_excess),
            per_frequency * by_sizes,
        ),
        Uncertainty(measured.loss_error / filling, by_model / filling, abs(1 / after.q - 1 / before.q) / filling),
    )


def resonator_doubts(resonator: Resonator, window: Trace, dip: Dip) -> list[Notice]:
    doubts = []
    noise = math.hypot(noise_level(window.s11.real), noise_level(window.s11.imag))
    if resonator.misfit > math.hypot(_POOR_SHAPE, 1.5 * noise) or resonator.q_error > 0.1:
        doubts.append(
            Notice(
                "poor-resonance",
                "One resonance describes this dip poorly ({misfit} rms is left in S11). "
                "Another mode, cable ripple or noise disturbs it, so Q is rough.",
                misfit=f"{resonator.misfit:.3f}",
            )
        )
    room = min(dip.frequency - dip.reach[0], dip.reach[1] - dip.frequency)
    if room < 0.8 * resonator.pole.imag * resonator.centre:
        doubts.append(
            Notice("dip-crowded", "A neighbouring dip or the end of the sweep cuts into this dip, so Q is rough.")
        )
    return doubts


def fit_doubts(fit: BoardFit, nominal: Design) -> list[Notice]:
    """Any of these makes the fit poor."""
    doubts = []
    _, loss = uncertainties(fit)
    if fit.misfit() > _POOR_CURVE + fit.measured.misfit or abs(np.log(fit.coupling_ratio)) > np.log(_POOR_COUPLING):
        doubts.append(
            Notice(
                "poor-fit",
                "The fit is poor: the feed couples {ratio} times as strongly as the design says, and the curves differ "
                "by {misfit} rms. Check the sizes, the feed and the dip chosen.",
                ratio=f"{fit.coupling_ratio:.2f}",
                misfit=f"{fit.misfit():.2f}",
            )
        )
    change = fit.layer.permittivity / nominal.layers[nominal.driven.layer].permittivity
    if not 1 / _UNLIKELY_PERMITTIVITY < change < _UNLIKELY_PERMITTIVITY or abs(fit.frequency_excess) > 0.015:
        doubts.append(
            Notice(
                "unlikely-permittivity",
                "The dip is further from the design than a board's permittivity can explain. "
                "Check the sizes, and whether this dip is the fundamental mode.",
            )
        )
    if abs(fit.loss_excess) > 0.15 * fit.measured.loss + 2 * loss.noise:
        doubts.append(
            Notice(
                "q-unexplained",
                "No loss tangent gives the measured Q of {measured}; the model comes no nearer than {modelled}. "
                "Check the thickness, and whether the ground is small.",
                measured=f"{1 / fit.measured.loss:.3g}",
                modelled=f"{1 / fit.modelled.loss:.3g}",
            )
        )
    return doubts
