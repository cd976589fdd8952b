"""Files to take away. Every operation gives `files`, each with its bytes in base64, and `warnings`."""

from __future__ import annotations

import base64
import json
from collections.abc import Iterable, Mapping
from typing import Any

from ..design import check_choice, design_to_dict
from ..files.charts.content import Chart, heading
from ..files.curves import Column, Curve, curve_columns, table_csv
from ..files.formats import CHART_FORMATS, CHARTS, LAYOUT_FORMATS
from ..files.layout.build import build_layout
from ..files.layout.drawing.pages import PAPERS, drawn_sides, face_title, picture
from ..files.layout.drawing.svg import svg_document
from ..files.layout.model import Layout
from ..files.layout.notes import board_notes
from ..files.layout.write import layout_files
from ..files.output import File, Wording, file_stem, one_line, zip_file
from ..files.report.page import REPORT_CHARTS, report_html
from ..files.touchstone_writer import model_comments, touchstone
from ..jobs import Job, portion
from ..messages import InputError, Notice
from ..sweep import MOST_POINTS
from ..units import LENGTH, MM
from . import analysis
from .chart_content import chart_content, read_curve
from .request import Request

Exported = dict[str, Any]

_CHART_INCHES = (7.2, 4.5)
_REPORT_INCHES = {"vswr": (8.4, 3.1), "smith": (4.2, 3.1), "pattern": (4.2, 3.1)}
_MARGINS = (0.5e-3, 1.0)
_MOST_CELLS = 20 * MOST_POINTS


def layout(request: Request) -> Exported:
    file_format, paper = request.choice("format", LAYOUT_FORMATS), request.choice("paper", PAPERS, "a4")
    built = _layout(request)
    files = layout_files(built, file_format, paper, _wording(request))
    if len(files) > 1 and request.flag("bundle"):
        files = [zip_file(f"{file_stem(built.name)}-{file_format}-boards.zip", files)]
    return _exported(files, built.notices)


def preview(request: Request) -> dict[str, Any]:
    """No files, but a dimensioned picture of each piece, to look at before anything is made."""
    built = _layout(request)
    pieces = [
        {
            "title": face_title(board, side),
            "material": board.material,
            "notes": board_notes(board),
            "svg": svg_document([picture(board, side)]),
        }
        for board in built.boards
        for side in drawn_sides(board)
    ]
    return {"pieces": pieces, "stack": built.stack, "warnings": built.notices}


def design(request: Request) -> Exported:
    checked = request.design()
    text = json.dumps(design_to_dict(checked), indent=2, ensure_ascii=False) + "\n"
    return _exported([File(f"{file_stem(checked.name)}-design.json", text.encode(errors="backslashreplace"))])


def sweep(request: Request) -> Job[Exported]:
    """The given `sweep`, or else the design's."""
    file_format, name = request.choice("format", ("touchstone", "csv")), _name(request)
    if request.has("sweep"):
        curve, comments, warnings = read_curve(request), [], []
    else:
        result = yield from analysis.sweep(request)
        curve = Curve.of(name, result["sweep"], result["reference_ohm"])
        comments, warnings = model_comments(result["model"], result["warnings"]), result["warnings"]
    if file_format == "csv":
        return _exported([File(f"{file_stem(name)}.csv", table_csv(curve_columns(curve)))], warnings)
    if not curve.sweep:
        raise InputError("This needs a sweep with phase, and this one has only magnitudes.")
    text = touchstone(curve.sweep, curve.reference, [*([f"Curve: {name}"] if name else []), *comments])
    return _exported([File(f"{file_stem(name)}.s1p", text.encode())], warnings)


def table(request: Request) -> Exported:
    """`columns`, each with its `name` and `values`, as CSV."""
    try:
        columns: list[Column] = [(str(column["name"]), list(column["values"])) for column in request.value("columns")]
        if len(columns) * max(len(values) for _, values in columns) > _MOST_CELLS:
            raise OverflowError
        content = table_csv(columns)
    except (KeyError, OverflowError, TypeError, ValueError):
        raise InputError(
            "A table needs named columns of numbers or text, with at most {most} cells.",
            field="columns",
            most=_MOST_CELLS,
        ) from None
    return _exported([File(f"{file_stem(_name(request))}.csv", content)])


def chart(request: Request) -> Job[Exported]:
    """One of `CHARTS`, of the design and of any further `curves`, in each of `formats`. Pictures need Matplotlib."""
    which, name, files = request.choice("chart", CHARTS), _name(request), []
    formats = [check_choice(each, CHART_FORMATS, "formats") for each in request.items("formats")]
    content, warnings = yield from chart_content(request, which)
    for file_format in formats:
        if file_format == "csv":
            data = table_csv(content.columns())
        else:
            data, notices = _render(content, heading(name, content), file_format, _CHART_INCHES)
            warnings = warnings + notices
        files.append(File(f"{file_stem(name)}-{which}.{file_format}", data))
    return _exported(files, warnings)


def report(request: Request) -> Job[Exported]:
    """The page brings its own `charts` as SVG; without them, Matplotlib draws them."""
    checked = request.design()
    result = yield from portion(analysis.analyse(request), 0.0, 0.9)
    charts = _texts(request, "charts")
    for which in REPORT_CHARTS:
        if which not in charts:
            content, _ = yield from portion(chart_content(request, which), 0.9, 1.0)
            charts[which] = _render(content, content.title, "svg", _REPORT_INCHES[which])[0].decode()
    page = report_html(checked, result, charts, _wording(request), str(request.value("language", "en")))
    return _exported([File(f"{file_stem(checked.name)}-report.html", page.encode())], result["warnings"])


def _layout(request: Request) -> Layout:
    margin = request.quantity("margin_mm", LENGTH, _MARGINS) / MM if request.has("margin_mm") else None
    return build_layout(request.design(), margin)


def _render(content: Chart, title: str, file_format: str, inches: tuple[float, float]) -> tuple[bytes, list[Notice]]:
    from ..files.charts.render import render  # Matplotlib is slow to import, and absent in the browser

    return render(content, title, file_format, inches)


def _name(request: Request) -> str:
    if request.has("name") or not request.has("design"):
        return one_line(str(request.value("name", "")))
    return one_line(request.design().name)


def _texts(request: Request, key: str) -> dict[str, str]:
    texts = request.value(key, {})
    if not isinstance(texts, Mapping) or not all(isinstance(text, str) for text in texts.values()):
        raise InputError("Expected an object whose values are text.", field=key)
    return dict(texts)


def _wording(request: Request) -> Wording:
    return Wording(_texts(request, "translations"))


def _exported(files: Iterable[File], warnings: Iterable[Notice] = ()) -> Exported:
    entries = [
        {"name": file.name, "media_type": file.media_type, "base64": base64.b64encode(file.content).decode()}
        for file in files
    ]
    return {"files": entries, "warnings": list(warnings)}


OPERATIONS = (layout, preview, design, sweep, table, chart, report)
