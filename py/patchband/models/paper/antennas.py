"""The paper's antennas. Our copy lacks the figures that gave their feeds, so the feeds are our own choice."""

from __future__ import annotations

from dataclasses import replace

from ...constants import FOIL_THICKNESS
from ...design import Design, Layer, LineFeed, Patch, ProbeFeed
from ...units import MM

_CONDUCTIVITY = 2.7e7


def _probe_fed(name: str, a: float, b: float, h: float, permittivity: float, y: float) -> Design:
    layer, patch = Layer(h * MM, permittivity, 0.001), Patch(a * MM, b * MM)
    return Design((layer,), (patch,), ProbeFeed(0.0, y * MM), _CONDUCTIVITY, FOIL_THICKNESS, name=name)


THIN = _probe_fed("The paper's thin antenna", 46, 31, 2.5, 2.55, -6.5)
THICK = _probe_fed("The paper's thick antenna", 43, 29, 5, 2.55, -8)
# A 50 ohm line on this substrate is 7 mm wide.
THIN_EDGE_FED = replace(THIN, feed=LineFeed(7 * MM), name="The paper's thin antenna, edge-fed")
# The printed pattern band counts TM10 and TM11, which only a feed off the centre line excites.
THICK_OFF_CENTRE = replace(THICK.with_feed(x=8 * MM), name="The paper's thick antenna, fed off centre")
# The size is inferred from the printed f10 and f01.
MANY_MODES = _probe_fed("The patch of the paper's Fig. 3 (size inferred)", 212, 147, 1.6, 2.62, -60)

ANTENNAS = {
    "paper-thin": THIN,
    "paper-thin-edge": THIN_EDGE_FED,
    "paper-thick": THICK,
    "paper-thick-off-centre": THICK_OFF_CENTRE,
    "paper-fig3": MANY_MODES,
}
