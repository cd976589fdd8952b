"""The bands that two stubs must reach, each confirmed by cascading the printed elements in scikit-rf."""

import json
from pathlib import Path

import numpy as np
import pytest

from matching_cases import assert_band_is_true, cascaded, search
from patchband import api
from patchband.broadening.matching.circuit import Circuit, Element
from patchband.broadening.response import response
from patchband.design import design_from_dict, design_to_dict
from reference_cases import reference_design, reference_sweep

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.parametrize("model", ["paper", "cavity"])
@pytest.mark.parametrize(("name", "measured"), [("paper-thin", 0.063), ("paper-thick", 0.132)])
def test_two_stubs_reach_what_the_paper_measured(name, measured, model):
    design = json.loads((EXAMPLES / f"{name}.json").read_text())
    result = api.call("matching.search", {"design": design, "model": model})
    best = result["solutions"][0]
    assert best["bandwidth"] > measured
    assert best["etched"]["lossless_band"]["fraction"] > measured

    frequency = np.linspace(2e9, 4e9, 4001)  # far finer than the search's own sweep
    assert_band_is_true(response(design_from_dict(design), model, frequency), result)
    built = response(design_from_dict(design | {"network": best["etched"]["network"]}), model, frequency)
    assert built.band().fraction == pytest.approx(best["etched"]["band"]["fraction"], rel=0.005)


# What a crude, independent search found on the same openEMS sweeps.
@pytest.mark.parametrize(("name", "crude"), [("paper-thin", 0.073), ("paper-thick", 0.208), ("ptfe-008", 0.197)])
def test_two_stubs_on_the_openems_sweeps(name, crude):
    antenna = reference_sweep(name)
    result = search(antenna)
    assert result["solutions"][0]["bandwidth"] > crude
    assert len(result["solutions"]) > 1
    for solution in result["solutions"]:
        assert_band_is_true(antenna, result, solution)
        assert [(e["type"], e["impedance_ohm"]) for e in solution["elements"]] == [("line", 50), ("open-stub", 50)] * 2


@pytest.mark.parametrize("network", ["single-stub", "quarter-wave", "double-stub", "chebyshev"])
@pytest.mark.parametrize("name", ["air-thick", "edge-ptfe-2g3", "er10-gps", "hc-24g", "stacked-air"])
def test_scikit_rf_gives_the_same_curves(name, network):
    antenna = reference_sweep(name)
    result = search(antenna, network=network)
    for solution in result["solutions"]:
        circuit = Circuit(result["reference_hz"], tuple(Element(*e.values()) for e in solution["elements"]))
        expected = cascaded(antenna, solution["elements"], result["reference_hz"])
        assert circuit.apply(antenna).reflection() == pytest.approx(expected, abs=1e-6)
        assert_band_is_true(antenna, result, solution)
    best = result["solutions"][0]
    assert best["etched"]["band"]["fraction"] > 0.9 * best["bandwidth"]


def test_a_stacked_design_gets_the_band_that_its_openems_sweep_gets():
    design = design_to_dict(reference_design("stacked-air"))
    best = api.call("matching.search", {"design": design, "model": "fullwave"})["solutions"][0]
    on_openems = search(reference_sweep("stacked-air"))["solutions"][0]
    assert best["bandwidth"] == pytest.approx(on_openems["bandwidth"], rel=0.15)
