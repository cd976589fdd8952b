"""A design file for a frequency and a board, matched at that frequency."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from typing import Any

from ... import api
from ...messages import InputError
from ..arguments import add_vswr, request_from
from ..printing import hertz, print_warnings
from ..streams import write_design

_BOARD = ("thickness_mm", "permittivity", "loss_tangent")
_ADVISER_ONLY = ("vswr_limit", "most_height_mm", "most_area_mm2", "least_efficiency", "materials")
_PLAIN_ONLY = ("aspect", "model")


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--frequency", dest="frequency_hz", metavar="F", required=True, help="where it must match, as in 2.45GHz")
    add("--permittivity", dest="substrate.permittivity", metavar="E", required=True, help="of the board")
    add("--thickness", dest="substrate.thickness_mm", metavar="H", required=True, help="as in 1.6mm or 62mil")
    add("--loss-tangent", dest="substrate.loss_tangent", metavar="T", help="of the board (default: 0)")
    add("--feed", metavar="TYPE", help="probe or line (default: probe)")
    add("--impedance", dest="reference_ohm", metavar="Z", help="of the line or cable to match (default: 50)")
    add("--aspect", metavar="A", help="width over length (default: 1.3, or another if only that matches)")
    add("--probe-radius", dest="probe_radius_mm", metavar="R", help="default: a common pin that suits the patch")
    add("--coax-radius", dest="coax_radius_mm", metavar="R", help="of the opening round the probe (default: ideal)")
    add("--gap", dest="gap_mm", metavar="G", help="on each side of an inset line (default: 0.65 of the thickness)")
    add("--conductivity", dest="conductivity_s_per_m", metavar="S", help="in S/m, or perfect (default: copper)")
    add("--metal-thickness", dest="metal_thickness_mm", metavar="T", help="default: 35um, or 0 for perfect metal")
    add("--roughness", dest="roughness_mm", metavar="R", help="RMS, as in 2um (default: 0)")
    add("--model", metavar="M", help="fullwave (the default), or cavity to skip the polish")
    add("--strict", action="store_true", help="exit with status 1 if the match or the bandwidth is not reached")
    add("-o", "--output", metavar="FILE", help="write to a file, such as patch.json")
    add("--bandwidth", metavar="B", help="as in 12%%: try the ways to a wider band, and print the best design")
    add_vswr(parser)
    add("--max-height", dest="most_height_mm", metavar="H", help="with --bandwidth: the greatest total height")
    add("--max-area", dest="most_area_mm2", metavar="A", help="with --bandwidth: the metal's greatest extent, in mm2")
    add("--min-efficiency", dest="least_efficiency", metavar="E", help="with --bandwidth: as in 70%% (default: 50%%)")
    add("--materials", metavar="LIST", help="with --bandwidth: any of board,thicker,foam,air,laminate (default: all)")


def run(arguments: Namespace) -> int:
    request = request_from(arguments)
    request["substrate"] = {key: request.pop(f"substrate.{key}", 0) for key in _BOARD}
    _refuse_idle_flags(request)
    reached = _advise(request) if "bandwidth" in request else _design(request)
    return int(arguments.strict and not reached)


def _refuse_idle_flags(request: dict[str, Any]) -> None:
    """A flag that would have no effect is a misunderstanding."""
    line = str(request.get("feed", "")).strip().lower() == "line"
    for key in request:
        if key in _ADVISER_ONLY and "bandwidth" not in request:
            raise InputError("This needs --bandwidth.", field=key)
        if key in _PLAIN_ONLY and "bandwidth" in request:
            raise InputError("This cannot be set together with --bandwidth.", field=key)
        if key in (("probe_radius_mm", "coax_radius_mm") if line else ("gap_mm",)):
            raise InputError("This belongs to the other type of feed.", field=key)


def _design(request: dict[str, Any]) -> bool:
    result = api.call("synthesis.polish", request)
    write_design(result["design"], request.get("output"))
    print_warnings(result["warnings"])
    if not result["matched"]:
        print_warnings([result["reason"]])
        nearest = f"This design comes nearest, with {result['s11_db']:.1f} dB at {hertz(result['frequency_hz'])}."
        advice = (f"- {remedy['text']['message']}" for remedy in result["remedies"])
        print(f"{nearest} What would help:", *advice, sep="\n", file=sys.stderr)
    return bool(result["matched"])


def _advise(request: dict[str, Any]) -> bool:
    if "materials" in request:
        request["materials"] = request["materials"].replace(",", " ").split()
    result = api.call("adviser.advise", request)
    if not result["options"]:
        raise InputError("{verdict}", verdict=result["verdict"]["message"])
    best = result["options"][0]
    write_design(best["design"], request.get("output"))
    print_warnings(best["warnings"])
    print(result["verdict"]["message"], file=sys.stderr)
    if len(best["design"]["patches"]) > 1:
        print("It has several patches, so analyse and sweep it with --model fullwave.", file=sys.stderr)
    return bool(result["met"])
