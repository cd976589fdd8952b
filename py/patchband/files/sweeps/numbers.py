"""Numbers as instruments and spreadsheets write them in cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from ...arrays import Reals
from ...messages import InputError, excerpt
from .table import UNITS

_DIGITS = r"(?:\d[\d.,'’]*+(?: \d{3}(?!\d)[\d.,]*+)*+|[.,]\d++)(?<!,)(?:[ed][+-]?\d++)?"
_SUFFIX = r"[kmgt]?hz|m?(?:db|u|°|deg|ohms?|ω)|[kmg]"
_NUMBER = re.compile(rf"'?([+-]?(?:{_DIGITS}|nan|inf(?:inity)?|∞)) *({_SUFFIX})?", re.IGNORECASE)
_RECTANGULAR = re.compile(
    rf"\(?([+-]?{_DIGITS}) *([+-]) *(?:([+-]?{_DIGITS}) *\*?[ij]|[ij] *\*?([+-]?{_DIGITS}))\)?", re.IGNORECASE
)
_POLAR = re.compile(
    rf"\(?([+-]?{_DIGITS}) *(?:db)? *(?:/ |/(?=-)|[∠<]|(?<=db),) *([+-]?{_DIGITS}) *(?:°|deg)?\)?", re.IGNORECASE
)
_GROUPED = {
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?"),
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}
_NOT_PLAIN = re.compile(r"[^0-9eE+\-.\n]")
_SPACING = str.maketrans("dD", "ee", " '’")
_LONGEST = 100


def with_plain_signs(text: str) -> str:
    """Typographic spaces, minus signs and full-width characters as ASCII, each in its place."""
    text = re.sub("[\u00a0\u2000-\u200a\u202f\u3000]", " ", text)
    return re.sub("[\uff01-\uff5e]", lambda wide: chr(ord(wide[0]) - 0xFEE0), text).replace("−", "-").replace("–", "-")


def split_cells(row: str, delimiter: str) -> list[str]:
    """Cells that may be quoted, without empty ones at the end."""
    cells = next(csv.reader([row], delimiter=delimiter, skipinitialspace=True)) if '"' in row else row.split(delimiter)
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def is_value(cell: str) -> bool:
    return len(cell) <= _LONGEST and bool(_NUMBER.fullmatch(cell) or pair_kind(cell))


def pair_kind(cell: str) -> str | None:
    """Whether a cell holds two numbers: `rectangular` as in 0.1 - 0.2i, or `polar` as in 0.3 / 45."""
    if len(cell) > _LONGEST:
        return None
    return "rectangular" if _RECTANGULAR.fullmatch(cell) else "polar" if _POLAR.fullmatch(cell) else None


def halves(cell: str) -> tuple[str, str]:
    """The two numbers in a cell. A lone number is real."""
    if len(cell) <= _LONGEST:
        if found := _RECTANGULAR.fullmatch(cell):
            imaginary = found[3] or found[4]
            negative = (found[2] == "-") != imaginary.startswith("-")
            return found[1], "-" * negative + imaginary.lstrip("+-")
        if found := _POLAR.fullmatch(cell):
            return found[1], found[2]
    return cell, "0"


def is_real(cell: str) -> bool:
    """Whether a cell's second number, if it has one, is zero."""
    return not re.split("[ed]", halves(cell)[1].lower())[0].strip("0.,+-")


def suffix_of(cell: str) -> str:
    """The unit that follows a number, in lower case; 2.4G gives ghz."""
    found = _NUMBER.fullmatch(cell) if len(cell) <= _LONGEST else None
    suffix = (found[2] or "").lower() if found else ""
    return suffix + "hz" if suffix in ("k", "m", "g") else suffix


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The mark that most cells prove to be decimal; 1,575 proves nothing."""
    votes = {".": 0, ",": 0}
    for cell in cells:
        found = _NUMBER.fullmatch(cell) if len(cell) <= _LONGEST else None
        digits = found[1] if found else ""
        mark = max(votes, key=digits.rfind)
        if digits.count(mark) == 1 and not _GROUPED[mark].fullmatch(digits):
            votes[mark] += 1
    return max(votes, key=lambda mark: votes[mark]) if any(votes.values()) else None


def could_be_thousands(cell: str) -> bool:
    return cell.count(",") + cell.count(".") == 1 and any(grouped.fullmatch(cell) for grouped in _GROUPED.values())


def parse_cells(cells: Sequence[str], mark: str, line_of: Callable[[int], int], hertz: bool = False) -> Reals:
    """Cells with one decimal mark. With `hertz`, each carries a unit of frequency and the result is in hertz."""
    joined = "\n".join(cells)
    if not hertz and not (mark == "," and "." in joined):
        joined = joined.replace(mark, ".")
        if not _NOT_PLAIN.search(joined):
            try:
                return np.array(joined.split("\n") if cells else [], float)
            except ValueError:
                pass  # the slow way finds the cell
    values = np.empty(len(cells))
    for index, cell in enumerate(cells):
        try:
            values[index] = _parse(cell, mark, hertz)
        except ValueError:
            raise _refusal(cell, line_of(index)) from None
    return values


def _parse(cell: str, mark: str, hertz: bool) -> float:
    found = _NUMBER.fullmatch(cell) if len(cell) <= _LONGEST else None
    if not found:
        raise ValueError(cell)
    digits, other = found[1].translate(_SPACING).replace("∞", "inf"), "," if mark == "." else "."
    if other in digits:
        if not _GROUPED[other].fullmatch(digits):
            raise ValueError(cell)
        digits = digits.replace(other, "")
    value, suffix = float(digits.replace(",", ".")), suffix_of(cell) if found[2] else ""
    if hertz != (suffix in UNITS):
        raise ValueError(cell)
    return value * (UNITS[suffix] if hertz else 1e-3 if suffix.startswith("m") else 1.0)


def _refusal(cell: str, line: int) -> InputError:
    value = excerpt(cell)
    if not cell:
        return InputError("Line {line}: a value is missing.", line=line)
    if re.fullmatch(r"[+-]?\d+(?:[.,]\d{3}){2,}(?:[eE][+-]?\d+)?", value):
        return InputError(
            "Line {line}: “{value}” has lost its decimal mark to thousands separators, as happens in a spreadsheet "
            "set to another language. Export the sweep again.",
            line=line,
            value=value,
        )
    if is_value(cell):
        return InputError(
            "Line {line}: “{value}” does not have the decimal mark or the unit of the rest of its column.",
            line=line,
            value=value,
        )
    return InputError("Line {line}: “{value}” is not a number.", line=line, value=value)
