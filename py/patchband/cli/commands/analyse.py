"""Resonance, band, Q, gain and modes of a design."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import Any

from ... import api
from ...analysis.conditions import format_impedance, mode_name
from ..arguments import add_design, add_json, add_model, add_surface_waves, add_vswr, check_surface_waves, request_from
from ..printing import hertz, needs_fullwave, percent, print_json, print_table, print_warnings
from ..streams import read_design

_MODES_SHOWN = 8


def add_arguments(parser: ArgumentParser) -> None:
    add_design(parser)
    add_model(parser)
    add_vswr(parser)
    parser.add_argument(
        "--pattern-ratio",
        metavar="R",
        help="the pattern band ends where a neighbouring mode reaches 1/R of its peak voltage (default: sqrt 5)",
    )
    add_surface_waves(parser)
    add_json(parser)


def run(arguments: Namespace) -> None:
    check_surface_waves(arguments)
    result = api.call("analysis.analyse", request_from(arguments, design=read_design(arguments.design)))
    if arguments.json:
        # Programs always get a pair: where the neighbours leave no band, one of no width.
        result["pattern_band_hz"] = result["pattern_band_hz"] or [result["resonance_hz"]] * 2
        print_json({key: value for key, value in result.items() if key not in ("sweep", "bare_sweep")})
        return
    print_table([*_band_rows(result), (), *_loss_rows(result), (), *_mode_rows(result)])
    print_warnings(result["warnings"])


def _band_rows(result: dict[str, Any]) -> list[tuple[str, ...]]:
    band, dip = result["band"], result["best_match"]
    reached = "none"
    if band:
        width = hertz(band["high_hz"] - band["low_hz"], 4)
        reached = f"{hertz(band['low_hz'])} to {hertz(band['high_hz'])}: {width}, {percent(band['fraction'])}"
    return [
        ("Model", result["model"] + ", for the driven patch alone: use --model fullwave" * needs_fullwave(result)),
        ("Resonance", hertz(result["resonance_hz"])),
        ("Feed impedance", format_impedance(complex(result["feed_resistance_ohm"], result["feed_reactance_ohm"]))),
        ("Best match", f"VSWR {_number(dip['vswr'])} on {result['reference_ohm']:g} Ω at {hertz(dip['frequency_hz'])}"),
        (f"Band at VSWR {result['vswr_limit']:g}", reached),
        ("Bandwidth from Q", f"{hertz(result['bandwidth_hz'], 4)}, {percent(result['bandwidth'])}, by (11)"),
        *(("", caveat["message"]) for caveat in result["bandwidth_caveats"]),
        ("Pattern band", _pattern_band(result)),
    ]


def _pattern_band(result: dict[str, Any]) -> str:
    if not result["pattern_band_hz"]:
        return "none: the neighbouring modes overlap"
    low, high = result["pattern_band_hz"]
    if not low:
        return f"up to {hertz(high, 4)}; no lower mode is excited"
    return f"{hertz(low, 4)} to {hertz(high, 4)}, {percent(result['pattern_bandwidth'], 1)}"


def _loss_rows(result: dict[str, Any]) -> list[tuple[str, ...]]:
    losses = ("radiation", "surface_wave", "conductor", "dielectric")
    return [
        ("Q", _number(result["q"])),
        *((f"  {loss.replace('_', ' ')}", _number(result[f"q_{loss}"])) for loss in losses),
        ("Efficiency", percent(result["efficiency"], 1)),
        ("Directivity", f"{result['directivity_dbi']:.2f} dBi"),
        ("Gain", f"{result['gain_dbi']:.2f} dBi"),
    ]


def _mode_rows(result: dict[str, Any]) -> list[tuple[str, ...]]:
    return [
        (mode_name(mode["m"], mode["n"]), hertz(mode["frequency_hz"]), "excited" if mode["excited"] else "suppressed")
        for mode in result["modes"][:_MODES_SHOWN]
    ]


def _number(value: float | None) -> str:
    return "infinite" if value is None else f"{value:.4g}"
