"""Random steps, tees and crosses, each at one frequency, over the strips that a search may use and a little more."""

from __future__ import annotations

import pickle
from pathlib import Path
from typing import NamedTuple

import numpy as np

from patchband.arrays import Complexes
from patchband.broadening.matching.discontinuities import via_diameter
from patchband.broadening.matching.etched import lead_width
from patchband.constants import C0
from patchband.design import Layer, Network, NetworkElement
from patchband.models import microstrip

from .field import chain_matrix

# Only ratios matter. A via's drill is the thickness on the first board and half of it on the second.
BOARDS = [Layer(0.8e-3, permittivity) for permittivity in (1.1, 2.2, 2.2, 2.2, 3.5, 6.15, 10.2)]
BOARDS += [Layer(1.6e-3, 2.2), Layer(1.6e-3, 4.4), Layer(0.25e-3, 3.0)]
SHAPES = ("step", "tee", "tee", "tee", "cross", "cross", "cross", "cross", "offset", "offset", "two-stub")
GENERAL = 4400  # pieces of those shapes; the rest are tapped resonators, as in Chebyshev networks


class Piece(NamedTuple):
    """The line after the last element has the impedance `reference`."""

    shape: str
    network: Network
    reference: float
    frequency: float


def solved(count: int, folder: Path) -> list[tuple[Piece, Complexes]]:
    """The first `count` pieces with their chain matrices, which are kept in `folder`."""
    folder.mkdir(parents=True, exist_ok=True)
    for number in range(count):
        if not (path := folder / f"{number}.pickle").exists():
            piece = _piece(number)
            path.write_bytes(
                pickle.dumps((piece, chain_matrix(piece.network, np.array([piece.frequency]), piece.reference)[0]))
            )
    return [pickle.loads((folder / f"{number}.pickle").read_bytes()) for number in range(count)]


def _piece(number: int) -> Piece:
    random, shape = np.random.default_rng(number), SHAPES[number % len(SHAPES)] if number < GENERAL else "resonator"
    board = BOARDS[random.integers(len(BOARDS))]
    if shape == "resonator" and number % 2:
        board = BOARDS[1]  # the default one
    height = board.thickness

    def between(low: float, high: float) -> float:
        return float(np.exp(random.uniform(np.log(low), np.log(high))))

    wavelength = height / (between(0.007, 0.02) if shape == "resonator" else between(0.005, 0.03))
    frequency = C0 / (wavelength * np.sqrt(board.permittivity))
    widest = max(min(wavelength / 9.5, lead_width(board, 16.0), 25 * height), 1.4 * lead_width(board, 50.0))
    narrowest = max(0.1 * height, lead_width(board, 135.0))

    def width() -> float:  # wide strips make the large junctions, so they come more often
        return between(narrowest + height, widest + height) - height

    inner, outer, middle, first, second = (width() for _ in range(5))
    if shape == "resonator":
        first, second = (between(widest / 3.5, widest) for _ in range(2))
        inner, outer = (between(narrowest, widest) for _ in range(2))
    elif shape == "two-stub":
        inner = outer = first = second = lead_width(board, between(40, 80))
    elif shape != "step" and random.random() < 0.15:
        outer = inner
    reference = float(microstrip.line(outer, board, 1.0).impedance)
    outer, was = lead_width(board, reference), outer
    inner, first, second = (outer if size == was else size for size in (inner, first, second))
    if shape == "two-stub" or random.random() < 0.3:
        middle = outer
    clear = max(inner, outer, middle if shape == "offset" else 0) / 2

    def stub(kind: str, size: float, angle: float) -> NetworkElement:
        least = clear + (via_diameter(board) if kind == "short-stub" else 0.3 * height)
        length = angle / microstrip.line(size, board, frequency).phase_constant + 0.7 * clear
        return NetworkElement(kind, size, max(float(length), least * random.uniform(1.01, 1.3)))

    shorted = shape != "two-stub" and random.random() < 0.45
    resonant = np.pi / 2 if shorted else np.pi
    angle = random.uniform(0, 1.2 * resonant)
    if shape == "resonator":
        angle = resonant - random.uniform(0.3, 1.3)
    elements = [NetworkElement("line", inner, 2 * height)]
    if shape != "step":
        elements.append(stub("short-stub" if shorted else "open-stub", first, angle))
    if shape in ("offset", "two-stub"):
        spacing = between(0.1, 4) * (middle + height) if middle == outer else random.uniform(0.1, 0.3) * wavelength
        elements.append(NetworkElement("line", middle, spacing))
    if shape == "resonator":
        elements.append(stub("open-stub", second, resonant - angle + random.normal(0, 0.08)))
    elif shape not in ("step", "tee"):  # a pair is most sensitive, and most used, where it resonates
        partner = (resonant - angle + random.normal(0, 0.2)) % np.pi if random.random() < 0.7 else random.uniform(0, 3)
        elements.append(stub("open-stub", second, partner))
    return Piece(shape, Network("custom", board, tuple(elements)), reference, float(frequency))
