"""Etched networks against openEMS's field solution of the same copper, from scripts/network_reference.py."""

import json
from pathlib import Path

import numpy as np
import pytest
import skrf

from matching_cases import parallel_rlc, with_reflection
from patchband.broadening.matching.etched import apply_network
from patchband.design import network_from_dict
from patchband.models.microstrip import PERFECT_METAL
from patchband.sweep import matched_bands, vswr
from reference_cases import reference_sweep

FOLDER = Path(__file__).parents[1] / "data" / "networks"


def stored(name):
    data = json.loads((FOLDER / f"{name}.json").read_text())
    data["board"]["loss_tangent"] = 0
    return network_from_dict(data), skrf.Network(FOLDER / f"{name}.s2p")


def both_ways(name, load):
    """Frequencies, and |S11| at the connector by openEMS and by the model."""
    network, field = stored(name)
    antenna = load(field.f)
    expected = field.flipped() ** skrf.Network(frequency=field.frequency, s=antenna, z0=50)
    modelled, _ = apply_network(network, with_reflection(field.f, antenna), PERFECT_METAL)
    return field.f, np.abs(expected.s[:, 0, 0]), np.abs(modelled.reflection())


def thin_patch(frequency):
    antenna = reference_sweep("paper-thin")
    return np.interp(frequency, antenna.frequency, antenna.reflection())


def resonator(frequency):
    antenna = parallel_rlc()
    return np.interp(frequency, antenna.frequency, antenna.reflection())


@pytest.mark.parametrize("name", ["double-stub", "wide-strips"])
def test_a_matched_patch_has_the_same_edges_and_ripple(name):
    frequency, *curves = both_ways(name, thin_patch)
    edges = [(bands[0].low, bands[-1].high) for bands in (matched_bands(frequency, curve) for curve in curves)]
    assert edges[1] == pytest.approx(edges[0], rel=0.003)
    middle = np.abs(frequency - np.mean(edges[0])) < np.ptp(edges[0]) / 3
    assert curves[1][middle].max() == pytest.approx(curves[0][middle].max(), abs=0.015)


@pytest.mark.parametrize(
    ("name", "load", "highest"),
    [
        ("thin-two-stubs", thin_patch, 2),
        ("rlc-order-2-ceramic", resonator, 2),
        ("thin-order-3", thin_patch, 2.2),
        ("rlc-order-3", resonator, 2.2),
        ("rlc-order-4", resonator, 2.5),
    ],
)
def test_searched_networks_keep_their_band(name, load, highest):
    """Without any loss. Orders 3 and 4 cross VSWR 2, and are held to what docs/matching.md reports."""
    frequency, *curves = both_ways(name, load)
    edges = [(bands[0].low, bands[-1].high) for bands in (matched_bands(frequency, curve) for curve in curves)]
    assert edges[1] == pytest.approx(edges[0], rel=0.008)
    assert vswr(curves[0][np.abs(frequency - np.mean(edges[1])) < 0.45 * np.ptp(edges[1])].max()) < highest


def test_stubs_seven_times_as_wide_as_their_lines_resonate_where_they_should():
    frequency, expected, modelled = both_ways("uneven", lambda f: 0j * f)
    assert frequency[modelled.argmin()] == pytest.approx(frequency[expected.argmin()], rel=0.015)
