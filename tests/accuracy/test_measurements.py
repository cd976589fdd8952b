"""Both accurate models against published measurements."""

import numpy as np
import pytest

from measured_patches import SMA_OPENING_MM, chang_errors, deshpande_computed, deshpande_readings


@pytest.mark.parametrize("coax_radius_mm", [0.0, SMA_OPENING_MM])
def test_fullwave_is_within_two_per_cent_on_changs_first_six(coax_radius_mm):
    assert np.abs(chang_errors("fullwave", coax_radius_mm)[:6]).mean() <= 0.02


def test_cavity_is_as_near_on_changs_rows_within_its_range():
    assert np.abs(chang_errors("cavity", SMA_OPENING_MM)[:6]).mean() <= 0.02


@pytest.mark.parametrize("model", ["cavity", "fullwave"])
def test_deshpandes_patch_is_no_further_off_than_in_openems(model):
    """openEMS, with lossless metal, is 0.9 % low in frequency, 15 % in resistance and 10 % in Q; copper adds 10 %."""
    frequency, resistance, q = deshpande_computed(model)
    for _, *measured in deshpande_readings():
        assert frequency == pytest.approx(measured[0], rel=0.009)
        assert resistance == pytest.approx(measured[1], rel=0.25)
        assert q == pytest.approx(measured[2], rel=0.2)
