"""One board as a KiCad footprint, in the format of KiCad 6, which later versions read.

Pad 1 is the feed, pad 2 the ground, and a parasitic patch is a pad without a number. KiCad's y axis points down.
"""

from __future__ import annotations

from ..output import File, Wording, decimal, one_line, text_file
from .geometry import Box, Point, Polygon, union, with_round_holes
from .model import SIDES, Board, Hole, Layout

_FORMAT = 20211014
_PREFIX = {"top": "F", "bottom": "B"}
_FEED, _GROUND, _FLOATING = "1", "2", ""
_FONT = "(effects (font (size 1 1) (thickness 0.15)))"
_LARGEST_ANCHOR = 0.5


def kicad_footprint(layout: Layout, board: Board, stem: str, say: Wording) -> File:
    name, outline = f"{stem}-{board.key}", board.outline
    description = ", ".join(filter(None, [layout.name, say(board.title), say(board.material)]))
    # A shorted stub joins feed and ground on purpose; KiCad allows that where the keywords start with "net tie".
    tie = "net tie " if any(hole.purpose == "via" for hole in board.holes) else ""
    x = outline.centre[0]
    items = [
        f"(descr {_quoted(description)})",
        f'(tags "{tie}microstrip patch antenna")',
        "(attr exclude_from_pos_files exclude_from_bom)",
        f'(fp_text reference "REF**" (at {_xy((x, outline.top + 1.5))}) (layer "F.Fab") {_FONT})',
        f'(fp_text value {_quoted(name)} (at {_xy((x, outline.bottom - 1.5))}) (layer "F.Fab") {_FONT})',
        *(_rectangle(outline, layer, "(width 0.05) (fill none)") for layer in ("Dwgs.User", "F.CrtYd")),
        *(_rectangle(outline, layer, "(width 0) (fill solid)") for layer in ("F.Mask", "B.Mask")),
        *_copper_pads(board),
        *map(_hole_pad, board.holes),
        _keep_out(board),
    ]
    head = f'(footprint {_quoted(name)} (version {_FORMAT}) (generator patchband) (layer "F.Cu")'
    return text_file(f"{name}.kicad_mod", [head, *(f"  {item}" for item in items), ")"])


def _copper_pads(board: Board) -> list[str]:
    pads = []
    for side in SIDES:
        layer = f"{_PREFIX[side]}.Cu"
        fed = [box for metal in board.metal[side] if metal.fed for box in metal.boxes if box.height]
        if fed:
            # KiCad routes to a pad's anchor, so that goes where the connector is.
            end = min(fed, key=lambda box: box.bottom) if board.launch else fed[0]
            anchor = min(end.width, end.height, _LARGEST_ANCHOR)
            at = (end.centre[0], end.bottom + anchor / 2) if board.launch else end.centre
            pads.append(_custom_pad(_FEED, layer, at, anchor, union(fed)))
        for box in (box for metal in board.metal[side] if not metal.fed for box in metal.boxes):
            pads.append(
                f'(pad "{_FLOATING}" smd rect (at {_xy(box.centre)}) '
                f'(size {decimal(box.width)} {decimal(box.height)}) (layers "{layer}"))'
            )
    if board.ground:
        openings = [(hole.x, hole.y, hole.clearance) for hole in board.clearances]
        plane = with_round_holes(union(board.ground)[0], openings)
        corner = board.ground[0].grown(-_LARGEST_ANCHOR / 2).corners[0]
        pads.append(_custom_pad(_GROUND, "B.Cu", corner, _LARGEST_ANCHOR, [plane]))
    return pads


def _custom_pad(number: str, layer: str, at: Point, anchor: float, polygons: list[Polygon]) -> str:
    shapes = " ".join(f"(gr_poly {_points(polygon, at)} (width 0) (fill yes))" for polygon in polygons)
    return (
        f'(pad "{number}" smd custom (at {_xy(at)}) (size {decimal(anchor)} {decimal(anchor)}) (layers "{layer}")\n'
        f"    (zone_connect 2) (options (clearance outline) (anchor rect))\n    (primitives {shapes}))"
    )


def _hole_pad(hole: Hole) -> str:
    number, kind = (_GROUND if hole.purpose == "via" else _FEED, "thru_hole") if hole.pad else ("", "np_thru_hole")
    size = decimal(hole.box.width)
    return (
        f'(pad "{number}" {kind} circle (at {_xy((hole.x, hole.y))}) (size {size} {size}) '
        f'(drill {decimal(hole.diameter)}) (layers "*.Cu" "*.Mask"))'
    )


def _keep_out(board: Board) -> str:
    """A copper pour beside the patch, or on a layer between it and its ground, would make it another antenna."""
    rules = "(tracks allowed) (vias allowed) (pads allowed) (copperpour not_allowed) (footprints allowed)"
    layers = " ".join(
        f'"{name}.Cu"' for name in ("F", *(f"In{n}" for n in range(1, 7)), *([] if board.ground else "B"))
    )
    return (
        f'(zone (net 0) (net_name "") (layers {layers}) (hatch edge 0.5) (connect_pads (clearance 0)) '
        f"(min_thickness 0.25)\n    (keepout {rules})\n    (polygon {_points(board.outline.corners)}))"
    )


def _rectangle(box: Box, layer: str, style: str) -> str:
    return f'(fp_rect (start {_xy(box.corners[0])}) (end {_xy(box.corners[2])}) (layer "{layer}") {style})'


def _points(polygon: Polygon, origin: Point = (0.0, 0.0)) -> str:
    return f"(pts {' '.join(f'(xy {_xy((x - origin[0], y - origin[1]))})' for x, y in polygon)})"


def _xy(point: Point) -> str:
    return f"{decimal(point[0])} {decimal(-point[1])}"


def _quoted(text: str) -> str:
    # KiCad would expand ${NAME} as a variable.
    return '"' + one_line(text).replace("\\", "\\\\").replace('"', '\\"').replace("${", "$ {") + '"'
