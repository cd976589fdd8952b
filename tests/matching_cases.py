"""Antennas to match, and scikit-rf as an independent way to cascade a network onto them."""

import numpy as np
import skrf
from skrf.media import DefinedGammaZ0

from patchband import api
from patchband.api.plain import plain
from patchband.sweep import Sweep, matched_band

F0 = 2.8e9


def parallel_rlc(q=23, resistance=50, points=801, reach=6):
    frequency = F0 * np.linspace(1 - reach / q, 1 + reach / q, points)
    return Sweep(frequency, resistance / (1 + 1j * q * (frequency / F0 - F0 / frequency)))


def with_reflection(frequency, s11):
    return Sweep(frequency, 50 * (1 + s11) / (1 - s11))


def search(sweep, **request):
    return api.call("matching.search", {"sweep": plain(sweep), **request})


def cascaded(sweep, elements, reference_hz, reference=50):
    """S11 at the connector, from elements as the `match` command prints them."""
    frequency = skrf.Frequency.from_f(sweep.frequency, unit="Hz")
    network = skrf.Network(frequency=frequency, s=sweep.reflection(reference), z0=reference)
    for element in elements:
        # One metre is one radian at the reference frequency.
        gamma = 1j * sweep.frequency / reference_hz
        medium = DefinedGammaZ0(frequency, z0_port=reference, z0=element["impedance_ohm"], gamma=gamma)
        make = {"line": medium.line, "open-stub": medium.shunt_delay_open, "short-stub": medium.shunt_delay_short}
        network = make[element["type"]](np.radians(element["degrees"]), "m") ** network
    return network.s[:, 0, 0]


def assert_band_is_true(sweep, result, solution=None):
    """Every sample in the reported band meets the limit, and the band is the one that the samples give."""
    solution = solution or result["solutions"][0]
    low, high = solution["band_hz"]
    s11 = np.abs(cascaded(sweep, solution["elements"], result["reference_hz"], result["reference_ohm"]))
    inside = (sweep.frequency >= low) & (sweep.frequency <= high)
    assert sweep.frequency[0] <= low < high <= sweep.frequency[-1]
    assert ((1 + s11[inside]) / (1 - s11[inside])).max() <= result["vswr_limit"] + 1e-6
    found = matched_band(sweep.frequency, s11, result["vswr_limit"], (low + high) / 2)
    assert 0.95 * found.fraction < solution["bandwidth"] <= found.fraction + 1e-7
