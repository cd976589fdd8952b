"""The strings that api/worker.py gives the page."""

import json
import sys

import pytest

from patchband import InputError
from patchband.api import worker
from patchband.jobs import Progress
from patchband.messages import Text


@pytest.fixture
def replies(monkeypatch):
    """Run a generator function as an operation, one reply for each time it yields."""

    def run(operation):
        monkeypatch.setattr(worker, "SLICE_SECONDS", 0)
        monkeypatch.setattr(worker, "start", lambda name, request: operation())
        worker.begin("job", "any", "{}")
        found = [json.loads(worker.step("job"))]
        while "progress" in found[-1]:
            found.append(json.loads(worker.step("job")))
        assert worker._jobs == {}
        return found

    return run


def test_progress_comes_before_the_result(replies):
    def operation():
        yield Progress(0.5, Text("Half"), best=3)
        return {"answer": 4}

    progress = {"fraction": 0.5, "stage": Text("Half").to_dict(), "best": 3}
    assert replies(operation) == [{"progress": progress}, {"result": {"answer": 4}}]


def test_a_refusal_keeps_its_field_and_template(replies):
    def operation():
        yield Progress(0)
        raise InputError("Too {what}.", field="length_mm", what="long")

    refusal = {"field": "length_mm", "message": "Too long.", "template": "Too {what}.", "values": {"what": "long"}}
    assert replies(operation)[-1] == {"refusal": refusal}


@pytest.mark.parametrize(("result", "cause"), [(lambda: 1 / 0, "ZeroDivisionError"), (object, "not JSON serializable")])
def test_our_own_errors_are_faults(replies, result, cause):
    def operation():
        yield Progress(0)
        return result()

    assert cause in replies(operation)[-1]["fault"]


def test_a_deferred_module_is_asked_for_even_behind_an_except(replies, monkeypatch):
    def operation():
        yield Progress(0)
        try:
            import not_here_yet  # noqa: F401
        except Exception:
            return "absent"

    monkeypatch.setattr(sys, "meta_path", list(sys.meta_path))
    worker.defer('{"not_here_yet": "library"}')
    assert replies(operation)[-1] == {"needs": "library"}
    worker.installed("library")
    assert replies(operation)[-1] == {"result": "absent"}
