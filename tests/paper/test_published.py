"""The paper's model against the paper: every expected value here is printed in it."""

import math

import pytest

from patchband import api
from patchband.design import design_to_dict
from patchband.models.paper import PaperSolution
from patchband.models.paper.antennas import MANY_MODES, THICK, THICK_OFF_CENTRE, THIN
from patchband.models.paper.pattern_band import pattern_band
from patchband.models.paper.quality import chart_value
from patchband.models.paper.surface_waves import te1_cutoff_thickness

FREQUENCY_TOLERANCE = 0.005
Q_TOLERANCE = 0.04


def analyse(design, **options):
    return api.call("analysis.analyse", {"design": design_to_dict(design), "model": "paper", **options})


def modes(result):
    return {(mode["m"], mode["n"]): mode for mode in result["modes"]}


def test_thin_antenna():
    result = analyse(THIN)
    assert result["resonance_hz"] == pytest.approx(2890e6, rel=FREQUENCY_TOLERANCE)
    printed = {"q_radiation": 23.7, "q_conductor": 1388, "q_dielectric": 1000, "q": 22.8, "bandwidth": 0.031}
    assert {key: result[key] for key in printed} == pytest.approx(printed, rel=Q_TOLERANCE)
    assert result["q_surface_wave"] is None


@pytest.mark.parametrize(("share", "q", "bandwidth"), [(None, 11.8, 0.060), ("4%", 11.3, 0.063)])
def test_thick_antenna(share, q, bandwidth):
    result = analyse(THICK, surface_wave_share=share)
    assert (result["q"], result["bandwidth"]) == pytest.approx((q, bandwidth), rel=Q_TOLERANCE)
    found = [modes(result)[order]["frequency_hz"] for order in ((0, 1), (1, 0), (1, 1))]
    assert found == pytest.approx([2908e6, 2060e6, 3564e6], rel=FREQUENCY_TOLERANCE)


def test_pattern_band_at_the_printed_q():
    band = pattern_band(PaperSolution(THICK_OFF_CENTRE).modes(), q=11.3)
    assert (band.low, band.high) == pytest.approx((2242e6, 3249e6), rel=FREQUENCY_TOLERANCE)


def test_pattern_bandwidth_at_the_computed_q():
    result = analyse(THICK_OFF_CENTRE, surface_wave_share=0.04)
    assert result["pattern_bandwidth"] == pytest.approx(0.367, rel=Q_TOLERANCE)


def test_twelve_modes_of_fig_3():
    printed = {(0, 1): 627, (2, 0): 872, (2, 1): 1074, (0, 2): 1254, (2, 2): 1527, (4, 0): 1744}
    suppressed = {(1, 0): 436, (1, 1): 764, (1, 2): 1327, (3, 0): 1308, (3, 1): 1450, (3, 2): 1812}
    found = modes(analyse(MANY_MODES))
    for order, mhz in (printed | suppressed).items():
        assert found[order]["frequency_hz"] == pytest.approx(mhz * 1e6, abs=1.5e6)
        assert found[order]["excited"] == (order in printed)


def test_fig_3_has_six_loops():
    resistance = api.call("paper.locus", {})["sweep"]["resistance_ohm"]
    triples = zip(resistance, resistance[1:], resistance[2:], strict=False)
    assert sum(before < value > after and value > 5 for before, value, after in triples) == 6


def test_chart_ratios():
    square = chart_value(2.5, 1.0)
    assert chart_value(2.5, 1.5) / square == pytest.approx(0.72, abs=0.01)
    assert chart_value(1.0, 1.0) / square == pytest.approx(0.73, abs=0.01)


def test_te1_cutoff():
    assert te1_cutoff_thickness(2.3) == pytest.approx(0.22, abs=0.005)


@pytest.mark.parametrize(("aspect", "upper"), [(0.98 * math.sqrt(3), (1, 1)), (1.02 * math.sqrt(3), (2, 0))])
def test_upper_neighbour_changes_at_root_three(aspect, upper):
    h, length = THIN.substrate.thickness, THIN.driven.length
    design = THIN.with_patch(width=aspect * (length + h) - h).with_feed(x=0.007)
    neighbour = analyse(design)["pattern_neighbours"][1]
    assert (neighbour["m"], neighbour["n"]) == upper


def test_a_square_patch_fed_on_its_centre_line_keeps_its_pattern_over_an_octave():
    result = analyse(THIN.with_patch(width=THIN.driven.length))
    low, high = result["pattern_band_hz"]
    assert low == 0
    assert high > 1.9 * result["resonance_hz"]


def test_the_paper_view_agrees_with_each_printed_number():
    groups = api.call("paper.numbers", {})
    rows = [row for rows in groups.values() for row in rows if row["printed"] and row["remark"] != "share"]
    assert len(rows) > 40
    for row in rows:
        is_frequency = row["unit"] == "MHz" and float(row["printed"]) > 400
        tolerance = FREQUENCY_TOLERANCE if is_frequency else Q_TOLERANCE
        assert row["computed"] == pytest.approx(float(row["printed"]), rel=tolerance), row["label"]["message"]


@pytest.mark.parametrize("model", ["paper", "fullwave"])
def test_two_stubs_reach_what_the_paper_measured_and_forecast(model):
    trials = api.call("paper.two_stubs", {"model": model})
    assert trials["forecast"]["thickness_wavelengths"] == pytest.approx(0.08, rel=0.02)
    for name, least in (("thin", 0.063), ("thick", 0.132), ("forecast", 0.20)):
        assert trials[name]["band"]["fraction"] >= least
        assert not trials[name]["band"]["clipped"]
