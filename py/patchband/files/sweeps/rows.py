"""Find the rows of numbers in a text table: its delimiter, and its blocks with the lines above each."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import islice

from ...messages import InputError, excerpt
from ...sweep import MOST_POINTS
from ..text import line_at
from .numbers import is_value, split_cells
from .preamble import COMMENT, names_frequency
from .table import check_points

_LINE = re.compile(r"""^(?=[^\w\n∞]*+[\w∞])[^\n]++""", re.MULTILINE)  # rules and empty rows hold no letter or digit
_NUMBER_FIRST = re.compile(r"""^[ \t"',;|(]*+[-+]?[.,]?\d""", re.MULTILINE)
_SPACED_CELL = re.compile(
    r""""[^"]*+"|\S++(?:\ [-+/∠]\ \S++|\ (?:[kmgt]?hz|db|deg|°|ohms?)(?!\S))*+""", re.IGNORECASE | re.VERBOSE
)
_PLAIN = re.compile(r"(?:[ \t]*+[-+]?[\d.,][-+\d.,eE]*+)*+[ \t]*+")
_REMARK = re.compile(r"(?<![A-Z0])!")
_SPREADSHEET_ERROR = re.compile(r"#(?:DIV/0!|N/A\b|REF!|VALUE!|NUM!|NULL!|NAME\?)")
_DELIMITERS = ("\t", ";", ",", "|", " ")
_LONGEST_ROW = 20_000
_MOST_OTHER_LINES = 20_000
_MOST_BLOCKS = 1000


@dataclass
class Block:
    """An unbroken run of rows, their positions in the text, and the lines above them.

    `neighbours` are the lines next to it that hold a number but are no rows.
    """

    above: list[str]
    rows: list[str] = field(default_factory=list)
    starts: list[int] = field(default_factory=list)
    neighbours: list[re.Match[str]] = field(default_factory=list)


def split_row(row: str, delimiter: str) -> list[str]:
    """A row's cells, without empty ones at its end."""
    row = _REMARK.split(row, 1)[0] if "!" in row else row
    if delimiter == " ":
        return row.split() if _PLAIN.fullmatch(row) else [cell.strip('"') for cell in _SPACED_CELL.findall(row)]
    return split_cells(row, delimiter)


def find_blocks(text: str) -> tuple[str, list[Block]]:
    """The delimiter, and at least one block."""
    check_points(sum(1 for _ in islice(_NUMBER_FIRST.finditer(text), MOST_POINTS + 1)))
    lines = list(islice(_LINE.finditer(text), MOST_POINTS + _MOST_OTHER_LINES + 1))
    if long := next((line for line in lines if line.end() - line.start() > _LONGEST_ROW), None):
        raise InputError(
            "Line {line} is too long for a row. A sweep has one row for each frequency.",
            line=line_at(text, long.start()),
        )
    candidates = [line[0] for line in lines if not COMMENT.match(line[0])]
    sample = [row[:2000] for row in candidates[:: len(candidates) // 60 + 1] + candidates[-3:]]
    delimiter = max(_DELIMITERS, key=lambda delimiter: _fitness(sample, delimiter))
    if not _fitness(sample, delimiter):
        raise _no_rows(text)
    rows = [row for row in sample if _share_of_values(split_row(row, delimiter))]
    labelled = 2 * sum(not _NUMBER_FIRST.match(row) for row in rows) > len(rows)
    blocks: list[Block] = []
    gap: list[re.Match[str]] = []
    others = 0
    for line in lines:
        if not _is_row(line[0], delimiter, labelled, follows_row=bool(blocks) and not gap):
            if blocks and not gap:
                blocks[-1].neighbours += _with_numbers([line], delimiter)
            gap.append(line)
            others += 1
            if others > _MOST_OTHER_LINES or len(blocks) > _MOST_BLOCKS:
                raise InputError(
                    "Line {line}: the file has too much text between its rows.", line=line_at(text, line.start())
                )
            continue
        if not blocks or (gap and _starts_anew(text, blocks[-1], gap, line[0], delimiter)):
            blocks.append(Block([other[0] for other in gap], neighbours=_with_numbers(gap[-1:], delimiter)))
        gap = []
        blocks[-1].rows.append(line[0])
        blocks[-1].starts.append(line.start())
    check_points(sum(len(block.rows) for block in blocks))
    if not blocks:
        raise _no_rows(text)
    return delimiter, blocks


def _with_numbers(lines: list[re.Match[str]], delimiter: str) -> list[re.Match[str]]:
    return [line for line in lines if not COMMENT.match(line[0]) and any(map(is_value, split_row(line[0], delimiter)))]


def _no_rows(text: str) -> InputError:
    if found := _NUMBER_FIRST.search(text):
        return InputError(
            "Line {line}: “{row}” is not a frequency followed by a value, and no other row is.",
            line=line_at(text, found.start()),
            row=excerpt(text[found.start() : found.start() + 50].partition("\n")[0]),
        )
    return InputError("The file holds no rows of numbers. Expected Touchstone, CITI, or a table of frequency and S11.")


def _share_of_values(cells: list[str]) -> float:
    cells = [cell for cell in cells[:40] if cell]
    count = sum(map(is_value, cells))
    return count / len(cells) if count >= 2 else 0.0


def _fitness(sample: list[str], delimiter: str) -> float:
    """How well a delimiter cuts the sample into rows of values that are equally long."""
    by_width: dict[int, float] = defaultdict(float)
    for row in sample:
        cells = split_row(row, delimiter)
        by_width[len(cells)] += _share_of_values(cells)
    return max(by_width.values(), default=0.0)


def _is_row(line: str, delimiter: str, labelled: bool, follows_row: bool) -> bool:
    """Damaged rows count too, so that they are refused rather than passed over as titles."""
    number_first = bool(_NUMBER_FIRST.match(line))
    if (number_first and follows_row) or (_SPREADSHEET_ERROR.search(line) and not line.startswith(("!", "# "))):
        return True
    if COMMENT.match(line):
        return False
    cells = [cell for cell in split_row(line, delimiter)[:40] if cell]
    values = sum(map(is_value, cells))
    if labelled:
        return values >= 2
    wordless = all(re.search(r"\d|^#|^n/?a$", cell, re.IGNORECASE) for cell in cells)
    if len(cells) < 2 or not values:
        return bool(values) and delimiter != " " and delimiter in line
    return wordless or (is_value(cells[0]) and (2 * values > len(cells) or delimiter != " " or "." in cells[0]))


def _starts_anew(text: str, block: Block, gap: list[re.Match[str]], row: str, delimiter: str) -> bool:
    """Whether the text between two rows opens another sweep. Text that merely interrupts one is damage."""
    first, last, following = (split_row(line, delimiter) for line in (block.rows[0], block.rows[-1], row))
    if following[:1] == first[:1] or len(following) != len(last):
        return True
    if any(names_frequency(line[0]) for line in gap[-12:]):
        return not all(line[0] in block.above[-12:] for line in gap)  # a header repeated on each page opens nothing
    if stray := next((line for line in gap if not COMMENT.match(line[0])), None):
        if any(line[0].strip().lower().startswith("begin") for line in gap):
            return True
        raise InputError(
            "Line {line}: “{row}” stands among the rows, but is no row of numbers.",
            line=line_at(text, stray.start()),
            row=excerpt(stray[0]),
        )
    return False
