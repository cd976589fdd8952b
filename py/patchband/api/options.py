"""A broadened design and its figures as plain data, for the comparison, the optimiser and the adviser."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..broadening.option import Option, footprint, total_height
from ..sweep import Sweep
from ..units import MM, to_mm


def option_data(option: Option) -> dict[str, Any]:
    """Efficiency and gain are the least across the band, and the gain is at broadside in the wanted polarisation."""
    return {
        "design": option.design,
        "model": option.model,
        "band": option.band,
        "covered": option.covered,
        "efficiency": option.efficiency,
        "gain_dbi": option.gain_dbi,
        "tilt_deg": option.beam.greatest_tilt,
        "cross_polar_db": option.beam.cross_polar_db.max(),
        "height_mm": to_mm(total_height(option.design)),
        "area_mm2": footprint(option.design) / MM**2,
        "sweep": brief(option.sweep),
        "warnings": option.notices(),
    }


def brief(sweep: Sweep) -> Sweep:
    """With few digits, since a search sends its curves again and again."""
    return Sweep(sweep.frequency.round(), np.round(sweep.impedance, 3))
