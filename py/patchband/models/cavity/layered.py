"""What unlike layers under a strip do to its fringing, beyond their plain sum as capacitors in series."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...design import Layer

_PULSE_EDGES = np.array([0.0, 0.15, 0.5, 1.5, 4.0])  # from the strip's edge inward, in thicknesses
_REACH = 40.0  # the highest wavenumber, times the thickness
_MOST_WAVENUMBERS = 4000


def capacitance_ratio(width: float, layers: Sequence[Layer], as_one: Layer) -> float:
    """A strip's static capacitance on these layers, over that on the one layer that stands for them.

    Galerkin's method in the spectral domain, with charge in a few bands. Its errors mostly cancel in the ratio.
    """
    thickness = as_one.thickness
    step = 1 / (width + 8 * thickness)
    k = step * (0.5 + np.arange(min(int(_REACH / thickness / step), _MOST_WAVENUMBERS)))
    halves = width / 2 - _PULSE_EDGES * min(thickness, width / 10)
    spectra = np.sin(halves[:, None] * k) / k

    def capacitance(stack: Sequence[Layer]) -> float:
        elastance = np.zeros_like(k)  # looking down from the top of each layer in turn
        for layer in stack:
            tangent = np.tanh(k * layer.thickness)
            elastance = (elastance + tangent / layer.permittivity) / (1 + layer.permittivity * elastance * tangent)
        return float(halves @ np.linalg.solve((spectra * elastance / (k * (1 + elastance))) @ spectra.T, halves))

    return capacitance(layers) / capacitance([as_one])
