"""The one immutable, validated description of an antenna."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

from ..constants import COPPER_CONDUCTIVITY
from .checks import check_design
from .parts import Layer, LineFeed, LoadingStub, Network, Patch, ProbeFeed


@dataclass(frozen=True)
class Design:
    """Layers go up from the ground, and the first patch is driven. A `conductivity` of None is a perfect conductor.

    Every way to make one, `dataclasses.replace` included, raises `InputError` for an impossible design.
    """

    layers: tuple[Layer, ...]
    patches: tuple[Patch, ...]
    feed: ProbeFeed | LineFeed
    conductivity: float | None = COPPER_CONDUCTIVITY
    metal_thickness: float = 0.0
    roughness: float = 0.0
    reference_impedance: float = 50.0
    stub: LoadingStub | None = None
    network: Network | None = None
    name: str = ""

    def __post_init__(self) -> None:
        check_design(self)

    @property
    def driven(self) -> Patch:
        return self.patches[0]

    @property
    def substrate(self) -> Layer:
        """The layers under the driven patch as one layer: capacitors in series."""
        below = self.layers[: self.driven.layer + 1]
        if len(below) == 1:
            return below[0]
        thickness = sum(layer.thickness for layer in below)
        elastance = sum(layer.thickness / layer.permittivity for layer in below)
        loss = sum(layer.loss_tangent * layer.thickness / layer.permittivity for layer in below)
        return Layer(thickness, thickness / elastance, loss / elastance)

    @property
    def height(self) -> float:
        return sum(layer.thickness for layer in self.layers)

    def with_layer(self, index: int = 0, **changes: Any) -> Design:
        layers = tuple(replace(layer, **changes) if i == index else layer for i, layer in enumerate(self.layers))
        return replace(self, layers=layers)

    def with_patch(self, index: int = 0, **changes: Any) -> Design:
        patches = tuple(replace(patch, **changes) if i == index else patch for i, patch in enumerate(self.patches))
        return replace(self, patches=patches)

    def rounded(self, resolution: float) -> Design:
        """With the lengths that a search sets at the next power of ten below this share of the patch's length."""
        decimals = -math.floor(math.log10(resolution * self.driven.length))

        def tidy(part: Any, *names: str) -> Any:
            return replace(part, **{name: round(getattr(part, name), decimals) for name in names})

        patches = tuple(tidy(patch, "width", "length", "x", "y") for patch in self.patches)
        feed = tidy(self.feed, *(("width", "inset") if isinstance(self.feed, LineFeed) else ("y",)))
        return replace(self, patches=patches, feed=feed, stub=self.stub and tidy(self.stub, "width", "length", "x"))

    def with_feed(self, **changes: Any) -> Design:
        return replace(self, feed=replace(self.feed, **changes))
