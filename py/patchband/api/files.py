"""Opening a user's file. A request gives its bytes as `base64`, or pasted `text`."""

from __future__ import annotations

import base64
import re
from typing import Any

import numpy as np

from ..files.design_file import is_design, read_design
from ..files.sweeps import Corrections, Reading, read_sweep, read_table
from ..files.sweeps.layout import ports_of
from ..files.sweeps.table import ANGLES, DECIMALS, FORMATS, MOST_PORTS, PARAMETERS, UNITS, Table
from ..files.text import Decoded, check_size, decode
from ..messages import InputError, excerpt
from ..sweep import MOST_POINTS, s11_db
from ..units import IMPEDANCE
from .request import Request
from .traces import trace_to_dict

_CHOICES = {"unit": UNITS, "parameter": PARAMETERS, "format": FORMATS, "angle": ANGLES, "decimal": DECIMALS}
_MOST_TITLES = 200
_LINES_ABOVE, _LINES_BELOW = 4, 3


def identify(request: Request) -> dict[str, Any]:
    """Tell a design from a sweep by content. A design comes back read."""
    decoded = decoded_file(request)
    return {"kind": "design", **_design(decoded)} if is_design(decoded.text) else {"kind": "sweep"}


def open_design(request: Request) -> dict[str, Any]:
    return _design(decoded_file(request))


def open_sweep(request: Request) -> dict[str, Any]:
    """Read a sweep, with any corrections. The curves are thinned to `most_points`; 0 leaves them out."""
    decoded = decoded_file(request)
    reading = read_sweep(decoded.text, _corrections(request))
    deepest = int(np.argmin(reading.magnitude))
    result = {
        "points": len(reading.frequency),
        "start_hz": reading.frequency[0],
        "stop_hz": reading.frequency[-1],
        "lowest_hz": reading.trace.frequency[0],
        "highest_hz": reading.trace.frequency[-1],
        "reference_ohm": reading.trace.reference,
        "has_phase": reading.trace.has_phase,
        "minimum_hz": reading.frequency[deepest],
        "minimum_db": s11_db(reading.magnitude)[deepest],
        "understood": {"encoding": decoded.encoding, **_contents(reading.table), **_choices(reading)},
        "warnings": reading.notices,
    }
    if most := request.count("most_points", (0, MOST_POINTS), MOST_POINTS):
        trace = reading.trace.thinned(max(most, 4))
        result |= {"trace": trace_to_dict(trace), "sweep": trace.sweep(), "opening": _opening(reading.table)}
    return result


def sweep_contents(request: Request) -> dict[str, Any]:
    """A sweep file's columns and first lines, so that one whose reading was refused can still be corrected."""
    table = read_table(decoded_file(request).text, _corrections(request))
    return {"understood": _contents(table), "opening": _opening(table)}


def decoded_file(request: Request) -> Decoded:
    if request.has("text"):
        return decode(str(request.value("text")))
    encoded = str(request.value("base64"))
    check_size(len(encoded) * 3 // 4 - 2)
    try:
        content = base64.b64decode(encoded, validate=True)
    except ValueError:
        raise InputError("This is not valid base64.", field="base64") from None
    return decode(content)


def _design(decoded: Decoded) -> dict[str, Any]:
    design, notices = read_design(decoded)
    return {"design": design, "warnings": notices}


def _corrections(request: Request) -> Corrections:
    given: dict[str, Any] = {key: request.choice(key, names) for key, names in _CHOICES.items() if request.has(key)}
    for key, most in (("port", MOST_PORTS), ("block", MOST_POINTS)):
        if request.has(key):
            given[key] = request.count(key, (1, most))
    if request.has("reference_ohm"):
        given["reference"] = request.quantity("reference_ohm", IMPEDANCE, (0.1, 1e4))
    if request.has("columns"):
        numbers = re.split(r"[\s,;]+", str(request.value("columns")).strip("[]() "))
        if not all(re.fullmatch("[1-9][0-9]{0,5}", number) for number in numbers):
            raise InputError("Give the columns by their numbers, from 1, as in 1,2,3.", field="columns")
        given["columns"] = tuple(map(int, numbers))
    return Corrections(**given)


def _contents(table: Table) -> dict[str, Any]:
    return {
        "kind": table.kind,
        "titles": [heading.title for heading in table.headings[:_MOST_TITLES]],
        "first_line": table.line(0),
        "ports": ports_of(table),
        "block": table.block,
        "blocks": table.blocks,
    }


def _choices(reading: Reading) -> dict[str, Any]:
    layout = reading.layout
    return {
        "columns": [column + 1 for column in layout.columns],
        **{key: getattr(layout, key) for key in ("unit", "parameter", "format", "angle", "port", "guessed")},
        "reference_stated": reading.reference_stated,
    }


def _opening(table: Table) -> list[dict[str, Any]]:
    """The lines around the first row, for the user to check the reading against."""
    start = table.starts[0]
    above = table.text[:start].rsplit("\n", _LINES_ABOVE + 1)[-_LINES_ABOVE - 1 : -1]
    lines = above + table.text[start : start + 20_000].split("\n", _LINES_BELOW)[:_LINES_BELOW]
    numbered = enumerate(lines, table.line(0) - len(above))
    return [{"line": number, "text": excerpt(line.replace("\t", "  "), 160)} for number, line in numbered]


OPERATIONS = (identify, open_design, open_sweep, sweep_contents)
