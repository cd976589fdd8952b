"""Both accurate models against the stored openEMS sweeps, by the project's targets."""

import pytest

from reference_cases import reference_names
from scoring import TARGETS, case_errors, mean_and_worst


@pytest.mark.parametrize(("model", "kind"), TARGETS)
def test_meets_its_targets(model, kind):
    rows = [case_errors(name, model, kind) for name in reference_names(kind)]
    for key, (mean, worst) in TARGETS[model, kind].items():
        reached = mean_and_worst(rows, key)
        assert reached[0] <= mean, key
        assert reached[1] <= worst, key
