"""One board as a DXF of closed outlines. Release 12 is the version that every cutter and field solver reads."""

from __future__ import annotations

from ..output import File, decimal, text_file
from .geometry import Polygon, union
from .model import SIDES, Board

Tag = tuple[int, str | int | float]

_MILLIMETRES = 4
_LAYER_COLOURS = {
    "0": 7,
    "OUTLINE": 7,
    "TOP_COPPER": 1,
    "BOTTOM_COPPER": 5,
    "GROUND": 3,
    "GROUND_CLEARANCE": 4,
    "PADS": 30,
    "DRILL_PLATED": 6,
    "DRILL_BARE": 8,
}


def dxf_file(board: Board, stem: str) -> File:
    entities = [] if board.is_loose_metal else _polyline("OUTLINE", board.outline.corners)
    for side in SIDES:
        for outline in board.outlines(side):
            entities += _polyline(f"{side.upper()}_COPPER", outline)
    for outline in union(board.ground):
        entities += _polyline("GROUND", outline)
    for hole in board.holes:
        drill = "DRILL_PLATED" if hole.pad else "DRILL_BARE"
        for layer, diameter in ((drill, hole.diameter), ("PADS", hole.pad), ("GROUND_CLEARANCE", hole.clearance)):
            if diameter:
                entities += [(0, "CIRCLE"), (8, layer), (10, hole.x), (20, hole.y), (40, diameter / 2)]
    tags = [*_section("HEADER", _header(board)), *_section("TABLES", _tables()), *_section("ENTITIES", entities)]
    lines = (
        f"{code:>3}\n{decimal(value) if isinstance(value, float) else value}" for code, value in [*tags, (0, "EOF")]
    )
    return text_file(f"{stem}-{board.key}.dxf", lines)


def _section(name: str, tags: list[Tag]) -> list[Tag]:
    return [(0, "SECTION"), (2, name), *tags, (0, "ENDSEC")]


def _header(board: Board) -> list[Tag]:
    tags: list[Tag] = [(9, "$ACADVER"), (1, "AC1009"), (9, "$INSUNITS"), (70, _MILLIMETRES)]
    for name, (x, y) in zip(("$EXTMIN", "$EXTMAX"), board.outline.corners[::2], strict=True):
        tags += [(9, name), (10, x), (20, y), (30, 0)]
    return tags


def _tables() -> list[Tag]:
    tags: list[Tag] = [(0, "TABLE"), (2, "LTYPE"), (70, 1)]
    tags += [(0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid"), (72, 65), (73, 0), (40, 0), (0, "ENDTAB")]
    tags += [(0, "TABLE"), (2, "LAYER"), (70, len(_LAYER_COLOURS))]
    for name, colour in _LAYER_COLOURS.items():
        tags += [(0, "LAYER"), (2, name), (70, 0), (62, colour), (6, "CONTINUOUS")]
    return [*tags, (0, "ENDTAB")]


def _polyline(layer: str, polygon: Polygon) -> list[Tag]:
    tags: list[Tag] = [(0, "POLYLINE"), (8, layer), (66, 1), (10, 0), (20, 0), (30, 0), (70, 1)]
    for x, y in polygon:
        tags += [(0, "VERTEX"), (8, layer), (10, x), (20, y)]
    return [*tags, (0, "SEQEND"), (8, layer)]
