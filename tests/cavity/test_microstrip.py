"""The line formulas against scikit-rf's independent implementation, and against analytic limits."""

import numpy as np
import pytest
import skrf
from hypothesis import given
from hypothesis import strategies as st

from patchband import InputError
from patchband.constants import C0, ETA0
from patchband.design import Layer
from patchband.models.microstrip import Metal, line, open_end_extension, surface_resistance, width_for_impedance

FR4 = Layer(1.6e-3, 4.4, 0.02)


@pytest.mark.parametrize("board", [FR4, Layer(0.787e-3, 2.2, 0.001), Layer(0.635e-3, 10.2, 0.002)])
@pytest.mark.parametrize("ratio", [0.2, 2, 20])
def test_agrees_with_scikit_rf(board, ratio):
    frequency, width = np.linspace(1e9, 15e9, 8), ratio * board.thickness
    theirs = skrf.media.MLine(
        skrf.Frequency.from_f(frequency, unit="Hz"),
        w=width,
        h=board.thickness,
        t=35e-6,
        ep_r=board.permittivity,
        tand=board.loss_tangent,
        rho=1 / 5.8e7,
        rough=1e-6,
        diel="frequencyinvariant",
    )
    ours = line(width, board, frequency, Metal(5.8e7, 35e-6, 1e-6))
    assert ours.permittivity == pytest.approx(theirs.ep_reff_f.real, rel=3e-3)
    assert ours.impedance == pytest.approx(theirs.z0_characteristic.real, rel=3e-3)
    assert ours.conductor_loss == pytest.approx(theirs.alpha_conductor, rel=0.01)
    assert ours.dielectric_loss == pytest.approx(theirs.alpha_dielectric, rel=0.01)


def test_an_air_line_is_tem_and_a_wide_one_nears_parallel_plates():
    air = line(0.5, Layer(1e-3, 1.0), 3e9)
    assert air.phase_constant == pytest.approx(2 * np.pi * 3e9 / C0)
    assert air.impedance == pytest.approx(ETA0 / 500, rel=0.015)


def test_copper_has_its_textbook_surface_resistance():
    assert surface_resistance(1e9, Metal(5.8e7)) == pytest.approx(2.61e-7 * 1e9**0.5, rel=1e-3)


def test_open_end_is_near_hammerstads_older_formula():
    effective, u = line(3e-3, FR4, 1e6).permittivity, 3 / 1.6
    older = 0.412 * 1.6e-3 * (effective + 0.3) / (effective - 0.258) * (u + 0.264) / (u + 0.8)
    assert open_end_extension(3e-3, FR4) == pytest.approx(older, rel=0.05)


@given(st.floats(1, 20), st.floats(15, 110), st.floats(1e8, 15e9))
def test_width_gives_back_its_impedance(permittivity, impedance, frequency):
    board = Layer(1.6e-3, permittivity)
    width = width_for_impedance(impedance, board, frequency)
    assert line(width, board, frequency).impedance == pytest.approx(impedance, rel=2e-4)


def test_an_impossible_impedance_is_refused():
    with pytest.raises(InputError, match="can have"):
        width_for_impedance(500, FR4, 2e9)
