"""A second patch above the driven one."""

from __future__ import annotations

import math
from dataclasses import replace

from ...constants import C0
from ...design import Design, Layer, Patch
from ...models.microstrip import effective_permittivity, open_end_extension
from ..tuner.knobs import Knob, Room, Tunable, Values, aspect_knob, assembled, driven_knobs, length_knob

_SPACING = (0.004, 0.13)  # wavelengths in the spacer
_ASPECTS = (0.6, 1.5)  # a wider patch brings in TM20, and with it a cross-polar lobe
_TOP_ASPECT = 1.05


def is_stacked(design: Design) -> bool:
    return len(design.patches) == 2 and design.patches[1].layer > design.driven.layer


def with_stacked_patch(design: Design, frequency: float, spacer: Layer, room: Room) -> Design:
    """A first guess on a resonant plain patch. The upper patch resonates as if it were alone over the ground."""
    wavelength = C0 / frequency
    spacing = min(0.068 * wavelength / math.sqrt(spacer.permittivity), room.height - design.height)
    layers = (*design.layers, replace(spacer, thickness=spacing))
    under = replace(design, layers=layers, patches=(replace(design.driven, layer=len(layers) - 1),)).substrate
    length = wavelength / (2 * math.sqrt(under.permittivity))
    permittivity = effective_permittivity(_TOP_ASPECT * length, under, frequency)
    length = float(wavelength / (2 * math.sqrt(permittivity)) - 1.45 * open_end_extension(length, under))
    top = Patch(_TOP_ASPECT * length, length, layer=len(layers) - 1)
    return replace(design, layers=layers, patches=(design.driven, top))


def stacked_tunable(design: Design, frequency: float, window: float, room: Room, keep_spacing: bool) -> Tunable:
    """The spacer is the thickest layer between the patches. The upper patch keeps its place."""
    top = design.patches[1]
    index = max(range(design.driven.layer + 1, top.layer + 1), key=lambda each: design.layers[each].thickness)
    spacer = design.layers[index]
    knobs = driven_knobs(design, window, _ASPECTS, room.area)
    knobs |= {"top_length": length_knob(top.length, window), "top_aspect": aspect_knob(top, *_ASPECTS, room.area)}
    if not keep_spacing:
        low, high = (share * C0 / (frequency * math.sqrt(spacer.permittivity)) for share in _SPACING)
        high = min(high, room.height - design.height + spacer.thickness)
        knobs["spacing"] = Knob(spacer.thickness, min(low, high / 2), high, 0.25)

    def build(values: Values) -> Design:
        spacing = _rounded_down(values["spacing"]) if "spacing" in values else spacer.thickness
        upper = replace(top, width=values["top_aspect"] * values["top_length"], length=values["top_length"])
        return assembled(design.with_layer(index, thickness=spacing), values, upper)

    return Tunable(knobs, build, resonances=2)


def _rounded_down(length: float) -> float:
    """To three figures, and never past a limit of height."""
    unit = 10.0 ** (math.floor(math.log10(length)) - 2)
    return math.floor(length / unit + 1e-6) * unit
