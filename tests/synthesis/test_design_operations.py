"""Design from a frequency, through the operations and the command."""

import json

import pytest

import designed_cases
from patchband import InputError, api
from patchband.cli import main
from patchband.design import design_from_dict, part_to_dict
from patchband.synthesis.tuning import reflection_at
from reference_cases import reference_design

FR4 = {"thickness_mm": 1.6, "permittivity": 4.4, "loss_tangent": 0.02}
FLAGS = ["design", "--frequency", "2.45GHz", "--permittivity", "4.4", "--thickness", "1.6", "--loss-tangent", "0.02"]
LONG_PROBE = {"frequency_hz": "2.4GHz", "substrate": {"thickness_mm": 10, "permittivity": 1}, "aspect": 1.3}
LOSSY = {"frequency_hz": "433MHz", "substrate": FR4, "aspect": 1.3}


@pytest.mark.parametrize("name", designed_cases.FREQUENCIES)
def test_openems_confirms_the_designs(name):
    stored, frequency = reference_design(name, designed_cases.FOLDER), designed_cases.FREQUENCIES[name]
    dip = designed_cases.openems_dip(name)
    assert dip.frequency == pytest.approx(frequency, rel=0.007)
    assert dip.reflection < 10 ** (-15 / 20)
    # The sweep speaks for today's designer only while that still gives the stored design, its own past output.
    request = {"frequency_hz": frequency, "substrate": part_to_dict(stored.substrate), "feed": name.split("-")[-1]}
    fresh = design_from_dict(api.call("synthesis.polish", request)["design"])
    assert fresh.driven.length == pytest.approx(stored.driven.length, rel=5e-4)
    assert part_to_dict(fresh.feed) == pytest.approx(part_to_dict(stored.feed), rel=0.01)


@pytest.mark.parametrize(("request_", "cause"), [(LONG_PROBE, "probe is long"), (LOSSY, "even at its edge")])
def test_no_match_is_explained_and_each_remedy_works(request_, cause):
    result = api.call("synthesis.polish", request_)
    assert not result["matched"]
    assert cause in result["reason"]["message"]
    changes = [remedy["request"] for remedy in result["remedies"] if remedy["request"]]
    assert len(changes) >= 2
    assert all(api.call("synthesis.polish", request_ | change)["matched"] for change in changes)


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"frequency_hz": "2.45"}, "frequency_hz"),
        ({"frequency_hz": "1MHz"}, "frequency_hz"),
        ({"frequency_hz": "60GHz"}, "substrate.thickness_mm"),
        ({"probe_radius_mm": 9}, "probe_radius_mm"),
        ({"coax_radius_mm": 0.1}, "coax_radius_mm"),
        ({"feed": "line", "reference_ohm": 400}, "reference_ohm"),
        ({"feed": "line", "reference_ohm": 5, "aspect": 1}, "feed"),
    ],
)
def test_an_impossible_goal_names_its_field(change, field):
    with pytest.raises(InputError) as refusal:
        api.call("synthesis.design", {"frequency_hz": 2.45e9, "substrate": FR4} | change)
    assert refusal.value.field == field


def test_the_command_honours_its_options(capsys):
    options = ["--impedance", "75", "--aspect", "1,1", "--probe-radius", "25mil", "--coax-radius", "2.05"]
    assert not main([*FLAGS, *options, "--metal-thickness", "18um", "--roughness", "2um", "--strict"])
    design = design_from_dict(json.loads(capsys.readouterr().out))
    assert design.driven.width / design.driven.length == pytest.approx(1.1, rel=0.003)
    chosen = (design.reference_impedance, design.feed.radius, design.feed.coax_radius, design.metal_thickness)
    assert chosen == pytest.approx((75, 0.635e-3, 2.05e-3, 18e-6))
    assert reflection_at(design, 2.45e9, "fullwave") < 0.01


def test_the_command_prints_the_nearest_design_and_says_why(capsys):
    flags = [*FLAGS, "--impedance", "300", "--aspect", "1.3", "--model", "cavity"]
    assert not main(flags)
    printed = capsys.readouterr()
    assert json.loads(printed.out)["reference_ohm"] == 300
    assert "No feed point matches" in printed.err
    assert "What would help" in printed.err
    assert main([*flags, "--strict"]) == 1


@pytest.mark.parametrize("flags", [["--max-height", "5"], ["--gap", "1"], ["--bandwidth", "5%", "--aspect", "1"]])
def test_the_command_refuses_a_flag_that_would_do_nothing(flags, capsys):
    assert main([*FLAGS, *flags]) == 2
    assert flags[-2] in capsys.readouterr().err
