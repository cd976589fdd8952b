"""Plain statements of where a design departs from one matched resonance."""

from __future__ import annotations

from collections.abc import Sequence

from ..design import Design
from ..messages import Notice
from ..models import Mode, Resonance
from ..sweep import Band
from ..units import FREQUENCY, format_quantity
from .survey import Dip, is_coupled

# Up to this VSWR at the dip, a single resonance has within 12 % of the band of (11) at VSWR 2.
_MATCHED_VSWR = 1.2


def mode_name(m: int, n: int) -> str:
    return f"TM{m}{n}" if max(m, n) < 10 else f"TM{m},{n}"


def nearby_mode(modes: Sequence[Mode], resonance: Resonance) -> Mode | None:
    """The nearest excited mode whose excitation band, by (10), overlaps TM01's."""

    def distance(mode: Mode) -> float:
        return abs(mode.frequency - resonance.frequency)

    others = (mode for mode in modes if mode.excited and (mode.m, mode.n) != (0, 1))
    near = [mode for mode in others if distance(mode) < (mode.frequency + resonance.frequency) / resonance.q]
    return min(near, key=distance, default=None)


def bandwidth_caveats(design: Design, dip: Dip, feed_impedance: complex, neighbour: Mode | None) -> list[Notice]:
    """Why (11), which needs one parallel RLC that is matched at resonance, does not give this design's band."""
    caveats = []
    if design.network:
        caveats.append(Notice("has-network", "Equation (11) describes the antenna without its matching network."))
    if is_coupled(design):
        caveats.append(Notice("coupled", "Equation (11) holds for one resonance, and this design couples in another."))
    if not caveats:
        caveats += _match_caveats(design.reference_impedance, dip, feed_impedance)
    if neighbour:
        caveats.append(
            Notice(
                "not-single",
                "Equation (11) holds for one resonance alone, and {mode} overlaps this one.",
                mode=mode_name(neighbour.m, neighbour.n),
            )
        )
    return caveats


def _match_caveats(reference: float, dip: Dip, feed_impedance: complex) -> list[Notice]:
    if dip.vswr > _MATCHED_VSWR:
        return [
            Notice(
                "not-matched",
                "Equation (11) needs a match at resonance. There this feed sees {impedance}, not {reference} Ω.",
                impedance=format_impedance(feed_impedance),
                reference=f"{reference:g}",
            )
        ]
    if abs(feed_impedance.imag) > reference / 2:
        return [
            Notice(
                "feed-reactance",
                "Equation (11) assumes no feed reactance. This feed adds {reactance} Ω, which moves the band off the "
                "resonance.",
                reactance=f"{feed_impedance.imag:.0f}",
            )
        ]
    return []


def format_impedance(impedance: complex) -> str:
    return f"{impedance.real:.1f} {'−' if impedance.imag < 0 else '+'} j{abs(impedance.imag):.1f} Ω"


def mode_notices(modes: Sequence[Mode], neighbour: Mode | None) -> list[Notice]:
    notices = []
    if any((mode.m, mode.n) == (0, 1) and not mode.excited for mode in modes):
        notices.append(
            Notice("mode-not-excited", "The feed sits on TM01’s null and hardly excites it. Move it along the length.")
        )
    if neighbour:
        notices.append(
            Notice(
                "second-mode",
                "A second mode, {mode} at {frequency}, is near enough to change the impedance and the pattern.",
                mode=mode_name(neighbour.m, neighbour.n),
                frequency=format_quantity(neighbour.frequency, FREQUENCY, 4),
            )
        )
    return notices


def band_notices(band: Band | None) -> list[Notice]:
    if band and band.clipped:
        return [Notice("band-clipped", "The VSWR stays within the limit to the end of the span searched.")]
    return []
