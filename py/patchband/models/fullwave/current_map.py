"""The sheet current on a regular grid, for drawing."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Complexes, Reals
from .basis import Basis


@dataclass(frozen=True, eq=False)
class CurrentMap:
    """Amperes a metre on top of one layer, indexed by direction (x, y), y and x. NaN where there is no metal."""

    layer: int
    x: Reals
    y: Reals
    density: Complexes


def current_maps(basis: Basis, current: Complexes, cells: int) -> list[CurrentMap]:
    """A map for each layer that carries metal, with about `cells` along the longer side."""
    sheets, (x_axis, y_axis) = basis.geometry.sheets, basis.axes
    step = max(x_axis.extent, y_axis.extent) / cells
    x, y = (
        axis.nodes.max() - np.linspace(axis.extent, 0, 2 * int(axis.extent / step + 1) + 1)[1::2] for axis in basis.axes
    )
    folded = np.abs(x) if basis.geometry.mirrored else x
    maps = []
    for interface in sorted({sheet.interface for sheet in sheets}):
        density, metal = np.zeros((2, len(y), len(x)), complex), np.zeros((len(y), len(x)), bool)
        for index in (index for index, sheet in enumerate(sheets) if sheet.interface == interface):
            along_x, along_y = x_axis.at(index, x), y_axis.at(index, y)
            for direction, blocks in enumerate(basis.currents):
                for block in (block for block in blocks if block.sheet == index):
                    terms = along_y[block.y].transpose(0, 2, 1) @ current[block.numbers].T @ along_x[block.x]
                    density[direction] += terms.sum(axis=0)
            for across, along in sheets[index].rectangles:
                metal |= np.outer(
                    (y >= along.low) & (y <= along.high), (folded >= across.low) & (folded <= across.high)
                )
        maps.append(CurrentMap(interface - 1, x, y, np.where(metal, density, np.nan)))
    return maps
