"""What a board's spread of permittivity, thickness and etching does to a design."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..design import Design, Layer, LineFeed

_FOAM = 1.2  # air and foam keep their permittivity


@dataclass(frozen=True)
class Deviation:
    """Fractions of the permittivity and thickness, and the metres by which every width and length of metal grows."""

    permittivity: float = 0.0
    thickness: float = 0.0
    etch: float = 0.0


DEFAULT_SPREAD = Deviation(permittivity=0.02, thickness=0.05, etch=25e-6)


def as_made(design: Design, deviation: Deviation) -> Design:
    """The antenna with these errors, on every layer and patch. Its matching network stays as drawn."""
    etch, feed = deviation.etch, design.feed
    patches = tuple(replace(patch, width=patch.width + etch, length=patch.length + etch) for patch in design.patches)
    driven = patches[0]
    if isinstance(feed, LineFeed):
        gap = feed.gap - etch if feed.inset else feed.gap
        feed = replace(feed, width=feed.width + etch, gap=gap, inset=min(feed.inset, driven.length / 2))
    else:
        x, y = _within(feed.x, driven.width / 2 - feed.radius), _within(feed.y, driven.length / 2 - feed.radius)
        feed = replace(feed, x=x, y=y)
    stub = design.stub and replace(design.stub, width=design.stub.width + etch)
    layers = tuple(_layer_as_made(layer, deviation) for layer in design.layers)
    return replace(design, layers=layers, patches=patches, feed=feed, stub=stub)


def _layer_as_made(layer: Layer, deviation: Deviation) -> Layer:
    permittivity = layer.permittivity * (1 + deviation.permittivity * (layer.permittivity >= _FOAM))
    return Layer(layer.thickness * (1 + deviation.thickness), max(permittivity, 1.0), layer.loss_tangent)


def _within(offset: float, reach: float) -> float:
    """A probe drawn at the very edge stays on the metal."""
    return min(max(offset, -reach), reach)
