"""A measured trace as plain data: `frequency_hz`, `magnitude`, `phase_deg` (or None) and `reference_ohm`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..measurement.trace import Trace
from ..messages import InputError
from ..sweep import MOST_POINTS
from ..units import TIME
from .request import Request

_LONGEST_DELAY = 1e-5


def curve(request: Request) -> dict[str, Any]:
    """A trace for drawing: without a one-way `delay_s`, and thinned to `most_points`."""
    trace = trace_from(request).thinned(request.count("most_points", (4, MOST_POINTS), MOST_POINTS))
    trace = trace.without_delay(request.quantity("delay_s", TIME, (-_LONGEST_DELAY, _LONGEST_DELAY), 0.0))
    if sweep := trace.sweep():
        return {"sweep": sweep}
    return {"sweep": {"frequency_hz": trace.frequency, "magnitude": trace.magnitude}, "reference_ohm": trace.reference}


def trace_to_dict(trace: Trace) -> dict[str, Any]:
    return {
        "frequency_hz": trace.frequency,
        "magnitude": trace.magnitude,
        "phase_deg": np.degrees(np.angle(trace.s11)) if trace.has_phase else None,
        "reference_ohm": trace.reference,
    }


def trace_from(request: Request) -> Trace:
    data = request.value("trace")
    try:
        has_phase, reference = data.get("phase_deg") is not None, float(data.get("reference_ohm", 50.0))
        columns = np.array([data[key] for key in ("frequency_hz", "magnitude", "phase_deg")[: 2 + has_phase]], float)
    except (AttributeError, KeyError, OverflowError, TypeError, ValueError):
        has_phase, reference, columns = False, 0.0, np.empty(0)
    sound = columns.ndim == 2 and 1 <= columns.shape[1] <= MOST_POINTS and np.isfinite(columns).all()
    if not (sound and 0 < reference < np.inf and (np.diff(columns[0]) > 0).all() and (columns[:2] >= 0).all()):
        raise InputError(
            "A trace needs a magnitude at 1 to {most} rising frequencies, and a reference above 0.",
            field="trace",
            most=MOST_POINTS,
        )
    turn = np.radians(columns[2]) if has_phase else 0.0
    return Trace(columns[0], columns[1] * np.exp(1j * turn), reference, has_phase)


OPERATIONS = (curve,)
