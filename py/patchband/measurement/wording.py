"""The advice on a missed frequency, in words."""

from __future__ import annotations

from ..design import Design, ProbeFeed
from ..messages import Text
from ..units import FREQUENCY, LENGTH, format_quantity
from .advice import Rework


def rework_text(rework: Rework, design: Design, target: float) -> Text:
    probe = isinstance(design.feed, ProbeFeed)
    frequency = format_quantity(target, FREQUENCY)
    whole, half = (format_quantity(abs(rework.change) / parts, LENGTH, 2) for parts in (1, 2))
    if rework.action == "none":
        return Text(
            "The dip is already at {frequency}, well within its band. Leave the length alone.", frequency=frequency
        )
    if rework.action == "etch":
        return Text(
            "No change of the length alone reaches {frequency}. Etch the corrected design.", frequency=frequency
        )
    if rework.action == "trim":
        if probe:
            return Text(
                "Trim {half} from each radiating edge, {whole} in all. Cut half of that first, and measure again.",
                half=half,
                whole=whole,
            )
        return Text(
            "Trim {whole} from the edge opposite the feed. Cut half of that first, and measure again.", whole=whole
        )
    if probe:
        return Text(
            "The patch is {whole} too short, so trimming its length cannot help. Lengthen each radiating edge by "
            "{half} with soldered copper tape, or etch the corrected design.",
            half=half,
            whole=whole,
        )
    return Text(
        "The patch is {whole} too short, so trimming its length cannot help. Lengthen the edge opposite the feed by "
        "that much with soldered copper tape, or etch the corrected design.",
        whole=whole,
    )
