"""The quick curve must be the very one that the full analysis gives, or the chart would jump."""

import json
from pathlib import Path

import pytest

from patchband import api

DESIGN = json.loads((Path(__file__).parents[2] / "examples" / "paper-thin.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("options", [{}, {"model": "paper", "vswr_limit": 1.5}, {"start_hz": 1e9, "points": 11}])
def test_curve_is_part_of_the_analysis(options):
    request = {"design": DESIGN, **options}
    whole = api.call("analysis.analyse", request)
    keys = ("model", "vswr_limit", "reference_ohm", "band", "sweep")
    assert api.call("analysis.curve", request) == {key: whole[key] for key in keys}
