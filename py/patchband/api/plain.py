"""Results as data that strict JSON can hold."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..design import Design, design_to_dict
from ..messages import Text
from ..sweep import Band, Sweep


def plain(value: Any) -> Any:
    """Convert arrays, texts, designs, sweeps and bands, at any depth. Infinity and NaN become None."""
    if value is None or type(value) in (str, int, bool):  # most values are these or floats, so they go first
        return value
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist() if np.isfinite(value).all() else plain(value.tolist())
    if isinstance(value, Text):
        return value.to_dict()
    if isinstance(value, Design):
        return design_to_dict(value)
    if isinstance(value, Band):
        return {"low_hz": value.low, "high_hz": value.high, "fraction": value.fraction, "clipped": value.clipped}
    if isinstance(value, Sweep):
        z = value.impedance
        return plain({"frequency_hz": value.frequency, "resistance_ohm": z.real, "reactance_ohm": z.imag})
    return value
