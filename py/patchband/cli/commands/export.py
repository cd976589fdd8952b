"""Files to make a design from, and its curves, charts and report.

Without --format or --chart, all formats and the usual charts are written.
A sweep in place of a design gives curves and charts.
"""

from __future__ import annotations

import base64
import re
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from ... import api
from ...design import check_choice
from ...design.fields import LONGEST_NAME
from ...files.formats import CHART_FORMATS, CHARTS, CURVE_CHARTS, LAYOUT_FORMATS, NETWORK_CHARTS, USUAL_CHARTS
from ...messages import InputError
from ..arguments import add_model, add_vswr, request_from, sufficient_model
from ..printing import print_warnings
from ..streams import file_request, write_output
from ..sweep_options import add_sweep_options, sweep_options

Data = dict[str, Any]

_CURVES = ("touchstone", "csv")
_FORMATS = (*LAYOUT_FORMATS, *_CURVES, "png", "design", "report")
_SUFFIXES = {".zip": "gerber", ".kicad_mod": "kicad", ".s1p": "touchstone", ".json": "design", ".html": "report"} | {
    f".{name}": name for name in ("dxf", "pdf", *CHART_FORMATS)
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("source", metavar="DESIGN-or-SWEEP", help="a file, or - for standard input")
    parser.add_argument(
        "-f", "--format", dest="formats", action="append", metavar="LIST", help=f"any of {', '.join(_FORMATS)}"
    )
    parser.add_argument(
        "--chart",
        action="append",
        metavar="LIST",
        help=f"all, or any of {', '.join(CHARTS)}; png, svg and csv then mean these charts",
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="PATH",
        help="a folder (default: this one), a file whose suffix gives the format, or - for standard output",
    )
    parser.add_argument("--margin", dest="margin_mm", metavar="LENGTH", help="the ground beyond the patches")
    parser.add_argument("--paper", metavar="SIZE", help="of the drawing: a4 (default), letter or a3")
    add_model(parser)
    add_vswr(parser)
    parser.add_argument("--start", dest="start_hz", metavar="F", help="the first frequency of curves and charts")
    parser.add_argument("--stop", dest="stop_hz", metavar="F", help="their last frequency")
    parser.add_argument("--points", metavar="N", help="their number of frequencies (default: 401)")
    parser.add_argument("--frequency", dest="frequency_hz", metavar="F", help="of the pattern and the studies")
    parser.add_argument("--overlay", action="append", metavar="SWEEP", help="a sweep to draw too; may be repeated")
    parser.add_argument("--mode", metavar="M,N", help="of the field chart (default: 0,1)")
    add_sweep_options(parser)


def run(arguments: Namespace) -> None:
    corrections = sweep_options(arguments)
    source, warnings = _open(arguments.source, corrections)
    for key, value in corrections.items():
        if value is not None and "design" in source and not arguments.overlay:
            raise InputError("This is for a sweep file, and the file given is a design.", field=key)
    request = request_from(arguments, **source, **_mode(arguments.mode))
    request["curves"] = [] if "design" in source else [source]
    for path in arguments.overlay or ():
        curve, more = _open_sweep(path, file_request(path) | corrections)
        request["curves"].append(curve)
        warnings += more

    files, wanted = [], _wanted(arguments, source)
    if "design" in source and not arguments.model and {name for name, _ in wanted} - {"layout", "design"}:
        request["model"] = sufficient_model(source["design"])
    for operation, options in wanted:
        result = api.call(f"export.{operation}", request | options)
        files += result["files"]
        warnings += result["warnings"]
    _write(files, arguments)
    print_warnings({warning["message"]: warning for warning in warnings}.values())


def _mode(text: str | None) -> Data:
    found = re.fullmatch(r"(?:TM)?(\d\d?(?=,)|\d),? ?(\d\d?)", (text or "0,1").strip().upper())
    if not found:
        raise InputError("Give the mode's two orders, as in 2,0.", field="mode")
    return {"m": found[1], "n": found[2]}


def _open(path: str, corrections: Data) -> tuple[Data, list[Data]]:
    file = file_request(path)
    found = api.call("files.identify", file)
    if found["kind"] != "design":
        return _open_sweep(path, file | corrections)
    # The file's name keeps the exports of two unnamed designs apart.
    return {"design": {"name": _stem(path)[:LONGEST_NAME]} | found["design"]}, found["warnings"]


def _open_sweep(path: str, file: Data) -> tuple[Data, list[Data]]:
    opened = api.call("files.open_sweep", file)
    sweep = opened["sweep"] or {key: opened["trace"][key] for key in ("frequency_hz", "magnitude")}
    return {"name": _stem(path), "sweep": sweep, "reference_ohm": opened["reference_ohm"]}, opened["warnings"]


def _stem(path: str) -> str:
    return "" if path == "-" else Path(path).stem


def _listed(given: list[str] | None, choices: tuple[str, ...], field: str) -> list[str]:
    return [*dict.fromkeys(check_choice(item, choices, field) for items in given or () for item in items.split(","))]


def _wanted(arguments: Namespace, source: Data) -> list[tuple[str, Data]]:
    """Each operation to call, with its own options."""
    offered, usual, possible = _offer(source)
    formats, charts = _formats(arguments), _listed(arguments.chart, ("all", *CHARTS), "chart")
    if not formats and not charts:
        others, pictures, charts = [name for name in offered if name != "png"], ["png", "svg"], list(usual)
    else:
        # Without --chart, svg is the drawing and csv the curve.
        shared = CHART_FORMATS if charts else ("png",) if "design" in source else ("png", "svg")
        others, pictures = (
            [name for name in formats if name not in shared],
            [n for n in formats or ["png"] if n in shared],
        )
        if charts and not pictures:
            raise InputError("Charts come as png, svg or csv.", field="formats")
        charts = list(possible) if "all" in charts else charts or ["vswr"] * bool(pictures)
    if "design" not in source and (set(others) - set(_CURVES) or set(charts) - set(CURVE_CHARTS)):
        raise InputError("This needs a design file. A sweep gives only its own curves and charts.")
    return [*map(_operation, others), *(("chart", {"chart": chart, "formats": pictures}) for chart in charts)]


def _offer(source: Data) -> tuple[tuple[str, ...], ...]:
    """The formats that the source can give, its usual charts, and all its charts."""
    if "design" in source:
        lacking = () if "network" in source["design"] else NETWORK_CHARTS
        return _FORMATS, USUAL_CHARTS, tuple(chart for chart in CHARTS if chart not in lacking)
    if "magnitude" in source["sweep"]:
        return ("csv",), ("vswr", "s11"), ("vswr", "s11")
    return _CURVES, CURVE_CHARTS, CURVE_CHARTS


def _formats(arguments: Namespace) -> list[str]:
    formats, by_suffix = _listed(arguments.formats, _FORMATS, "formats"), _named_format(arguments.output)
    if by_suffix and formats not in ([], [by_suffix]):
        raise InputError("This file's suffix means {format} alone.", field="output", format=by_suffix)
    return [by_suffix] if by_suffix else formats


def _operation(name: str) -> tuple[str, Data]:
    return "layout" if name in LAYOUT_FORMATS else "sweep" if name in _CURVES else name, {"format": name}


def _named_format(output: str | None) -> str | None:
    """The format, when the output is a file and not a folder."""
    if not output or output.endswith(("/", "\\")) or Path(output).is_dir():
        return None
    return _SUFFIXES.get(Path(output).suffix.lower())


def _write(files: list[Data], arguments: Namespace) -> None:
    output = arguments.output or "."
    alone = output == "-" or _named_format(output)
    if alone and len(files) > 1:
        raise InputError("This makes {count} files, so name a folder.", field="output", count=len(files))
    paths = [output] if alone else [str(Path(output) / file["name"]) for file in files]
    read = {Path(path).resolve() for path in (arguments.source, *(arguments.overlay or ())) if path != "-"}
    for path in paths:
        if Path(path).resolve() in read:
            raise InputError("This would overwrite “{path}”. Name another folder.", field="output", path=path)
    try:
        Path(paths[0]).parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError("Cannot write “{path}”: {reason}.", path=output, reason=str(error.strerror)) from None
    for path, file in zip(paths, files, strict=True):
        write_output(base64.b64decode(file["base64"]), path)
        if path != "-":
            print(path)
