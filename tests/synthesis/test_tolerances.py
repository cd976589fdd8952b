"""Tolerances and the comparison of models."""

import numpy as np
import pytest

from patchband import InputError, api
from patchband.design import design_to_dict
from patchband.models import solve
from patchband.sweep import Sweep
from patchband.synthesis.tolerance import Deviation, as_made
from reference_cases import reference_design, reference_sweep
from scoring import resistance_peak

DESIGN = reference_design("hc-5g8")


def tolerances(design=DESIGN, **request):
    return api.call("accuracy.tolerances", {"design": design_to_dict(design), **request})


def test_shifts_follow_the_half_wave_law():
    """f goes as 1/(b sqrt(er)), a little less steeply since some of the field is in air and beyond the ends."""
    result = tolerances(permittivity_spread="2%", etch_spread_mm="50um")
    permittivity, _, etch = (row["resonance_shift_hz"][1] / result["resonance_hz"] for row in result["causes"])
    assert 0.85 < permittivity / 0.01 < 1
    assert 0.85 < etch / (50e-6 / DESIGN.driven.length) < 1.05


def test_boards_within_the_tolerances_lie_in_the_envelope():
    result = tolerances()
    frequency = np.array(result["frequency_hz"])
    for shares in np.random.default_rng(1).uniform(-1, 1, (20, 3)):
        board = as_made(DESIGN, Deviation(*(shares * (0.02, 0.05, 25e-6))))
        magnitude = np.abs(Sweep(frequency, solve(board).impedance(frequency)).reflection())
        assert (magnitude <= np.array(result["worst_magnitude"]) + 0.005).all()
        assert (magnitude >= np.array(result["best_magnitude"]) - 0.02).all()


def test_no_spread_leaves_the_band_whole_and_a_wide_one_leaves_none():
    exact = tolerances(permittivity_spread=0, thickness_spread=0, etch_spread_mm=0)
    assert exact["guaranteed_band"] == pytest.approx(exact["band"], rel=1e-3)
    assert tolerances(permittivity_spread="10%")["guaranteed_band"] is None


def test_a_stacked_patch_is_followed_by_the_full_wave_model():
    result = tolerances(reference_design("stacked-air"), model="fullwave")
    assert result["band"]["low_hz"] < result["guaranteed_band"]["low_hz"] < result["band"]["high_hz"]


def test_etching_that_closes_a_gap_is_refused():
    with pytest.raises(InputError, match="limit of these tolerances"):
        tolerances(reference_design("inset-fr4-2g4"), etch_spread_mm=1.2)


def test_the_compared_models_come_ever_nearer_to_openems():
    request = {"design": design_to_dict(reference_design("paper-thick")), "model": "fullwave"}
    frequency, _ = resistance_peak(reference_sweep("paper-thick"))
    off = {
        row["model"]: abs(row["resonance_hz"] / frequency - 1)
        for row in api.call("accuracy.compare", request)["models"]
    }
    assert max(off["cavity"], off["fullwave"]) < 0.006 < 0.03 < min(off["textbook"], off["paper"])
