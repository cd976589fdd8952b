"""What the report says."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...design import Design, ProbeFeed
from ...messages import Text
from ...units import FREQUENCY, MM, format_quantity
from ..layout import parts
from ..layout.parts import size
from ..layout.stack import material


def model_name(model: str) -> Text:
    names = {
        "paper": Text("the paper's model"),
        "cavity": Text("the cavity model"),
        "fullwave": Text("the full-wave model"),
    }
    return names[model]


def figures(analysis: Mapping[str, Any]) -> list[tuple[Text, str, Text | str]]:
    """Each figure's label, value and detail."""
    band, dip, limit = analysis["band"], analysis["best_match"], f"{analysis['vswr_limit']:g}"
    edges: Text | str = Text("no match at this feed")
    if band:
        edges = f"{band.low / 1e6:.5g}–{band.high / 1e6:.5g} MHz"
    at_resonance = analysis["gain_frequency_hz"] == analysis["resonance_hz"]
    taken_at = Text("at resonance") if at_resonance else Text("at mid-band")
    resistance, reactance = analysis["feed_resistance_ohm"], round(analysis["feed_reactance_ohm"], 1)
    return [
        (Text("Resonance"), format_quantity(analysis["resonance_hz"], FREQUENCY), "TM01"),
        (Text("Band at VSWR {limit}", limit=limit), f"{100 * band.fraction:.2f} %" if band else "–", edges),
        (Text("Lowest VSWR"), f"{dip['vswr']:.2f}", format_quantity(dip["frequency_hz"], FREQUENCY)),
        (
            Text("Feed impedance"),
            f"{resistance:.1f} {'−' if reactance < 0 else '+'} j{abs(reactance):.1f} Ω",
            Text("at resonance"),
        ),
        (Text("Quality factor"), f"{analysis['q']:.3g}", Text("all losses")),
        (Text("Bandwidth from Q"), f"{100 * analysis['bandwidth']:.2f} %", Text("one matched resonance")),
        (Text("Efficiency"), f"{100 * analysis['efficiency']:.0f} %", taken_at),
        (
            Text("Gain"),
            f"{analysis['gain_dbi']:.1f} dBi",
            Text("directivity {value} dBi", value=f"{analysis['directivity_dbi']:.1f}"),
        ),
    ]


def design_lines(design: Design) -> list[Text]:
    """Enough to make the design again."""
    lines = [
        Text("Layer {number}: {material}", number=number, material=material(layer))
        for number, layer in enumerate(design.layers, 1)
    ]
    for index, patch in enumerate(design.patches):
        line = parts.patch(design, index).description
        if len(design.patches) > 1 or len(design.layers) > 1:
            x, y = size(patch.x / MM), size(patch.y / MM)
            line = Text("{part}, on layer {number} at x {x}, y {y}", part=line, number=patch.layer + 1, x=x, y=y)
        lines.append(line)
    if isinstance(feed := design.feed, ProbeFeed):
        x, y, diameter = (size(value / MM) for value in (feed.x, feed.y, 2 * feed.radius))
        lines.append(Text("Probe: Ø {diameter} at x {x}, y {y}", diameter=diameter, x=x, y=y))
        if feed.coax_radius:
            lines.append(
                Text("Ground: cleared to Ø {diameter} round the pin", diameter=size(2 * feed.coax_radius / MM))
            )
    else:
        lines.append(parts.feed_line(feed, design.driven).description)
    if design.stub:
        stub = parts.loading_stub(design.stub, design.driven, design.substrate)[0].description
        lines.append(Text("{part}, on the far edge at x {x}", part=stub, x=size(design.stub.x / MM)))
    if design.conductivity is None:
        lines.append(Text("Metal: a perfect conductor"))
    else:
        conductivity, thickness = f"{design.conductivity / 1e6:.3g}", f"{design.metal_thickness * 1e6:.4g}"
        lines.append(
            Text("Metal: {conductivity} MS/m, {thickness} µm thick", conductivity=conductivity, thickness=thickness)
            if design.metal_thickness
            else Text("Metal: {conductivity} MS/m", conductivity=conductivity)
        )
    if design.network:
        lines.append(Text("{piece}: {material}", piece=Text("Matching board"), material=material(design.network.board)))
        lines += [parts.strip_description(e.type, e.width / MM, e.length / MM) for e in design.network.elements]
    return lines
