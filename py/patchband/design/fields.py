"""Each number in a design file: its key, its attribute, its kind and its allowed range in SI."""

from __future__ import annotations

from typing import NamedTuple

from ..units import CONDUCTIVITY, IMPEDANCE, LENGTH, NUMBER, Kind
from .parts import Layer, LineFeed, LoadingStub, NetworkElement, Patch, ProbeFeed

MOST_LAYERS = 8
MOST_PATCHES = 9
MOST_ELEMENTS = 24
LONGEST_NAME = 200
ELEMENT_TYPES = ("line", "open-stub", "short-stub")
STUB_ENDS = ("open", "short")

_SIZE = (1e-6, 10.0)
_OFFSET = (-10.0, 10.0)
_DEPTH = (0.0, 10.0)
_SIDE = (1e-4, 10.0)


class Field(NamedTuple):
    key: str
    attribute: str
    kind: Kind
    within: tuple[float, float]


def _length(attribute: str, within: tuple[float, float]) -> Field:
    return Field(f"{attribute}_mm", attribute, LENGTH, within)


PART_FIELDS: dict[type, tuple[Field, ...]] = {
    Layer: (
        _length("thickness", (1e-6, 0.5)),
        Field("permittivity", "permittivity", NUMBER, (1.0, 100.0)),
        Field("loss_tangent", "loss_tangent", NUMBER, (0.0, 0.5)),
    ),
    Patch: (_length("width", _SIDE), _length("length", _SIDE), _length("x", _OFFSET), _length("y", _OFFSET)),
    ProbeFeed: (_length("x", _OFFSET), _length("y", _OFFSET), _length("radius", _SIZE), _length("coax_radius", _DEPTH)),
    LineFeed: (_length("width", _SIZE), _length("inset", _DEPTH), _length("gap", _DEPTH)),
    LoadingStub: (_length("width", _SIZE), _length("length", _SIZE), _length("x", _OFFSET)),
    NetworkElement: (_length("width", _SIZE), _length("length", _DEPTH)),
}

DESIGN_FIELDS = (
    Field("conductivity_s_per_m", "conductivity", CONDUCTIVITY, (1e3, 1e12)),
    _length("metal_thickness", (0.0, 0.01)),
    _length("roughness", (0.0, 1e-4)),
    Field("reference_ohm", "reference_impedance", IMPEDANCE, (1.0, 1000.0)),
)
