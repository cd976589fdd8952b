"""Which columns hold the reflection, and in what form: by the user's word, else the headings, else the numbers."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...messages import InputError, Notice
from .guesses import guess_angle, guess_format, guess_unit, reconsider
from .table import Corrections, Heading, Table

_FORMAT_OF = {"re": "ri", "mag": "ma", "db": "db", "vswr": "vswr", "return-loss": "return-loss"}
_NO_VALUE = ("frequency", "other", "reference")


@dataclass(frozen=True)
class Layout:
    """`columns` count from 0: the frequency, the first value and, with phase, the second. `guessed` names fields."""

    columns: tuple[int, ...]
    unit: str
    parameter: str
    format: str
    angle: str
    port: int
    guessed: tuple[str, ...] = ()


def ports_of(table: Table) -> list[int]:
    return sorted({h.port for h in table.headings if h.port and h.part not in _NO_VALUE}) or [1]


def find_layout(table: Table, corrections: Corrections) -> Layout:
    ports = ports_of(table)
    port = corrections.port or ports[0]
    if port not in ports:
        raise InputError(
            "There is no port {port}: the file has {ports}.", field="port", port=port, ports=", ".join(map(str, ports))
        )
    columns = (
        _given_columns(table, corrections.columns) if corrections.columns else _find_columns(table, port, corrections)
    )
    axis, first, *second = (table.headings[column] for column in columns)
    values = [table.scaled(column) for column in columns]
    form, parameter = _FORMAT_OF.get(first.part or ""), first.parameter
    guessed = []
    if not table.formal and not corrections.format:
        found = reconsider(form, parameter, values[1:]) if form else guess_format(values[1:], parameter)
        if found.doubtful:
            guessed.append("format")
        form, parameter = found.format, found.parameter
    unit = corrections.unit or axis.unit
    if not unit:
        unit, doubtful = guess_unit(values[0])
        guessed += ["unit"] * doubtful
    form = corrections.format or form or "ri"
    angle = corrections.angle or (second[0].unit if second else None)
    if angle not in ("deg", "rad"):
        angle, doubtful = guess_angle(values[2]) if second and form != "ri" else ("deg", False)
        guessed += ["angle"] * doubtful
    layout = Layout(columns, unit, corrections.parameter or parameter or "s", form, angle, first.port or port)
    if not second and (layout.format == "ri" or layout.parameter != "s"):
        raise InputError(
            "Column {column}, “{title}”, is only half of a complex value. The reflection needs both halves, "
            "or the magnitude of S11.",
            column=columns[1] + 1,
            title=first.title,
        )
    return replace(layout, guessed=tuple(guessed))


def _given_columns(table: Table, numbers: tuple[int, ...]) -> tuple[int, ...]:
    if len(numbers) not in (2, 3) or len(set(numbers)) < len(numbers) or max(numbers) > len(table.headings):
        raise InputError(
            "Give two or three different columns from 1 to {count}: the frequency, then the values.",
            field="columns",
            count=len(table.headings),
        )
    return tuple(number - 1 for number in numbers)


def _find_columns(table: Table, port: int, corrections: Corrections) -> tuple[int, ...]:
    headings = table.headings
    axes = [index for index, heading in enumerate(headings) if heading.part == "frequency"] or [_unnamed_axis(table)]
    usable = {
        index: heading
        for index, heading in enumerate(headings)
        if index not in axes and heading.part not in _NO_VALUE and heading.port in (None, port)
    }
    asked = {i: h for i, h in usable.items() if h.parameter == corrections.parameter} if corrections.parameter else {}
    values = _named_values(asked) or _named_values(usable) or _unnamed_values(usable, axes[0])
    if not values:
        raise InputError(
            "No column holds a reflection. The columns are: {titles}.",
            titles=", ".join(f"“{heading.title}”" for heading in headings[:12]),
        )
    first = headings[values[0]]
    following = usable.get(values[0] + 1)
    if len(values) == 1 and following and not following.title and first.part != "vswr":
        values.append(values[0] + 1)
    if len(values) == 2 and headings[values[1]].part is None and not table.values(values[1]).any():
        values.pop()  # analysers pad a scalar trace with zeros
    rivals = [
        i for i, h in usable.items() if i not in values and (h.part, h.parameter) == (first.part, first.parameter)
    ]
    if rivals and (first.part or len(rivals) > 1 or table.values(rivals[0]).any()):
        table.notices.append(
            Notice(
                "several-traces",
                "Several columns could hold the reflection. Column {column} was read.",
                column=values[0] + 1,
            )
        )
    return (max((axis for axis in axes if axis < values[0]), default=axes[0]), *values)


def _unnamed_axis(table: Table) -> int:
    """The first column of numbers, unless it only counts the rows."""
    candidates = [
        index for index, heading in enumerate(table.headings) if heading.part is None and not heading.parameter
    ]
    if table.headings[0].part == "other" and table.headings[0].title and candidates[:1] != [1]:
        candidates = []
    if len(candidates) > 2 or (len(candidates) == 2 and len(table.headings) > 2):
        first, second = (table.values(index) for index in candidates[:2])
        if first[0] in (0, 1) and np.array_equal(first, first[0] + np.arange(len(first))) and _is_ordered(second):
            return candidates[1]
    if not candidates or not _is_ordered(table.values(candidates[0])):
        raise InputError("Line {line}: no column is headed as a frequency, or runs like one.", line=table.line(0))
    return candidates[0]


def _is_ordered(values: np.ndarray) -> bool:
    rising = np.mean(values[1:] >= values[:-1]) if len(values) > 1 else 1.0
    return bool(np.median(values) > 0 and not 0.2 < rising < 0.8)


def _named_values(usable: dict[int, Heading]) -> list[int]:
    """The best that the headings offer: S11 with its phase, then impedance or admittance, then |S11| alone."""

    def find(parameter: str, part: str, near: int = 0) -> list[int]:
        fitting = [i for i, h in usable.items() if h.part == part and (h.parameter or "s") == parameter]
        if near and not fitting:
            fitting = [i for i, h in usable.items() if h.part == part and not h.parameter and i == near + 1]
        return sorted(fitting, key=lambda index: (index < near, abs(index - near)))[:1]

    magnitudes = ("db", "return-loss", "mag", "vswr")
    for parameter in ("s", "z", "y"):
        for part, partner in (("re", "im"), *((part, "angle") for part in magnitudes)):
            if (first := find(parameter, part)) and (second := find(parameter, partner, first[0])):
                return first + second
    return next((found for part in magnitudes if (found := find("s", part))), [])


def _unnamed_values(usable: dict[int, Heading], axis: int) -> list[int]:
    unnamed = [index for index, heading in usable.items() if heading.part is None and index > axis]
    unnamed = [index for index in unnamed if usable[index].parameter] or unnamed
    if not unnamed:
        return [index for index, heading in usable.items() if heading.part in ("re", "mag")][:1]
    first = unnamed[0]
    following = usable.get(first + 1)
    if following and following.part in (None, "angle", "im"):
        same_trace = following.part or not following.title or following.title == usable[first].title
        if same_trace or not usable[first].parameter:
            return [first, first + 1]
    return [first]
