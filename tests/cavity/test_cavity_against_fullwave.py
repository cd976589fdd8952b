"""The cavity model against our own full-wave solver, mostly in what was left out of the fit to it."""

from dataclasses import replace

import numpy as np
import pytest

from patchband.design import Design, Layer, LineFeed, LoadingStub, Patch, ProbeFeed
from patchband.models import solve
from patchband.pattern import decibels, summary
from patchband.sweep import Sweep
from scoring import overlay

PLAIN = Design((Layer(1.6e-3, 3.0, 0.002),), (Patch(0.043, 0.034),), ProbeFeed(0.0, -0.007, 0.635e-3))


def suspended(*layers):
    return replace(PLAIN, layers=layers).with_patch(layer=1)


@pytest.mark.parametrize(
    ("design", "most_shift", "most_distance"),
    [
        (PLAIN, 0.001, 0.02),
        (PLAIN.with_feed(x=0.015), 0.001, 0.03),
        (PLAIN.with_feed(coax_radius=2.05e-3), 0.001, 0.02),
        (replace(PLAIN, metal_thickness=1e-4, roughness=2e-6), 0.0015, 0.02),
        (replace(PLAIN, feed=LineFeed(4e-3)), 0.001, 0.03),
        (replace(PLAIN, feed=LineFeed(4e-3, 0.011, 1e-3)), 0.002, 0.06),
        (replace(PLAIN, stub=LoadingStub(2e-3, 0.036)), 0.003, 0.1),
        (replace(PLAIN, stub=LoadingStub(2e-3, 0.019, 0.005, "short")), 0.003, 0.1),
        (suspended(Layer(3e-3, 1.0), Layer(1.6e-3, 4.4)), 0.02, 0.05),
        (suspended(Layer(1.6e-3, 4.4), Layer(3e-3, 1.0)), 0.005, 0.05),
    ],
)
def test_the_sweeps_agree(design, most_shift, most_distance):
    frequency = solve(design).resonance().frequency * np.linspace(0.88, 1.12, 601)
    ours, theirs = (Sweep(frequency, solve(design, model).impedance(frequency)) for model in ("cavity", "fullwave"))
    shift, distance = overlay(ours, theirs)
    assert abs(shift) <= most_shift
    assert distance <= most_distance


def test_efficiency_and_pattern_agree():
    frequency = solve(PLAIN).resonance().frequency
    ours, theirs = (summary(solve(PLAIN, model), frequency) for model in ("cavity", "fullwave"))
    assert ours.efficiency == pytest.approx(theirs.efficiency, abs=0.01)
    assert decibels(ours.directivity) == pytest.approx(decibels(theirs.directivity), abs=0.15)
    assert ours.e_plane.beamwidth == pytest.approx(theirs.e_plane.beamwidth, rel=0.05)
    assert ours.h_plane.beamwidth == pytest.approx(theirs.h_plane.beamwidth, rel=0.03)
