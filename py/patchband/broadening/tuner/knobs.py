"""The dimensions that a search may turn, and how they make a design."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ...design import Design, LineFeed, Patch
from ...synthesis.tuning import fed_at, feed_offset, greatest_offset

Values = Mapping[str, float]

_LEAST_FEED = 0.04  # nearer to TM01's null, a feed sees too little of it to steer by


class Knob(NamedTuple):
    """A positive quantity, its bounds, and the relative change that the surrogate can be trusted with."""

    value: float
    low: float
    high: float
    reach: float


@dataclass(frozen=True)
class Tunable:
    """`resonances` is how many of them lie near the band."""

    knobs: Mapping[str, Knob]
    build: Callable[[Values], Design]
    resonances: int


@dataclass(frozen=True)
class Room:
    """The greatest height, and the greatest area of the rectangle round the metal."""

    height: float = math.inf
    area: float = math.inf


ANY_ROOM = Room()


def length_knob(length: float, window: float) -> Knob:
    return Knob(length, 0.7 * length, 1.4 * length, window / 3)


def aspect_knob(patch: Patch, low: float, high: float, area: float) -> Knob:
    """Width over length, kept to what `area` leaves for this patch if its length grows a little."""
    return Knob(patch.width / patch.length, low, max(low, min(high, area / (1.06 * patch.length) ** 2)), 0.2)


def driven_knobs(design: Design, window: float, aspects: tuple[float, float], area: float) -> dict[str, Knob]:
    """The driven patch's length and aspect, and the feed's offset as a share of the greatest."""
    patch, feed = design.driven, design.feed
    across = feed.width + 2 * feed.gap if isinstance(feed, LineFeed) else 4 * feed.radius
    share = feed_offset(design) / greatest_offset(design)
    return {
        "length": length_knob(patch.length, window),
        "aspect": aspect_knob(patch, max(aspects[0], 1.5 * across / patch.length), aspects[1], area),
        "feed": Knob(share if share > _LEAST_FEED else 0.7, _LEAST_FEED, 1.0, 0.25),
    }


def assembled(design: Design, values: Values, *others: Patch, **changes: Any) -> Design:
    """The design with the values of `driven_knobs`, fed on its centre line, and with these further patches."""
    driven = replace(design.driven, width=values["aspect"] * values["length"], length=values["length"])
    feed = replace(design.feed, inset=0.0) if isinstance(design.feed, LineFeed) else replace(design.feed, x=0.0, y=0.0)
    sized = replace(design, patches=(driven, *others), feed=feed, **changes)
    return fed_at(sized, values["feed"] * greatest_offset(sized))


def rounded(design: Design) -> Design:
    """To about four figures of the patch's length."""
    return design.rounded(5e-4)
