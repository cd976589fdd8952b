"""From a table and its layout to a checked trace, with an account of how the file was understood."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Complexes, Reals
from ...measurement.trace import Trace
from ...messages import InputError, Notice, Text
from ...sweep import impedance_of, s11_db
from .formats import combine, reflection
from .layout import Layout, find_layout, ports_of
from .table import UNITS, Corrections, Table, unit_name

_HIGHEST_FREQUENCY = 1e14
_LARGEST_REFLECTION = 1e4
_NOTABLE_GAIN_DB = 0.5
_FEW_POINTS = 5
_CLEAR_MATCH = 0.5
_FORMAT_NAMES = {
    "ri": Text("real and imaginary parts"),
    "ma": Text("linear magnitude"),
    "db": Text("decibels"),
    "vswr": Text("VSWR"),
    "return-loss": Text("return loss"),
}


@dataclass(frozen=True, eq=False)
class Reading:
    """`frequency` and `magnitude` are as the file has them: in its order, and against its own reference.

    The `trace` is sorted, has each frequency once, and is against the reference at the deepest point.
    """

    table: Table
    layout: Layout
    frequency: Reals
    magnitude: Reals
    trace: Trace
    reference_stated: bool
    notices: list[Notice]


def interpret(table: Table, corrections: Corrections) -> Reading:
    layout = find_layout(table, corrections)
    if _is_empty(table, layout):
        layout = _other_port(table, layout, corrections)
    frequency = _frequency(table, layout)
    stated = corrections.reference or _stated_reference(table, layout.port)
    reference = 50.0 if stated is None else stated
    s11 = _reflection(table, layout, reference)
    magnitude = np.abs(s11)
    at_minimum = float(np.broadcast_to(reference, s11.shape)[np.argmin(magnitude)].real)
    if not (1e-3 < at_minimum < 1e9 and np.all(np.abs(reference) < 1e9)):
        raise InputError("The file's port impedance cannot be a reference. Give one.", field="reference_ohm")
    has_phase = len(layout.columns) == 3
    if has_phase and np.ndim(reference):
        s11 = reflection("z", impedance_of(s11, reference), at_minimum)
        _refuse_first(table, ~(np.abs(s11) < _LARGEST_REFLECTION), layout)
    notices = [*table.notices, *_guesses(layout), *_oddities(table, frequency, magnitude)]
    if has_phase and len(frequency) > _FEW_POINTS and not table.values(layout.columns[2]).any():
        notices.append(
            Notice("phase-zero", "The phase is 0 in every row. If it was not measured, leave out its column.")
        )
    if table.normalised and _matches_better_in_ohms(s11, at_minimum):
        notices.append(
            Notice(
                "maybe-unnormalised",
                "Version 1 values of Z and Y were read as normalised to the reference, but match better without. "
                "If they are plain ohms or siemens, give 1 as the reference.",
            )
        )
    unique, place, repeats = np.unique(frequency, return_inverse=True, return_counts=True)
    mean = np.zeros(len(unique), complex)
    np.add.at(mean, place, s11 / repeats[place])
    return Reading(
        table, layout, frequency, magnitude, Trace(unique, mean, at_minimum, has_phase), stated is not None, notices
    )


def _matches_better_in_ohms(s11: Complexes, reference: float) -> bool:
    """Scripts often write ohms under “R 50”, where the specification wants them divided by 50."""
    in_ohms = np.abs(reflection("z", impedance_of(s11, 1.0), reference))
    return bool((in_ohms < 0.9 * min(np.abs(s11).min(), _CLEAR_MATCH)).any())


def _is_empty(table: Table, layout: Layout) -> bool:
    """Instruments fill what they did not measure with zeros, or with their floor in decibels."""
    first, *second = (table.values(column) for column in layout.columns[1:])
    if layout.format == "db" and np.all(first <= -199):
        return True
    zero = not first.any() and not (second and second[0].any())
    return bool(np.isnan(first).all() or (zero and layout.parameter == "s"))


def _other_port(table: Table, empty: Layout, corrections: Corrections) -> Layout:
    if corrections.port is None and corrections.columns is None:
        for port in ports_of(table)[1:]:
            layout = find_layout(table, replace(corrections, port=port))
            if not _is_empty(table, layout):
                table.notices.append(
                    Notice("port-empty", "Port {empty} is empty, so port {port} was read.", empty=empty.port, port=port)
                )
                return layout
    raise InputError(
        "Line {line}: the reflection at port {port} is empty, here and in every other row. It was not measured.",
        line=table.line(0),
        port=empty.port,
    )


def _frequency(table: Table, layout: Layout) -> Reals:
    written = table.values(layout.columns[0])
    bad = np.flatnonzero(~((written >= 0) & (written <= _HIGHEST_FREQUENCY / UNITS[layout.unit])))
    if len(bad):
        raise InputError(
            "Line {line}: {value} {unit} cannot be a frequency. Is the unit right?",
            line=table.line(int(bad[0])),
            value=f"{written[bad[0]]:g}",
            unit=unit_name(layout.unit),
        )
    return np.round(written * UNITS[layout.unit], 4)  # 2.45 GHz must not become 2450000000.0000005


def _stated_reference(table: Table, port: int) -> float | Complexes | None:
    for index, heading in enumerate(table.headings):
        if heading.part == "reference" and heading.port in (None, port):
            return table.values(index).astype(complex)
    return table.references[min(port, len(table.references)) - 1] if table.references else None


def _reflection(table: Table, layout: Layout, reference: float | Complexes) -> Complexes:
    first, *second = map(table.scaled, layout.columns[1:])
    values = combine(layout.format, first, second[0] if second else None, layout.angle)
    s11 = reflection(layout.parameter, values, 1.0 if table.normalised else reference)
    _refuse_first(table, ~(np.maximum(abs(s11.real), abs(s11.imag)) < _LARGEST_REFLECTION), layout)
    return s11


def _refuse_first(table: Table, bad: np.ndarray, layout: Layout) -> None:
    if bad.any():
        row = int(np.argmax(bad))
        raise InputError(
            "Line {line}: {values} cannot be a reflection, read as {parameter} in {format}.",
            line=table.line(row),
            values=", ".join(f"{table.values(column)[row]:g}" for column in layout.columns[1:]),
            parameter=layout.parameter.upper(),
            format=_FORMAT_NAMES[layout.format],
        )


def _guesses(layout: Layout) -> list[Notice]:
    notices = {
        "unit": Notice(
            "unit-guessed", "The file gives no unit of frequency. It was read as {unit}.", unit=unit_name(layout.unit)
        ),
        "format": Notice(
            "format-guessed",
            "The headings do not settle what the values are. They were read as {parameter} in {format}.",
            parameter=layout.parameter.upper(),
            format=_FORMAT_NAMES[layout.format],
        ),
        "angle": Notice(
            "angle-guessed",
            "The phase has no unit and stays small. It was read in {unit}.",
            unit=Text("radians") if layout.angle == "rad" else Text("degrees"),
        ),
    }
    return [notices[name] for name in layout.guessed]


def _oddities(table: Table, frequency: Reals, magnitude: Reals) -> list[Notice]:
    notices = []
    steps = np.diff(frequency)
    if (steps < 0).any() and (steps > 0).any():
        against = steps < 0 if np.median(steps) >= 0 else steps > 0
        notices.append(
            Notice(
                "unordered",
                "The frequencies are out of order, first at line {line}. The rows were sorted.",
                line=table.line(int(np.argmax(against)) + 1),
            )
        )
    if repeats := len(frequency) - len(np.unique(frequency)):
        notices.append(
            Notice("repeated", "Rows that repeat a frequency: {count}. Their values were averaged.", count=repeats)
        )
    if (highest := s11_db(magnitude).max()) > _NOTABLE_GAIN_DB:
        notices.append(
            Notice(
                "not-passive",
                "The reflection reaches +{level} dB at line {line}, more than an antenna can return. "
                "Check the calibration and the format.",
                level=f"{highest:.1f}",
                line=table.line(int(np.argmax(magnitude))),
            )
        )
    return notices
