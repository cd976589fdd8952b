"""The layers of a design as pieces: laminates, foam, and sheet metal where there is only air to lie on."""

from __future__ import annotations

from dataclasses import replace

from ...design import Layer
from ...messages import Text
from ...units import MM
from . import rules
from .geometry import Box
from .model import Board, Hole, Metal, Side
from .parts import size

_GROUND = -1


def material(layer: Layer) -> Text:
    return Text(
        "{thickness} mm thick, permittivity {permittivity}, loss tangent {loss}",
        thickness=size(layer.thickness / MM),
        permittivity=f"{layer.permittivity:.4g}",
        loss=f"{layer.loss_tangent:.3g}",
    )


class Stack:
    """Holds at most one piece for each layer, and a ground plate below them where the first layer is no laminate."""

    def __init__(self, layers: tuple[Layer, ...], outline: Box) -> None:
        self.layers, self.outline = layers, outline
        self.pieces: dict[int, Board] = {}
        for index, layer in enumerate(layers):
            number = index + 1
            if layer.permittivity > rules.FOAM_PERMITTIVITY:
                alone = len(layers) == 1
                key = "antenna" if alone else f"layer{number}"
                title = Text("Antenna board") if alone else Text("Board, layer {number}", number=number)
                self.pieces[index] = Board(key, title, "laminate", material(layer), outline)
            elif layer.permittivity > rules.AIR_PERMITTIVITY:
                title = Text("Foam, layer {number}", number=number)
                self.pieces[index] = Board(f"layer{number}", title, "foam", material(layer), outline)

    @property
    def boards(self) -> list[Board]:
        return [self.pieces[index] for index in sorted(self.pieces)]

    def lay(self, metal: Metal, layer: int) -> None:
        index, side = self._carrier(layer)
        if index not in self.pieces:
            title = Text("Metal on layer {number}", number=layer + 1)
            self.pieces[index] = Board(f"layer{layer + 1}", title, "sheet", Text("sheet metal"), self.outline)
        self.pieces[index].metal[side].append(metal)

    def add_ground(self, fed_layer: int, launch: Box | None) -> None:
        if not self._is_laminate(0):
            self.pieces[_GROUND] = Board("ground", Text("Ground plate"), "sheet", Text("sheet metal"), self.outline)
        self.pieces[self._carrier(fed_layer)[0]].launch = launch
        lowest = self.boards[0]
        lowest.ground = rules.ground_boxes(self.outline, lowest.kind, launch)

    def drill(self, hole: Hole, layer: int) -> None:
        """Through every piece from the ground up to the metal on top of `layer`. It is plated where it is soldered."""
        carrier = self._carrier(layer)[0]
        for index, board in self.pieces.items():
            if index > carrier:
                continue
            soldered = index == carrier or (hole.purpose == "via" and bool(board.ground))
            own = replace(
                hole,
                pad=hole.pad if soldered and board.kind == "laminate" else 0.0,
                clearance=hole.clearance if board.ground else 0.0,
            )
            board.holes.append(replace(own, diameter=own.clearance) if index == _GROUND and own.clearance else own)

    def describe(self) -> list[Text]:
        """One line for each piece and gap, from the top down."""
        lines = []
        for index in range(len(self.layers) - 1, _GROUND - 1, -1):
            if board := self.pieces.get(index):
                lines.append(Text("{piece}: {material}", piece=board.title, material=board.material))
            if index >= 0 and self.layers[index].permittivity <= rules.AIR_PERMITTIVITY:
                gap = size(self.layers[index].thickness / MM)
                lines.append(Text("Air gap: {gap} mm, on plastic spacers", gap=gap))
        return lines

    def _carrier(self, layer: int) -> tuple[int, Side]:
        """Metal on top of air or foam is etched on the underside of the next laminate, if there is one."""
        if not self._is_laminate(layer) and self._is_laminate(layer + 1):
            return layer + 1, "bottom"
        return layer, "top"

    def _is_laminate(self, index: int) -> bool:
        return index in self.pieces and self.pieces[index].kind == "laminate"
