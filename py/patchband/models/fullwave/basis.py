"""The currents that the solver may use, as products of profiles along x and y.

A sheet's corners cut it into cells. Each cell has charge profiles along both axes. A current either rearranges
charge within a cell or carries it to the next cell, so none leaves the metal. A post's attachment current hands its
charge through ever wider blobs until it is even over the host.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

from ...arrays import Reals
from .axis import Axis, Indices
from .geometry import Geometry, Post, Sheet, Span, breakpoints, shadows
from .profiles import blobs, densities, flows, graded_nodes
from .resolution import Resolution

_BLOB_RATIO = 2.0


@dataclass(frozen=True, eq=False)
class Block:
    """The functions sum over t of x[t, i] y[t, j], for every i and j, and the number of each."""

    sheet: int
    x: Indices
    y: Indices
    numbers: Indices


@dataclass(frozen=True, eq=False)
class _Interval:
    span: Span
    charges: Indices
    rearranging: Indices  # the flows whose derivatives are charges[1:]
    onward: Indices  # the flow from this interval's uniform charge to the next one's; empty for the last


class Basis:
    """Blocks in `currents` (along x, then y) and `posts` are numbered by unknown, and those in `charges` by charge.

    The unknowns end with the vias and then the ports. Each one's divergence is the charge `gains` less the charge
    `losses`, where the number `charge_count` means none.
    """

    def __init__(self, geometry: Geometry, wavenumber: float, resolution: Resolution) -> None:
        self.geometry = geometry
        self._wavenumber, self._resolution = wavenumber, resolution
        self.axes = tuple(
            Axis([self._mesh(sheet, axis) for sheet in geometry.sheets], geometry.mirrored and axis == 0)
            for axis in (0, 1)
        )
        self.currents: tuple[list[Block], list[Block]] = ([], [])
        self.charges: list[Block] = []
        self.posts: list[Block] = []
        self.charge_count = 0
        self._divergences = np.zeros((2, 0), np.intp)
        for index in range(len(geometry.sheets)):
            self._add_sheet(index)
        for via in geometry.vias:
            self._add_posts((via,))
        self._add_posts(geometry.ports)
        self.gains, self.losses = self._divergences % (self.charge_count + 1)

    @property
    def size(self) -> int:
        return self._divergences.shape[1]

    def current_across(self, y: float) -> Reals:
        """The current that each unknown sends across a line of constant y on the driven sheet."""
        widths, heights = self.axes[0].integrals(), self.axes[1].at(0, np.array([y]))[:, 0]
        current = np.zeros(self.size)
        for block in self.currents[1]:
            current[block.numbers] = widths[block.x].T @ heights[block.y]
        return current

    def _mesh(self, sheet: Sheet, axis: int) -> Reals:
        resolution, corners = self._resolution, breakpoints(sheet, axis)
        on_mirror = self.geometry.mirrored and axis == 0 and corners[0] == 0
        seeds = [(corner, sheet.clearance * resolution.edge_cell) for corner in corners[int(on_mirror) :]]
        if sheet is self.geometry.sheets[0]:
            posts = [post for post in self.geometry.ports + self.geometry.vias if np.isfinite(post.deviation[axis])]
            seeds += [(post.position[axis], post.deviation[axis] * resolution.cell_growth / 1.5) for post in posts]
        fixed = np.unique(np.round([*corners, *(position for position, _ in seeds)], 13)).tolist()
        seeds += [(end, spacing * resolution.cell_growth / 2) for end, spacing in shadows(self.geometry, sheet, axis)]
        return graded_nodes(
            fixed, seeds, resolution.cell_growth, 2 * np.pi / self._wavenumber / resolution.cells_per_wavelength
        )

    def _intervals(self, index: int, axis: int) -> list[_Interval]:
        sheet, profiles = self.geometry.sheets[index], self.axes[axis]
        nodes, spans = profiles.meshes[index], [Span(*ends) for ends in pairwise(breakpoints(sheet, axis))]
        charges = []
        for span in spans:
            even = profiles.mirrored and span.low == 0
            size = span.size * (2 if even else 1)
            decays = [sheet.clearance * decay for decay in self._resolution.edge_decays]
            # Decays that outlast the span are all alike on it, so one of them serves.
            decays = [decay for i, decay in enumerate(decays) if i == 0 or decays[i - 1] < size / 8]
            phase = self._wavenumber * size
            degree = int(0.6 * phase + self._resolution.extra_degree * min(1.0, 0.3 + phase / 2))
            steps = [(end, spacing / 2) for end, spacing in shadows(self.geometry, sheet, axis) if span.holds(end)]
            charges.append(densities(nodes, span, degree, decays, steps, even))
        return [
            _Interval(
                span,
                profiles.add(index, own),
                profiles.add(index, flows(nodes, own[1:]), odd=True),
                profiles.add(
                    index, flows(nodes, own[: i + 1 < len(spans)] - charges[(i + 1) % len(spans)][0]), odd=True
                ),
            )
            for i, (span, own) in enumerate(zip(spans, charges, strict=True))
        ]

    def _add_sheet(self, index: int) -> None:
        """Add a block of each kind for every column of cells: a few large blocks fill faster than many small ones."""
        xs, ys = self._intervals(index, 0), self._intervals(index, 1)
        rectangles = self.geometry.sheets[index].rectangles
        cells: dict[tuple[int, int], Indices] = {}
        for (i, x), (j, y) in product(enumerate(xs), enumerate(ys)):
            if any(part.x.holds(x.span.middle) and part.y.holds(y.span.middle) for part in rectangles):
                cells[i, j] = self._new_charges(len(x.charges), len(y.charges))
        for i, x in enumerate(xs):
            rows = [j for j in range(len(ys)) if (i, j) in cells]
            y_charges, charges = np.concatenate([ys[j].charges for j in rows]), np.hstack([cells[i, j] for j in rows])
            self.charges.append(Block(index, x.charges[None], y_charges[None], charges))
            self._add_currents(index, 0, x.rearranging, y_charges, charges[1:])
            if joined := [j for j in rows if (i + 1, j) in cells]:
                source, sink = (np.hstack([cells[column, j][:1] for j in joined]) for column in (i, i + 1))
                self._add_currents(index, 0, x.onward, np.concatenate([ys[j].charges for j in joined]), source, sink)
            onward = [j for j in rows if (i, j + 1) in cells]
            y_flows = np.concatenate([ys[j].rearranging for j in rows] + [ys[j].onward for j in onward])
            gains = np.hstack([cells[i, j][:, 1:] for j in rows] + [cells[i, j][:, :1] for j in onward])
            losses = np.hstack(
                [np.full_like(cells[i, j][:, 1:], -1) for j in rows] + [cells[i, j + 1][:, :1] for j in onward]
            )
            self._add_currents(index, 1, x.charges, y_flows, gains, losses)

    def _add_currents(
        self, sheet: int, axis: int, x: Indices, y: Indices, gains: Indices, losses: Indices | int = -1
    ) -> None:
        if gains.size:
            self.currents[axis].append(Block(sheet, x[None], y[None], self._new_unknowns(gains, losses)))

    def _add_posts(self, posts: tuple[Post, ...]) -> None:
        """Add posts that differ only in y."""
        first, (x_axis, y_axis) = posts[0], self.axes
        widest = max(
            span.size for span, deviation in zip(first.host, first.deviation, strict=True) if np.isfinite(deviation)
        )
        steps = int(np.ceil(np.log(widest / min(first.deviation)) / np.log(_BLOB_RATIO)))
        widening = np.append(_BLOB_RATIO ** np.arange(steps), np.inf)
        x_nodes, y_nodes = x_axis.meshes[0], y_axis.meshes[0]
        x = blobs(x_nodes, first.host.x, first.position[0], first.deviation[0] * widening)[:, None]
        y = np.stack(
            [blobs(y_nodes, post.host.y, post.position[1], post.deviation[1] * widening) for post in posts], axis=1
        )

        spread = self._new_charges(1, 1)
        self.charges.append(Block(0, x_axis.add(0, x[-1:]), y_axis.add(0, y[-1:, :1]), spread))
        numbers = self._new_unknowns(np.full((1, len(posts)), -1), spread)
        self.posts.append(Block(0, x_axis.add(0, x[:1]), y_axis.add(0, y[:1]), numbers))
        # Each step's two currents have the divergence x[t] y[t] - x[t + 1] y[t + 1], exactly.
        if np.isfinite(first.deviation[0]):
            across = x_axis.add(0, flows(x_nodes, x[:-1] - x[1:]), odd=True)
            self.currents[0].append(Block(0, across, y_axis.add(0, (y[:-1] + y[1:]) / 2), numbers))
        else:
            x, y = x[[0, -1]], y[[0, -1]]
        along = y_axis.add(0, flows(y_nodes, y[:-1] - y[1:]), odd=True)
        self.currents[1].append(Block(0, x_axis.add(0, (x[:-1] + x[1:]) / 2), along, numbers))

    def _new_charges(self, rows: int, columns: int) -> Indices:
        self.charge_count += rows * columns
        return np.arange(self.charge_count - rows * columns, self.charge_count).reshape(rows, columns)

    def _new_unknowns(self, gains: Indices, losses: Indices | int) -> Indices:
        numbers = self.size + np.arange(gains.size).reshape(gains.shape)
        added = [gains.ravel(), np.broadcast_to(losses, gains.shape).ravel()]
        self._divergences = np.hstack([self._divergences, added])
        return numbers
