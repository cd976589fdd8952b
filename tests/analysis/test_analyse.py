"""The analysis operation: its band, its statements and its refusals."""

import json
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from patchband import InputError, api
from patchband.analysis.survey import deepest_dip
from patchband.broadening.response import response
from patchband.design import Layer, LineFeed, LoadingStub, Network, NetworkElement, Patch, design_to_dict
from patchband.models.paper.antennas import THICK, THIN
from patchband.sweep import Sweep
from reference_cases import reference_design, reference_names, reference_sweep

SOURCE = Path(__file__).parents[2] / "py"
# Thin enough for the probe's reactance to be slight, and fed at its 50 ohm point.
MATCHED = THIN.with_layer(thickness=0.0005).with_feed(y=-0.00695)
LINE = Network("custom", Layer(0.0008, 2.2, 0.02), (NetworkElement("line", 0.0025, 0.1),))


def analyse(design, **options):
    return api.call("analysis.analyse", {"design": design_to_dict(design), "model": "paper", **options})


def codes(notices):
    return [notice["code"] for notice in notices]


@pytest.mark.parametrize("limit", [1.5, 2, 3])
def test_a_matched_single_resonance_gets_the_band_of_11(limit):
    result = analyse(MATCHED, vswr_limit=limit)
    assert result["bandwidth_caveats"] == []
    assert result["band"]["fraction"] == pytest.approx(result["bandwidth"], rel=0.04)


@pytest.mark.parametrize(
    ("design", "caveat"),
    [
        (THIN.with_feed(y=-0.014), "not-matched"),
        (THIN.with_feed(y=-0.007), "feed-reactance"),
        (THIN.with_patch(width=0.0315).with_feed(x=0.005), "not-single"),
        (replace(THIN, network=LINE), "has-network"),
        (replace(THIN, stub=LoadingStub(0.002, 0.02)), "coupled"),
    ],
)
def test_it_says_why_11_does_not_hold(design, caveat):
    assert caveat in codes(analyse(design)["bandwidth_caveats"])


@pytest.mark.parametrize(
    ("design", "expected"),
    [
        (THIN, []),
        (THIN.with_feed(y=0.0), ["mode-not-excited"]),
        (THIN.with_patch(width=0.0315).with_feed(x=0.005), ["second-mode"]),
        (THIN.with_patch(width=0.0315), []),
        (replace(THIN, patches=(THIN.driven, Patch(0.04, 0.03, y=0.04))), ["left-out"]),
        (replace(THIN, layers=(THIN.substrate, Layer(0.001, 4.0))), ["left-out"]),
        (replace(THIN, feed=LineFeed(0.007, 0.008, 0.001)), ["left-out"]),
    ],
)
def test_warnings(design, expected):
    assert codes(analyse(design)["warnings"]) == expected


@pytest.mark.parametrize("model", ["paper", "cavity"])
@pytest.mark.parametrize("design", [THIN, THICK, replace(THIN, network=LINE)])
@pytest.mark.parametrize("limit", [2, 6])
def test_the_band_ends_where_the_vswr_meets_the_limit(model, design, limit):
    band = analyse(design, model=model, vswr_limit=limit)["band"]
    edges = np.abs(response(design, model, np.array([band["low_hz"], band["high_hz"]])).reflection())
    assert not band["clipped"]
    assert (1 + edges) / (1 - edges) == pytest.approx([limit, limit], rel=1e-3)


def test_a_band_that_loss_stretches_without_end_is_followed_and_then_flagged():
    attenuator = replace(LINE, board=Layer(0.0008, 2.2, 0.3))
    result = analyse(replace(THIN, network=attenuator))
    assert result["band"]["high_hz"] > 1.3 * result["resonance_hz"]
    assert "band-clipped" in codes(result["warnings"])


@pytest.mark.parametrize("name", reference_names("coupled"))
def test_a_coupled_design_gets_the_band_that_openems_finds_and_its_gain_there(name):
    result, expected = analyse(reference_design(name), model="fullwave", vswr_limit=3), reference_sweep(name).band(3)
    band = result["band"]
    assert (band["low_hz"], band["high_hz"]) == pytest.approx((expected.low, expected.high), rel=0.015)
    assert band["low_hz"] < result["gain_frequency_hz"] < band["high_hz"]
    assert result["convergence"]["frequency_change"] < 0.005


def test_the_span_asked_for_changes_the_sweep_alone():
    automatic, given = analyse(THIN), analyse(THIN, start_hz="2.9GHz", stop_hz="12 GHz", points=11)
    assert given.pop("sweep")["frequency_hz"] == pytest.approx(np.linspace(2.9e9, 12e9, 11))
    del automatic["sweep"]
    assert given == automatic


@pytest.mark.parametrize("end", [{"start_hz": 1e9}, {"start_hz": 9e9}, {"stop_hz": 1e9}, {"stop_hz": 9e9}])
def test_one_end_of_the_span_is_enough(end):
    frequency = analyse(THIN, **end)["sweep"]["frequency_hz"]
    assert frequency[0] < frequency[-1]
    assert frequency[0 if "start_hz" in end else -1] in end.values()


def test_a_lossy_network_lowers_the_gain_but_not_the_directivity():
    bare, fed = analyse(THIN), analyse(replace(THIN, network=LINE))
    assert fed["directivity_dbi"] == pytest.approx(bare["directivity_dbi"], abs=0.1)
    assert fed["gain_dbi"] < bare["gain_dbi"] - 0.3
    assert (bare["bare_sweep"], len(fed["bare_sweep"]["frequency_hz"])) == (None, 401)


def test_a_greater_ratio_narrows_the_pattern_band():
    design = THIN.with_feed(x=0.007)
    loose, strict = (analyse(design, pattern_ratio=ratio) for ratio in (1, 3))
    assert loose["pattern_band_hz"] == [mode["frequency_hz"] for mode in loose["pattern_neighbours"]]
    assert (
        loose["pattern_band_hz"][0]
        < strict["pattern_band_hz"][0]
        < strict["pattern_band_hz"][1]
        < loose["pattern_band_hz"][1]
    )


def test_the_dip_is_found_between_samples():
    frequency = np.array([1.0, 2.0])
    dip = deepest_dip(Sweep(frequency, np.array([25.0 + 0j, 100.0])), 50)
    assert (dip.frequency, dip.reflection) == pytest.approx((1.5, 0))


@pytest.mark.parametrize(
    "design",
    [
        THIN.with_layer(thickness=1e-6),
        THIN.with_layer(thickness=0.5),
        THIN.with_layer(permittivity=100.0, loss_tangent=0.5),
        THIN.with_patch(width=10.0),
        THIN.with_patch(length=10.0),
        THIN.with_feed(radius=1e-6),
        replace(THIN.with_layer(permittivity=1.0, loss_tangent=0.0), conductivity=None),
    ],
)
def test_extreme_designs_give_strict_json_without_numerical_warnings(design):
    result = json.loads(json.dumps(analyse(design, vswr_limit=20), allow_nan=False))
    assert None not in result["sweep"]["resistance_ohm"]
    assert 0 < result["efficiency"] <= 1


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"start_hz": 3e9, "stop_hz": 2e9}, "stop_hz"),
        ({"points": 1}, "points"),
        ({"points": 200_000, "stop_hz": 150e9}, "points"),
        ({"pattern_ratio": 0.5}, "pattern_ratio"),
        ({"surface_wave_share": 4}, "surface_wave_share"),
        ({"vswr_limit": 1}, "vswr_limit"),
        ({"model": "magic"}, "model"),
        ({"stop_hz": 1e12}, None),
    ],
)
def test_refusals_name_the_field(options, field):
    with pytest.raises(InputError) as refusal:
        analyse(THIN, **options)
    assert refusal.value.field == field


def test_the_instant_models_need_no_scipy():
    program = (
        "import json, sys\nfrom patchband import api\ndesign = json.load(sys.stdin)\n"
        "for model in ('paper', 'cavity'):\n"
        "    for name in ('analyse', 'sweep', 'pattern'):\n"
        "        api.call('analysis.' + name, {'design': design, 'model': model})\n"
        "print('scipy' in sys.modules)"
    )
    design = json.dumps(design_to_dict(replace(THIN, network=LINE)))
    run = subprocess.run([sys.executable, "-c", program], input=design, capture_output=True, text=True, cwd=SOURCE)
    assert run.stdout.strip() == "False", run.stderr


def test_the_automatic_span_holds_both_halves_of_a_resonance_that_a_stub_splits():
    design = design_to_dict(reference_design("fr4-2g4")) | {"stub": {"width_mm": 3, "length_mm": 14}}
    result = api.call("analysis.analyse", {"design": design})
    resonance, shown = result["resonance_hz"], result["sweep"]["frequency_hz"]
    for start, stop in ((0.7 * resonance, resonance), (resonance, 1.3 * resonance)):
        half = api.call("analysis.sweep", {"design": design, "start_hz": start, "stop_hz": stop})["sweep"]
        assert shown[0] < half["frequency_hz"][np.argmax(half["resistance_ohm"])] < shown[-1]
