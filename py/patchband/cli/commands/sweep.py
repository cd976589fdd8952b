"""A design's input reflection over frequency, as Touchstone."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ... import api
from ...api.request import Request
from ...files.touchstone_writer import model_comments, touchstone
from ..arguments import add_design, add_model, add_surface_waves, check_surface_waves, request_from
from ..printing import print_warnings
from ..streams import read_design, write_output


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser)
    add_model(parser)
    parser.add_argument("--start", dest="start_hz", metavar="F", help="the first frequency (default: below the band)")
    parser.add_argument("--stop", dest="stop_hz", metavar="F", help="the last frequency (default: above the band)")
    parser.add_argument("--points", metavar="N", help="the number of frequencies (default: 401)")
    parser.add_argument("--bare", action="store_true", help="leave out the design's matching network")
    add_surface_waves(parser)
    parser.add_argument("-o", "--output", metavar="FILE", help="write to a file, such as patch.s1p")


def run(arguments: Namespace) -> None:
    check_surface_waves(arguments)
    design = read_design(arguments.design)
    result = api.call("analysis.sweep", request_from(arguments, design=design))
    comments = [f"Design: {design['name']}"] if "name" in design else []
    comments += model_comments(result["model"], (warning["message"] for warning in result["warnings"]))
    if "network" in design:
        comments.append("Without the matching network" if arguments.bare else "With the matching network")
    write_output(touchstone(Request(result).sweep(), comments=comments), arguments.output)
    print_warnings(result["warnings"])
