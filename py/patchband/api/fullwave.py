"""What only the full-wave solver can show: the current on the metal, and the balance of power."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np

from ..jobs import Job
from ..models import fullwave
from ..models.fullwave.current_map import CurrentMap
from ..units import MM
from .request import Request

_MAP_CELLS = 63


def inside(request: Request) -> Job[dict[str, Any]]:
    """At `frequency_hz`, or else at resonance, for one watt accepted."""
    solution = fullwave.solve(request.design())
    chosen = request.frequency() if request.has("frequency_hz") else None
    yield from solution.prepare_fields(chosen)
    frequency = chosen or solution.resonance().frequency
    accepted, powers = solution.input_power(frequency), solution.powers(frequency)
    maps = solution.current_maps(frequency, _MAP_CELLS)
    # Arrows show the instant at which the current over all the metal is strongest.
    instant = np.exp(-0.5j * np.angle(sum(np.nansum(each.density**2) for each in maps)))
    return {
        "frequency_hz": frequency,
        "power": {name: watts / accepted for name, watts in asdict(powers).items()},
        "power_sum": powers.total / accepted,
        "currents": [_drawn(each, instant / np.sqrt(abs(accepted))) for each in maps],
    }


def _drawn(found: CurrentMap, scale: complex) -> dict[str, Any]:
    density = found.density * scale
    return {
        "layer": found.layer,
        "x_mm": found.x / MM,
        "y_mm": found.y / MM,
        "magnitude_a_per_m": np.linalg.norm(density, axis=0),
        "along_x_a_per_m": density[0].real,
        "along_y_a_per_m": density[1].real,
    }


OPERATIONS = (inside,)
