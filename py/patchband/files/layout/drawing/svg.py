"""Sheets as one SVG, one below the other, at true size."""

from __future__ import annotations

from html import escape

from ...output import decimal
from ..geometry import Point
from .sheet import Circle, Label, Mark, Path, Pen, Sheet

_FONTS = "Helvetica, Arial, 'Liberation Sans', sans-serif"


def svg_document(sheets: list[Sheet]) -> str:
    groups, top = [], 0.0
    for sheet in sheets:
        groups.append("\n".join([f'<g transform="translate(0 {_n(top)})">', *map(_mark, sheet.marks), "</g>"]))
        top += sheet.height
    width, height = _n(max(sheet.width for sheet in sheets)), _n(top)
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="0 0 {width} {height}" font-family="{_FONTS}">',
            "<style>@page { margin: 0 }</style>",  # or a browser would shrink it to fit inside its margins
            f'<rect width="{width}" height="{height}" fill="#fff"/>',
            *groups,
            "</svg>\n",
        ]
    )


def _mark(mark: Mark) -> str:
    if isinstance(mark, Path):
        shape = "polygon" if mark.closed else "polyline"
        return f'<{shape} points="{" ".join(map(_pair, mark.points))}" {_pen(mark.pen)}/>'
    if isinstance(mark, Circle):
        x, y = map(_n, mark.centre)
        return f'<circle cx="{x}" cy="{y}" r="{_n(mark.diameter / 2)}" {_pen(mark.pen)}/>'
    if isinstance(mark, Label):
        place = f"translate({_pair(mark.at)})" + (" rotate(-90)" if mark.upward else "")
        style = f'font-size="{_n(mark.size)}" text-anchor="{mark.anchor}"' + (' font-weight="bold"' * mark.bold)
        return f'<text transform="{place}" {style}>{escape(mark.text)}</text>'
    x, y, width, height = map(_n, (*mark.corner, mark.width, mark.height))
    frame = f'x="{x}" y="{y}" width="{width}" height="{height}" viewBox="{x} {y} {width} {height}"'
    return f"<svg {frame}>{''.join(map(_mark, mark.marks))}</svg>"


def _pen(pen: Pen) -> str:
    dashes = ' stroke-dasharray="0.9 0.6"' * pen.dashed
    return f'fill="{pen.fill or "none"}" stroke="{pen.stroke or "none"}" stroke-width="{pen.width}"{dashes}'


def _pair(point: Point) -> str:
    return f"{_n(point[0])},{_n(point[1])}"


def _n(value: float) -> str:
    return decimal(value, 4)
