"""Results for programs and for people."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest
from typing import Any

from ..units import FREQUENCY, format_quantity


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def print_table(rows: Iterable[Sequence[object]]) -> None:
    """Rows of cells in aligned columns. A row's last cell may be long without widening its column."""
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip_longest(*(row[:-1] for row in cells), fillvalue="")]
    for row in cells:
        print("  ".join([*map(str.ljust, row[:-1], widths), *row[-1:]]).rstrip())


def print_warnings(warnings: Iterable[Mapping[str, Any]]) -> None:
    """On standard error, so that the output can be piped."""
    sys.stdout.flush()
    for warning in warnings:
        print(f"Warning: {warning['message']}", file=sys.stderr)


def needs_fullwave(result: Mapping[str, Any]) -> bool:
    """Whether the cavity model left out some of the design."""
    return any(warning["code"] == "needs-fullwave" for warning in result["warnings"])


def hertz(frequency: float, digits: int = 5) -> str:
    return format_quantity(frequency, FREQUENCY, digits)


def percent(fraction: float, decimals: int = 2) -> str:
    return f"{100 * fraction:.{decimals}f} %"
