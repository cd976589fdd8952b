"""What every kind of sweep file is reduced to, and the corrections that a user may make to its reading."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...arrays import Complexes, Reals
from ...messages import InputError, Notice
from ...sweep import MOST_POINTS
from ..text import line_at

UNITS = {"hz": 1.0, "khz": 1e3, "mhz": 1e6, "ghz": 1e9, "thz": 1e12}
PARAMETERS = ("s", "z", "y")
FORMATS = ("ri", "ma", "db", "vswr", "return-loss")
ANGLES = ("deg", "rad")
DECIMALS = ("point", "comma")
MOST_PORTS = 64


@dataclass(frozen=True)
class Corrections:
    """What the user says about a file; None leaves it to the file. Everything counts from 1."""

    columns: tuple[int, ...] | None = None
    unit: str | None = None
    parameter: str | None = None
    format: str | None = None
    angle: str | None = None
    port: int | None = None
    reference: float | None = None
    block: int | None = None
    decimal: str | None = None


@dataclass(frozen=True)
class Heading:
    """What a column says about itself; None is unsaid.

    `part` is frequency, re, im, mag, db, return-loss, vswr, angle, reference, or other for what is no reflection.
    `unit` is one of `UNITS` or `ANGLES`, and `scale` turns the values into ohms, siemens or plain ratios.
    """

    title: str = ""
    part: str | None = None
    parameter: str | None = None
    port: int | None = None
    unit: str | None = None
    scale: float = 1.0


@dataclass(eq=False)
class Table:
    """One sweep's columns. `values` reads one on demand, and `starts` holds each row's position in `text`.

    A `formal` file declares its format, so its numbers are never second-guessed.
    `references` holds, for each port, one impedance or one for each row.
    """

    kind: str
    text: str
    headings: list[Heading]
    starts: Sequence[int]
    values: Callable[[int], Reals]
    formal: bool = False
    normalised: bool = False
    references: Sequence[float | Complexes] = ()
    block: int = 1
    blocks: int = 1
    notices: list[Notice] = field(default_factory=list)

    def scaled(self, column: int) -> Reals:
        with np.errstate(over="ignore"):
            return self.values(column) * self.headings[column].scale

    def line(self, row: int) -> int:
        return line_at(self.text, self.starts[row])


def unit_name(unit: str) -> str:
    return unit[:-2].upper().replace("K", "k") + "Hz"


def check_points(count: int) -> None:
    if count > MOST_POINTS:
        raise InputError("The sweep has more than the limit of {most} points.", most=f"{MOST_POINTS:,}")


def pick_block(wanted: int | None, count: int, default: int = 1) -> int:
    if wanted is not None and wanted > count:
        raise InputError("There is no sweep {block}: the file holds {count}.", field="block", block=wanted, count=count)
    return wanted or default


def several_blocks(block: int, count: int) -> Notice:
    return Notice(
        "several-sweeps", "The file holds {count} sweeps, and number {block} was read.", count=count, block=block
    )


def ragged_row(line: int, found: int, expected: int) -> InputError:
    return InputError(
        "Line {line}: this row has {found} values where the others have {expected}. It is damaged or cut short.",
        line=line,
        found=found,
        expected=expected,
    )
