"""Matching against closed forms: Fano's prototypes and limit, and textbook networks."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from matching_cases import F0, assert_band_is_true, parallel_rlc, search
from patchband.broadening.matching.circuit import Circuit, Element
from patchband.broadening.matching.ladder import State, smith_path
from patchband.broadening.matching.prototype import bode_fano_bandwidth, chebyshev_prototype
from patchband.broadening.matching.resonances import local_q
from patchband.sweep import Sweep, matched_band, single_resonance_bandwidth

# The band of Fano's best equal-ripple networks over that of (11), at VSWR 2.
WIDENING = {2: 2.45, 3: 3.03, 4: 3.33}


@pytest.mark.parametrize("order", WIDENING)
def test_prototypes_widen_the_band_when_built_of_lumped_parts(order):
    g = chebyshev_prototype(order).g
    omega = np.linspace(-1.5, 1.5, 6001)  # the band's edges are at 1
    immittance = 1 + 1j * omega * g[0]
    for value in g[1:-1]:
        immittance = 1 / immittance + 1j * omega * value
    s11 = np.abs((immittance - 1 / g[-1]) / (immittance + 1 / g[-1]))
    band = matched_band(omega + 2, s11, 2 + 1e-6)
    swept = g[0] * (band.high - band.low) / 2 / single_resonance_bandwidth(1)
    assert swept == pytest.approx(WIDENING[order], rel=0.01)
    assert chebyshev_prototype(order).widening == pytest.approx(swept, rel=1e-3)


@pytest.mark.parametrize("limit", [1.2, 2, 5])
def test_first_two_orders_have_their_closed_forms(limit):
    assert chebyshev_prototype(1, limit).g[0] == pytest.approx((limit**2 - 1) / (2 * limit), rel=1e-6)
    assert chebyshev_prototype(2, limit).g[0] == pytest.approx(np.sqrt(limit**2 - 1), rel=1e-6)


def test_high_orders_approach_the_bode_fano_limit_from_below():
    limit = bode_fano_bandwidth(23) / single_resonance_bandwidth(23)
    assert limit == pytest.approx(4.04, abs=0.005)
    assert 0.98 * limit < chebyshev_prototype(60).widening < limit


@pytest.mark.parametrize("resistance", [25, 50, 100, 250])
@pytest.mark.parametrize("order", WIDENING)
def test_lines_keep_nine_tenths_of_the_prototype(order, resistance):
    antenna = parallel_rlc(23, resistance)
    result = search(antenna, network="chebyshev", order=order)
    best = result["solutions"][0]
    assert_band_is_true(antenna, result)
    for bandwidth in (best["bandwidth"], best["etched"]["lossless_band"]["fraction"]):
        assert 0.9 * WIDENING[order] * single_resonance_bandwidth(23) < bandwidth < bode_fano_bandwidth(23)
    assert all(20 <= element["impedance_ohm"] <= 120 for element in best["elements"])
    assert result["bode_fano_bandwidth"] == pytest.approx(bode_fano_bandwidth(23), rel=0.01)


def test_a_transformer_on_a_sharp_resonance_is_the_best_single_match():
    # At a high Q the lines hardly disperse. The best match leaves VSWR 1.25, so Z = sqrt(50 * 250 / 1.25).
    best = search(parallel_rlc(300, 250), network="quarter-wave")["solutions"][0]
    assert best["bandwidth"] == pytest.approx(0.75 / 300, rel=0.02)
    assert best["elements"][-1]["impedance_ohm"] == pytest.approx(100, rel=0.03)


@given(st.floats(10, 200), st.floats(10, 400))
def test_local_q_does_not_depend_on_the_coupling(q, resistance):
    antenna = parallel_rlc(q, resistance)
    assert local_q(antenna.frequency, antenna.reflection(), F0) == pytest.approx(q, rel=0.01)


def test_lines_keep_the_size_of_the_reflection_and_stubs_the_conductance():
    circuit = Circuit(F0, (Element("line", 50, 70), Element("open-stub", 35, 40)))
    line, stub = smith_path(circuit.ladder(F0), State(150 + 0j, 1.0))
    assert np.abs((line - 50) / (line + 50)) == pytest.approx(0.5)
    assert (1 / stub).real == pytest.approx((1 / line[-1]).real)
    assert stub[-1] == pytest.approx(circuit.apply(Sweep(np.array([F0]), np.array([150 + 0j]))).impedance[0])
