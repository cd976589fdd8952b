"""A sheet of paper and the marks on it, for SVG and PDF alike. In millimetres from the top left corner."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..geometry import Point


class Pen(NamedTuple):
    stroke: str | None
    fill: str | None = None
    width: float = 0.15
    dashed: bool = False


INK = "#000000"
GREY = "#5c6470"
COPPER = Pen(INK, "#f3d2b3", 0.12)
EDGE = Pen(INK, None, 0.25)
HOLE = Pen(INK, "#ffffff", 0.12)
HIDDEN = Pen(INK, None, 0.12, dashed=True)
FINE = Pen(INK, None, 0.12)
LEADER = Pen(GREY, None, 0.08)
SOLID = Pen(None, INK)


@dataclass(frozen=True)
class Path:
    points: list[Point]
    pen: Pen
    closed: bool = False


@dataclass(frozen=True)
class Circle:
    centre: Point
    diameter: float
    pen: Pen


@dataclass(frozen=True)
class Label:
    """`at` is on the baseline. An `upward` label reads from the bottom up."""

    at: Point
    text: str
    size: float = 2.8
    anchor: Literal["start", "middle", "end"] = "start"
    upward: bool = False
    bold: bool = False


@dataclass(frozen=True)
class Window:
    """Marks that show only inside a rectangle."""

    corner: Point
    width: float
    height: float
    marks: list[Mark]


Mark = Path | Circle | Label | Window


@dataclass
class Sheet:
    width: float
    height: float
    marks: list[Mark] = field(default_factory=list)


def text_width(text: str, size: float) -> float:
    """In Helvetica: exact for numbers, and a little generous for words."""

    def ems(character: str) -> float:
        if unicodedata.east_asian_width(character) in "WF" or character in "MWmw@%":
            return 1.0
        return 0.278 if character in " .,:;ijltf" else 0.75 if character.isupper() else 0.556

    return size * sum(map(ems, text))


def wrapped(text: str, size: float, width: float) -> list[str]:
    """Lines no wider than `width`. They break at spaces, between Chinese characters, and within very long words."""
    lines = [""]
    for word in re.findall(r"[!-˿]{1,24} ?|.[，。：；）]?", text):
        if lines[-1] and text_width(lines[-1] + word.rstrip(), size) > width:
            lines.append("")
        lines[-1] += word
    return [line.strip() for line in lines]
