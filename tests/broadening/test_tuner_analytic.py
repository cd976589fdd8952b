"""The search against circuits whose best answer is known in closed form."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from patchband.broadening.resonators.designer import optimised
from patchband.broadening.tuner.aim import GRID, RIPPLE_SHARE, Aim, Judge
from patchband.broadening.tuner.surrogate import Surrogate, as_fraction
from patchband.design import Layer
from patchband.jobs import finish
from patchband.models import solve
from patchband.sweep import matched_band, reflection_limit, vswr
from patchband.synthesis.first_guess import Goal, design_for

AIMED_VSWR = float(vswr(np.array(RIPPLE_SHARE * reflection_limit(2.0))))


def coupled_pair(first, second, q=30):
    """Two resonators, detuned by these shares of the window, behind a probe's inductance."""
    return 0.4j * (1 + 0.1 * GRID) + 6 / (1 + 1j * q * (GRID - first) + 9 / (1 + 3j * (GRID - second)))


@given(st.floats(-0.5, 0.5), st.floats(-0.5, 0.5))
def test_the_denominator_has_the_circuits_poles(first, second):
    numerator, denominator = as_fraction(coupled_pair(first, second), poles=2)
    np.testing.assert_allclose(numerator / denominator, coupled_pair(first, second))
    exact = (GRID - first - 1j / 30) * (GRID - second - 1j / 3) - 9 / 90
    np.testing.assert_allclose(denominator, 2 * exact, atol=0.02)


def test_the_surrogate_follows_a_resonance_that_moves_by_several_widths():
    steps = np.array([0.02, 0.02])
    stepped = [coupled_pair(0.02, 0), coupled_pair(0, 0.02)]
    surrogate = Surrogate.through(np.zeros(2), coupled_pair(0, 0), steps, stepped, poles=2)
    exact = coupled_pair(0.4, 0)
    straight = coupled_pair(0, 0) + 20 * (stepped[0] - coupled_pair(0, 0))
    assert np.abs(straight - exact).max() > 1
    assert np.abs(surrogate.impedance(np.array([0.4, 0])) - exact).max() < 0.02


def double_tuned():
    """A parallel RLC of Q 20, with a free resistance, behind a series resonator of free slope. The window is 10 %."""

    def impedance(resistance, slope):
        return 1j * slope * GRID + resistance / (1 + 2j * 20 * 0.1 * GRID)

    stepped = [impedance(1.1, 1), impedance(1, 1.1)]
    return Surrogate.through(np.ones(2), impedance(1, 1), np.full(2, 0.1), stepped, poles=1)


def test_a_double_tuned_circuit_reaches_fanos_band():
    # Fano's optimum of order 2 is sqrt(s^2 - 1)/Q.
    judge, surrogate = Judge(Aim(1e9), 0.1), double_tuned()
    best = judge.best_step(surrogate, np.array([0.3, 0]), np.array([5, 10]), scatter=True)
    band = matched_band(judge.frequency, np.abs(surrogate.reflection(best)), AIMED_VSWR + 0.005)
    assert band.fraction == pytest.approx(np.sqrt(AIMED_VSWR**2 - 1) / 20, rel=0.02)


def test_across_a_given_span_it_reaches_fanos_ripple():
    judge, surrogate = Judge(Aim(1e9, span=0.05), 0.1), double_tuned()
    best = judge.best_step(surrogate, np.array([0.3, 0]), np.array([5, 10]), scatter=True)
    worst = vswr(np.abs(surrogate.reflection(best)))[np.abs(GRID) <= 0.2501].max()
    assert worst == pytest.approx(np.sqrt(1 + (20 * 0.05) ** 2), rel=0.01)


def test_a_thin_plain_patch_gets_the_band_of_the_best_overcoupled_resonance():
    # One RLC has at most (s^2 - 1)/(2 s Q), at R = (s + 1/s)/2 times the reference.
    start = design_for(Goal(2e9, Layer(0.5e-3, 2.2, 0.001))).with_patch(length=0.0501)
    found = finish(optimised(start, "cavity", Aim(2e9)))
    band, q = found.sweep.band(AIMED_VSWR), solve(found.design).resonance().q
    assert band.fraction == pytest.approx((AIMED_VSWR**2 - 1) / (2 * AIMED_VSWR * q), rel=0.03)
    assert band.centre == pytest.approx(2e9, rel=3e-4)
