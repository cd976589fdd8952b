"""Files that list one variable after another: Keysight's CITI and Qucs datasets."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import cache
from itertools import islice

import numpy as np

from ...arrays import Reals
from ...messages import InputError
from ...sweep import MOST_POINTS
from ..text import line_at
from .headings import read_heading
from .numbers import halves, parse_cells
from .table import Corrections, Heading, Table, check_points, pick_block, several_blocks

_FLAGS = re.MULTILINE | re.IGNORECASE
_CITI = re.compile(r"^[ \t]*+citifile\b", _FLAGS)
_QUCS = re.compile(r"^[ \t]*+<qucs dataset", _FLAGS)
_ENTRY = re.compile(r"^[ \t]*+([^\s!#][^\n]*)", re.MULTILINE)
_CITI_PARTS = {
    "ri": ("re", "im"),
    "magangle": ("mag", "angle"),
    "dbangle": ("db", "angle"),
    "db": ("db",),
    "mag": ("mag",),
}
_FREQUENCY = Heading("Hz", "frequency", unit="hz")
_MOST_VARIABLES = 1000

Span = tuple[re.Match[str], str]  # a list's opening line, and the pattern of its closing one


def read_dataset(text: str, corrections: Corrections) -> Table | None:
    """None if the text is of neither kind."""
    if _CITI.search(text, 0, 20_000):
        packages = [found.start() for found in islice(_CITI.finditer(text), _MOST_VARIABLES)]
        number = pick_block(corrections.block, len(packages))
        table = _read_citi(text, packages[number - 1], [*packages, len(text)][number])
        table.block, table.blocks = number, len(packages)
        if len(packages) > 1 and corrections.block is None:
            table.notices.append(several_blocks(number, len(packages)))
        return table
    return _read_qucs(text) if _QUCS.search(text, 0, 20_000) else None


def _read_citi(text: str, start: int, stop: int) -> Table:
    def keyword(pattern: str) -> list[re.Match[str]]:
        return list(islice(re.compile(rf"^[ \t]*+{pattern}", _FLAGS).finditer(text, start, stop), _MOST_VARIABLES))

    def span(opening: re.Match[str], closing: str) -> Span:
        return opening, rf"^[ \t]*+{closing}\b"

    variables = keyword(r"var[ \t]++(\S+)[ \t]++\S+[ \t]++([0-9]{1,9})\b")
    if len(variables) != 1 or read_heading(variables[0][1]).part != "frequency":
        raise InputError("Line {line}: the data must depend on frequency alone.", line=line_at(text, start))
    check_points(points := int(variables[0][2]))
    if listed := keyword("var_list_begin"):
        frequency = _numbers(text, _entries(text, span(listed[0], "var_list_end"), points), None)
    else:
        segments = keyword(r"seg[ \t]++(\S+)[ \t]++(\S+)[ \t]++([0-9]{1,9})\b")
        if not segments or sum(int(segment[3]) for segment in segments) != points:
            raise InputError(
                "Line {line}: the file does not list these frequencies.", line=line_at(text, variables[0].start())
            )
        frequency = np.concatenate([_segment(text, segment) for segment in segments])
    names, arrays = keyword(r"data[ \t]++(\S+)[ \t]++(\w+)"), keyword(r"begin\b")
    if not names or len(names) != len(arrays):
        raise InputError(
            "The file announces {count} arrays of data and holds {found}.", count=len(names), found=len(arrays)
        )
    columns = []
    for name, array in zip(names, arrays, strict=True):
        heading = read_heading(name[1])
        if name[1].lower().startswith("portz"):
            heading = replace(heading, part="reference", port=int(re.sub(r"[^0-9]", "", name[1])[:2] or 1))
        elif not heading.parameter and name[1].lower() not in ("s", "data"):
            heading = replace(heading, part="other")
        columns += _columns(heading, _CITI_PARTS.get(name[2].lower(), ("other",)), span(array, "end"))
    return _table("citi", text, frequency, columns)


def _segment(text: str, segment: re.Match[str]) -> Reals:
    low, high = parse_cells([segment[1], segment[2]], ".", lambda _: line_at(text, segment.start()))
    with np.errstate(all="ignore"):
        return np.linspace(low, high, int(segment[3]))


def _read_qucs(text: str) -> Table:
    axis = re.search(r"<indep (\w{0,9}frequency) ([0-9]{1,9})>", text, _FLAGS)
    if not axis:
        raise InputError("Line {line}: the data must depend on frequency alone.", line=1)
    check_points(int(axis[2]))
    frequency = _numbers(text, _entries(text, (axis, "</indep>"), int(axis[2])), 0)
    columns = []
    for found in islice(re.finditer(rf"<dep (\S{{1,80}}) {axis[1]}>", text, _FLAGS), _MOST_VARIABLES):
        heading = read_heading(found[1])
        meant = heading if heading.parameter and not heading.part else replace(heading, part="other")
        columns += _columns(meant, ("re", "im"), (found, "</dep>"))
    return _table("qucs", text, frequency, columns)


def _columns(heading: Heading, parts: tuple[str, ...], span: Span) -> list[tuple[Heading, Span, int]]:
    def meaning(half: int) -> str:
        return (
            "other"
            if heading.part == "other" or (heading.part == "reference" and half)
            else heading.part or parts[half]
        )

    return [
        (replace(heading, title=f"{heading.title} {part}", part=meaning(half), unit="deg"), span, half)
        for half, part in enumerate(parts)
    ]


def _entries(text: str, span: Span, count: int) -> list[re.Match[str]]:
    opening, closing = span[0], re.compile(span[1], _FLAGS).search(text, span[0].end())
    if not closing:
        raise InputError(
            "Line {line}: this list never ends. Is the file cut short?", line=line_at(text, opening.start())
        )
    entries = list(islice(_ENTRY.finditer(text, opening.end(), closing.start()), MOST_POINTS + 1))
    check_points(len(entries))
    if len(entries) != count or not count:
        raise InputError(
            "Line {line}: the data end after {found} points, but the file announces {count}.",
            line=line_at(text, closing.start()),
            found=len(entries),
            count=count,
        )
    return entries


def _numbers(text: str, entries: list[re.Match[str]], half: int | None) -> Reals:
    def cell(entry: str) -> str:
        if half is None:
            return entry
        return entry.split(",", 1)[half].strip() if "," in entry else halves(entry)[half]

    return parse_cells([cell(e[1].strip()) for e in entries], ".", lambda row: line_at(text, entries[row].start()))


def _table(kind: str, text: str, frequency: Reals, columns: list[tuple[Heading, Span, int]]) -> Table:
    if not columns:
        raise InputError("Line {line}: the data must depend on frequency alone.", line=1)

    @cache
    def values(index: int) -> Reals:
        if index == 0:
            return frequency
        _, span, half = columns[index - 1]
        return _numbers(text, _entries(text, span, len(frequency)), half)

    starts = [entry.start() for entry in _entries(text, columns[0][1], len(frequency))]
    return Table(kind, text, [_FREQUENCY, *(heading for heading, _, _ in columns)], starts, values, formal=True)
