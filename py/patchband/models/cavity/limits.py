"""The range in which `cavity` has been checked against `fullwave`, and the warnings outside it."""

from __future__ import annotations

from ...constants import C0
from ...design import Design, LineFeed
from ...messages import Notice, Text

PERMITTIVITY_RANGE = (1.0, 12.0)
THICKNESS_RANGE = (0.003, 0.08)  # in free-space wavelengths at TM01
ASPECT_RANGE = (0.7, 2.0)
LINE_WIDTH_RANGE = (0.006, 0.4)  # over the patch's width
GAP_RANGE = (0.25, 3.5)  # over the thickness

_LIKE_LAYERS = 1.3
_ROUNDING = 0.005  # a value that prints as the limit is inside


def range_notices(design: Design, frequency: float) -> list[Notice]:
    board, patch, feed = design.substrate, design.driven, design.feed
    checks = [
        (Text("The permittivity"), board.permittivity, PERMITTIVITY_RANGE),
        (Text("The thickness in wavelengths"), board.thickness * frequency / C0, THICKNESS_RANGE),
        (Text("The ratio a/b"), patch.width / patch.length, ASPECT_RANGE),
    ]
    if isinstance(feed, LineFeed):
        checks.append((Text("The line’s width over the patch’s"), feed.width / patch.width, LINE_WIDTH_RANGE))
        if feed.inset:
            checks.append((Text("The gap over the thickness"), feed.gap / board.thickness, GAP_RANGE))
    notices = [
        Notice(
            "out-of-range",
            "{quantity} is {value}, outside the cavity model’s checked range of {low} to {high}.",
            quantity=quantity,
            value=f"{value:.3g}",
            low=f"{low:g}",
            high=f"{high:g}",
        )
        for quantity, value, (low, high) in checks
        if not low * (1 - _ROUNDING) <= value <= high * (1 + _ROUNDING)
    ]
    return notices + _structure_notices(design)


def _structure_notices(design: Design) -> list[Notice]:
    notices = []
    under, over = design.layers[: design.driven.layer + 1], design.layers[design.driven.layer + 1 :]
    if len(design.patches) > 1 or any(layer.permittivity > 1 for layer in over):
        notices.append(
            Notice(
                "needs-fullwave",
                "The cavity model leaves out further patches and any layer above the driven patch. "
                "Use the full-wave model for this design.",
            )
        )
    permittivities = [layer.permittivity for layer in under]
    if max(permittivities) > _LIKE_LAYERS * min(permittivities):
        notices.append(
            Notice(
                "layered-substrate",
                "On layers of unlike permittivity the cavity model can be 2 % off. "
                "The full-wave model is accurate here.",
            )
        )
    return notices
