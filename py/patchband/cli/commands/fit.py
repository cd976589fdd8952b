"""From a measured sweep: its dips, Q and coupling; with the design, also the real board and what to do."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import Any

from ... import api
from ...messages import InputError
from ..arguments import add_json, add_vswr, request_from
from ..printing import hertz, percent, print_json, print_table, print_warnings
from ..streams import read_design, write_design
from ..sweep_options import add_sweep_options, open_sweep

Rows = list[tuple[str, ...]]


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="SWEEP", help="a measured sweep, or - for standard input")
    parser.add_argument("design", metavar="DESIGN", nargs="?", help="the design file of the patch that was measured")
    parser.add_argument("--near", dest="near_hz", metavar="F", help="use the dip nearest to this frequency")
    parser.add_argument("--target", dest="target_hz", metavar="F", help="the frequency wanted (default: the design's)")
    parser.add_argument("--model", metavar="M", help="fullwave (the default) or cavity")
    parser.add_argument(
        "--coupling", metavar="C", help="without phase: over or under (default: as the design suggests)"
    )
    parser.add_argument("-o", "--output", metavar="FILE", help="write the corrected design to a file")
    add_vswr(parser)
    add_json(parser)
    add_sweep_options(parser)


def run(arguments: Namespace) -> None:
    for key in ("target_hz", "model", "coupling", "output"):
        if getattr(arguments, key) is not None and arguments.design is None:
            raise InputError("This needs the design file too.", field=key)
    design = read_design(arguments.design) if arguments.design else None
    opened = open_sweep(arguments.file, arguments)
    request = request_from(arguments, trace=opened["trace"], design=design)
    result = api.call("measurement.resonance", request)
    if refusal := result.pop("refusal"):
        raise InputError(refusal["template"], **refusal["values"])
    result["fit"] = fit = api.call("measurement.fit", request) if design else None
    result["warnings"] = opened["warnings"] + (fit.pop("warnings") if fit else result["warnings"])
    if fit:
        del fit["curve"]
        if arguments.output:
            write_design(fit["corrected_design"], arguments.output)
    if arguments.output != "-":  # there the design must stand alone
        if arguments.json:
            print_json(result)
            return
        print_table([*_dip_rows(result), (), *_resonator_rows(result["resonator"]), *(_fit_rows(fit) if fit else ())])
    print_warnings(result["warnings"])


def _dip_rows(result: dict[str, Any]) -> Rows:
    rows: Rows = []
    for index, dip in enumerate(result["dips"]):
        about = f"{dip['s11_db']:.1f} dB at {hertz(dip['frequency_hz'])}"
        if band := dip["band"]:
            about += f", band {hertz(band['low_hz'])} to {hertz(band['high_hz'])}, {percent(band['fraction'])}"
        rows.append(("Dip used" if index == result["chosen"] else "Dip", about))
    return rows


def _resonator_rows(resonator: dict[str, Any]) -> Rows:
    answers = (f"{a['q']:.3g} with coupling {a['coupling']:.3g} ({a['side']}-coupled)" for a in resonator["answers"])
    rows: Rows = [("Resonance", hertz(resonator["frequency_hz"])), ("Unloaded Q", ", or ".join(answers))]
    if resonator["delay_s"] is not None:
        rows.append(("Delay", f"{1e9 * resonator['delay_s']:.3f} ns one way, to where it looks like a parallel RLC"))
    return rows


def _fit_rows(fit: dict[str, Any]) -> Rows:
    def board(answer: dict[str, Any]) -> str:
        return (
            f"permittivity {answer['permittivity']:.3f} ± {answer['permittivity_uncertainty']['total']:.3f}, "
            f"loss tangent {answer['loss_tangent']:.4f} ± {answer['loss_tangent_uncertainty']['total']:.4f}"
        )

    other, corrected = fit["other_answer"], fit["corrected_design"]
    feed = corrected["feed"]
    place = f"probe at y = {feed['y_mm']:g} mm" if feed["type"] == "probe" else f"inset {feed['inset_mm']:g} mm"
    return [
        (),
        ("Board", f"{board(fit)} (by {fit['model']}{'; a poor fit' * fit['poor']})"),
        *([(f"If {other['side']}-coupled", board(other))] if other else []),
        ("Q at the feed", f"{fit['q']:.3g}"),
        *([("Delay to the feed", f"{1e9 * fit['delay_s']:.3f} ns one way")] if fit["delay_s"] is not None else []),
        ("Target", hertz(fit["target_hz"])),
        ("This patch", fit["rework"]["text"]["message"]),
        ("Corrected design", f"length {corrected['patches'][0]['length_mm']:g} mm, {place}"),
    ]
