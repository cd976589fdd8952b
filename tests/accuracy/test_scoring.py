"""The scoring itself, on a circuit whose answers are known."""

import numpy as np
import pytest

from patchband.sweep import Sweep
from scoring import errors

FREQUENCY = np.linspace(0.85e9, 1.15e9, 241)


def resonator(centre=1e9, resistance=60.0, q=25.0):
    ratio = FREQUENCY / centre
    return Sweep(FREQUENCY, resistance / (1 + 1j * q * (ratio - 1 / ratio)) + 15j * ratio)


def test_each_error_is_recovered():
    found = errors(resonator(1.012e9, 66.0, 20.0), resonator(), "probe")
    assert found["frequency"] == pytest.approx(0.012, abs=1e-4)
    assert found["resistance"] == pytest.approx(0.1, abs=1e-3)
    assert found["q"] == pytest.approx(-0.2, abs=1e-6)
    assert found["curve"] > 0.05


def test_a_scaled_curve_differs_by_its_shift_alone():
    assert errors(resonator(0.98e9), resonator(), "line") == pytest.approx({"shift": -0.02, "curve": 0}, abs=1e-3)
