"""Each search is checked by sweeping the design that it gives."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from patchband.constants import C0
from patchband.design import Layer
from patchband.models import solve
from patchband.sweep import Sweep
from patchband.synthesis.designer import instant_design
from patchband.synthesis.first_guess import Goal, default_probe_radius, first_guess
from patchband.synthesis.tuning import best_feed, match_at, retune

FR4 = Layer(1.6e-3, 4.4, 0.02)


def least_reflection(design, frequency, model="cavity"):
    frequency = np.atleast_1d(frequency)
    sweep = Sweep(frequency, solve(design, model).impedance(frequency))
    return np.abs(sweep.reflection(design.reference_impedance)).min()


@given(st.floats(1, 12), st.floats(0.006, 0.025), st.floats(4e8, 3e10), st.sampled_from(["probe", "line"]))
def test_an_everyday_board_is_matched_at_the_frequency(permittivity, wavelengths, frequency, feed):
    outcome = instant_design(Goal(frequency, Layer(wavelengths * C0 / frequency, permittivity, 0.002), feed))
    assert outcome.matched
    assert least_reflection(outcome.design, frequency) < 0.03


@pytest.mark.parametrize("model", ["paper", "cavity", "fullwave"])
def test_each_search_works_with_each_model(model):
    start = first_guess(Goal(2.45e9, FR4))
    assert solve(retune(start, 2e9, model), model).resonance().frequency == pytest.approx(2e9, rel=1e-4)
    assert least_reflection(match_at(start, 2.3e9, model), 2.3e9, model) < 0.003
    fed = best_feed(start.with_feed(y=0.0), model)
    assert fed.patches == start.patches
    assert least_reflection(fed, np.linspace(2.3e9, 2.7e9, 2001), model) < 0.01


def test_the_aspect_is_kept_on_request():
    design = match_at(first_guess(Goal(2.45e9, FR4, "line", aspect=1.1)), 1.2e9, keep_aspect=True)
    assert design.driven.width / design.driven.length == pytest.approx(1.1)


def test_a_narrower_patch_is_chosen_when_only_that_matches():
    lossy = Goal(433e6, FR4)
    assert not instant_design(Goal(433e6, FR4, aspect=1.3)).matched
    outcome = instant_design(lossy)
    assert outcome.matched
    assert outcome.design.driven.width < outcome.design.driven.length


def test_the_default_probe_is_an_sma_pin_until_the_patch_is_small():
    assert default_probe_radius(0.08) == pytest.approx(0.635e-3)
    assert all(length / 90 < default_probe_radius(length) <= length / 60 for length in np.geomspace(3e-4, 0.04, 60))
