"""The lines above a table: its header, in any of several layouts, and settings that the instrument noted."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from .headings import read_heading
from .numbers import split_cells
from .table import Heading

COMMENT = re.compile(r"""[\s"']*+(?:[!#%*]|//)+""")

_LOOK_BACK = 12
_PORT_PAIR = re.compile(r"(?<=[SZYszy]\d),(?=\d)|,(?=[^(),\[\]]{1,40}[)\]])|(?<=/abs),|(?<=/arg),", re.IGNORECASE)
_SPACED_TITLE = re.compile(
    r"""(?:"[^"]*"|[^\s"])++(?:\s(?:[(\[][^)\]]*[)\]]|(?:/|in)\s\S+|(?:[kmg]?hz|db|deg|loss)(?!\S)))*""", re.IGNORECASE
)
_BARE_UNIT = re.compile(r"\W*[kmg]?hz\W*", re.IGNORECASE)
_FREQUENCY_UNIT = re.compile(r"(?:freq\w*|x(?:\W?axis)?)\W?units?\W+([kmgt]?hz)", re.IGNORECASE)
_VALUE_UNIT = re.compile(r"(?:(?:data|y(?:\W?axis)?)\W?units?|format)\W+([^\n]{1,40})", re.IGNORECASE)
_AXIS_UNIT = re.compile(r"\W*[xy](?:\W?axis)?\W?units?\b", re.IGNORECASE)
_TRACES = re.compile(r"^\W*(?:parameters?|meas\w*(?: type)?)\W+((?:s\d\d\W*)+)$", re.IGNORECASE | re.MULTILINE)
_REFERENCE = re.compile(
    r"(?:\bz[0o]|\bzref|(?:ref\w*\.?|system|port|characteristic) ?imp\w*\.?"
    r"|^\W*(?:r|impedance|reference(?=.*(?:ohm|Ω))))"
    r"(?: ?[(\[](?:ohms?|Ω)[)\]])?[ \t:=,;\"]+([1-9]\d{0,3}(?:[.,]\d+)?)(?![\d.]|e[-+\d])",
    re.IGNORECASE | re.MULTILINE,
)


def names_frequency(line: str) -> bool:
    return any(read_heading(word).part == "frequency" for word in re.split(r'[\s,;"#!%]+', line[:300]))


def stated_reference(lines: list[str]) -> float | None:
    found = _REFERENCE.search(_settings(lines))
    return float(found[1].replace(",", ".")) if found else None


def named_transmission(lines: list[str]) -> str | None:
    """Such as S21, if the lines name it and no reflection."""
    entries = re.findall(r"\bs([1-4]),?([1-4])\b", _settings(lines), re.IGNORECASE)
    return "S" + "".join(entries[0]) if entries and all(to != source for to, source in entries) else None


def find_headings(lines: list[str], delimiter: str, filled: list[bool]) -> list[Heading]:
    """A heading for each column, of which those that hold data are `filled`."""
    titles = _find_titles(_join_quoted(lines[-100:])[-_LOOK_BACK:], delimiter, filled)
    settings = _settings(lines)
    traces = re.findall(r"s\d\d", found[1], re.IGNORECASE) if (found := _TRACES.search(settings)) else []
    headings = [read_heading(_with_trace(title, traces)) for title in titles]
    return _with_units(_read_together(headings), settings)


def _read_together(headings: list[Heading]) -> list[Heading]:
    """Titles that only their neighbours explain: X beside R, Q after I, and an impedance before its phase."""
    meant = {"x": "im", "theta": "angle"} if any(heading.parameter == "z" for heading in headings) else {}
    headings = [
        replace(h, part=meant[h.title.lower()], parameter="z") if h.title.lower() in meant else h for h in headings
    ]
    for index, (first, second) in enumerate(pairwise(headings.copy())):
        if (first.title.lower(), second.title.lower()) == ("i", "q"):
            headings[index : index + 2] = replace(first, part="re"), replace(second, part="im")
        elif first.parameter in ("z", "y") and first.part is None and second.part == "angle":
            headings[index] = replace(first, part="mag")
    return headings


def _settings(lines: list[str]) -> str:
    return "\n".join(line[:200] for line in lines[-300:])


def _with_trace(title: str, traces: list[str]) -> str:
    """Anritsu lists the traces' parameters above, and numbers the columns: LOGMAG2 belongs to the second."""
    number = re.fullmatch(r"[a-z]+([1-9])(?:\.\w+)?", title, re.IGNORECASE)
    index = int(number[1]) - 1 if number else 0
    if (number or len(traces) == 1) and index < len(traces):
        heading = read_heading(title)
        if title and heading.part != "frequency" and not heading.port:
            return f"{traces[index]} {title}"
    return title


def _with_units(headings: list[Heading], settings: str) -> list[Heading]:
    """Fill in units given on lines of their own, as a FieldFox does."""
    if unit := _FREQUENCY_UNIT.search(settings):
        if not any(heading.part == "frequency" for heading in headings):
            headings[0] = replace(headings[0], part="frequency")
        headings = [replace(h, unit=h.unit or unit[1].lower()) if h.part == "frequency" else h for h in headings]
    for found in _VALUE_UNIT.finditer(settings):
        part = read_heading(found[1]).part
        if part in ("db", "vswr", "return-loss", "mag"):
            return [
                replace(h, part=part) if index and h.part is None and (index == 1 or h.parameter) else h
                for index, h in enumerate(headings)
            ]
    return headings


def _join_quoted(lines: list[str]) -> list[str]:
    """Make one line of a header whose quoted cells span several, as in ADS. Only a cell's first line is its title."""
    odd = [index for index, line in enumerate(lines) if line.count('"') % 2]
    if len(odd) < 2 or odd[-1] != len(lines) - 1:
        return lines
    joined = re.sub(r'"([^"\n]*)[^"]*"', r'"\1"', "\n".join(lines[odd[-2] :]))
    return [*lines[: odd[-2]], joined]


def _find_titles(lines: list[str], delimiter: str, filled: list[bool]) -> list[str]:
    best, best_rank = [""] * len(filled), (False, False, 0)
    for index in reversed(range(len(lines))):
        if _AXIS_UNIT.match(lines[index]):
            continue
        idle = (None, "angle", "other") if COMMENT.match(lines[index]) else (None, "angle")
        for cells in _splittings(lines[index], delimiter):
            titles, fits = _aligned(cells, filled)
            parts = [read_heading(title).part for title in titles[:40]]
            if not fits and (len(cells) < 2 or parts[0] != "frequency" or re.search(r"\bunits?\b", cells[1].lower())):
                continue
            if not fits and not any(parts[1:]) and not read_heading(cells[1]).parameter:
                continue
            rank = ("frequency" in parts, fits, int(any(part not in idle for part in parts)))
            if rank > best_rank and (rank[0] or index >= len(lines) - 2) and rank[2]:
                best, best_rank = _with_unit_row(titles, lines[index + 1 : index + 2], delimiter, filled), rank
                if any(map(_BARE_UNIT.fullmatch, titles)):  # it may be the unit row under the names
                    best_rank = (True, False, 1)
    return best


def _with_unit_row(titles: list[str], below: list[str], delimiter: str, filled: list[bool]) -> list[str]:
    for line in below:
        for cells in _splittings(line, delimiter):
            units, fits = _aligned(cells, filled)
            if (fits or len(cells) > 1) and any(map(_BARE_UNIT.fullmatch, units)):
                return [f"{title} {unit}".strip() for title, unit in zip(titles, units, strict=True)]
    return titles


def _aligned(cells: list[str], filled: list[bool]) -> tuple[list[str], bool]:
    """One title for each column, and whether their number was right."""
    named = [cell for cell in cells if cell]
    if len(cells) != len(filled) and len(named) == sum(filled):
        remaining = iter(named)
        return [next(remaining) if full else "" for full in filled], True
    return (cells + [""] * len(filled))[: len(filled)], len(cells) == len(filled)


def _splittings(line: str, delimiter: str) -> Iterator[list[str]]:
    """The ways to cut a line into titles, the likeliest first. A header need not share the rows' delimiter."""
    line = line[:20_000].rstrip()
    if marker := re.match(r"\s*(?:[!#%*]|//)+(?![,;])\s*", line):
        line = line[marker.end() :]
    guarded = _PORT_PAIR.sub("\x1f", line)  # the comma in S(1,1) separates nothing
    for mark in dict.fromkeys([delimiter, "\t", ";", ","]):
        if mark != " " and mark in guarded:
            yield [cell.replace("\x1f", ",") for cell in split_cells(guarded, mark)]
    if delimiter in (" ", "\t"):
        for cells in (re.split(r"\s{2,}|\t", line.strip()), _SPACED_TITLE.findall(line[:2000]), line.split()):
            yield [cell.replace('"', "") for cell in cells]
