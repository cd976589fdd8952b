"""The api's plumbing: operations, requests, plain results, messages and jobs."""

import math

import numpy as np
import pytest

from patchband import InputError, api
from patchband.api.plain import plain
from patchband.api.request import Request
from patchband.jobs import Progress, finish, portion
from patchband.messages import Notice, Text, excerpt


@pytest.mark.parametrize(
    "name", ["", "analysis", "analysis.missing", "missing.analyse", "analysis._subject", "plain.plain"]
)
def test_an_unknown_operation_is_refused(name):
    with pytest.raises(InputError, match="no operation"):
        api.call(name, {})


def test_results_are_strict_json():
    value = {"a": (np.array([1.0, np.inf]), np.float64(2), math.nan, np.bool_(True))}
    assert plain(value) == {"a": [[1.0, None], 2.0, None, True]}


def test_a_notice_keeps_its_template_for_translation():
    assert plain(Notice("code", "No {part}.", part=Text("stub"))) == {
        "code": "code",
        "message": "No stub.",
        "template": "No {part}.",
        "values": {"part": {"message": "stub", "template": "stub", "values": {}}},
    }


def test_a_quoted_value_is_short_and_on_one_line():
    assert excerpt("a\nb" + "c" * 100, limit=5) == "a bcc…"


def test_null_takes_the_default_and_a_missing_value_is_named():
    assert Request({"vswr_limit": None}).vswr_limit() == 2
    with pytest.raises(InputError, match="design: This value is needed"):
        Request({}).design()
    with pytest.raises(InputError, match="whole number"):
        Request({"points": 2.5}).count("points", (1, 10))


def test_a_sweep_in_a_request_is_sorted_and_checked():
    data = {"frequency_hz": [2, 1], "resistance_ohm": [20, 10], "reactance_ohm": [-2, 1]}
    assert Request({"sweep": data}).sweep().impedance.tolist() == [10 + 1j, 20 - 2j]
    for damaged in (data | {"reactance_ohm": [1]}, data | {"reactance_ohm": [1, None]}, {}, "text"):
        with pytest.raises(InputError, match="A sweep needs"):
            Request({"sweep": damaged}).sweep()


def test_a_portion_of_a_job_scales_its_progress_and_keeps_its_result():
    def job():
        yield Progress(0.5)
        return "done"

    assert [step.fraction for step in portion(job(), 0.5, 1.0)] == [0.75]
    assert finish(portion(job(), 0.5, 1.0)) == "done"
