"""Read a measured or simulated sweep, and say how the file was understood."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import Any

from ..arguments import add_json
from ..printing import hertz, print_json, print_table, print_warnings
from ..sweep_options import add_sweep_options, open_sweep

_KINDS = {"touchstone-1": "Touchstone 1", "touchstone-2": "Touchstone 2", "citi": "CITI", "qucs": "Qucs dataset"}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="Touchstone, CITI, or a CSV or text export; - for standard input")
    add_json(parser)
    add_sweep_options(parser)


def run(arguments: Namespace) -> None:
    result = open_sweep(arguments.file, arguments, most_points=0)
    if arguments.json:
        print_json(result)
        return
    print_table(_rows(result))
    print_warnings(result["warnings"])


def _rows(result: dict[str, Any]) -> list[tuple[str, str]]:
    how = result["understood"]
    titles = dict(enumerate(how["titles"], 1))
    columns = [f"{number} “{titles[number]}”" if titles.get(number) else str(number) for number in how["columns"]]
    phase = (
        "without phase" if not result["has_phase"] else "with phase" + f" in {how['angle']}" * (how["format"] != "ri")
    )
    return [
        ("File", f"{_KINDS.get(how['kind'], 'Table')}, {how['encoding']}, data from line {how['first_line']}"),
        ("Columns", ", ".join(columns)),
        ("Values", f"{how['parameter'].upper()} at port {how['port']} as {how['format'].upper()}, {phase}"),
        ("Reference", f"{result['reference_ohm']:g} Ω" + ("" if how["reference_stated"] else " (assumed)")),
        ("Sweep", f"{result['points']} points, {hertz(result['lowest_hz'])} to {hertz(result['highest_hz'])}"),
        ("Minimum", f"{result['minimum_db']:.2f} dB at {hertz(result['minimum_hz'])}"),
    ]
