"""Route 2 through its operations. The measure of each is the band of (11) on the same board."""

from functools import cache

import numpy as np
import pytest

from broadening_cases import FR4, PTFE, plain_design, run, worst_vswr
from patchband import InputError, api

BOARD = PTFE | {"thickness_mm": 3.175}


@cache
def optimised(kind, **more):
    return run("broadening.optimise", {"design": plain_design(BOARD), "frequency_hz": 2.4e9, "kind": kind, **more})


def beam_of(option):
    span = {"start_hz": option["band"]["low_hz"], "stop_hz": option["band"]["high_hz"]}
    return api.call("broadening.beam", {"design": option["design"], "model": option["model"], **span})


def codes(result):
    return {warning["code"] for warning in result["warnings"]}


@pytest.mark.parametrize(
    ("kind", "more"),
    [
        ("stacked", {"spacer": "foam"}),
        ("stacked", {"spacer": "air"}),
        ("stacked", {"spacer": "laminate"}),
        ("radiating", {"count": 1}),
        ("radiating", {"count": 2}),
        ("non-radiating", {"count": 1}),
        ("non-radiating", {"count": 2}),
        ("stub", {}),
    ],
)
def test_a_second_resonance_at_least_doubles_the_band_and_keeps_a_margin(kind, more):
    option, _ = optimised(kind, **more)
    assert option["covered"] > 2 * api.call("analysis.analyse", {"design": plain_design(BOARD)})["bandwidth"]
    assert option["model"] == ("cavity" if kind == "stub" else "fullwave")
    assert option["design"]["layers"][0] == BOARD
    half = 2.4e9 * option["covered"] / 2
    assert worst_vswr(option, 2.4e9 - half, 2.4e9 + half) < 2.005
    assert worst_vswr(option, 2.4e9 - 0.85 * half, 2.4e9 + 0.85 * half) < 1.92


def test_a_search_shows_progress_and_its_best_and_repeats_itself():
    option, steps = optimised("stacked", spacer="foam")
    fractions = [step.fraction for step in steps]
    assert fractions == sorted(fractions) and fractions[-1] == pytest.approx(1)
    assert len({str(step.best["design"]) for step in steps if step.best}) > 1
    assert optimised.__wrapped__("stacked", spacer="foam")[0] == option


def test_a_detuned_design_is_mended_from_where_it_stands_with_its_spacing_and_cover():
    option, _ = optimised("stacked", spacer="foam")
    design, (driven, top) = option["design"], option["design"]["patches"]
    layers = [BOARD, design["layers"][1] | {"thickness_mm": 10.0}, FR4 | {"thickness_mm": 0.5}]
    spoilt = design | {"layers": layers, "patches": [driven, top | {"length_mm": 1.06 * top["length_mm"]}]}
    mended = api.call("broadening.optimise", {"design": spoilt, "frequency_hz": 2.4e9, "keep_spacing": True})
    assert mended["design"]["layers"] == layers
    assert mended["covered"] > 0.18


def test_one_patch_at_a_radiating_edge_tilts_the_beam_and_says_so():
    # Near its resonance the parasitic current lags, as in a Yagi's director, so the beam leans towards it.
    beam = beam_of(optimised("radiating", count=1)[0])
    assert 0 < beam["e_tilt_deg"][0] < 15 and beam["e_tilt_deg"][-1] > 25
    assert beam["broadside_dbi"][-1] < beam["peak_dbi"][-1] - 3
    assert "beam-tilt" in codes(beam)


def test_symmetric_layouts_keep_the_beam_upright():
    for option, _ in (optimised("stacked", spacer="foam"), optimised("non-radiating", count=2)):
        beam = beam_of(option)
        assert not np.any(beam["h_tilt_deg"])
        assert beam["greatest_tilt_deg"] < 5


def test_a_stubs_turning_polarisation_is_reported():
    assert "cross-polar" in codes(optimised("stub")[0])


def test_a_band_that_is_mostly_loss_is_reported():
    request = {"design": plain_design(FR4), "frequency_hz": 2.4e9, "kind": "non-radiating"}
    assert "lossy-band" in codes(api.call("broadening.optimise", request))


def test_a_line_feed_stays_a_line_feed():
    request = {"design": plain_design(PTFE, feed="line"), "frequency_hz": 2.4e9, "kind": "stacked"}
    option = api.call("broadening.optimise", request)
    assert option["design"]["feed"]["type"] == "line"
    assert option["covered"] > 0.1
    with pytest.raises(InputError, match="room for one patch only"):
        api.call("broadening.optimise", request | {"kind": "radiating", "count": 2})


def test_a_layout_that_the_optimiser_does_not_know_is_refused():
    design = plain_design(BOARD)
    askew = design | {"patches": [*design["patches"], {"width_mm": 30, "length_mm": 40, "x_mm": 60, "y_mm": 60}]}
    for each in (design, askew):
        with pytest.raises(InputError, match="Choose one of these arrangements"):
            api.call("broadening.optimise", {"design": each, "frequency_hz": 2.4e9})


def test_a_feed_on_the_null_and_a_stub_as_wide_as_the_patch_are_workable_starts():
    stack = optimised("stacked", spacer="foam")[0]["design"]
    centred = stack | {"feed": stack["feed"] | {"y_mm": 0}}
    assert api.call("broadening.optimise", {"design": centred, "frequency_hz": 2.4e9})["covered"] > 0.18
    design = plain_design(BOARD)
    stubbed = design | {"stub": {"width_mm": design["patches"][0]["width_mm"], "length_mm": 5}}
    assert api.call("broadening.optimise", {"design": stubbed, "frequency_hz": 2.4e9})["band"]


def test_a_search_that_finds_no_band_gives_no_design():
    request = {"design": plain_design(BOARD) | {"reference_ohm": 1000}, "frequency_hz": 2.4e9, "kind": "stub"}
    with pytest.raises(InputError, match="found no dimensions"):
        api.call("broadening.optimise", request | {"vswr_limit": 1.1})
