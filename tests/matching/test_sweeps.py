"""Sweeps as instruments give them, and goals as users set them. One RLC resonance allows two stubs sqrt(3) / Q."""

import numpy as np
import pytest

from matching_cases import F0, assert_band_is_true, cascaded, parallel_rlc, search, with_reflection
from patchband import InputError, api
from patchband.api.plain import plain
from patchband.broadening.matching.goal import Goal
from patchband.broadening.matching.search import find_matches
from patchband.jobs import finish
from patchband.sweep import Sweep

IDEAL = np.sqrt(3) / 23


def codes(result):
    return {warning["code"] for warning in result["solutions"][0]["warnings"]}


def noisy(sweep, size, seed=1):
    scatter = np.random.default_rng(seed).normal(0, size, (len(sweep.frequency), 2)) @ [1, 1j]
    return with_reflection(sweep.frequency, sweep.reflection() + scatter)


def two_resonances():
    frequency = np.linspace(0, 8e9, 3201)
    ratios = (np.maximum(frequency, 1) / F0, np.maximum(frequency, 1) / (2 * F0))
    return Sweep(frequency, sum(r / (1 + 23j * (x - 1 / x)) for r, x in zip((90, 50), ratios, strict=True)))


@pytest.mark.parametrize(("network", "order"), [("double-stub", None), ("chebyshev", 3)])
@pytest.mark.parametrize(("size", "kept"), [(0.003, 0.88), (0.01, 0.75)])
def test_noise_never_breaks_the_band(size, kept, network, order):
    antenna = noisy(parallel_rlc(points=1601), size)
    result = search(antenna, network=network, order=order)
    assert_band_is_true(antenna, result)
    assert result["solutions"][0]["bandwidth"] > kept * IDEAL
    assert "sweep-noisy" in codes(result)


def test_the_longest_sweep():
    antenna = noisy(parallel_rlc(points=200_000, reach=20), 0.001)
    (best,) = finish(find_matches(antenna, "double-stub", quick=True))
    inside = (antenna.frequency >= best.band.low) & (antenna.frequency <= best.band.high)
    assert np.abs(best.circuit.apply(antenna).reflection()[inside]).max() <= 1 / 3
    assert best.band.fraction > 0.9 * IDEAL


def test_a_coarse_sweep_holds_between_its_points():
    result = search(parallel_rlc(points=41))
    best, fine = result["solutions"][0], parallel_rlc(points=4001)
    inside = (fine.frequency >= best["band_hz"][0]) & (fine.frequency <= best["band_hz"][1])
    assert np.abs(cascaded(fine, best["elements"], result["reference_hz"])[inside]).max() < 1.02 / 3
    assert best["bandwidth"] > 0.9 * IDEAL
    assert "sweep-coarse" in codes(result)


def test_a_band_stops_at_the_end_of_the_sweep():
    antenna = parallel_rlc(reach=0.5)
    result = search(antenna)
    assert result["solutions"][0]["band_hz"] == pytest.approx(antenna.frequency[[0, -1]])
    assert result["solutions"][0]["clipped"]
    assert "band-clipped" in codes(result)


def test_the_fundamental_is_matched_though_another_dip_is_deeper():
    result = search(two_resonances())
    low, high = result["solutions"][0]["band_hz"]
    assert low < F0 < high
    assert "other-dips" in codes(result)
    low, high = search(two_resonances(), frequency_hz="5.6 GHz")["solutions"][0]["band_hz"]
    assert low < 2 * F0 < high


def test_a_cable_does_not_lower_the_bode_fano_limit():
    bare = parallel_rlc(points=1601)
    antenna = with_reflection(bare.frequency, bare.reflection() * np.exp(-4j * np.pi * bare.frequency * 1e-9))
    result = search(antenna)
    assert_band_is_true(antenna, result)
    assert result["q"] == pytest.approx(23, rel=0.02)


@pytest.mark.parametrize(("limit", "reference"), [(1.2, 50), (1.5, 75), (3, 50)])
def test_other_limits_and_references(limit, reference):
    antenna = parallel_rlc(points=3201)
    result = search(antenna, vswr_limit=limit, impedance_ohm=reference)
    assert_band_is_true(antenna, result)
    assert result["solutions"][0]["bandwidth"] > 0.9 * np.sqrt(limit**2 - 1) / 23
    assert {element["impedance_ohm"] for element in result["solutions"][0]["elements"]} == {reference}


def test_a_centred_band_is_centred():
    goal = Goal(frequency=0.99 * F0, centred=True)
    best = finish(find_matches(parallel_rlc(), "double-stub", goal))[0]
    assert best.band.centre == pytest.approx(goal.frequency, rel=5e-4)
    assert best.band.fraction > 0.9 * IDEAL


def test_a_search_reports_its_best_so_far_and_repeats_itself():
    request = {"sweep": plain(parallel_rlc()), "network": "chebyshev", "order": 2}
    steps = list(api.start("matching.search", request))
    fractions = [step.fraction for step in steps]
    assert fractions == sorted(fractions)
    assert any(step.best and step.best["solutions"] for step in steps[: len(steps) // 2])
    assert api.call("matching.search", request) == api.call("matching.search", request)


def test_the_comparison_rises_with_the_order_and_stays_under_the_limit():
    result = api.call("matching.compare", {"sweep": plain(parallel_rlc())})
    widths = {(row["network"], row["order"]): row["bandwidth"] for row in result["rows"]}
    ladder = [widths["single-stub", None], *(widths["chebyshev", order] for order in (2, 3, 4))]
    assert ladder == sorted(ladder)
    assert result["unmatched_band"]["fraction"] < min(widths.values())
    assert max(widths.values()) < result["bode_fano_bandwidth"]


@pytest.mark.parametrize(
    ("sweep", "request_", "reason"),
    [
        (parallel_rlc(points=3), {}, "at least 4 frequencies"),
        (parallel_rlc(resistance=1e-3), {}, "reflects nearly all"),
        (parallel_rlc(), {"frequency_hz": 9e9}, "frequency_hz: .* within the sweep"),
        (parallel_rlc(), {"network": "chebyshev", "order": 5}, "order: .* 2 to 4"),
        (parallel_rlc(), {"order": 2}, "Only a Chebyshev"),
        (parallel_rlc(), {"board": {"permittivity": 0.5}}, "board.permittivity"),
        (parallel_rlc(), {"impedance_ohm": 900}, "impedance_ohm: A microstrip line"),
        (parallel_rlc(resistance=3000), {"network": "quarter-wave"}, "No network of this kind"),
    ],
)
def test_refusals_name_the_cause(sweep, request_, reason):
    with pytest.raises(InputError, match=reason):
        search(sweep, **request_)
