"""One board as Gerber X2 files with Excellon drill files, zipped as a board house takes them."""

from __future__ import annotations

from collections.abc import Iterable

from ... import __version__
from ...messages import Text
from ..output import File, Wording, one_line, text_file, zip_file
from .excellon import drill_files
from .geometry import Point, Polygon, union
from .model import SIDES, Board, Layout, Side
from .notes import board_notes, order_notes
from .parts import size

_PROFILE_PEN = 0.1
_FIRST_APERTURE = 10
# Names and suffixes as KiCad writes them, which every board house's upload form knows.
_COPPER = {"top": ("F_Cu.gtl", "Copper,L1,Top"), "bottom": ("B_Cu.gbl", "Copper,L2,Bot")}
_MASK = {"top": ("F_Mask.gts", "Soldermask,Top"), "bottom": ("B_Mask.gbs", "Soldermask,Bot")}


def gerber_zip(layout: Layout, board: Board, stem: str, say: Wording) -> File:
    files = []
    for side in SIDES:
        mask = _Image()
        mask.regions([board.outline.corners], "Material")
        files += [_copper(board, side).file(board, *_COPPER[side]), mask.file(board, *_MASK[side], "Negative")]
    profile = _Image()
    profile.contour(board.outline.corners)
    files += [profile.file(board, "Edge_Cuts.gm1", "Profile,NP"), *drill_files(board), _readme(layout, board, say)]
    return zip_file(f"{stem}-{board.key}-gerber.zip", files)


def _copper(board: Board, side: Side) -> _Image:
    image = _Image()
    if side == "bottom" and board.ground:
        image.regions(union(board.ground), "Conductor")
        for hole in board.clearances:
            image.commands.append("%LPC*%")
            image.flash(hole.x, hole.y, hole.clearance, "AntiPad")
            image.commands.append("%LPD*%")
    image.regions(board.outlines(side), "Conductor")
    for hole in board.holes:
        if hole.pad:
            image.flash(hole.x, hole.y, hole.pad, "ViaPad" if hole.purpose == "via" else "ComponentPad")
    return image


def _readme(layout: Layout, board: Board, say: Wording) -> File:
    heading = Text(
        "{piece}: {width} × {height} mm, {material}",
        piece=board.title,
        width=size(board.outline.width),
        height=size(board.outline.height),
        material=board.material,
    )
    lines = [say(Text("Design: {name}", name=one_line(layout.name)))] if layout.name else []
    lines += [say(heading), say(Text("All sizes are in mm. Every file is seen from the top."))]
    for texts in (order_notes(board), board_notes(board), layout.notices):
        lines += ["", *(f"- {say(text)}" for text in texts)] if texts else []
    if len(layout.stack) > 1:
        lines += ["", say(Text("Assembly, from the top down")), *(f"- {say(text)}" for text in layout.stack)]
    return text_file("README.txt", lines)


class _Image:
    def __init__(self) -> None:
        self.apertures: dict[tuple[float, str], int] = {}
        self.commands: list[str] = []

    def regions(self, polygons: Iterable[Polygon], function: str) -> None:
        for polygon in polygons:
            self.commands += [f"%TA.AperFunction,{function}*%", "G36*", *_closed(polygon), "G37*", "%TD*%"]

    def contour(self, polygon: Polygon) -> None:
        self.commands += [self._circle(_PROFILE_PEN, "Profile"), *_closed(polygon)]

    def flash(self, x: float, y: float, diameter: float, function: str) -> None:
        self.commands += [self._circle(diameter, function), f"{_coordinates((x, y))}D03*"]

    def file(self, board: Board, suffix: str, function: str, polarity: str = "Positive") -> File:
        lines = [
            f"%TF.GenerationSoftware,Patchband,Patchband,{__version__}*%",
            "%TF.SameCoordinates,Original*%",
            f"%TF.FileFunction,{function}*%",
            f"%TF.FilePolarity,{polarity}*%",
            "%FSLAX46Y46*%",
            "%MOMM*%",
        ]
        # Some readers refuse a file that defines no aperture, as one of regions alone would.
        for (diameter, use), number in (self.apertures or {(_PROFILE_PEN, "NonConductor"): _FIRST_APERTURE}).items():
            definition = f"%ADD{number}C,{diameter:.6f}*%"
            lines += [f"%TA.AperFunction,{use}*%", definition, "%TD*%"] if self.apertures else [definition]
        return text_file(f"{board.key}-{suffix}", [*lines, "%LPD*%", "G01*", *self.commands, "M02*"])

    def _circle(self, diameter: float, function: str) -> str:
        return f"D{self.apertures.setdefault((diameter, function), _FIRST_APERTURE + len(self.apertures))}*"


def _closed(polygon: Polygon) -> list[str]:
    return [f"{_coordinates(polygon[0])}D02*", *(f"{_coordinates(point)}D01*" for point in [*polygon[1:], polygon[0]])]


def _coordinates(point: Point) -> str:
    return f"X{round(point[0] * 1e6)}Y{round(point[1] * 1e6)}"
