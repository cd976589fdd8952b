"""Print one of the paper's antennas as a design file, or list them."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...design import check_choice, design_to_dict
from ...models.paper.antennas import ANTENNAS
from ..printing import print_json, print_table


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help=", ".join(ANTENNAS))


def run(arguments: Namespace) -> None:
    if arguments.name is None:
        print_table((name, design.name) for name, design in ANTENNAS.items())
    else:
        print_json(design_to_dict(ANTENNAS[check_choice(arguments.name, ANTENNAS, "NAME")]))
