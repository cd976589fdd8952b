"""The paper's charts and numbers, for the Modes, Q and Paper views."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np

from ..analysis.paper_numbers import paper_numbers
from ..constants import C0
from ..jobs import Job
from ..models.paper import PaperSolution
from ..models.paper.antennas import MANY_MODES
from ..models.paper.frequencies import mode_frequency
from ..models.paper.quality import chart_value
from ..models.paper.surface_waves import STRONG_THICKNESS, te1_cutoff_thickness
from ..sweep import Sweep, single_resonance_bandwidth
from ..units import MM
from .request import Request

_CHART_MODES = ((1, 0), (0, 1), (1, 1), (2, 0), (2, 1), (0, 2), (3, 0))
_CHART_PERMITTIVITIES = (1.0, 2.5, 4.0, 7.0, 10.0)
_Q_ASPECTS = np.geomspace(0.6, 2.5, 15)
_HIGHEST_ORDER = 100
_LOCUS_SPAN = (500e6, 1800e6)


def mode_chart(request: Request) -> dict[str, Any]:
    """Each low mode's frequency over TM01's against a/b, by (3), and the span between TM01's neighbours."""
    aspects = np.union1d(np.linspace(0.5, 3.0, 51), [np.sqrt(3), 1.999])
    ratios = np.array([[mode_frequency(m, n, a, 1.0, 1.0) for a in aspects] for m, n in _CHART_MODES]) / (C0 / 2)
    others = ratios[[order != (0, 1) for order in _CHART_MODES]]
    below = np.where(others <= 1 + 1e-9, others, 0.0).max(0)
    above = np.where(others > 1 + 1e-9, others, np.inf).min(0)
    ruled = (aspects >= 1) & (aspects < 2)  # where (7) applies
    return {
        "aspect": aspects,
        "modes": [{"m": m, "n": n, "ratio": ratio} for (m, n), ratio in zip(_CHART_MODES, ratios, strict=True)],
        "single_mode": {"aspect": aspects[ruled], "low": below[ruled], "high": above[ruled]},
    }


def mode_field(request: Request) -> dict[str, Any]:
    """E_z of one mode under the driven patch, in the cavity that the paper lengthens by h, and its null lines."""
    design = request.design()
    m, n = (request.count(key, (0, _HIGHEST_ORDER)) for key in "mn")
    cavity = PaperSolution(design).cavity
    x, y = (
        np.linspace(-0.5, 0.5, 25 + 8 * order) * side
        for order, side in ((m, design.driven.width), (n, design.driven.length))
    )
    feed = cavity.ports[0]
    return {
        "m": m,
        "n": n,
        "x_mm": x / MM,
        "y_mm": y / MM,
        "field": cavity.mode_shape(m, n, x[None, :], y[:, None]).round(3),
        "null_x_mm": ((np.arange(m) + 0.5) / max(m, 1) - 0.5) * cavity.width / MM,
        "null_y_mm": ((np.arange(n) + 0.5) / max(n, 1) - 0.5) * cavity.length / MM,
        "feed": {
            "x_mm": feed.x / MM,
            "y_mm": feed.y / MM,
            "field": cavity.mode_shape(m, n, np.array(feed.x), np.array(feed.y)).item(),
        },
    }


def q_chart(request: Request) -> dict[str, Any]:
    """Fig. 4's curves with this design's own, and its radiation resistance and surface-wave limits."""
    design = request.design()
    permittivity, aspect = design.substrate.permittivity, design.driven.width / design.driven.length
    return {
        "aspect": _Q_ASPECTS,
        "curves": [{"permittivity": each, "values": _q_curve(each)} for each in _CHART_PERMITTIVITIES],
        "design": {
            "permittivity": permittivity,
            "values": _q_curve(permittivity),
            "aspect": aspect,
            "value": chart_value(permittivity, aspect),
        },
        "radiation_resistance_ohm": PaperSolution(design).radiation_resistance,
        "strong_wavelengths": STRONG_THICKNESS,
        "te1_wavelengths": te1_cutoff_thickness(permittivity),
    }


def numbers(request: Request) -> dict[str, Any]:
    return {
        group: [vars(number) | {"difference": number.difference} for number in rows]
        for group, rows in paper_numbers().items()
    }


def locus(request: Request) -> dict[str, Any]:
    """Fig. 3: a wide sweep of its patch, fed on the centre line, with each excited mode's place on the locus."""
    solution = PaperSolution(MANY_MODES)
    excited = [mode for mode in solution.modes() if mode.excited and _LOCUS_SPAN[0] < mode.frequency < _LOCUS_SPAN[1]]
    centres = np.array([mode.frequency for mode in excited])
    # Points spaced evenly round each loop: the resonances are far too narrow for an even sweep.
    loops = centres[:, None] * (1 + np.tan(np.linspace(-1.5, 1.5, 121)) / solution.resonance().q)
    frequency = np.union1d(np.linspace(*_LOCUS_SPAN, 261), loops.clip(*_LOCUS_SPAN))
    return {
        "sweep": Sweep(frequency, solution.impedance(frequency)),
        "modes": [{"m": mode.m, "n": mode.n} for mode in excited],
        "resonances": Sweep(centres, solution.impedance(centres)),
    }


def two_stubs(request: Request) -> Job[dict[str, Any]]:
    """The paper's two antennas and its forecast, each with the best two stubs that a search finds."""
    from ..analysis.paper_stubs import stub_trials  # needs SciPy, which the charts must not wait for

    trials = yield from stub_trials(request.model())
    results = {}
    for name, trial in trials.items():
        resonance, band = trial.resonance, trial.match.band
        results[name] = {
            "design": trial.design,
            "thickness_wavelengths": trial.design.substrate.thickness * resonance.frequency / C0,
            "efficiency": resonance.efficiency,
            "band": band,
            "widening": band.fraction / single_resonance_bandwidth(resonance.q),
            "over_thin": band.fraction / single_resonance_bandwidth(trials["thin"].resonance.q),
            "sweep": trial.match.circuit.apply(trial.bare),
        }
    return results


@lru_cache(maxsize=16)
def _q_curve(permittivity: float) -> tuple[float, ...]:
    return tuple(chart_value(permittivity, aspect) for aspect in _Q_ASPECTS.tolist())


OPERATIONS = (mode_chart, mode_field, q_chart, numbers, locus, two_stubs)
