"""The CSV and text exports of analysers, simulators and spreadsheets, as a table."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from functools import cache

import numpy as np

from ...arrays import Reals
from ...messages import InputError, Notice, excerpt
from ..text import line_at
from .headings import read_heading
from .numbers import could_be_thousands, decimal_mark, halves, is_real, is_value, pair_kind, parse_cells, suffix_of
from .preamble import find_headings, named_transmission, stated_reference
from .rows import Block, find_blocks, split_row
from .table import UNITS, Corrections, Heading, Table, pick_block, ragged_row, several_blocks

_SAMPLE = 200
_MOST_CANDIDATES = 16


def read_delimited(text: str, corrections: Corrections) -> Table:
    delimiter, blocks = find_blocks(text)
    largest = max(len(block.rows) for block in blocks)
    preamble = blocks[0].above
    blocks = [block for block in blocks if len(block.rows) > 1 or largest == 1]  # a lone row is a setting or a marker
    if len(blocks) == 1:
        blocks = _split_variations(blocks[0], delimiter)
    number = pick_block(corrections.block, len(blocks), _likeliest(blocks, delimiter, corrections.port))
    table = _Reader(text, blocks[number - 1], delimiter, corrections.decimal).table()
    reference = stated_reference(blocks[number - 1].above) or stated_reference(preamble)
    table.references = [reference] if reference else []
    table.block, table.blocks = number, len(blocks)
    if len(blocks) > 1 and corrections.block is None:
        table.notices.append(several_blocks(number, len(blocks)))
    if not any(h.port for h in table.headings) and (name := named_transmission(blocks[number - 1].above)):
        table.notices.append(
            Notice(
                "maybe-transmission",
                "The text above the rows names {name}, which is no reflection. Check that this trace is S11.",
                name=name,
            )
        )
    return table


def _headings(block: Block, delimiter: str) -> list[Heading]:
    return find_headings(block.above, delimiter, [bool(cell) for cell in split_row(block.rows[0], delimiter)])


def _likeliest(blocks: list[Block], delimiter: str, port: int | None) -> int:
    """The first block that is long enough to be a sweep and may hold the reflection."""
    largest = max(len(block.rows) for block in blocks)
    long = [number for number, block in enumerate(blocks, 1) if 10 * len(block.rows) >= largest]
    for number in long[:_MOST_CANDIDATES] if len(long) > 1 else ():
        values = _headings(blocks[number - 1], delimiter)[1:]
        if any(h.part not in ("other", "angle", "frequency") and h.port in (None, port or 1) for h in values):
            return number
    return long[0]


def _split_variations(block: Block, delimiter: str) -> list[Block]:
    """A parameter study in one table has its variables before the frequency. Each set of their values is a sweep."""
    headings = _headings(block, delimiter)
    place = next((index for index, heading in enumerate(headings) if heading.part == "frequency"), 0)
    if not place:
        return [block]
    studies: dict[tuple[str, ...], Block] = {}
    for row, start in zip(block.rows, block.starts, strict=True):
        study = studies.setdefault(tuple(split_row(row, delimiter)[:place]), Block(block.above))
        study.rows.append(row)
        study.starts.append(start)
    frequencies = {tuple(split_row(study.rows[0], delimiter)[place : place + 1]) for study in studies.values()}
    return list(studies.values()) if len(frequencies) == 1 and 2 * len(studies) < len(block.rows) else [block]


class _Reader:
    """One block's columns. A cell with two numbers, such as 0.1 - 0.2i, counts as two columns."""

    def __init__(self, text: str, block: Block, delimiter: str, decimal: str | None) -> None:
        self.text, self.block, self.delimiter = text, block, delimiter
        first = [cell for cell in split_row(block.rows[0], delimiter) if cell]
        if len(block.rows) > 1 and first == [str(index) for index in range(len(first))]:  # pandas numbers its columns
            self.block = block = Block(block.above, block.rows[1:], block.starts[1:])
        self.sample = [split_row(row, delimiter) for row in block.rows[:: len(block.rows) // _SAMPLE + 1]]
        self.width = Counter(map(len, self.sample)).most_common(1)[0][0]
        self.sample = [row for row in self.sample if len(row) == self.width]
        self.given_mark = {"point": ".", "comma": ",", None: None}[decimal]
        self.file_mark = decimal_mark(half for row in self.sample for cell in row[:20] for half in halves(cell))
        self.columns: list[tuple[Heading, int, int | None]] = []
        self.notices: list[Notice] = []

    def table(self) -> Table:
        self._check_shape()
        for line in self.block.neighbours:
            if split_row(line[0], self.delimiter)[1:] == [str(len(self.block.rows))]:  # as in "Values;401"
                continue
            self.notices.append(
                Notice(
                    "line-skipped",
                    "Line {line}, “{row}”, was taken for text and left out. If it is a row, it is damaged.",
                    line=line_at(self.text, line.start()),
                    row=excerpt(line[0]),
                )
            )
        filled = [any(row[index] for row in self.sample) for index in range(self.width)]
        for index, heading in enumerate(find_headings(self.block.above, self.delimiter, filled)):
            self._add_column(heading, index)
        headings = [heading for heading, _, _ in self.columns]
        return Table("table", self.text, headings, self.block.starts, cache(self._values), notices=self.notices)

    def _line(self, row: int) -> int:
        return line_at(self.text, self.block.starts[row])

    def _check_shape(self) -> None:
        for index, row in enumerate(self.block.rows):
            cells = split_row(row, self.delimiter)
            remark = self.delimiter != " " and not any(c.isdigit() for c in "".join(cells[self.width :])[:1])
            if (
                len(cells) < self.width
                or any(map(is_value, cells[self.width :]))
                or (cells[self.width :] and not remark)
            ):
                raise ragged_row(self._line(index), len(cells), self.width)
        if self.width > 24 and len(self.block.rows) <= 5 and not self.block.above:
            raise InputError("The frequencies seem to run along a row. Save the sweep with one row for each frequency.")
        whole = all(cell.lstrip("+-").partition("E")[0].partition("e")[0].isdigit() for r in self.sample for cell in r)
        if self.delimiter == "," and self.width > 2 and whole and not any('"' in row for row in self.block.rows[:9]):
            raise InputError(
                "Line {line}: commas seem to mark both the decimals and the columns. Export it with decimal points.",
                line=self._line(0),
            )

    def _add_column(self, heading: Heading, index: int) -> None:
        cells = [row[index] for row in self.sample[:: len(self.sample) // 20 + 1]]
        kind = Counter(filter(None, map(pair_kind, cells))).most_common(1)
        suffix = suffix_of(cells[0])
        if not any(map(is_value, cells)) and heading.part is None and heading.parameter is None:
            self.columns.append((replace(heading, part="other"), index, None))
        elif kind and index == 0 and all(map(is_real, cells)):  # MATLAB and NumPy make every column complex
            self.columns.append((heading, index, 0))
        elif kind:
            parts = ("re", "im") if kind[0][0] == "rectangular" else ("mag", "angle")
            for half, part in enumerate(parts):
                meant = "other" if heading.part == "other" else part
                self.columns.append(
                    (replace(heading, title=f"{heading.title} {part}", part=meant, unit="deg"), index, half)
                )
        elif suffix in UNITS:
            self.columns.append((replace(heading, part="frequency", unit="hz"), index, None))
        elif suffix and heading.part is None:
            said = read_heading(f"{heading.title} {suffix}")
            self.columns.append((replace(said, title=heading.title), index, None))
        else:
            self.columns.append((heading, index, None))

    def _values(self, column: int) -> Reals:
        heading, index, half = self.columns[column]
        cells = [split_row(row, self.delimiter)[index] for row in self.block.rows]
        if half is not None:
            cells = [halves(cell)[half] for cell in cells]
        elif not any(cells):
            raise InputError("Column {column}, “{title}”, is empty.", column=column + 1, title=heading.title)
        hertz = heading.part == "frequency" and suffix_of(self.sample[0][index]) in UNITS
        return np.asarray(parse_cells(cells, self._mark(cells), self._line, hertz))

    def _mark(self, cells: list[str]) -> str:
        sample = cells[:: len(cells) // _SAMPLE + 1]
        if proven := self.given_mark or decimal_mark(sample):
            return proven
        doubtful = next(filter(could_be_thousands, sample), "")
        mark = self.file_mark or ("," if any(cell.count(",") == 1 for cell in sample) else ".")
        if doubtful and (mark not in doubtful or (mark == "," and not self.file_mark)):
            self.notices.append(
                Notice(
                    "decimal-guessed",
                    "“{cell}” may have a decimal mark or a thousands separator. It was read as {value}.",
                    cell=excerpt(doubtful),
                    value=f"{parse_cells([doubtful], mark, self._line)[0]:g}",
                )
            )
        return mark
