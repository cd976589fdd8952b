"""The loop is closed on our own models: `cavity` on a known board stands in for the patch that was made."""

import json
from contextlib import suppress

import numpy as np
import pytest

from measured_traces import as_measured, tank
from patchband import InputError, api
from patchband.cli import main
from patchband.design import Layer, design_from_dict, design_to_dict
from patchband.files.touchstone_writer import touchstone
from patchband.models import solve
from patchband.sweep import Sweep
from patchband.synthesis.first_guess import Goal, design_for
from reference_cases import reference_design

F = np.linspace(2.0e9, 2.9e9, 1801)


def designed(feed):
    return design_for(Goal(2.45e9, Layer(1.6e-3, 4.4, 0.02), feed))


def dip_of(design):
    magnitude = abs(Sweep(F, solve(design).impedance(F)).reflection())
    return F[magnitude.argmin()], magnitude.min()


def fit(made, design, phase=True, **more):
    trace = as_measured(F, solve(made).impedance(F), delay=0.8e-9, loss_db=0.5, phase=phase)
    return api.call("measurement.fit", {"trace": trace, "design": design_to_dict(design), "model": "cavity", **more})


@pytest.mark.parametrize("feed", ["probe", "line"])
@pytest.mark.parametrize(("permittivity", "action"), [(4.6, "trim"), (4.2, "extend")])
def test_following_either_advice_reaches_the_target(feed, permittivity, action):
    board = {"permittivity": permittivity, "loss_tangent": 0.014}
    made = designed(feed).with_layer(**board)
    result = fit(made, designed(feed))
    assert {key: result[key] for key in board} == pytest.approx(board, rel=3e-3)
    assert result["target_hz"] == pytest.approx(2.45e9, rel=1e-4)
    assert result["rework"]["action"] == action
    assert ("trimming its length cannot help" in result["rework"]["text"]["message"]) == (action == "extend")
    reworked = made.with_patch(length=made.driven.length + result["rework"]["length_change_mm"] / 1e3)
    assert dip_of(reworked)[0] == pytest.approx(2.45e9, abs=1e6)
    frequency, reflection = dip_of(design_from_dict(result["corrected_design"]).with_layer(**board))
    assert frequency == pytest.approx(2.45e9, abs=1e6)
    assert reflection < 0.02


def test_a_patch_on_target_is_left_alone():
    assert fit(designed("probe"), designed("probe"))["rework"]["action"] == "none"


def test_without_phase_the_design_picks_an_answer_and_the_user_can_pick_the_other():
    made = designed("probe").with_layer(loss_tangent=0.01)
    result = fit(made, designed("probe"), phase=False)
    assert (result["side"], result["other_answer"]["side"]) == ("over", "under")
    assert result["loss_tangent"] == pytest.approx(0.01, rel=0.02)
    assert fit(made, designed("probe"), phase=False, coupling="under")["loss_tangent"] > 0.015


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (lambda design: design.with_feed(y=design.feed.y / 2), "poor-fit"),
        (lambda design: design.with_patch(length=design.driven.length * 1.13), "unlikely-permittivity"),
        (lambda design: design.with_layer(thickness=0.8e-3, loss_tangent=0), "q-unexplained"),
    ],
)
def test_the_sweep_of_another_patch_is_a_poor_fit(change, code):
    result = fit(change(designed("probe")), designed("probe"))
    assert result["poor"]
    assert code in [warning["code"] for warning in result["warnings"]]


@pytest.mark.parametrize(("name", "cause"), [("fr4-915", "too far from the design"), ("stacked-air", "single patch")])
def test_a_design_that_cannot_be_fitted_is_refused(name, cause):
    with pytest.raises(InputError, match=cause):
        fit(designed("probe"), reference_design(name))


def test_a_dip_too_broad_for_a_patch_is_refused():
    frequency = np.linspace(0.5e9, 8e9, 401)
    request = {
        "trace": as_measured(frequency, tank(frequency, 2.45e9, 2, 50)),
        "design": design_to_dict(designed("line")),
    }
    with pytest.raises(InputError, match="too broad"):
        api.call("measurement.fit", request)


def test_the_commands(tmp_path, capsys):
    sweep, design, corrected = (str(tmp_path / name) for name in ("made.s1p", "design.json", "corrected.json"))
    made = designed("line").with_layer(permittivity=4.6)
    (tmp_path / "made.s1p").write_text(touchstone(Sweep(F, solve(made).impedance(F))))
    (tmp_path / "design.json").write_text(json.dumps(design_to_dict(designed("line"))))
    assert main(["read", sweep, "--json"]) == 0
    read = json.loads(capsys.readouterr().out)
    assert (read["points"], read["minimum_hz"], read["has_phase"]) == (len(F), dip_of(made)[0], True)
    assert main(["fit", sweep, design, "--model", "cavity", "-o", corrected]) == 0
    assert "from the edge opposite the feed" in capsys.readouterr().out
    assert json.loads((tmp_path / "corrected.json").read_text())["layers"][0]["permittivity"] == pytest.approx(
        4.6, 1e-3
    )
    assert main(["read", sweep, "--port", "2"]) == 2
    assert capsys.readouterr().err == "patchband: --port: There is no port 2: the file has 1.\n"


@pytest.mark.parametrize("seed", range(40))
def test_any_curve_gives_a_result_or_a_refusal(seed):
    chance = np.random.default_rng(seed)
    frequency = np.sort(chance.uniform(chance.choice([0, 2e9]), 3e9, chance.choice([12, 60, 400])))
    tanks = chance.uniform([2.1e9, -0.3, -20], [2.8e9, 2.5, 300], (chance.integers(1, 4), 3))
    impedance = sum(tank(frequency, f, 10**q, r) for f, q, r in tanks) + 40j * chance.normal()
    trace = as_measured(frequency, impedance, 3e-9 * chance.normal(), chance.choice([0, 0.05]), phase=seed % 2)
    request = {"trace": trace, "design": design_to_dict(reference_design("fr4-2g4")), "model": "cavity"}
    assert (found := api.call("measurement.resonance", request))["resonator"] or found["refusal"]
    with suppress(InputError):
        assert api.call("measurement.fit", request)["permittivity"] >= 1
