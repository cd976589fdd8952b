"""The example lesson's answers against the solver. This keeps the lesson true to our own models, not to nature."""

import json
from copy import deepcopy
from functools import reduce
from pathlib import Path

import numpy as np
import pytest

from patchband import api

PARTS = json.loads((Path(__file__).parents[2] / "static/embed/pages/exercises.json").read_text())


def value_at(data, keys):
    return reduce(lambda part, key: part[int(key) if key.isdigit() else key], keys, data)


def analysis(part, values):
    design = deepcopy(PARTS[part]["design"])
    for path, value in values.items():
        *keys, last = path.split(".")
        value_at(design, keys)[last] = value
    return api.call("analysis.analyse", {"design": design, "model": PARTS[part]["model"]})


@pytest.mark.parametrize(("part", "name"), [(part, name) for part in PARTS for name in PARTS[part]["steps"]])
def test_the_quoted_figures_are_the_solvers(part, name):
    step = PARTS[part]["steps"][name]
    result = analysis(part, step["values"])
    for path, quoted in step["figures"].items():
        assert value_at(result, path.split(".")) == pytest.approx(quoted, rel=0.002 if "_hz" in path else 0.02), path
    if "suppressed" in step:
        unexcited = {f"{mode['m']}{mode['n']}" for mode in result["modes"] if not mode["excited"]}
        assert unexcited & {"10", "11", "20"} == set(step["suppressed"])
    assert not [warning for warning in result["warnings"] if warning["code"] == "out-of-range"]


def test_the_stub_lengths_named_are_the_deepest_and_the_widest():
    lengths = np.arange(5, 17).tolist()
    results = [analysis("stubs", {"network.elements.3.length_mm": length}) for length in lengths]
    assert lengths[np.argmin([result["best_match"]["vswr"] for result in results])] == 9
    assert lengths[np.argmax([result["band"]["fraction"] if result["band"] else 0 for result in results])] == 12
