"""Expected values are those of ideal parallel RLC circuits, whose coupling is R / 50."""

import numpy as np
import pytest

from measured_traces import as_measured, tank
from patchband import InputError, api

F = np.linspace(2e9, 3e9, 801)


def resonance(trace, **more):
    return api.call("measurement.resonance", {"trace": trace, **more})


@pytest.mark.parametrize("coupling", [0.2, 0.9, 1.0, 1.5, 6])
@pytest.mark.parametrize(("delay", "loss_db"), [(0, 0), (0.13e-9, 0), (25e-9, 3)])
def test_frequency_q_coupling_and_delay_are_found_behind_a_cable(coupling, delay, loss_db):
    result = resonance(as_measured(F, tank(F, 2.45e9, 40, 50 * coupling), delay, 0.002, loss_db))
    found = result["resonator"]
    (answer,) = found["answers"]
    assert found["frequency_hz"] == pytest.approx(2.45e9, rel=2e-4)
    assert (answer["q"], answer["coupling"]) == pytest.approx((40, coupling), rel=0.02)
    assert found["delay_s"] == pytest.approx(delay, abs=1e-12)
    assert found["cable_loss_db"] == pytest.approx(loss_db, abs=0.05)
    assert result["warnings"] == []


@pytest.mark.parametrize("coupling", [0.5, 2])
def test_without_phase_both_answers_are_given(coupling):
    found = resonance(as_measured(F, tank(F, 2.45e9, 20 * (1 + coupling), 50 * coupling), phase=False))["resonator"]
    assert [answer["side"] for answer in found["answers"]] == ["under", "over"]
    assert [answer["coupling"] for answer in found["answers"]] == pytest.approx([0.5, 2], rel=1e-3)
    assert [answer["q"] for answer in found["answers"]] == pytest.approx([30, 60], rel=1e-3)
    assert found["delay_s"] is None


def test_the_stated_scatter_of_q_is_the_real_one():
    traces = (as_measured(F, tank(F, 2.45e9, 40, 70), 1e-9, 0.01, seed=seed) for seed in range(30))
    answers = [resonance(trace)["resonator"]["answers"][0] for trace in traces]
    assert np.std([a["q"] for a in answers]) == pytest.approx(np.mean([a["q_uncertainty"] for a in answers]), rel=0.35)


def test_the_fundamental_is_chosen_over_a_deeper_dip():
    trace = as_measured(F, tank(F, 2.2e9, 60, 20) + tank(F, 2.8e9, 60, 50), noise=0.003)
    result = resonance(trace)
    assert [dip["frequency_hz"] for dip in result["dips"]] == pytest.approx([2.2e9, 2.8e9], rel=2e-3)
    assert result["dips"][0]["band"] is None
    assert result["dips"][1]["band"]["fraction"] == pytest.approx(1 / (60 * np.sqrt(2)), rel=0.05)  # equation (11)
    assert (result["chosen"], resonance(trace, near_hz="2.7GHz")["chosen"]) == (0, 1)


def test_two_merged_resonances_are_called_a_poor_resonance():
    result = resonance(as_measured(F, tank(F, 2.43e9, 60, 40) + tank(F, 2.47e9, 60, 40)))
    assert "poor-resonance" in [warning["code"] for warning in result["warnings"]]


@pytest.mark.parametrize(
    ("trace", "cause"),
    [
        (as_measured(F, 0 * F + 200j, noise=0.03), "no dip"),
        (as_measured(F[:1], F[:1] * 0 + 50), "no dip"),
        (as_measured(F[::40], tank(F[::40], 2.45e9, 200, 50)), "points lie across this dip"),
    ],
)
def test_what_shows_no_resonance_says_why(trace, cause):
    result = resonance(trace)
    assert result["resonator"] is None
    assert cause in result["refusal"]["message"]


def test_removing_the_delay_gives_back_the_impedance():
    impedance = tank(F, 2.45e9, 40, 70)
    sweep = api.call("traces.curve", {"trace": as_measured(F, impedance, 1.7e-9), "delay_s": "1.7 ns"})["sweep"]
    np.testing.assert_allclose(sweep["reactance_ohm"], impedance.imag, atol=1e-6)


@pytest.mark.parametrize("trace", [[], {"frequency_hz": [2, 1], "magnitude": [1, 1]}, {"frequency_hz": [1]}])
def test_a_malformed_trace_is_refused(trace):
    with pytest.raises(InputError, match="A trace needs"):
        resonance(trace)
