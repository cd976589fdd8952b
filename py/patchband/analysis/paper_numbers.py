"""Each number that the paper prints, beside what its model gives now and what it reports as measured."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..broadening.matching.prototype import bode_fano_bandwidth
from ..constants import C0
from ..design import Design
from ..messages import Text
from ..models import solve
from ..models.paper import PaperSolution
from ..models.paper.antennas import MANY_MODES, THICK, THICK_OFF_CENTRE, THIN, THIN_EDGE_FED
from ..models.paper.frequencies import mode_frequency
from ..models.paper.pattern_band import pattern_band
from ..models.paper.quality import chart_value
from ..models.paper.surface_waves import PAPER_SHARE, te1_cutoff_thickness
from ..sweep import Band, single_resonance_bandwidth
from .conditions import mode_name

_FIG3_MHZ = {(1, 0): 436, (0, 1): 627, (1, 1): 764, (2, 0): 872, (2, 1): 1074, (0, 2): 1254}
_FIG3_MHZ |= {(3, 0): 1308, (1, 2): 1327, (3, 1): 1450, (2, 2): 1527, (4, 0): 1744, (3, 2): 1812}
_PRINTED_THICK_Q = 11.3


@dataclass(frozen=True)
class Number:
    """`printed` and `measured` are as the paper writes them, in `unit`, and `computed` is in the same unit.

    `cavity` is the default model's value, where there is a measurement to hold it against.
    `remark` names the misprint or weak point that bears on this number.
    """

    label: Text
    printed: str | None
    computed: float | None
    unit: str = ""
    measured: str | None = None
    cavity: float | None = None
    remark: str | None = None

    @property
    def difference(self) -> float | None:
        return self.computed / float(self.printed) - 1 if self.printed and self.computed else None


def paper_numbers() -> dict[str, list[Number]]:
    return {
        "thin": _thin(),
        "thick": _thick(),
        "pattern": _pattern(),
        "modes": _modes(),
        "chart": _chart(),
        "quoted": _quoted(),
    }


def _thin() -> list[Number]:
    solution = PaperSolution(THIN)
    r, better = solution.resonance(), solve(THIN, "cavity").resonance()
    mhz = r.frequency / 1e6
    edge_fed_mhz = PaperSolution(THIN_EDGE_FED).resonance().frequency / 1e6
    return [
        Number(Text("Effective permittivity (4)"), "2.40", solution.cavity.permittivity),
        Number(
            Text("Resonance (5), against the probe-fed band"),
            "2890",
            mhz,
            "MHz",
            "2770–2870",
            better.frequency / 1e6,
            "high",
        ),
        Number(
            Text("Resonance (5), against the edge-fed band"),
            "2890",
            edge_fed_mhz,
            "MHz",
            "2775–2875",
            solve(THIN_EDGE_FED, "cavity").resonance().frequency / 1e6,
            "high",
        ),
        Number(Text("Wavelength"), "103.8", 1e3 * C0 / r.frequency, "mm"),
        Number(
            Text("Radiation Q × h/λ (19)"), "0.57", r.q_radiation * _wavelengths(THIN, r.frequency), remark="tangent"
        ),
        Number(Text("Radiation Q (19)"), "23.7", r.q_radiation),
        Number(Text("Conductor Q (20)"), "1388", r.q_conductor, remark="conductivity"),
        Number(Text("Dielectric Q (21)"), "1000", r.q_dielectric),
        Number(Text("1/Q (13)"), "0.0439", 1 / r.q),
        Number(Text("Q (13)"), "22.8", r.q),
        Number(Text("Bandwidth at VSWR 2 (11)"), "3.1", _percent(r.q), "%", "3.5", _percent(better.q)),
    ]


def _thick() -> list[Number]:
    solution = PaperSolution(THICK)
    r, corrected = solution.resonance(), PaperSolution(THICK, PAPER_SHARE).resonance()
    better = solve(THICK, "cavity").resonance()
    thickness = _wavelengths(THICK, r.frequency)
    dipole_share = PaperSolution(THICK, "auto").power_split(r.frequency).surface_wave
    return [
        Number(Text("Effective permittivity (4)"), "2.32", solution.cavity.permittivity, remark="permittivity"),
        Number(
            Text("Resonance (5), against the probe-fed band"),
            "2908",
            r.frequency / 1e6,
            "MHz",
            "2700–2970",
            better.frequency / 1e6,
            "band",
        ),
        Number(Text("Thickness in wavelengths"), "0.048", thickness),
        Number(Text("Radiation Q × h/λ (19)"), "0.58", r.q_radiation * thickness, remark="chart"),
        Number(Text("Q (13)"), "11.8", r.q),
        Number(Text("Bandwidth at VSWR 2 (11)"), "6.0", _percent(r.q), "%", "6.6", _percent(better.q), "band"),
        Number(Text("Q with 4 % lost to surface waves"), "11.3", corrected.q),
        Number(Text("Bandwidth with 4 % lost to surface waves"), "6.3", _percent(corrected.q), "%", "6.6"),
        Number(
            Text("Surface-wave share: its estimate, against a dipole’s"), "4", 100 * dipole_share, "%", remark="share"
        ),
    ]


def _pattern() -> list[Number]:
    solution = PaperSolution(THICK_OFF_CENTRE, PAPER_SHARE)
    band = pattern_band(solution.modes(), _PRINTED_THICK_Q)
    own = pattern_band(solution.modes(), solution.resonance().q)
    square = PaperSolution(THIN.with_patch(width=THIN.driven.length))
    square_top = pattern_band(square.modes(), square.resonance().q).high / square.resonance().frequency
    return [
        Number(Text("Lower neighbour, TM10 (6)"), "2060", band.lower.frequency / 1e6, "MHz", remark="permittivity"),
        Number(Text("Upper neighbour, TM11 (6)"), "3564", band.upper.frequency / 1e6, "MHz", remark="permittivity"),
        Number(Text("Half-width of TM10 at Q = 11.3 (10)"), "182", band.lower_margin / 1e6, "MHz"),
        Number(Text("Half-width of TM11 at Q = 11.3 (10)"), "315", band.upper_margin / 1e6, "MHz"),
        Number(Text("Lower edge at Q = 11.3 (7)"), "2242", band.low / 1e6, "MHz", remark="minus"),
        Number(Text("Upper edge at Q = 11.3 (7)"), "3249", band.high / 1e6, "MHz", "≈ 3200", remark="minus"),
        Number(Text("Pattern bandwidth at Q = 11.3"), "36.7", 100 * Band(band.low, band.high).fraction, "%"),
        Number(Text("Pattern bandwidth at the computed Q"), "36.7", 100 * Band(own.low, own.high).fraction, "%"),
        Number(Text("a/b at which TM20 replaces TM11"), "1.73", _crossing_aspect()),
        Number(Text("Square patch fed on its centre line: upper edge ÷ resonance"), None, square_top, remark="octave"),
    ]


def _modes() -> list[Number]:
    found = {(mode.m, mode.n): mode for mode in PaperSolution(MANY_MODES).modes()}

    def label(m: int, n: int) -> Text:
        name = mode_name(m, n)
        return Text("{mode}, excited", mode=name) if found[m, n].excited else Text("{mode}, suppressed", mode=name)

    return [Number(label(*order), str(mhz), found[order].frequency / 1e6, "MHz") for order, mhz in _FIG3_MHZ.items()]


def _chart() -> list[Number]:
    wider, air = (chart_value(*point) / chart_value(2.5, 1.0) for point in ((2.5, 1.5), (1.0, 1.0)))
    return [
        Number(Text("Radiation Q, from a/b = 1 to 1.5 at εr = 2.5"), "0.72", wider, "×"),
        Number(Text("Bandwidth, from a/b = 1 to 1.5 at εr = 2.5"), "1.4", 1 / wider, "×"),
        Number(Text("Radiation Q, from εr = 2.5 to 1 at a/b = 1"), "0.73", air, "×"),
        Number(Text("Bandwidth, from εr = 2.5 to 1 at a/b = 1"), "1.4", 1 / air, "×"),
        Number(Text("h/λ at the TE1 cut-off, for εr = 2.3"), "0.22", te1_cutoff_thickness(2.3)),
    ]


def _quoted() -> list[Number]:
    limit = bode_fano_bandwidth(1.0, 2.0) / single_resonance_bandwidth(1.0)
    return [
        Number(
            Text("Air, 0.14 wavelengths thick (computed for a square patch)"),
            None,
            _percent(chart_value(1.0, 1.0) / 0.14),
            "%",
            "15",
        ),
        Number(Text("Stacked patches"), None, None, "%", "18"),
        Number(Text("Chebyshev network"), None, None, "%", "10"),
        Number(Text("Its widening (computed: the Bode–Fano limit)"), None, limit, "×", "3.9"),
    ]


def _crossing_aspect() -> float:
    aspects = np.linspace(1.5, 2.0, 51)
    lead = [mode_frequency(1, 1, a, 1.0, 1.0) - mode_frequency(2, 0, a, 1.0, 1.0) for a in aspects]
    return float(np.interp(0.0, lead, aspects))


def _wavelengths(design: Design, frequency: float) -> float:
    return design.substrate.thickness * frequency / C0


def _percent(q: float) -> float:
    return 100 * single_resonance_bandwidth(q)
