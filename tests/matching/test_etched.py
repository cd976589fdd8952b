"""The etched network: against scikit-rf's microstrip, conservation of power, and its own geometry."""

import numpy as np
import pytest
import skrf
from hypothesis import given
from hypothesis import strategies as st
from skrf.media import MLine

from matching_cases import F0, parallel_rlc, search
from patchband import api
from patchband.api.plain import plain
from patchband.broadening.matching.cautions import copper_cautions
from patchband.broadening.matching.etched import COPPER, Workshop, apply_network, etched_ladder, network_sizes
from patchband.broadening.matching.ladder import State, cascade
from patchband.broadening.matching.layout import network_layout
from patchband.design import Layer, Network, NetworkElement, network_from_dict, network_to_dict
from patchband.sweep import Sweep

FR4 = Layer(0.8e-3, 4.4, 0.02)

elements = st.builds(
    NetworkElement, st.sampled_from(["line", "open-stub", "short-stub"]), st.floats(1e-4, 1e-2), st.floats(0, 0.06)
)
networks = st.builds(Network, st.just("custom"), st.just(FR4), st.lists(elements, min_size=1, max_size=8).map(tuple))


def inspect(network, **request):
    return api.call("matching.inspect", {"sweep": plain(parallel_rlc()), "network": network, **request})


@pytest.mark.filterwarnings("ignore:Conductor loss calculation invalid")
def test_a_lossy_line_agrees_with_scikit_rf():
    antenna, width, length = parallel_rlc(points=51), 1.5e-3, 0.08
    frequency = skrf.Frequency.from_f(antenna.frequency, unit="Hz")
    medium = MLine(
        frequency, z0_port=50, w=width, h=FR4.thickness, t=COPPER.thickness, ep_r=FR4.permittivity,
        tand=FR4.loss_tangent, rho=1 / COPPER.conductivity, rough=0, diel="frequencyinvariant",
    )  # fmt: skip
    line, load = medium.line(length, "m"), antenna.reflection()
    s11 = (line ** skrf.Network(frequency=frequency, s=load, z0=50)).s[:, 0, 0]
    delivered = np.abs(line.s[:, 1, 0] / (1 - line.s[:, 1, 1] * load)) ** 2 * (1 - np.abs(load) ** 2)
    connector, efficiency = apply_network(Network("custom", FR4, (NetworkElement("line", width, length),)), antenna)
    assert connector.reflection() == pytest.approx(s11, abs=0.02)  # over nearly three wavelengths, there and back
    assert efficiency == pytest.approx(delivered / (1 - np.abs(s11) ** 2), rel=0.05)


@given(networks)
def test_any_network_is_passive_and_without_loss_passes_all_the_power(network):
    antenna = parallel_rlc(points=21)
    connector, efficiency = apply_network(network, antenna)
    assert (np.abs(connector.reflection()) < 1 + 1e-9).all()
    assert ((efficiency >= 0) & (efficiency <= 1)).all()
    load = State(antenna.impedance[10], 1.0)
    ladder = etched_ladder(*network_sizes(network), Workshop(FR4).lossless(), 50, F0)
    assert cascade(ladder, load).power == pytest.approx(load.power)


@given(networks)
def test_the_layout_has_the_lengths_that_are_computed(network):
    layout = network_layout(network)
    main = sum(element.length for element in network.elements if element.type == "line")
    assert layout.strips[-1].y_max == pytest.approx(-main)
    shorts = [element.length for element in network.elements if element.type == "short-stub"]
    assert [abs(via.x) for via in layout.vias] == shorts
    board = layout.outline
    assert all(board.x_min < s.x_min and s.x_max < board.x_max and board.y_min <= s.y_min for s in layout.strips)


def test_a_sweep_from_zero_hertz_is_finite():
    network = Network("custom", FR4, (NetworkElement("line", 1e-3, 0.01), NetworkElement("short-stub", 1e-3, 0.01)))
    connector, _ = apply_network(network, Sweep(np.array([0.0, F0]), np.array([50, 50 + 0j])))
    assert abs(connector.impedance[0]) < 1e-3  # the via shorts direct current


@pytest.mark.parametrize("board", [{}, {"thickness_mm": 1.6, "permittivity": 4.4, "loss_tangent": 0.02}])
def test_searched_networks_can_be_etched(board):
    for solution in search(parallel_rlc(), network="chebyshev", order=4, board=board)["solutions"]:
        network = network_from_dict(solution["etched"]["network"])
        assert not network_layout(network).clashes
        assert min(element.width for element in network.elements) >= 0.15e-3


def test_loss_does_not_pass_for_bandwidth():
    result = search(parallel_rlc(), board={"thickness_mm": 0.8, "permittivity": 4.4, "loss_tangent": 0.03})
    best = result["solutions"][0]
    etched = best["etched"]
    assert etched["least_efficiency"] < etched["efficiency"] < 0.9
    assert "network-lossy" in {warning["code"] for warning in best["warnings"]}
    assert (
        0.8 * best["bandwidth"] < etched["lossless_band"]["fraction"] < best["bandwidth"] < etched["band"]["fraction"]
    )


def test_yield_is_whole_without_error_and_falls_with_it():
    network = search(parallel_rlc())["solutions"][0]["etched"]["network"]
    shares = [inspect(network, etching_mm=error)["etched"]["yield"]["share"] for error in (0, 0.1, 0.4)]
    assert 1 == shares[0] > shares[1] > shares[2]


@pytest.mark.parametrize(
    ("sizes", "codes"),
    [
        ([("line", 1.5, 8), ("short-stub", 3, 6), ("line", 4, 9)], set()),
        ([("line", 1.5, 8), ("short-stub", 3, 2.5), ("line", 4, 9)], {"junction-crowded"}),
        ([("line", 1.5, 8), ("short-stub", 3, 6), ("line", 4, 1)], {"junction-crowded"}),
        ([("line", 1.5, 8), ("open-stub", 9, 25)], {"strip-wide"}),
    ],
)
def test_copper_beyond_the_junction_model_is_warned_of(sizes, codes):
    network = Network("custom", FR4, tuple(NetworkElement(kind, w * 1e-3, size * 1e-3) for kind, w, size in sizes))
    assert {notice.code for notice in copper_cautions(network, F0, 50)} == codes


def test_a_network_tuned_into_trouble_is_told_so():
    stub = NetworkElement("open-stub", 1.5e-3, 0.0145)  # about a quarter wave, so it shorts the line
    result = inspect(network_to_dict(Network("custom", FR4, (NetworkElement("line", 1e-4, 0.01), stub, stub, stub))))
    assert result["etched"] is None
    assert {"stubs-clash", "strip-narrow"} <= {warning["code"] for warning in result["warnings"]}
