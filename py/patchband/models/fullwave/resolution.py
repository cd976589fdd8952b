"""How finely the solver resolves a design."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Resolution:
    extra_degree: int  # polynomial degree beyond what an interval's electrical length asks for
    edge_decays: tuple[float, ...]  # of the edge functions, in units of the distance to the nearest other metal
    edge_cell: float  # the smallest cell, in the same units
    cell_growth: float  # a cell's size over its distance from an edge or a post
    cells_per_wavelength: int
    gaussian_ratio: float  # between the variances of neighbouring Gaussians in the spectral tail
    frequency_nodes: int


COARSE = Resolution(2, (1.0,), 1 / 120, 0.85, 44, 4.0, 5)
STANDARD = Resolution(3, (0.5, 4.0), 1 / 600, 0.55, 80, 3.0, 6)
FINE = Resolution(6, (0.2, 1.0, 6.0), 1 / 2000, 0.35, 140, 2.2, 9)
