"""The mode sum and the radiation integrals against closed forms."""

import math

import numpy as np
import pytest

from patchband.constants import C0, EPS0, ETA0, MU0
from patchband.design import Layer
from patchband.models.modal import Cavity, Port, edge_field, probe_port
from patchband.models.paper import PaperSolution
from patchband.models.paper.antennas import THICK, THIN, THIN_EDGE_FED
from patchband.models.paper.pattern_band import excitation_width
from patchband.models.paper.quality import radiation_resistance, two_slot_field
from patchband.models.paper.surface_waves import surface_wave_notices

A, B, H, PERMITTIVITY = 0.048, 0.033, 0.002, 2.4
CAPACITANCE = EPS0 * PERMITTIVITY * A * B / H


def cavity(*ports, q=1e9):
    return Cavity(A, B, PERMITTIVITY, CAPACITANCE, q, ports)


def test_a_small_pair_of_slots_is_one_magnetic_dipole():
    # A short slot in a half space has R = 3 eta lambda^2 / (4 pi a^2); two in phase radiate four times as much.
    assert radiation_resistance(1e-3, 1e-3, 1.0) == pytest.approx(3 * ETA0 / (16 * math.pi * 1e-6), rel=1e-5)


def test_far_below_resonance_the_cavity_is_a_capacitor():
    impedance = cavity(probe_port(0.01, -0.005, 5e-4)).impedance_matrix(np.array([1e6]))[0, 0, 0]
    assert impedance == pytest.approx(1 / (2j * math.pi * 1e6 * CAPACITANCE), rel=1e-5)


def test_ports_across_both_ends_make_a_parallel_plate_line():
    frequency = np.array([0.4e9, 2e9, 3.7e9, 5.1e9, 13e9, 40e9])
    phase = 2 * np.pi * frequency * math.sqrt(PERMITTIVITY) / C0 * B
    line = ETA0 / math.sqrt(PERMITTIVITY) * H / A
    z = cavity(Port(0, -B / 2, A), Port(0, B / 2, A)).impedance_matrix(frequency)
    assert z[0, 0] == pytest.approx(-1j * line / np.tan(phase), abs=0.02)
    assert z[0, 1] == pytest.approx(-1j * line / np.sin(phase), abs=0.02)


def test_a_thinner_probe_adds_the_inductance_of_a_coaxial_shell():
    frequency = np.array([2e9])
    thick, thin = (cavity(probe_port(0.004, -0.005, r)).impedance_matrix(frequency)[0, 0, 0] for r in (2e-4, 2e-5))
    assert (thin - thick).imag == pytest.approx(2e9 * MU0 * H * math.log(10), rel=2e-3)


def test_resistance_at_resonance_follows_from_18_and_the_mode_shape():
    solution = PaperSolution(THIN_EDGE_FED)
    resonance = solution.resonance()
    shape = math.cos(math.pi * 1.25 / 33.5) ** 2  # the edge lies h/2 inside a cavity b + h long
    resistance = solution.impedance(np.array([resonance.frequency]))[0].real
    assert resistance == pytest.approx(solution.radiation_resistance * resonance.efficiency * shape, rel=0.01)


@pytest.mark.parametrize("ratio", [1.2, math.sqrt(5), 6])
def test_excitation_width_is_that_of_a_swept_rlc(ratio):
    frequency = np.linspace(0.5, 2, 150_001)
    above = frequency[np.abs(1 / (1 + 11.3j * (frequency - 1 / frequency))) >= 1 / ratio]
    assert excitation_width(1.0, 11.3, ratio) == pytest.approx(np.ptp(above), abs=3e-5)


@pytest.mark.parametrize("phi", [0.0, np.pi / 2])
def test_four_edges_give_15_in_the_principal_planes(phi):
    theta, phi = np.linspace(0, np.pi / 2, 19), np.array(phi)
    ours = edge_field(A, B, np.array([0]), np.array([1]), np.array([1 + 0j]), 3e9, theta, phi)
    assert np.abs(ours) == pytest.approx(np.abs(two_slot_field(A, B, C0 / 3e9, theta, phi)), abs=1e-12)


def test_surface_waves_take_the_share_given():
    solution = PaperSolution(THICK, 0.04)
    split = solution.power_split(solution.resonance().frequency)
    assert split.surface_wave == pytest.approx(0.04)
    assert sum(vars(split).values()) == pytest.approx(1)


def test_air_has_no_surface_wave():
    assert PaperSolution(THIN.with_layer(permittivity=1.0), "auto").resonance().q_surface_wave == math.inf


@pytest.mark.parametrize(
    ("wavelengths", "permittivity", "codes"),
    [
        (0.089, 2.3, []),
        (0.091, 2.3, ["strong-surface-waves"]),
        (0.22, 2.3, ["strong-surface-waves", "te1-surface-wave"]),
        (0.085, 10.2, ["te1-surface-wave"]),
        (0.3, 1.0, []),
    ],
)
def test_surface_wave_warnings(wavelengths, permittivity, codes):
    assert [notice.code for notice in surface_wave_notices(Layer(wavelengths, permittivity), C0)] == codes
