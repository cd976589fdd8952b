"""The solver against its own output at other settings, and its limits. These show stability, not truth."""

from dataclasses import replace

import numpy as np
import pytest

from patchband import InputError, api
from patchband.design import Layer, LineFeed, LoadingStub, Patch, design_to_dict
from patchband.models import fullwave
from patchband.models.fullwave.segments import Segments
from patchband.sweep import Sweep, single_resonance_bandwidth
from reference_cases import reference_design

THIN = reference_design("paper-thin")
CLOSE_STACK = replace(
    THIN,
    layers=(Layer(0.8e-3, 2.2), Layer(0.5e-3, 2.2)),
    patches=(THIN.driven, Patch(38e-3, 34e-3, layer=1)),
)


@pytest.mark.parametrize("design", [THIN, reference_design("stacked-air"), CLOSE_STACK])
def test_the_estimate_bounds_the_distance_to_a_finer_solve(design):
    standard, fine = (fullwave.solve(design, each).resonance().frequency for each in (fullwave.STANDARD, fullwave.FINE))
    estimate = fullwave.convergence(design, 0.9 * standard, 1.1 * standard)
    assert abs(standard / fine - 1) < estimate["frequency_change"] < 0.002


@pytest.mark.parametrize("number", [0, 1, 2])
def test_segments_join(number):
    seam = Segments(THIN).span(number).low
    below, above = fullwave.solve(THIN).impedance(seam * np.array([1 - 1e-9, 1 + 1e-9]))
    assert below == pytest.approx(above, rel=0.01)


def test_a_scan_of_probe_positions_equals_separate_solves():
    offsets, frequency = (-12e-3, -6e-3), np.linspace(2.6e9, 3e9, 9)
    scanned = fullwave.probe_scan(THIN, offsets, frequency, fullwave.STANDARD)
    for offset, impedance in zip(offsets, scanned, strict=True):
        assert impedance == pytest.approx(fullwave.solve(THIN.with_feed(y=offset)).impedance(frequency), rel=0.01)


def test_the_resonance_of_a_wide_edge_feed_is_its_dip():
    solution, frequency = fullwave.solve(replace(THIN, feed=LineFeed(7e-3))), np.linspace(2.6e9, 3.1e9, 501)
    z = solution.impedance(frequency)
    assert solution.resonance().frequency == pytest.approx(frequency[np.argmin(np.abs((z - 50) / (z + 50)))], abs=1e6)


def test_a_line_fed_q_gives_the_band_of_the_sweep():
    """Equation (11), on a patch that is matched."""
    solution = fullwave.solve(reference_design("inset-ptfe-10g"))
    resonance = solution.resonance()
    frequency = resonance.frequency * np.linspace(0.95, 1.05, 201)
    band = Sweep(frequency, solution.impedance(frequency)).band(3.0)
    assert band.fraction == pytest.approx(single_resonance_bandwidth(resonance.q, 3.0), rel=0.1)


def test_a_design_may_hold_numpy_numbers():
    design = THIN.with_patch(width=np.float64(46e-3), length=np.float64(31.001e-3))
    assert fullwave.solve(design).resonance().q == pytest.approx(fullwave.solve(THIN).resonance().q, rel=1e-3)


def test_a_span_too_high_is_refused_before_any_work():
    with pytest.raises(InputError, match="too large for the full-wave solver"):
        next(fullwave.prepare(THIN, 1e9, 1e12))
    with pytest.raises(InputError, match="too large for the full-wave solver"):
        fullwave.solve(THIN).impedance(np.linspace(1e9, 1e12, 50))


def test_it_warns_outside_its_range():
    def codes(design):
        return [notice.code for notice in fullwave.solve(design).notices()]

    assert codes(THIN) == []
    assert codes(THIN.with_layer(thickness=13e-3)) == ["long-feed"]
    assert codes(replace(THIN, metal_thickness=0.8e-3)) == ["thick-metal"]


def test_metal_in_the_way_is_refused():
    patches = (THIN.driven, Patch(46e-3, 30e-3, y=-33e-3), Patch(46e-3, 30e-3, y=33e-3))
    with pytest.raises(InputError, match="in the way of the feed line"):
        replace(THIN, patches=patches, feed=LineFeed(3e-3))
    with pytest.raises(InputError, match=r"shorter than 2\.5 mm"):
        replace(THIN, patches=patches, stub=LoadingStub(1e-3, 5e-3))


def test_the_current_map_has_each_layer_and_no_current_off_the_metal():
    lower, upper = api.call("fullwave.inside", {"design": design_to_dict(reference_design("stacked-air"))})["currents"]
    for found, half_length in ((lower, 15.5), (upper, 20.5)):
        on_metal = [row[0] is not None for row in found["magnitude_a_per_m"]]
        assert on_metal == [abs(y) <= half_length for y in found["y_mm"]]
