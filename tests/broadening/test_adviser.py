"""The adviser's promises, checked by solving its design files again."""

import json
from dataclasses import astuple
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest

from broadening_cases import FR4, PTFE, run, worst_vswr
from patchband import InputError, api
from patchband.broadening.adviser.need import Need
from patchband.broadening.adviser.production import deviations, production_yield
from patchband.broadening.adviser.ranking import Candidate, ranked
from patchband.broadening.resonators.designer import Arrangement, designed
from patchband.broadening.response import response
from patchband.broadening.with_network import with_network
from patchband.cli import main
from patchband.design import Layer
from patchband.jobs import finish
from patchband.messages import Text
from patchband.models import fullwave
from patchband.sweep import Sweep
from patchband.synthesis.first_guess import Goal, design_for
from patchband.synthesis.tolerance import DEFAULT_SPREAD, Deviation, as_made
from reference_cases import reference_design

QUESTION = {"frequency_hz": "2.4 GHz", "bandwidth": "12%", "substrate": PTFE}
GOAL = Goal(2.4e9, Layer(1.575e-3, 2.2, 0.0009))


@cache
def twelve_per_cent():
    return run("adviser.advise", QUESTION)


def test_an_option_meets_the_need_exactly_when_its_band_covers_it():
    advice, _ = twelve_per_cent()
    for option in advice["options"]:
        assert option["meets"] == (worst_vswr(option, 2.256e9, 2.544e9) <= 2), option["id"]
    routes = {option["id"].split("/")[0] for option in advice["options"] if option["meets"]}
    assert routes >= {"stacked", "double-stub", "chebyshev", "radiating"}


def test_the_first_options_are_the_same_each_time():
    first = next(step.best for step in twelve_per_cent()[1] if step.best and len(step.best["options"]) == 3)
    job = api.start("adviser.advise", QUESTION)
    assert next(step.best for step in job if step.best and len(step.best["options"]) == 3) == first


def test_the_first_option_is_sound_and_on_the_board_at_hand():
    advice, _ = twelve_per_cent()
    best, meets = advice["options"][0], [option["meets"] for option in advice["options"]]
    assert advice["met"] and advice["limit"] is None
    assert meets == sorted(meets, reverse=True)
    assert best["design"]["layers"][0] == PTFE
    assert best["yield"] > 0.9 and not best["warnings"]


def test_options_arrive_one_by_one_while_progress_only_rises():
    advice, steps = twelve_per_cent()
    assert [len(step.best["options"]) for step in steps if step.best] == list(range(1, len(advice["options"]) + 1))
    assert (np.diff([step.fraction for step in steps]) > -1e-9).all()


def test_a_height_in_the_way_is_named_and_kept():
    advice = api.call("adviser.advise", QUESTION | {"bandwidth": "15%", "most_height_mm": 2.5})
    assert (advice["met"], advice["limit"]) == (False, "height")
    assert max(option["height_mm"] for option in advice["options"]) <= 2.5
    assert advice["options"][0]["covered"] == max(o["covered"] for o in advice["options"] if o["efficiency"] >= 0.5)
    assert "best reached" in advice["verdict"]["message"]


def test_loss_does_not_pass_for_bandwidth():
    question = QUESTION | {"bandwidth": "6%", "substrate": FR4, "materials": ["board"]}
    advice = api.call("adviser.advise", question)
    assert any(option["covered"] > 0.06 for option in advice["options"])
    assert (advice["met"], advice["limit"]) == (False, "efficiency")
    assert all(option["design"]["layers"] == [FR4] for option in advice["options"])


def test_limits_that_leave_no_board_give_a_reason():
    advice = api.call("adviser.advise", QUESTION | {"materials": ["board"], "most_height_mm": 1, "bandwidth": "3%"})
    assert (advice["options"], advice["limit"]) == ([], "height")


def test_the_command_prints_a_design_that_covers_the_band_within_the_limits(capsys):
    flags = "--frequency 5.8GHz --permittivity 3.38 --thickness 0.813 --loss-tangent 0.0027 --bandwidth 8%"
    assert not main(["design", *flags.split(), "--vswr", "1.5", "--max-area", "500", "--materials", "board,air"])
    printed = capsys.readouterr()
    design = json.loads(printed.out)
    assert worst_vswr({"design": design, "model": "fullwave"}, 5.568e9, 6.032e9) <= 1.5
    assert max(patch["width_mm"] * patch["length_mm"] for patch in design["patches"]) <= 500
    assert "8 % is needed" in printed.err


@pytest.mark.parametrize(
    "change",
    [{"bandwidth": 12}, {"bandwidth": None}, {"materials": []}, {"materials": ["wood"]}, {"frequency_hz": "1MHz"}],
)
def test_a_bad_question_is_refused_at_its_field(change):
    with pytest.raises(InputError) as refusal:
        api.call("adviser.advise", QUESTION | change)
    assert refusal.value.field == next(iter(change))


def boards(design):
    return [as_made(design, Deviation(*(row * astuple(DEFAULT_SPREAD)).tolist())) for row in deviations()]


def passing(sweeps):
    return np.mean([np.abs(sweep.reflection()).max() <= 1 / 3 for sweep in sweeps])


def test_a_networks_yield_is_that_of_solving_every_board():
    need = Need(GOAL, 0.03)
    design = finish(with_network(design_for(GOAL), "cavity", "double-stub", need.widest))
    frequency = 2.4e9 * np.linspace(0.985, 1.015, 41)
    direct = passing(response(board, "cavity", frequency) for board in boards(design))
    assert 0.1 < direct < 0.9
    assert finish(production_yield(design, "cavity", need)) == pytest.approx(direct, abs=0.06)


def test_a_stacks_yield_is_that_of_solving_every_board():
    need = Need(GOAL, 0.145)
    design = finish(designed(design_for(GOAL), Arrangement("stacked"), "fullwave", need.widest)).design
    frequency = 2.4e9 * np.linspace(1 - 0.0725, 1 + 0.0725, 41)
    direct = passing(Sweep(frequency, fullwave.solve(board).impedance(frequency)) for board in boards(design))
    assert 0.1 < direct < 0.95
    assert finish(production_yield(design, "fullwave", need)) == pytest.approx(direct, abs=0.06)


def test_where_all_are_too_lossy_the_lossiest_does_not_win_by_its_band():
    def candidate(name, covered, efficiency):
        design = reference_design("fr4-2g4")
        option = SimpleNamespace(
            design=design, band=True, covered=covered, efficiency=efficiency, beam=SimpleNamespace(flaws=list)
        )
        return Candidate(name, Text("Wider"), option, 1.0, None)

    need = Need(Goal(2.4e9, reference_design("fr4-2g4").substrate), 0.12)
    assert ranked([candidate("heater", 0.128, 0.15), candidate("stubs", 0.065, 0.35)], need)[0].name == "stubs"
