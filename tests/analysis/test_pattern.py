"""Pattern figures against sources whose answers are known in closed form, and the pattern's break-up."""

import math
from types import SimpleNamespace

import numpy as np
import pytest

from patchband import api
from patchband.design import design_to_dict
from patchband.models import PowerSplit
from patchband.models.paper.antennas import THICK_OFF_CENTRE, THIN
from patchband.pattern import directivity, summary


def source(amplitude):
    """A purely co-polar source with a given amplitude pattern and 80 % efficiency."""
    return SimpleNamespace(
        far_field=lambda f, theta, phi: (amplitude(theta, phi) * np.sin(phi), amplitude(theta, phi) * np.cos(phi)),
        power_split=lambda f: PowerSplit(0.8, 0.2, 0, 0),
    )


@pytest.mark.parametrize("n", [1, 2, 5])
def test_cosine_beam(n):
    beam = source(lambda theta, phi: np.cos(theta) ** n)
    found = summary(beam, 1e9)
    assert (found.directivity, found.broadside, directivity(beam, 1e9)) == pytest.approx([2 * (2 * n + 1)] * 3)
    assert found.gain == pytest.approx(0.8 * 2 * (2 * n + 1))
    assert found.cross_polar < 1e-20
    for cut in (found.e_plane, found.h_plane):
        assert cut.beamwidth == pytest.approx(2 * math.degrees(math.acos(0.5 ** (0.5 / n))), abs=0.02)
        assert cut.tilt == 0


def test_a_beam_tilted_towards_minus_y():
    lean = math.sin(math.radians(-20))
    found = summary(source(lambda theta, phi: np.exp(-8 * (np.sin(theta) * np.sin(phi) - lean) ** 2)), 1e9)
    assert (found.e_plane.tilt, found.h_plane.tilt) == (-20, 0)
    assert found.h_plane.beamwidth is None  # level from horizon to horizon


def pattern(design, **options):
    return api.call("analysis.pattern", {"design": design_to_dict(design), "model": "paper", **options})


def test_a_feed_on_the_centre_line_leaves_the_e_plane_free_of_cross_polar_field():
    assert max(pattern(THIN)["e_plane"]["cross_db"]) == -100


def test_the_pattern_breaks_up_at_the_edges_of_the_pattern_band():
    # The paper's Fig. 2: good inside 2242 to 3249 MHz, distorted near the edge.
    inside, *edges = (pattern(THICK_OFF_CENTRE, frequency_hz=f) for f in (2900e6, 2242e6, 3249e6))
    assert inside["cross_polar_db"] < -15
    assert all(edge["cross_polar_db"] > inside["cross_polar_db"] + 8 for edge in edges)


def test_the_pattern_sweep_repeats_single_patterns():
    request = {"design": design_to_dict(THICK_OFF_CENTRE), "model": "paper", "start_hz": 2e9, "stop_hz": 4e9}
    swept, single = (
        api.call("analysis.pattern_sweep", request | {"points": 3}),
        pattern(THICK_OFF_CENTRE, frequency_hz=3e9),
    )
    for key in ("directivity_dbi", "broadside_dbi", "cross_polar_db"):
        assert swept[key][1] == pytest.approx(single[key])
