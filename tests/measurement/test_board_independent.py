"""The fit must recover the boards that openEMS was given, and the Q of its undisturbed curves."""

import pytest

from measured_traces import REFINED, as_measured, recovered_board
from patchband import api
from patchband.design import design_to_dict
from reference_cases import FOLDER, reference_design, reference_names, reference_sweep
from scoring import fitted_q


@pytest.mark.parametrize("name", reference_names("probe"))
@pytest.mark.parametrize("wrong_by", [0.92, 1.08])
def test_permittivity_and_q_are_recovered(name, wrong_by):
    folder = REFINED if name == "air-thick" else FOLDER
    fit, board = recovered_board(name, "fullwave", wrong_by, folder=folder), reference_design(name).substrate
    assert fit["permittivity"] == pytest.approx(board.permittivity, rel=0.015)
    assert fit["q"] == pytest.approx(fitted_q(reference_sweep(name, folder)), rel=0.05)
    assert fit["delay_s"] == pytest.approx(1.5e-9, abs=5e-12)
    assert not fit["poor"]


@pytest.mark.xfail(strict=True, reason="the coarse mesh alone costs 1.5 % on thick air; see docs/measurements.md")
def test_thick_air_on_the_usual_mesh_meets_the_target_whatever_the_noise():
    fits = (recovered_board("air-thick", "fullwave", 1.08, seed=seed) for seed in range(1, 21))
    assert all(fit["permittivity"] <= 1.015 for fit in fits)


@pytest.mark.parametrize("name", reference_names("probe") + reference_names("line"))
@pytest.mark.parametrize("phase", [True, False])
def test_the_truth_lies_within_twice_the_uncertainty(name, phase):
    fit, board = recovered_board(name, "cavity", 1.08, phase), reference_design(name).substrate
    assert abs(fit["permittivity"] - board.permittivity) < 2 * fit["permittivity_uncertainty"]["total"]
    assert abs(fit["loss_tangent"] - board.loss_tangent) < 2 * fit["loss_tangent_uncertainty"]["total"]


@pytest.mark.parametrize("name", ["inset-hc-5g8", "fr4-915"])
def test_a_patch_that_is_matched_where_it_is_wanted_keeps_its_sizes(name):
    design, sweep = design_to_dict(reference_design(name)), reference_sweep(name)
    dip = sweep.frequency[abs(sweep.reflection()).argmin()]
    request = {"trace": as_measured(sweep.frequency, sweep.impedance), "design": design, "target_hz": dip}
    corrected, length = api.call("measurement.fit", request)["corrected_design"], design["patches"][0]["length_mm"]
    assert corrected["patches"][0]["length_mm"] == pytest.approx(length, rel=0.002)
    assert corrected["feed"] == pytest.approx(design["feed"], abs=0.01 * length)
