"""The cavity model against limits that follow from physics alone."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from patchband.constants import C0, MU0
from patchband.design import Design, Layer, LineFeed, LoadingStub, Patch, ProbeFeed
from patchband.models.cavity import solve
from patchband.models.cavity.layered import capacitance_ratio
from patchband.models.cavity.plain import SPACE, SURFACE, TM01, PlainCavity
from patchband.models.paper.surface_waves import dipole_surface_to_space_ratio
from patchband.models.textbook import recipe

FR4 = Design((Layer(1.6e-3, 4.4, 0.02),), (Patch(0.037, 0.028),), ProbeFeed(0.004, -0.007))


def spread(low, high):
    return st.floats(math.log(low), math.log(high)).map(math.exp)


@st.composite
def designs(draw):
    """Far beyond the fitted box on every side."""
    length = 0.03
    width = length * draw(spread(0.15, 8))
    board = Layer(length * draw(spread(1e-4, 1.5)), draw(spread(1, 100)), draw(st.sampled_from([0, 0.001, 0.3])))
    if draw(st.booleans()):
        feed = ProbeFeed(width * draw(st.floats(-0.47, 0.47)), length * draw(st.floats(-0.49, 0.49)), 1e-4)
    else:
        line = width * draw(spread(0.002, 0.9))
        feed = LineFeed(line, length * draw(st.floats(0, 0.5)), (width - line) / 2 * draw(spread(0.002, 0.99)))
    stub = LoadingStub(width / 10, length * draw(spread(0.01, 3)), width / 5, draw(st.sampled_from(["open", "short"])))
    metal = draw(st.sampled_from([(None, 0.0), (5.8e7, 35e-6), (1e3, 1e-3)]))
    return Design((board,), (Patch(width, length),), feed, *metal, stub=draw(st.sampled_from([None, stub])))


@given(designs())
def test_any_design_is_passive_and_accounts_for_its_power(design):
    solution = solve(design)
    frequency = solution.resonance().frequency
    impedance = solution.impedance(frequency * np.geomspace(0.01, 5, 300))
    assert (impedance.real >= -1e-9 * np.abs(impedance)).all()
    shares = vars(solution.power_split(frequency)).values()
    assert min(shares) >= 0
    assert sum(shares) == pytest.approx(1)


@pytest.mark.parametrize("feed", [ProbeFeed(0.004, -0.007, 3e-4), LineFeed(0.003, 0.008, 0.001)])
def test_impedance_scales_with_size(feed):
    small = replace(FR4, feed=feed, conductivity=None)
    large = Design(
        (Layer(4.8e-3, 4.4, 0.02),), (Patch(0.111, 0.084),), type(feed)(*(3 * v for v in vars(feed).values())), None
    )
    frequency = np.linspace(1e9, 6e9, 50)
    assert solve(large).impedance(frequency / 3) == pytest.approx(solve(small).impedance(frequency), rel=1e-6)


def test_a_mirrored_probe_sees_the_same_impedance():
    frequency = np.linspace(1e9, 6e9, 50)
    mirrored = solve(FR4.with_feed(x=-0.004, y=0.007))
    assert mirrored.impedance(frequency) == pytest.approx(solve(FR4).impedance(frequency), rel=1e-6)


def test_a_square_patch_has_two_equal_modes_and_a_centre_line_feed_excites_one():
    modes = {(mode.m, mode.n): mode for mode in solve(FR4.with_patch(width=0.028).with_feed(x=0)).modes()}
    assert modes[1, 0].frequency == pytest.approx(modes[0, 1].frequency)
    assert modes[0, 1].excited
    assert not modes[1, 0].excited


def test_a_very_thin_patch_is_the_ideal_cavity():
    thickness = 2e-5
    resonance = solve(FR4.with_layer(thickness=thickness)).resonance()
    skin_depth = 1 / math.sqrt(math.pi * resonance.frequency * MU0 * FR4.conductivity)
    ideal = C0 / (2 * 0.028 * math.sqrt(4.4)) / math.sqrt(1 + skin_depth / thickness)
    assert resonance.frequency == pytest.approx(ideal, rel=0.008)
    assert resonance.q_conductor == pytest.approx(thickness / skin_depth, rel=0.06)
    assert resonance.q_dielectric == pytest.approx(1 / 0.02, rel=0.03)


def test_a_thin_slab_guides_the_surface_wave_of_a_dipole():
    """At a high permittivity the patch is small in wavelengths (Jackson and Alexopoulos, 1991)."""
    plain = PlainCavity(FR4.with_layer(thickness=2e-4, permittivity=60))
    expected = dipole_surface_to_space_ratio(plain.board, plain.fundamental)
    assert plain.losses[SURFACE, TM01] / plain.losses[SPACE, TM01] == pytest.approx(expected, rel=0.03)


def test_air_guides_no_surface_wave():
    assert solve(FR4.with_layer(permittivity=1.0)).resonance().q_surface_wave == math.inf


def test_very_rough_metal_doubles_the_conductor_loss():
    rough, smooth = (solve(replace(FR4, roughness=height)).resonance() for height in (5e-5, 0.0))
    assert smooth.q_conductor / rough.q_conductor == pytest.approx(2, rel=0.01)


def test_two_like_layers_are_one():
    halves = (Layer(0.6e-3, 4.4, 0.02), Layer(1e-3, 4.4, 0.02))
    assert capacitance_ratio(0.03, halves, FR4.substrate) == pytest.approx(1)


def test_the_textbook_recipe_gives_the_textbook_example():
    """Balanis, Antenna Theory, chapter 14's worked example: 10 GHz, 228.35 ohm at the edge and 50 ohm at 3.126 mm."""
    design = Design((Layer(1.588e-3, 2.2),), (Patch(11.86e-3, 9.06e-3),), LineFeed(1e-3))
    found = recipe(design)
    assert (found.permittivity, found.frequency, found.resistance) == pytest.approx((1.972, 10e9, 228.35), rel=3e-3)
    assert recipe(design.with_feed(inset=3.126e-3, gap=1e-4)).resistance == pytest.approx(50, rel=5e-3)


@pytest.mark.parametrize(
    ("design", "codes"),
    [
        (FR4, []),
        (FR4.with_layer(permittivity=13), ["out-of-range"]),
        (FR4.with_layer(thickness=2e-4), ["out-of-range"]),
        (FR4.with_layer(thickness=0.015), ["out-of-range"]),
        (FR4.with_patch(width=0.018), ["out-of-range"]),
        (FR4.with_patch(width=0.06), ["out-of-range"]),
        (replace(FR4, feed=LineFeed(0.003, 0.008, 1e-4)), ["out-of-range"]),
        (replace(FR4, layers=(*FR4.layers, Layer(1e-3, 3.0))), ["needs-fullwave"]),
        (replace(FR4, patches=(*FR4.patches, Patch(0.03, 0.028, x=0.04))), ["needs-fullwave"]),
        (replace(FR4, layers=(Layer(1e-3, 1.0), *FR4.layers)).with_patch(layer=1), ["layered-substrate"]),
    ],
)
def test_it_warns_outside_its_range(design, codes):
    assert [notice.code for notice in solve(design).notices()] == codes
