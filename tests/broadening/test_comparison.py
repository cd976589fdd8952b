"""All the routes on the paper's thin antenna."""

from functools import cache

import pytest

from broadening_cases import run, worst_vswr
from patchband import api
from patchband.design import design_to_dict
from patchband.models.paper.antennas import ANTENNAS
from reference_cases import reference_design

THIN = design_to_dict(ANTENNAS["paper-thin"])


@cache
def compared():
    result, steps = run("broadening.compare", {"design": THIN, "frequency_hz": 2.8e9})
    return {option["id"]: option for option in result["options"]}, steps


def first_entries(request, count):
    job = api.start("broadening.compare", request)
    best = next(step.best for step in job if step.best and len(step.best["options"]) == count)
    return {option["id"]: option for option in best["options"]}


def test_every_variant_is_centred_on_the_frequency_and_has_the_band_that_it_claims():
    options, _ = compared()
    assert len(options) == 11
    for option in options.values():
        band = option["band"]
        assert option["covered"] > 0.85 * band["fraction"], option["id"]
        assert worst_vswr(option, band["low_hz"], band["high_hz"]) < 2.01, option["id"]


def test_the_bands_are_those_that_the_paper_measured():
    # 3.5 % as it is and 6.6 % twice as thick; 6.3 % and 13.2 % with two stubs.
    bands = {name: option["band"]["fraction"] for name, option in compared()[0].items()}
    assert bands["base"] == pytest.approx(0.035, rel=0.15)
    assert bands["thicker"] == pytest.approx(0.066, rel=0.15)
    assert bands["double-stub"] > 0.063
    assert bands["thicker-double-stub"] > 0.132
    assert min(band for name, band in bands.items() if name != "base") > bands["base"]


def test_no_network_passes_the_bode_fano_limit_which_is_4_04_times_the_plain_band():
    options, _ = compared()
    assert options["base"]["bode_fano"] == pytest.approx(4.04 * options["base"]["band"]["fraction"], rel=0.05)
    assert all(option["band"]["fraction"] < option["bode_fano"] for option in options.values() if option["route"] == 3)
    assert options["stacked"]["bode_fano"] is None


def test_the_instant_variants_arrive_first():
    options, steps = compared()
    assert [option["model"] for option in options.values()] == ["cavity"] * 7 + ["fullwave"] * 4
    assert [len(step.best["options"]) for step in steps if step.best] == list(range(1, 12))


def test_the_papers_model_can_be_chosen():
    base = first_entries({"design": THIN, "frequency_hz": 2.89e9, "model": "paper"}, 1)["base"]
    assert base["model"] == "paper"
    # The paper has 2890 MHz for 31 mm, where the other models need 4 % less. The probe moves the dip up a little.
    assert base["design"]["patches"][0]["length_mm"] == pytest.approx(31, rel=0.015)


def test_a_route_that_has_nothing_left_to_give_says_why():
    air = THIN | {"layers": [{"thickness_mm": 4, "permittivity": 1}]}
    entry = first_entries({"design": air, "frequency_hz": 2.8e9}, 3)["lower-permittivity"]
    assert "design" not in entry
    assert "air" in entry["reason"]["message"]


def test_a_lower_permittivity_widens_the_band_on_a_lossy_board_too():
    design = design_to_dict(reference_design("fr4-2g4"))
    job = api.start("broadening.compare", {"design": design, "frequency_hz": 2.4e9})
    options = next(step.best["options"] for step in job if step.best and len(step.best["options"]) == 3)
    base, _, lighter = options
    assert lighter["design"]["layers"][0] == base["design"]["layers"][0] | {"permittivity": 2.2}
    assert lighter["band"]["fraction"] > base["band"]["fraction"]
