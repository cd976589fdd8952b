"""The full-wave solver's answers for the grid, kept on disk because they take minutes."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from patchband.api.plain import plain
from patchband.api.request import Request
from patchband.arrays import Reals
from patchband.design import Design, ProbeFeed, design_from_dict
from patchband.models import Resonance, fullwave
from patchband.models.fullwave.segments import Segments
from patchband.sweep import Sweep


@dataclass(frozen=True, eq=False)
class Sample:
    """`shares` are the parts of TM01's loss: to space, the surface wave, the metal and the dielectric."""

    design: Design
    sweep: Sweep
    resonance: float
    q: float
    shares: Reals


def sparse_frequencies(design: Design, resonance: Resonance) -> Reals:
    """Evenly round TM01's circle, and thinly over the neighbouring modes."""
    low, high = _quick_span(design)
    near = resonance.frequency * (1 + np.tan(np.linspace(-1.35, 1.35, 19)) / (2 * resonance.q))
    parts = [near[(near > low) & (near < high)], np.linspace(low, high, 17)]
    if isinstance(design.feed, ProbeFeed) and design.feed.x and design.substrate.thickness < design.driven.length / 6:
        parts.append(np.linspace(1.04 * high, 2.2 * resonance.frequency, 17))  # up to TM02
    return np.unique(np.concatenate(parts))


def dense_frequencies(design: Design, resonance: Resonance) -> Reals:
    low, high = _quick_span(design)
    reach = min(2.5 / resonance.q, 0.15)
    return np.linspace(max(low, resonance.frequency * (1 - reach)), min(high, resonance.frequency * (1 + reach)), 241)


def samples(path: Path, designs: Iterable[Design], frequencies: Callable[[Design, Resonance], Reals]) -> list[Sample]:
    """Solve the designs that the file does not hold yet. Delete the file when the solver or the grid changes."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch()
    rows = [json.loads(line) for line in path.read_text().splitlines()]
    with path.open("a") as file:
        for design in list(designs)[len(rows) :]:
            rows.append(_solved(design, frequencies))
            print(json.dumps(rows[-1]), file=file, flush=True)
    return [
        Sample(
            design_from_dict(row["design"]), Request(row).sweep(), row["resonance"], row["q"], np.array(row["shares"])
        )
        for row in rows
    ]


def _quick_span(design: Design) -> tuple[float, float]:
    low, high = Segments(design).span(0)
    return 1.001 * low, 0.999 * high


def _solved(design: Design, frequencies: Callable[[Design, Resonance], Reals]) -> dict[str, Any]:
    solution = fullwave.solve(design)
    found = solution.resonance()
    frequency = frequencies(design, found)
    parts = (found.q_radiation, found.q_surface_wave, found.q_conductor, found.q_dielectric)
    sweep, shares = Sweep(frequency, solution.impedance(frequency)), [found.q / part for part in parts]
    return plain({"design": design, "sweep": sweep, "resonance": found.frequency, "q": found.q, "shares": shares})
