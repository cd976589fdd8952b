"""Curves as CSV that a spreadsheet opens safely."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from ..arrays import Reals
from ..sweep import Sweep, s11_db, vswr
from .output import one_line

Cell = float | str | None
Column = tuple[str, Sequence[Cell]]

_FORMULA_STARTS = "=+-@＝＋－＠"


@dataclass(frozen=True, eq=False)
class Curve:
    """A named |S11|. One that was measured without phase has no `sweep`."""

    name: str
    frequency: Reals
    magnitude: Reals
    reference: float
    sweep: Sweep | None = None

    @classmethod
    def of(cls, name: str, sweep: Sweep, reference: float) -> Curve:
        with np.errstate(divide="ignore", invalid="ignore"):
            return cls(name, sweep.frequency, np.abs(sweep.reflection(reference)), reference, sweep)


def table_csv(columns: Sequence[Column]) -> bytes:
    """Columns of any lengths. A number that is not finite leaves its cell empty."""
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    writer.writerow(_cell(name) for name, _ in columns)
    writer.writerows(map(_cell, row) for row in zip_longest(*(values for _, values in columns)))
    # Excel needs the byte-order mark to read UTF-8, and programs are better off without it.
    return buffer.getvalue().encode("ascii" if buffer.getvalue().isascii() else "utf-8-sig")


def curve_columns(curve: Curve) -> list[Column]:
    columns = {"Frequency (Hz)": curve.frequency, "S11 (dB)": s11_db(curve.magnitude)}
    if curve.sweep:
        columns["S11 phase (deg)"] = np.angle(curve.sweep.reflection(curve.reference), deg=True)
        columns |= {"Resistance (ohm)": curve.sweep.impedance.real, "Reactance (ohm)": curve.sweep.impedance.imag}
    columns["VSWR"] = vswr(curve.magnitude)
    columns["Reference impedance (ohm)"] = np.full(len(curve.frequency), curve.reference)
    return [(name, values.tolist()) for name, values in columns.items()]


def _cell(value: Cell) -> str:
    if isinstance(value, str):
        # Where the list separator is a semicolon, a spreadsheet starts a new cell after each one.
        return ";".join(_defused(piece) for piece in one_line(value).split(";"))
    return f"{value:.12g}" if value is not None and math.isfinite(value) else ""


def _defused(text: str) -> str:
    return "'" + text if text.lstrip(' "').startswith(tuple(_FORMULA_STARTS)) else text
