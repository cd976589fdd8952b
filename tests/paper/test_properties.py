"""What must hold for any design, under both instant models."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from patchband.design import Design, Layer, LineFeed, Patch, ProbeFeed
from patchband.models import solve
from patchband.sweep import Sweep, single_resonance_bandwidth

each_model = pytest.mark.parametrize("model", ["paper", "cavity"])


@st.composite
def designs(draw, probe_only=False):
    """A function from a scale factor to a design. Conductivity scales too, which keeps the skin depth in proportion."""
    permittivity, aspect = draw(st.floats(1, 12)), draw(st.floats(0.7, 2))
    thickness = draw(st.floats(0.003, 0.08)) * 2 * permittivity**0.5
    loss, conductivity = draw(st.floats(0, 0.03)), draw(st.sampled_from([None, 1e6, 5.8e7]))
    x, y = draw(st.floats(-0.45, 0.45)), draw(st.floats(-0.45, 0.45))
    probe, inset = probe_only or draw(st.booleans()), draw(st.sampled_from([0, 0.3]))

    def scaled(scale=1.0):
        b = 0.03 * scale
        feed = ProbeFeed(x * aspect * b, y * b, 0.015 * b) if probe else LineFeed(0.1 * b, inset * b, 0.03 * b)
        layer = Layer(thickness * b, permittivity, loss)
        return Design((layer,), (Patch(aspect * b, b),), feed, conductivity and conductivity / scale)

    return scaled


def wide_sweep(solution):
    return solution.resonance().frequency * np.linspace(0.05, 4, 400)


@each_model
@given(designs())
def test_passivity(model, design):
    solution = solve(design(), model)
    assert (solution.impedance(wide_sweep(solution)).real >= 0).all()
    assert 0 < solution.resonance().efficiency <= 1 + 1e-12


@each_model
@given(designs(), st.floats(0.1, 10))
def test_scaling_with_size(model, design, scale):
    original, scaled = solve(design(), model), solve(design(scale), model)
    frequency = wide_sweep(original)
    assert scaled.resonance().frequency * scale == pytest.approx(original.resonance().frequency, rel=1e-6)
    assert scaled.impedance(frequency / scale) == pytest.approx(original.impedance(frequency), rel=1e-4)


@each_model
@given(designs())
def test_an_impedance_does_not_depend_on_the_rest_of_its_sweep(model, design):
    solution = solve(design(), model)
    frequency = wide_sweep(solution)
    assert solution.impedance(frequency[90:100]) == pytest.approx(solution.impedance(frequency)[90:100], rel=1e-10)


@each_model
@given(designs(probe_only=True), st.sampled_from([(-1, 1), (1, -1), (-1, -1)]))
def test_a_mirrored_feed_sees_the_same_impedance(model, design, signs):
    feed = design().feed
    original = solve(design(), model)
    mirrored = solve(design().with_feed(x=signs[0] * feed.x, y=signs[1] * feed.y), model)
    frequency = wide_sweep(original)
    assert mirrored.impedance(frequency) == pytest.approx(original.impedance(frequency), rel=1e-6)


@each_model
@given(designs(probe_only=True))
def test_the_centre_line_excites_no_odd_m(model, design):
    odd = [mode for mode in solve(design().with_feed(x=0.0), model).modes() if mode.m % 2]
    assert odd
    assert not any(mode.excited for mode in odd)


@given(st.floats(3, 300), st.floats(1.1, 5))
def test_11_against_a_swept_rlc(q, vswr_limit):
    inductance, capacitance = 50 / q, q / 50  # resonant at 1 rad/s
    omega = np.geomspace(1 / (1 + 2 / q), 1 + 2 / q, 4001)
    band = Sweep(omega, 1 / (1 / 50 + 1j * omega * capacitance + 1 / (1j * omega * inductance))).band(vswr_limit)
    assert band.high - band.low == pytest.approx(single_resonance_bandwidth(q, vswr_limit), rel=1e-4)
