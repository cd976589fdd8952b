"""Warnings about the sweep that a network is designed on, and about the network itself."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Reals
from ...constants import C0
from ...design import Network
from ...messages import Notice
from ...sweep import Band
from ...units import FRACTION, FREQUENCY, LENGTH, format_quantity
from .assessment import EtchedMatch
from .copper import main_lines
from .etched import network_sizes
from .layout import network_layout
from .load import Load
from .realise import NARROWEST_STRIP
from .tables import WIDTH_RATIOS

_FEWEST_IN_BAND = 8
_NOTABLE_NOISE = 0.002
_MOST_DIPS_NAMED = 5
_MUCH_NARROWER = 0.75
_LOW_EFFICIENCY = 0.9
_THICKEST_BOARD = 0.03  # wavelengths in the dielectric; beyond it the junctions outgrow their model
_WIDEST_FITTED = 1 / 9  # likewise
_MOST_SURE_STUBS = 2
_VIA_ROOM = 2  # board thicknesses from the main line's edge


def sweep_cautions(load: Load, band: Band) -> Iterator[Notice]:
    if band.clipped:
        yield Notice("band-clipped", "The band reaches the end of the sweep. A wider sweep may show a wider band.")
    frequency = load.samples.frequency
    if (count := int(((frequency >= band.low) & (frequency <= band.high)).sum())) < _FEWEST_IN_BAND:
        yield Notice(
            "sweep-coarse",
            "Only {count} of the sweep’s points lie in the band, so the curve between them is a guess.",
            count=count,
        )
    elif load.noise > _NOTABLE_NOISE:
        yield Notice(
            "sweep-noisy",
            "The sweep scatters by about {noise} in S11. The band holds at every point; a cleaner sweep gives more.",
            noise=f"{load.noise:.2g}",
        )
    others = [dip for dip in load.dips if not band.low <= dip <= band.high]
    if others and load.goal.frequency is None:
        yield Notice(
            "other-dips",
            "The match is at the sweep’s lowest strong dip. For another, give its frequency: {dips}.",
            dips=", ".join(format_quantity(dip, FREQUENCY, 4) for dip in others[:_MOST_DIPS_NAMED]),
        )


def gain_cautions(band: Band, unmatched: Band | None, limit: float) -> Iterator[Notice]:
    """`limit` is the Bode-Fano band."""
    if unmatched and band.fraction <= unmatched.fraction and not band.clipped:
        yield Notice("no-gain", "This network gives no wider a band than the antenna has without it.")
    if band.fraction > limit:
        yield Notice(
            "beyond-one-resonance",
            "The band exceeds the Bode–Fano limit of one resonance, so a second resonance or a loss in the feed helps "
            "it. Check the pattern and the gain across the band.",
        )


def etching_cautions(etched: EtchedMatch | None, ideal: Band) -> Iterator[Notice]:
    if etched is None:
        yield Notice("not-etched", "This network could not be made to meet the limit on this board.")
    elif etched.band.fraction < _MUCH_NARROWER * ideal.fraction:
        yield Notice(
            "etched-narrow", "On this board the network keeps little of its ideal band. Try another solution or board."
        )


def loss_cautions(etched: EtchedMatch) -> Iterator[Notice]:
    if etched.efficiency < _LOW_EFFICIENCY:
        yield Notice(
            "network-lossy",
            "The network turns {loss} of the power into heat, which flatters the VSWR: without loss its band would "
            "be {band}. A thicker board of lower loss, or a simpler network, wastes less.",
            loss=format_quantity(1 - etched.efficiency, FRACTION, 3),
            band=format_quantity(etched.lossless_band.fraction if etched.lossless_band else 0, FRACTION, 3),
        )


def copper_cautions(network: Network, frequency: float, reference: float) -> Iterator[Notice]:
    board, layout = network.board, network_layout(network, reference)
    types, widths, lengths = network_sizes(network)
    wavelength = C0 / (frequency * np.sqrt(board.permittivity))
    for first, second in layout.clashes[:1]:
        yield Notice(
            "stubs-clash",
            "Elements {first} and {second} touch or nearly touch, which the model leaves out. Move them apart.",
            first=first + 1,
            second=second + 1,
        )
    if widths.min() < 0.999 * NARROWEST_STRIP:
        yield Notice(
            "strip-narrow",
            "A strip is {width} wide, which is hard to etch. A thicker board gives wider strips.",
            width=format_quantity(widths.min(), LENGTH, 2),
        )
    if sum(kind != "line" for kind in types) > _MOST_SURE_STUBS:
        yield Notice(
            "network-sensitive",
            "A network of this many stubs is sensitive. In our field-solver checks its ripple was up to 0.2 higher "
            "than shown at order 3, and 0.5 at order 4. Design for a tighter VSWR, and expect to trim it.",
        )
    if board.thickness > _THICKEST_BOARD * wavelength:
        yield Notice(
            "board-thick",
            "The feed board is thick for this frequency: its junctions and its radiation are modelled only roughly.",
        )
    if widths.max() > min(_WIDEST_FITTED * wavelength, WIDTH_RATIOS[1] * board.thickness):
        yield Notice(
            "strip-wide",
            "A strip is {width} wide, which is beyond the junctions’ model. Check the layout in a field solver.",
            width=format_quantity(widths.max(), LENGTH, 3),
        )
    for index in _crowded(types, np.append(widths, layout.connector.width), lengths, board.thickness)[:1]:
        yield Notice(
            "junction-crowded",
            "Element {number} ends so near a junction that the model is rough there. Check the layout in a field "
            "solver, or choose another solution or a thinner board.",
            number=index + 1,
        )


def _crowded(types: list[str], widths: Reals, lengths: Reals, height: float) -> list[int]:
    """The stubs whose via, and the lines whose change of width, lie within a junction's field."""
    found = []
    for index in (index for index, kind in enumerate(types) if kind != "line"):
        before, after = main_lines(types, index)
        if types[index] == "short-stub" and lengths[index] < widths[[before, after]].max() / 2 + _VIA_ROOM * height:
            found.append(index)
        for line, beyond in ((before, before - 1), (after, after + 1)):
            stepped = 0 <= beyond < len(widths) and line < len(types) and [*types, "line"][beyond] == "line"
            if stepped and abs(widths[line] - widths[beyond]) > height and lengths[line] < widths[index] / 2 + height:
                found.append(line)
    return found
