"""Arguments that several commands share. A flag's `dest` is its key in the request."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import Any

from .. import api
from ..messages import InputError
from ..models import DEFAULT_MODEL, MODELS
from .printing import needs_fullwave


def add_design(parser: ArgumentParser) -> None:
    parser.add_argument("design", metavar="DESIGN", help="a design file, or - for standard input")


def add_model(parser: ArgumentParser) -> None:
    parser.add_argument("--model", metavar="M", help=f"{', '.join(MODELS)} (default: {DEFAULT_MODEL})")


def sufficient_model(design: dict[str, Any]) -> str:
    """As on the page, so that nothing is made for a stack from the figures of its lowest patch."""
    return "fullwave" if needs_fullwave(api.call("analysis.sweep", {"design": design, "points": 2})) else DEFAULT_MODEL


def add_vswr(parser: ArgumentParser) -> None:
    parser.add_argument("--vswr", dest="vswr_limit", metavar="S", help="the VSWR that bounds the band (default: 2)")


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON for programs")


def add_surface_waves(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--surface-wave-share",
        metavar="SHARE",
        help="with --model paper, correct Q for surface waves: their share of the power, as in 4%%, or auto",
    )


def check_surface_waves(arguments: Namespace) -> None:
    if arguments.surface_wave_share is not None and (arguments.model or "").strip().lower() != "paper":
        raise InputError("This needs --model paper: the others compute surface waves.", field="surface_wave_share")


def request_from(arguments: Namespace, **more: Any) -> dict[str, Any]:
    """The values given, as typed, with `more` laid over them. The solver parses and checks them."""
    return {key: value for key, value in (vars(arguments) | more).items() if value is not None}
