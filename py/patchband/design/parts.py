"""The parts of a design, in SI. `Design` checks them together."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Layer:
    thickness: float
    permittivity: float
    loss_tangent: float = 0.0


@dataclass(frozen=True)
class Patch:
    """`width` is a, along x; `length` is b, along y. It lies on top of layer number `layer`."""

    width: float
    length: float
    x: float = 0.0
    y: float = 0.0
    layer: int = 0


@dataclass(frozen=True)
class ProbeFeed:
    """A pin from the ground to the driven patch, through an opening of `coax_radius`; 0 is an ideal feed."""

    x: float
    y: float
    radius: float = 0.635e-3
    coax_radius: float = 0.0


@dataclass(frozen=True)
class LineFeed:
    """A microstrip line that enters at y = -b/2 on the centre line. Its impedance is referred to that edge."""

    width: float
    inset: float = 0.0
    gap: float = 0.0


@dataclass(frozen=True)
class LoadingStub:
    """A microstrip stub on the edge y = +b/2 of the driven patch, centred at `x`. Its `end` is open or short."""

    width: float
    length: float
    x: float = 0.0
    end: str = "open"


@dataclass(frozen=True)
class NetworkElement:
    """A `line` in series, or an `open-stub` or `short-stub` in shunt, as etched."""

    type: str
    width: float
    length: float


@dataclass(frozen=True)
class Network:
    """A matching network on a board of its own, with its elements from the antenna outward."""

    kind: str
    board: Layer
    elements: tuple[NetworkElement, ...]
