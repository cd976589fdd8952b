"""The full-wave solver against conservation laws, symmetries and closed-form limits."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import hankel2, j0

from patchband.constants import C0, EPS0, ETA0, MU0
from patchband.design import Design, Layer, LineFeed, LoadingStub, Patch, ProbeFeed
from patchband.models import fullwave
from patchband.models.coax import opening_capacitance
from patchband.models.fullwave.radiation import surface_wave_decays
from patchband.models.fullwave.stack import Stack
from patchband.models.microstrip import Metal
from reference_cases import reference_design

BOARD = Layer(1.6e-3, 4.4, 0.02)
PLAIN = Design((BOARD,), (Patch(37e-3, 29e-3),), ProbeFeed(0, -7e-3, 0.5e-3), metal_thickness=35e-6)
THIN = Design((Layer(0.1e-3, 2.2, 0.002),), (Patch(40e-3, 30e-3),), ProbeFeed(0, -5e-3, 0.3e-3))
BAND = np.linspace(2.2e9, 2.7e9, 21)


def reflection(design, frequency=BAND):
    z = fullwave.solve(design).impedance(frequency)
    return (z - 50) / (z + 50)


BALANCED = {
    "lossy": PLAIN,
    "covered": replace(PLAIN, layers=(BOARD, Layer(3e-3, 6.0, 0.01))),
    "suspended": replace(PLAIN, layers=(Layer(3e-3, 1.0), BOARD), patches=(Patch(50e-3, 45e-3, layer=1),)),
    "guides a TE wave": replace(PLAIN, layers=(BOARD, Layer(14e-3, 10.0))),
    "shorted stub": replace(PLAIN, stub=LoadingStub(2e-3, 12e-3, end="short")),
    **{
        name: replace(reference_design(name), conductivity=5.8e7)
        for name in ("air-thick", "er10-thick", "off-centre", "stacked-foam", "gap-nonradiating", "inset-hc-5g8")
    },
}


@pytest.mark.parametrize("name", BALANCED)
def test_power_is_conserved(name):
    solution = fullwave.solve(BALANCED[name])
    for frequency in solution.resonance().frequency * np.array([0.93, 1, 1.07]):
        assert solution.powers(frequency).total == pytest.approx(solution.input_power(frequency), rel=0.01)


def test_a_thin_patch_tends_to_the_ideal_cavity():
    """Equations (5), (20) and (21), which fringing changes by the order of h/b = 0.3 %."""
    resonance = fullwave.solve(THIN).resonance()
    skin_depth = 1 / np.sqrt(np.pi * resonance.frequency * MU0 * THIN.conductivity)
    inductive_gap = 1 + skin_depth / 0.1e-3  # the field reaches half a skin depth into each plate
    assert resonance.frequency == pytest.approx(C0 / (2 * 30e-3 * np.sqrt(2.2 * inductive_gap)), rel=0.01)
    assert resonance.q_dielectric == pytest.approx(1 / 0.002, rel=0.03)
    assert resonance.q_conductor == pytest.approx(0.1e-3 / skin_depth, rel=0.03)


def test_at_low_frequency_it_is_a_capacitor_a_little_above_its_plates():
    capacitance = -1 / (2 * np.pi * 1e7 * fullwave.solve(THIN).impedance(np.array([1e7]))[0].imag)
    assert 1 < capacitance / (EPS0 * 2.2 * 40e-3 * 30e-3 / 0.1e-3) < 1.025


def test_a_thinner_probe_adds_the_inductance_of_a_post_between_plates():
    """Harrington's radial line: Z = (omega mu h / 4) J0(kr) H0(kr)."""
    design, frequency = replace(PLAIN, conductivity=None), np.array([1.9e9])
    radii = np.array([0.05e-3, 0.5e-3])
    found = [fullwave.solve(design.with_feed(radius=radius)).impedance(frequency)[0].imag for radius in radii]
    kr = 2 * np.pi * frequency * np.sqrt(4.4) / C0 * radii
    expected = (np.pi * frequency * MU0 * BOARD.thickness / 2 * j0(kr) * hankel2(0, kr)).imag
    assert np.diff(found) == pytest.approx(np.diff(expected), rel=0.03)


def test_the_thin_slab_guides_one_wave_as_its_expansion_says():
    """TM0 decays as k0^2 h (1 - 1/er) to first order in h."""
    stack = Stack((Layer(1e-4, 2.5),), Metal())
    assert surface_wave_decays(stack, 50.0, is_tm=True) == pytest.approx([50.0**2 * 1e-4 * 0.6], rel=1e-3)


@pytest.mark.parametrize(("share_of_cut_off", "count"), [(0.98, 0), (1.02, 1)])
def test_te1_starts_at_the_cut_off_that_the_paper_gives(share_of_cut_off, count):
    k0 = share_of_cut_off * 2 * np.pi / (4 * 5e-3 * np.sqrt(1.3))
    assert len(surface_wave_decays(Stack((Layer(5e-3, 2.3),), Metal()), k0, is_tm=False)) == count


def test_a_small_patch_in_air_radiates_as_a_monopole():
    """Far below resonance only the probe radiates: r E_theta = eta k h sin(theta) / (2 pi) over a ground."""
    design = Design((Layer(2e-3, 1.0),), (Patch(20e-3, 20e-3),), ProbeFeed(0, 0, 0.5e-3), None)
    theta, frequency = np.radians([20.0, 50.0, 80.0]), 2e8
    e_theta, e_phi = fullwave.solve(design).far_field(frequency, theta, np.array(0.7))
    assert np.abs(e_theta) == pytest.approx(ETA0 * frequency / C0 * 2e-3 * np.sin(theta), rel=0.01)
    assert np.abs(e_phi).max() < 1e-3 * np.abs(e_theta).min()


def test_cutting_a_layer_in_two_or_adding_air_changes_nothing():
    half = replace(BOARD, thickness=BOARD.thickness / 2)
    cut = replace(PLAIN, layers=(half, half, Layer(4e-3, 1.0)), patches=(replace(PLAIN.driven, layer=1),))
    assert reflection(cut) == pytest.approx(reflection(PLAIN), abs=1e-4)


def test_the_mirrored_solve_agrees_with_the_whole_one():
    assert reflection(PLAIN.with_feed(x=1e-7)) == pytest.approx(reflection(PLAIN), abs=5e-3)


def test_turning_the_antenna_a_quarter_changes_nothing():
    fed = PLAIN.with_feed(x=5e-3)
    turned = replace(fed, patches=(Patch(29e-3, 37e-3),), feed=ProbeFeed(-7e-3, -5e-3, 0.5e-3))
    assert reflection(turned) == pytest.approx(reflection(fed), abs=0.015)


def test_a_feed_on_the_null_still_finds_the_resonance():
    unexcited, excited = (fullwave.solve(design).resonance() for design in (PLAIN.with_feed(y=0), PLAIN))
    assert unexcited.frequency == pytest.approx(excited.frequency, rel=2e-3)
    assert unexcited.q == pytest.approx(excited.q, rel=0.01)


def test_the_pole_gives_the_width_of_the_resistance_peak():
    """By (8), the resistance halves at f (1 +- 1/2Q)."""
    solution = fullwave.solve(PLAIN)
    resonance = solution.resonance()
    low, peak, high = solution.impedance(resonance.frequency * (1 + np.array([-0.5, 0, 0.5]) / resonance.q)).real
    assert (low + high) / peak == pytest.approx(1, abs=0.02)


def test_the_current_is_a_half_wave_along_the_length():
    solution = fullwave.solve(THIN)
    (found,) = solution.current_maps(solution.resonance().frequency, 41)
    along = np.abs(found.density[1, :, len(found.x) // 4])
    assert along / along.max() == pytest.approx(np.cos(np.pi * found.y / 30e-3), abs=0.03)


def test_a_vanishing_inset_is_an_edge_feed():
    edge = replace(PLAIN, feed=LineFeed(3e-3))
    assert reflection(edge.with_feed(inset=1e-5, gap=1e-3)) == pytest.approx(reflection(edge), abs=0.01)


def test_a_wide_coax_on_a_thin_board_removes_the_capacitance_under_its_field():
    """With h much less than the opening, only the uniform mode counts: -eps/h times the integral of 2g - g^2."""
    rho = np.linspace(0, 4e-3, 20001)
    g = np.log(4e-3 / np.maximum(rho, 1e-3)) / np.log(4)
    expected = -EPS0 * 2.2 / 0.1e-3 * np.trapezoid((2 * g - g**2) * 2 * np.pi * rho, rho)
    assert opening_capacitance(THIN.with_feed(radius=1e-3, coax_radius=4e-3)) == pytest.approx(expected, rel=0.01)


@st.composite
def patches(draw):
    length = 30e-3
    width = length * draw(st.floats(0.6, 2.2))
    layer = Layer(length * draw(st.floats(0.005, 0.25)), draw(st.floats(1, 12)), draw(st.sampled_from([0, 0.02])))
    feed = ProbeFeed(width * draw(st.floats(-0.48, 0.48)), length * draw(st.floats(-0.48, 0.48)), 0.3e-3)
    return Design((layer,), (Patch(width, length),), feed, None)


@settings(max_examples=10)
@given(patches(), st.floats(0.05, 20))
def test_passive_symmetric_and_scalable(design, scale):
    frequency = fullwave.solve(design).resonance().frequency * np.linspace(0.85, 1.15, 13)
    layer, patch, feed = design.layers[0], design.driven, design.feed
    scaled_and_flipped = Design(
        (replace(layer, thickness=scale * layer.thickness),),
        (Patch(scale * patch.width, scale * patch.length),),
        ProbeFeed(-scale * feed.x, -scale * feed.y, scale * feed.radius),
        None,
    )
    found = reflection(design, frequency)
    assert np.abs(found).max() < 1
    assert reflection(scaled_and_flipped, frequency / scale) == pytest.approx(found, abs=2e-3)
