"""Bands read from curves made of straight lines, whose crossings are exact. VSWR 3 is |S11| = 0.5."""

import numpy as np
import pytest

from patchband.sweep import Band, Sweep, matched_band, matched_bands, vswr

FREQUENCY = np.arange(1.0, 9.0)
TWO_DIPS = np.array([0.9, 0.1, 0.9, 0.9, 0.7, 0.3, 0.3, 0.1])


def test_reflection_and_vswr():
    sweep = Sweep(FREQUENCY[:3], np.array([75, 150, 75j]))
    assert sweep.reflection(75) == pytest.approx([0, 1 / 3, 1j])
    assert vswr(np.array([0, 1 / 3, 1, 1.2])) == pytest.approx([1, 2, np.inf, np.inf])


def test_each_band_has_interpolated_edges_and_says_when_it_is_clipped():
    assert matched_bands(FREQUENCY, TWO_DIPS, 3) == [Band(1.5, 2.5), Band(5.5, 8.0, clipped=True)]


def test_the_band_is_the_relatively_widest_or_the_nearest():
    assert matched_band(FREQUENCY, TWO_DIPS, 3).fraction == 0.5
    assert matched_band(FREQUENCY, TWO_DIPS, 3, near=4.5).low == 5.5
    assert matched_band(FREQUENCY, TWO_DIPS, 1.1) is None
