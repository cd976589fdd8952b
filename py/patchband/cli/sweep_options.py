"""The flags that correct how a sweep file is read."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import Any

from .. import api
from .streams import file_request

_FLAGS = {
    "columns": ("--columns", "F,A[,B]", "the frequency's column and the values', counted from 1"),
    "unit": ("--unit", "U", "the unit of frequency: Hz, kHz, MHz, GHz or THz"),
    "parameter": ("--parameter", "P", "what the values are: S, Z or Y"),
    "format": ("--values", "V", "how they are written: RI, MA, DB, VSWR or return-loss"),
    "angle": ("--angle", "A", "the unit of phase: deg or rad"),
    "port": ("--port", "N", "the port whose reflection is read (default: 1)"),
    "reference_ohm": ("--reference", "R", "the impedance that the file's values refer to"),
    "block": ("--block", "N", "which sweep, in a file that holds several"),
    "decimal": ("--decimal", "D", "a table's decimal mark: point or comma"),
}


def add_sweep_options(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("corrections to how the sweep file is read")
    for key, (flag, metavar, about) in _FLAGS.items():
        group.add_argument(flag, dest=key, metavar=metavar, help=about)


def sweep_options(arguments: Namespace) -> dict[str, Any]:
    return {key: getattr(arguments, key) for key in _FLAGS}


def open_sweep(path: str, arguments: Namespace, **more: Any) -> dict[str, Any]:
    return api.call("files.open_sweep", file_request(path) | sweep_options(arguments) | more)
