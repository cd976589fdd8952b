"""The one description of what is to be made. All is seen from above, with the driven patch's centre as the origin."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from ...messages import Notice, Text
from .geometry import Box, Polygon, union

Side = Literal["top", "bottom"]
SIDES: tuple[Side, ...] = ("top", "bottom")


@dataclass(frozen=True)
class Metal:
    """A patch, line or stub. It is `fed` when it is joined to the connector."""

    description: Text
    boxes: tuple[Box, ...]
    fed: bool = True


@dataclass(frozen=True)
class Hole:
    """A `pad` diameter makes it plated, with that pad on both sides. `clearance` is the opening in the ground."""

    purpose: Literal["pin", "via", "screw"]
    x: float
    y: float
    diameter: float
    pad: float = 0.0
    clearance: float = 0.0

    @property
    def box(self) -> Box:
        size = max(self.diameter, self.pad)
        return Box.centred(self.x, self.y, size, size)

    @property
    def surround(self) -> Box:
        """The least board that it needs."""
        size = 1.5 * max(self.box.width, self.clearance)
        return Box.centred(self.x, self.y, size, size)


@dataclass
class Board:
    """One flat piece. Its `key` goes into file names. The ground, if it has one, is on its bottom side."""

    key: str
    title: Text
    kind: Literal["laminate", "foam", "sheet"]
    material: Text
    outline: Box
    metal: dict[Side, list[Metal]] = field(default_factory=lambda: {side: [] for side in SIDES})
    ground: list[Box] = field(default_factory=list)
    holes: list[Hole] = field(default_factory=list)
    launch: Box | None = None  # the end of the line, where a connector sits on the board's edge

    def boxes(self, side: Side) -> list[Box]:
        return [box for metal in self.metal[side] for box in metal.boxes]

    def outlines(self, side: Side) -> list[Polygon]:
        """The copper of one side, without the ground."""
        return union(self.boxes(side))

    @property
    def clearances(self) -> list[Hole]:
        return [hole for hole in self.holes if hole.clearance]

    @property
    def is_loose_metal(self) -> bool:
        """Patches with only air to lie on. The outline then just shows where they go."""
        return self.kind == "sheet" and not self.ground

    @property
    def is_bare_foam(self) -> bool:
        return self.kind == "foam" and not self.metal["top"]


@dataclass(frozen=True)
class Layout:
    """`boards` run from the ground up, and the matching board comes last. `stack` tells how they go together."""

    name: str
    boards: list[Board]
    stack: list[Text]
    notices: list[Notice]
