"""The fast sums against slow ones that share no code with them."""

import numpy as np
import pytest
from scipy.integrate import dblquad

from patchband.constants import C0, EPS0, ETA0, MU0
from patchband.models.modal import Cavity, Port, edge_field
from patchband.models.paper.quality import radiation_resistance

A, B, H, PERMITTIVITY = 0.048, 0.033, 0.002, 2.4


@pytest.mark.parametrize(("a", "b"), [(0.47, 0.32), (0.2, 0.5), (3.0, 0.3)])
def test_radiation_resistance_against_18_as_printed(a, b):
    def integrand(phi, theta):
        slot = np.sin(np.pi * a * np.sin(theta) * np.cos(phi)) ** 2 / np.sin(theta)
        pair = np.cos(np.pi * b * np.sin(theta) * np.sin(phi)) ** 2
        return slot * pair * (np.tan(phi) ** 2 + np.cos(theta) ** 2)

    quadrant = dblquad(integrand, 0, np.pi / 2, 0, np.pi / 2, epsrel=1e-7)[0]
    assert 1 / radiation_resistance(a, b, 1.0) == pytest.approx((2 / np.pi) ** 2 / ETA0 * 4 * quadrant, rel=1e-6)


@pytest.mark.parametrize("frequency", [1e9, 2.8e9, 5.5e9, 12e9])
def test_impedance_against_the_plain_double_sum(frequency):
    ports = (Port(0.004, -0.0065, 0.003), Port(-0.01, B / 2, 0.005))
    m, n = np.arange(200)[:, None], np.arange(4000)
    norm = np.sqrt(np.where(m, 2, 1) * np.where(n, 2, 1) / (A * B))
    fields = [
        norm * np.cos(m * np.pi * (p.x / A + 0.5)) * np.sinc(m * p.width / 2 / A) * np.cos(n * np.pi * (p.y / B + 0.5))
        for p in ports
    ]
    omega = 2 * np.pi * frequency
    denominator = (m * np.pi / A) ** 2 + (n * np.pi / B) ** 2 - omega**2 * PERMITTIVITY / C0**2
    expected = [[1j * omega * MU0 * H * np.sum(u * v / denominator) for u in fields] for v in fields]
    cavity = Cavity(A, B, PERMITTIVITY, EPS0 * PERMITTIVITY * A * B / H, 1e12, ports)
    assert cavity.impedance_matrix(np.array([frequency]))[..., 0] == pytest.approx(np.array(expected), abs=0.1)


def test_far_field_against_magnetic_currents_summed_round_the_edge():
    m, n, voltage = np.array([0, 0, 1, 2, 3]), np.array([0, 1, 1, 0, 2]), np.array([0.3, 1, 0.5j, -0.4, 0.2 + 0.1j])
    frequency, theta, phi = 4e9, 0.9, 0.6
    k = 2 * np.pi * frequency / C0
    outward = np.array([np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)])
    corners = np.array([[-A, -B, 0], [A, -B, 0], [A, B, 0], [-A, B, 0]]) / 2
    moment = np.zeros(3, complex)
    for start, end in zip(corners, np.roll(corners, -1, axis=0), strict=True):
        points = start + (np.arange(2000)[:, None] + 0.5) / 2000 * (end - start)
        shape = np.cos(m * np.pi * (points[:, :1] / A + 0.5)) * np.cos(n * np.pi * (points[:, 1:2] / B + 0.5))
        # M = 2 E x n runs anticlockwise for an upward field.
        moment += 2 * np.mean(shape @ voltage * np.exp(1j * k * points @ outward)) * (end - start)
    field = 1j * k / (4 * np.pi) * np.cross(outward, moment)
    unit_phi = np.array([-np.sin(phi), np.cos(phi), 0])
    expected = (field @ np.cross(unit_phi, outward), field @ unit_phi)
    assert edge_field(A, B, m, n, voltage, frequency, np.array(theta), np.array(phi)) == pytest.approx(
        expected, abs=1e-6
    )
