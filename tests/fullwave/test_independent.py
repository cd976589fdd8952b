"""The solver's microstrip line against scikit-rf's closed forms. Whole antennas are scored in tests/accuracy."""

import numpy as np
import pytest
import skrf
from skrf.media import MLine

from patchband.constants import C0
from patchband.design import Design, Layer, LineFeed, Patch
from patchband.jobs import finish
from patchband.models.fullwave import STANDARD
from patchband.models.fullwave.geometry import Span, through_line
from patchband.models.fullwave.stack import Stack
from patchband.models.fullwave.system import build
from patchband.models.microstrip import Metal

FREQUENCY = 1e7


def line_constants(width, permittivity, thickness):
    """Impedance and effective permittivity, from how a shorted and an open line change with their length."""
    design = Design((Layer(1e-3, permittivity),), (Patch(0.1, 0.1),), LineFeed(width), None, thickness)
    reactive = []
    for lead in (0.04, 0.08):
        stack, segment = Stack(design.layers, Metal.of(design)), Span(0.7 * FREQUENCY, 1.3 * FREQUENCY)
        system = finish(build(through_line(design, width, lead), stack, segment, STANDARD))
        own, mutual = system.ports(np.array([FREQUENCY]))[0][0, 0]
        reactive.append([(own - mutual).imag, (1 / (own + mutual)).imag])
    inductance, capacitance = np.diff(reactive, axis=0)[0] / (0.04 * 2 * np.pi * FREQUENCY)
    return np.sqrt(inductance / capacitance), inductance * capacitance * C0**2


@pytest.mark.filterwarnings("ignore:Conductor loss calculation invalid")
@pytest.mark.parametrize(
    ("width", "permittivity", "thickness"), [(0.3e-3, 9.8, 0), (2e-3, 4.4, 0), (2e-3, 4.4, 35e-6), (15e-3, 2.2, 35e-6)]
)
def test_line_agrees_with_hammerstad_and_jensen(width, permittivity, thickness):
    frequency = skrf.Frequency.from_f([FREQUENCY], unit="Hz")
    oracle = MLine(frequency, w=width, h=1e-3, t=thickness or None, ep_r=permittivity, tand=0, disp="none", z0_port=50)
    impedance, effective = line_constants(width, permittivity, thickness)
    assert impedance == pytest.approx(oracle.z0_characteristic.real[0], rel=0.005)
    assert effective == pytest.approx(oracle.ep_reff_f.real[0], rel=0.005)
