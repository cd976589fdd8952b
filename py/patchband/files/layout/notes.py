"""What a maker must be told about a board, beyond its shapes."""

from __future__ import annotations

from collections import Counter

from ...messages import Text
from .model import SIDES, Board, Hole
from .parts import size


def board_notes(board: Board) -> list[Text]:
    notes = [metal.description for side in SIDES for metal in board.metal[side]]
    if board.is_loose_metal:
        notes.append(Text("Hold each patch on a plastic post at its centre, where it has no field"))
    if board.launch:
        notes.append(Text("Connector: edge-launch, at the end of the line"))
    holes = Counter(Hole(hole.purpose, 0, 0, hole.diameter, hole.pad, hole.clearance) for hole in board.holes)
    for hole, count in holes.items():
        notes.append(_hole_note(hole, count))
        if hole.purpose == "pin" and hole.clearance > hole.diameter:
            notes.append(Text("Ground: cleared to Ø {diameter} round the pin", diameter=size(hole.clearance)))
    if board.ground and board.kind == "laminate":
        notes.append(Text("Ground: the whole underside"))
    return notes


def _hole_note(hole: Hole, count: int) -> Text:
    diameter = size(hole.diameter)
    if hole.purpose == "screw":
        return Text("Holes for plastic screws: {count} × Ø {diameter}", count=count, diameter=diameter)
    if hole.purpose == "via":
        return Text("Vias to the ground: {count} × Ø {diameter}", count=count, diameter=diameter)
    return Text("Hole for the pin: Ø {diameter}", diameter=diameter)


def order_notes(board: Board) -> list[Text]:
    """For the board house."""
    if board.kind != "laminate":
        return [Text("This metal is meant to be cut from sheet or tape. A laminate to carry it is not in the design.")]
    return [
        Text("Do not substitute another laminate or thickness: they set the antenna's frequency."),
        Text("No solder mask and no legend. The mask files open both sides on purpose."),
        Text("Finish: immersion silver or OSP. The nickel in ENIG adds loss."),
        Text("Finished copper sizes are as drawn: compensate for etching, and add no copper to balance the board."),
        *([Text("Copper runs to the edge at the connector on purpose.")] if board.launch else []),
    ]
