"""Route 1. The trends are those of the paper's section 4."""

from functools import cache

import numpy as np
import pytest

from broadening_cases import PTFE, plain_design, worst_vswr
from patchband import api
from patchband.constants import C0, ETA0

LOSSLESS = plain_design(PTFE | {"loss_tangent": 0}, conductivity_s_per_m="perfect")


@cache
def curves():
    return api.call("broadening.lower_q_curves", {"design": LOSSLESS, "frequency_hz": 2.4e9})


def sound(axis, key):
    return np.array([point[key] for point in curves()["curves"][axis] if point.get("in_range") and point["matched"]])


def test_thicker_lower_and_wider_each_widen_the_band_at_a_cost():
    assert (np.diff(sound("thickness", "bandwidth")) > 0).all()
    assert (np.diff(sound("thickness", "surface_wave")) > 0).all()
    assert (np.diff(sound("thickness", "probe_reactance_ohm")) > 0).all()
    assert (np.diff(sound("permittivity", "bandwidth")) < 0).all()
    assert (np.diff(sound("permittivity", "area_mm2")) < 0).all()
    assert (np.diff(sound("aspect", "bandwidth")) > 0).all()


def test_a_thin_boards_band_is_proportional_to_its_thickness():
    per_millimetre = (sound("thickness", "bandwidth") / sound("thickness", "thickness_mm"))[:5]
    assert per_millimetre == pytest.approx(per_millimetre[0], rel=0.1)


def test_the_probes_reactance_is_near_that_of_a_post_between_plates():
    # Harrington's X = eta k h/(2 pi) (ln(2/(k a)) - 0.5772), which leaves out the patch's edges.
    k0, radius = 2 * np.pi * 2.4e9 / C0, LOSSLESS["feed"]["radius_mm"] * 1e-3
    post = ETA0 * k0 * 1.575e-3 / (2 * np.pi) * (np.log(2 / (k0 * 2.2**0.5 * radius)) - np.euler_gamma)
    assert curves()["here"]["probe_reactance_ohm"] == pytest.approx(post, rel=0.3)


def test_tm20_closes_in_on_a_patch_twice_as_wide_as_long():
    point = min(curves()["curves"]["aspect"], key=lambda point: abs(point["aspect"] - 2))
    assert (point["neighbour"]["m"], point["neighbour"]["n"]) == (2, 0)
    assert point["neighbour"]["distance"] < 0.06


def test_each_cell_of_the_map_is_the_design_that_it_claims_and_trouble_is_marked():
    request = {"design": plain_design(PTFE), "frequency_hz": 2.4e9, "x": "thickness", "y": "aspect"}
    points = [point for row in api.call("broadening.lower_q_map", request)["rows"] for point in row]
    for point in (point for point in points if point["design"]):
        (layer,), (patch,) = point["design"]["layers"], point["design"]["patches"]
        assert layer == PTFE | {"thickness_mm": point["thickness_mm"]}
        assert patch["width_mm"] / patch["length_mm"] == pytest.approx(point["aspect"], rel=1e-3)
        assert point["matched"] == (worst_vswr(point | {"model": "cavity"}, 2.4e9, 2.4e9) <= 1.1 / 0.9)
        if point["thickness_mm"] > 0.09 * C0 / 2.4e6 or point["aspect"] > 2.1:
            assert not point["in_range"]
    assert {point.get("matched") for point in points} >= {True, False}


def test_a_line_too_wide_for_its_patch_gives_a_reason_and_no_design():
    request = {"design": plain_design(PTFE, feed="line"), "frequency_hz": 2.4e9}
    thickest = api.call("broadening.lower_q_curves", request)["curves"]["thickness"][-1]
    assert thickest["design"] is None
    assert "line" in thickest["reason"]["message"]
