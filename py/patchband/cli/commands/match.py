"""Design a matching network for a design file or a measured sweep."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import Any

from ... import api
from ...api.request import Request
from ...broadening.matching.kinds import DEFAULT_ORDER, KINDS
from ...messages import InputError, Notice
from ..arguments import add_json, add_model, add_vswr, request_from, sufficient_model
from ..printing import hertz, percent, print_json, print_table, print_warnings
from ..streams import file_request, write_design
from ..sweep_options import add_sweep_options, sweep_options

_BOARD_FLAGS = {"thickness_mm": "--thickness", "permittivity": "--permittivity", "loss_tangent": "--loss-tangent"}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="DESIGN-or-SWEEP", help="told apart by content; - for standard input")
    parser.add_argument("--network", metavar="KIND", help=f"{', '.join(KINDS)} (default: {KINDS[0]})")
    parser.add_argument("--order", metavar="N", help=f"of a Chebyshev network, 2 to 4 (default: {DEFAULT_ORDER})")
    add_model(parser)
    add_vswr(parser)
    parser.add_argument(
        "--frequency",
        dest="frequency_hz",
        metavar="F",
        help="the band must cover it (default: the dip of the design's resonance, or the sweep's lowest strong dip)",
    )
    parser.add_argument("--centred", action="store_true", help="centre the band on that frequency")
    parser.add_argument(
        "--impedance", dest="impedance_ohm", metavar="Z", help="to match to (default: the design's, or 50)"
    )
    parser.add_argument("--solution", metavar="N", help="which of the distinct solutions (default: 1, the widest)")
    parser.add_argument("--output", metavar="FILE", help="write the design with its etched network")
    add_json(parser)
    board = parser.add_argument_group("the feed board (default: PTFE, about 1/150 of a wavelength thick)")
    for key, flag in _BOARD_FLAGS.items():
        board.add_argument(flag, dest=f"board.{key}", metavar=flag[2].upper())
    board.add_argument("--etching", dest="etching_mm", metavar="E", help="the tolerance of a width (default: 0.05mm)")
    add_sweep_options(parser)


def run(arguments: Namespace) -> None:
    antenna, warnings = _open(arguments)
    given = request_from(arguments)
    board = {key: given[f"board.{key}"] for key in _BOARD_FLAGS if f"board.{key}" in given}
    result = api.call("matching.search", given | antenna | {"board": board})
    chosen = result["solutions"][Request(given).count("solution", (1, len(result["solutions"])), 1) - 1]
    result = chosen | result | {"warnings": warnings + result["warnings"] + chosen["warnings"]}
    if arguments.output:
        _write_matched(antenna["design"], result, arguments.output)
    if arguments.output == "-":
        print_warnings(result["warnings"])
    elif arguments.json:
        print_json(result)
    else:
        print_table(_summary_rows(result))
        print()
        print_table(_element_rows(result))
        print_warnings(result["warnings"])


def _open(arguments: Namespace) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    """The part of the request that names the antenna, and the reader's warnings."""
    content = file_request(arguments.file)
    opened = api.call("files.identify", content)
    if opened["kind"] == "design":
        for key in (key for key, value in sweep_options(arguments).items() if value is not None):
            raise InputError("This is for a sweep file, and the file given is a design.", field=key)
        model = arguments.model or sufficient_model(opened["design"])
        return {"design": opened["design"], "model": model}, opened["warnings"]
    for key in (key for key in ("model", "output") if getattr(arguments, key) is not None):
        raise InputError("This needs a design file, and the file given is a sweep.", field=key)
    opened = api.call("files.open_sweep", content | sweep_options(arguments))
    if not opened["has_phase"]:
        raise InputError("This sweep has no phase. A network is designed on the impedance: save S11 with its phase.")
    if abs(opened["reference_ohm"] - 50) > 0.01 and arguments.impedance_ohm is None:
        notice = Notice(
            "reference-differs",
            "The file refers to {reference} ohm, and the network matches to 50 ohm. --impedance chooses another.",
            reference=f"{opened['reference_ohm']:g}",
        )
        opened["warnings"].append(notice.to_dict())
    return {"sweep": opened["sweep"]}, opened["warnings"]


def _write_matched(design: dict[str, Any], result: dict[str, Any], path: str) -> None:
    if not result["etched"]:
        raise InputError(
            "This solution cannot be etched on this board, so there is no design to write.", field="output"
        )
    matched = design | {"network": result["etched"]["network"]}
    if result["reference_ohm"] != design.get("reference_ohm", 50):
        matched["reference_ohm"] = result["reference_ohm"]
    write_design(matched, path)


def _summary_rows(result: dict[str, Any]) -> list[tuple[str, str]]:
    board, etched, order = result["board"], result["etched"], result["order"]
    rows = [
        ("Network", result["network"] + (f", order {order}" if order else "")),
        ("Antenna", f"{result['model']} model" if result["model"] else "from the sweep"),
        ("Limit", f"VSWR {result['vswr_limit']:g} on {result['reference_ohm']:g} Ω"),
        ("Without a network", _band(result["unmatched_band"])),
        ("In ideal lines", f"{' to '.join(map(hertz, result['band_hz']))}, {percent(result['bandwidth'])}"),
    ]
    if etched:
        spread = etched["yield"]
        rows += [
            ("As etched", _band(etched["band"])),
            ("  without its loss", _band(etched["lossless_band"])),
            ("  efficiency", f"{percent(etched['efficiency'], 1)}, at least {percent(etched['least_efficiency'], 1)}"),
            ("  yield", f"{percent(spread['share'], 0)} at ±{spread['etching_mm']:g} mm hold {_band(spread['band'])}"),
            (
                "  board",
                "{thickness_mm:g} mm, permittivity {permittivity:g}, loss tangent {loss_tangent:g}".format(**board),
            ),
        ]
    return [
        *rows,
        ("Bode-Fano limit", f"{percent(result['bode_fano_bandwidth'])}, for one resonance of Q {result['q']:.3g}"),
        ("Solutions", ", ".join(f"{n}: {percent(s['bandwidth'])}" for n, s in enumerate(result["solutions"], 1))),
    ]


def _element_rows(result: dict[str, Any]) -> list[tuple[str, ...]]:
    rows = [("From the antenna", "Impedance", f"At {hertz(result['reference_hz'])}")]
    rows += [(e["type"], f"{e['impedance_ohm']:.1f} Ω", f"{e['degrees']:.1f}°") for e in result["elements"]]
    if not result["etched"]:
        return [*rows]
    sizes = [("Etched width", "Etched length")]
    sizes += [(f"{e['width_mm']:.3f} mm", f"{e['length_mm']:.3f} mm") for e in result["etched"]["network"]["elements"]]
    return [row + size for row, size in zip(rows, sizes, strict=True)]


def _band(band: dict[str, Any] | None) -> str:
    return f"{hertz(band['low_hz'])} to {hertz(band['high_hz'])}, {percent(band['fraction'])}" if band else "no band"
