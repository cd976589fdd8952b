"""Run an etched network through openEMS, as an independent check of the junction, step and end models.

    PYTHONPATH=py python3 scripts/network_reference.py tests/data/networks/double-stub.json

It needs a Python that has openEMS, takes a few minutes, and writes a Touchstone file beside the network's.
Metal and board are lossless. Port 1 is the antenna's, where the first line runs on, and port 2 the last element's
outer end. Each port's waves are those of its own line, whose closed-form impedance then refers them to 50 ohm.
"""

from __future__ import annotations

import contextlib
import json
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from CSXCAD import ContinuousStructure
from CSXCAD.SmoothMeshLines import SmoothMeshLines
from openEMS import openEMS

from patchband.broadening.matching.layout import network_layout
from patchband.design import Network, network_from_dict
from patchband.models import microstrip
from patchband.units import MM

FREQUENCY = np.linspace(2.4e9, 3.2e9, 161)
SMALLEST_CELL, EDGE_CELL, LARGEST_CELL, LEAD, MARGIN = 0.08, 0.24, 1.6, 45.0, 20.0  # mm
MOST_STEPS = 80_000  # a mode trapped between two resonators can ring on; see that the energy is 30 dB down by then
SLACK = 1e-3  # mm, so that rounding cannot leave a post's own mesh lines outside it
POST = 0.424  # half the side of the square post that stands for a round via, over its diameter


def mesh_lines(edges: list[tuple[float, int]], fixed: list[float], exact: list[float]) -> Any:
    """Lines a third of a cell inside and two thirds outside each (place, outward sign) of the copper's edges.

    Edges that nearly line up get smaller cells: on shared lines, two strips would come out equally wide.
    """
    lines, places = sorted(set(exact)), np.array([place for place, _ in edges] + exact)
    for place, sign in edges:
        gaps = np.abs(places - place)
        cell = np.clip(gaps[gaps > SMALLEST_CELL / 2].min(), SMALLEST_CELL, EDGE_CELL)
        for line in (place - sign * cell / 3, place + sign * cell * 2 / 3):
            if all(abs(line - other) > 0.8 * SMALLEST_CELL for other in lines):
                lines.append(line)
    lines += [line for line in fixed if all(abs(line - other) > EDGE_CELL / 2 for other in lines)]
    return SmoothMeshLines(sorted(lines), LARGEST_CELL, 1.5)


def port_widths(network: Network) -> Any:
    return np.array([network.elements[0].width, network_layout(network).connector.width])


def waves(network: Network, driven: int) -> list[Any]:
    """The waves that enter both ports, then those that leave them, while one is driven."""
    layout, height = network_layout(network), network.board.thickness / MM
    boxes = np.array([strip[:4] for strip in layout.strips]) / MM
    halves, end = port_widths(network) / MM / 2, boxes[-1, 3]
    left, right, top, bottom = boxes[:, 0].min() - MARGIN, boxes[:, 2].max() + MARGIN, LEAD, end - LEAD

    solver, structure = openEMS(NrTS=MOST_STEPS, EndCriteria=1e-4), ContinuousStructure()
    solver.SetGaussExcite(2.8e9, 2.5e9)
    solver.SetBoundaryCond(["MUR", "MUR", "PML_8", "PML_8", "PEC", "MUR"])
    solver.SetCSX(structure)
    grid = structure.GetGrid()
    grid.SetDeltaUnit(MM)
    types = [network.elements[strip.element].type if strip.element is not None else "line" for strip in layout.strips]
    across = [(x, sign) for box in boxes for x, sign in ((box[0], -1), (box[2], 1)) if x]
    along = [
        (y, s) for box, kind in zip(boxes, types, strict=True) if kind != "line" for y, s in ((box[1], -1), (box[3], 1))
    ]
    steps = [box[3] for box, kind in zip(boxes, types, strict=True) if kind == "line"]
    posts = [((x + side * POST * d) / MM, (y + side * POST * d) / MM) for x, y, d in layout.vias for side in (-1, 1)]
    grid.SetLines("x", mesh_lines(across, [left, 0.0, right], [x for x, _ in posts]))
    grid.SetLines("y", mesh_lines(along, [*steps, top, bottom], [y for _, y in posts]))
    grid.SetLines("z", SmoothMeshLines([*np.linspace(0, height, 5), 1.25 * height, MARGIN], 4.0, 1.6))

    structure.AddMaterial("board", epsilon=network.board.permittivity).AddBox([left, bottom, 0], [right, top, height])
    copper = structure.AddMetal("copper")
    for x0, y0, x1, y1 in boxes:
        copper.AddBox([x0, y0, height], [x1, y1, height], priority=10)
    for low, high in zip(posts[::2], posts[1::2], strict=True):
        copper.AddBox([*np.subtract(low, SLACK), 0], [*np.add(high, SLACK), height], priority=10)
    ports = [
        solver.AddMSLPort(
            number + 1, copper, [-half, outer, height], [half, inner, 0], "y", "z",
            excite=-1 if number == driven else 0, FeedShift=16, MeasPlaneShift=28, priority=10,
        )
        for number, (half, outer, inner) in enumerate(zip(halves, (top, bottom), (0.0, end), strict=True))
    ]  # fmt: skip
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):  # openEMS would stay in it
        solver.Run(folder, verbose=0, numThreads=1)
        for port in ports:
            port.CalcPort(folder, FREQUENCY, ref_plane_shift=LEAD)
    return [[getattr(port, wave) / np.sqrt(port.Z_ref.real) for port in ports] for wave in ("uf_inc", "uf_ref")]


def scattering(network: Network) -> Any:
    """By frequency, against 50 ohm."""
    entering, leaving = np.array([waves(network, driven) for driven in (0, 1)]).transpose(1, 3, 2, 0)
    root = np.sqrt(microstrip.line(port_widths(network), network.board, FREQUENCY[:, None]).impedance / 50)[..., None]
    voltage, current = (entering + leaving) * root, (entering - leaving) / root
    return (voltage - current) @ np.linalg.inv(voltage + current)


def main(path: Path) -> None:
    vars(np).update(float=float, int=int)  # openEMS 0.0.35 uses these aliases, which NumPy has dropped
    network = network_from_dict(json.loads(path.read_text()))
    columns = scattering(network).T.reshape(4, -1)
    rows = np.column_stack([FREQUENCY, *(part for column in columns for part in (column.real, column.imag))])
    header = "! openEMS FDTD, by scripts/network_reference.py\n# Hz S RI R 50"
    np.savetxt(path.with_suffix(".s2p"), rows, ["%.0f"] + ["%.5f"] * 8, header=header, comments="")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
