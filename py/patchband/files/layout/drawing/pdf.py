"""Sheets as a PDF that asks not to be scaled in printing.

It is written here because it must also run in the browser, offline. No font is embedded: Latin text is Helvetica,
and all else is STSong-Light, one of the Chinese fonts that PDF readers supply or substitute.
"""

from __future__ import annotations

from itertools import groupby

from ...output import decimal
from .sheet import Circle, Label, Mark, Path, Pen, Sheet, text_width

_POINTS_PER_MM = 72 / 25.4
_ARC_HANDLE = 0.5523  # of a Bézier curve that draws a quarter of a unit circle
_ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}
_FIRST_PAGE = 8
_FONT_OBJECTS = [
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold /Encoding /WinAnsiEncoding >>",
    "<< /Type /Font /Subtype /Type0 /BaseFont /STSong-Light /Encoding /UniGB-UTF16-H /DescendantFonts [6 0 R] >>",
    "<< /Type /Font /Subtype /CIDFontType0 /BaseFont /STSong-Light /FontDescriptor 7 0 R"
    " /CIDSystemInfo << /Registry (Adobe) /Ordering (GB1) /Supplement 4 >> >>",
    "<< /Type /FontDescriptor /FontName /STSong-Light /Flags 6 /FontBBox [0 -250 1000 880] /ItalicAngle 0"
    " /Ascent 880 /Descent -120 /CapHeight 880 /StemV 60 >>",
]


def pdf_document(sheets: list[Sheet]) -> bytes:
    pages = " ".join(f"{_FIRST_PAGE + 2 * index} 0 R" for index in range(len(sheets)))
    objects = [
        "<< /Type /Catalog /Pages 2 0 R /ViewerPreferences << /PrintScaling /None >> >>",
        f"<< /Type /Pages /Kids [{pages}] /Count {len(sheets)} >>",
        *_FONT_OBJECTS,
    ]
    for sheet in sheets:
        width, height = sheet.width * _POINTS_PER_MM, sheet.height * _POINTS_PER_MM
        content = "\n".join([f"{_n(_POINTS_PER_MM, 0, 0, -_POINTS_PER_MM, 0, height)} cm", *map(_mark, sheet.marks)])
        objects += [
            f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {_n(width, height)}] /Contents {len(objects) + 2} 0 R"
            " /Resources << /Font << /Latin 3 0 R /Bold 4 0 R /Other 5 0 R >> >> >>",
            f"<< /Length {len(content)} >>\nstream\n{content}\nendstream",
        ]
    parts, entries, position = ["%PDF-1.6\n"], ["0000000000 65535 f \n"], 0
    for number, body in enumerate(objects, 1):
        position += len(parts[-1])
        entries.append(f"{position:010} 00000 n \n")
        parts.append(f"{number} 0 obj\n{body}\nendobj\n")
    trailer = f"trailer\n<< /Size {len(entries)} /Root 1 0 R >>\nstartxref\n{position + len(parts[-1])}\n%%EOF\n"
    return "".join([*parts, f"xref\n0 {len(entries)}\n", *entries, trailer]).encode("ascii")


def _mark(mark: Mark) -> str:
    if isinstance(mark, Path):
        steps = [f"{_n(*point)} {'l' if index else 'm'}" for index, point in enumerate(mark.points)]
        return _painted(" ".join(steps) + " h" * mark.closed, mark.pen)
    if isinstance(mark, Circle):
        return _painted(_circle(mark), mark.pen)
    if isinstance(mark, Label):
        return _label(mark)
    return "\n".join([f"q {_n(*mark.corner, mark.width, mark.height)} re W n", *map(_mark, mark.marks), "Q"])


def _circle(circle: Circle) -> str:
    centre, radius = complex(*circle.centre), circle.diameter / 2
    steps = [f"{_n(centre.real + radius, centre.imag)} m"]
    for turn in (1, 1j, -1, -1j):
        points = (centre + radius * turn * point for point in (1 + 1j * _ARC_HANDLE, _ARC_HANDLE + 1j, 1j))
        steps += [*(_n(point.real, point.imag) for point in points), "c"]
    return " ".join([*steps, "h"])


def _painted(path: str, pen: Pen) -> str:
    colours = (
        f"{_n(*(channel / 255 for channel in bytes.fromhex(colour[1:])))} {operator}"
        for colour, operator in ((pen.stroke, "RG"), (pen.fill, "rg"))
        if colour
    )
    paint = "B" if pen.stroke and pen.fill else "S" if pen.stroke else "f"
    return f"q {' '.join(colours)} {_n(pen.width)} w {'[0.9 0.6] 0 d ' * pen.dashed}{path} {paint} Q"


def _label(label: Label) -> str:
    """Text goes in as hexadecimal, so that no character of it can mean anything to the reader."""
    x, y = label.at
    back = _ANCHORS[label.anchor] * text_width(label.text, label.size)
    matrix = _n(0, -1, -1, 0, x, y + back) if label.upward else _n(1, 0, 0, -1, x - back, y)
    runs = []
    for latin, characters in groupby(label.text, lambda character: bool(character.encode("cp1252", "ignore"))):
        font, encoding = ("Bold" if label.bold else "Latin", "cp1252") if latin else ("Other", "utf-16-be")
        runs.append(f"/{font} {_n(label.size)} Tf <{''.join(characters).encode(encoding).hex()}> Tj")
    return f"BT {matrix} Tm {' '.join(runs)} ET"


def _n(*values: float) -> str:
    return " ".join(map(decimal, values))
