"""The advice in a sentence. When the need is not met, the limit in the way is found by lifting each in turn."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ...jobs import Job, Progress, portion, relay
from ...messages import Text
from ...units import LENGTH, MM, format_quantity
from ..option import footprint, total_height
from ..tuner.knobs import ANY_ROOM
from .need import MATERIAL_CHOICES, Need
from .ranking import Candidate
from .search import candidates, strongest_attempts


@dataclass(frozen=True)
class Verdict:
    """`limit` is None when the need is met, else efficiency, height, area, materials, several or bandwidth."""

    text: Text
    limit: str | None = None


def verdict(found: list[Candidate], need: Need) -> Job[Verdict]:
    """`found` is ranked."""
    if found and not need.shortfalls(found[0].option):
        return Verdict(
            Text(
                "Recommended: {antenna}. It covers {covered} %, where {needed} % is needed.",
                antenna=found[0].label,
                covered=f"{100 * found[0].option.covered:.1f}",
                needed=f"{100 * need.bandwidth:.4g}",
            )
        )
    limit, obstacle = yield from _obstacle(found, need)
    if not found or not found[0].option.band:
        return Verdict(Text("No design within the limits has a band here. {obstacle}", obstacle=obstacle), limit)
    text = Text(
        "No design meets the need. The best reached is {covered} %, radiating at least {share} %: {antenna}. "
        "{obstacle}",
        covered=_rounded_down(found[0].option.covered),
        share=f"{100 * found[0].option.efficiency:.0f}",
        antenna=found[0].label,
        obstacle=obstacle,
    )
    return Verdict(text, limit)


def _obstacle(found: list[Candidate], need: Need) -> Job[tuple[str, Text]]:
    for candidate in found:
        if (shortfalls := need.shortfalls(candidate.option)) in (["efficiency"], ["area"]):
            return shortfalls[0], _explained(shortfalls[0], candidate)
    lifted = {
        "height": replace(need, room=replace(need.room, height=math.inf)),
        "area": replace(need, room=replace(need.room, area=math.inf)),
        "materials": replace(need, materials=MATERIAL_CHOICES),
        "several": replace(need, room=ANY_ROOM, materials=MATERIAL_CHOICES, least_efficiency=0.0),
    }
    trials = {limit: freer for limit, freer in lifted.items() if freer != need}
    if len(trials) == 1:  # only the floor on efficiency is left, and `found` has shown that it is not the cause
        trials = {}
    for done, (limit, freer) in enumerate(trials.items()):
        job = portion(_first_to_meet(freer), done / len(trials), (done + 1) / len(trials))
        found_freely = yield from relay(job, lambda step: Progress(step.fraction, Text("Finding the limit in the way")))
        if found_freely:
            return limit, _explained(limit, found_freely)
    return "bandwidth", Text(
        "The limit in the way is the patch itself: none of these routes gives so wide a band. "
        "Allow a higher VSWR, or use another kind of antenna."
    )


def _first_to_meet(need: Need) -> Job[Candidate | None]:
    attempts = strongest_attempts(need)
    for done, attempt in enumerate(attempts):
        found = yield from portion(candidates(need, [attempt]), done / len(attempts), (done + 1) / len(attempts))
        if found and not need.shortfalls(found[0].option):
            return found[0]
    return None


def _explained(limit: str, candidate: Candidate) -> Text:
    option, antenna = candidate.option, candidate.label
    height = format_quantity(total_height(option.design), LENGTH, 3)
    area, share = f"{footprint(option.design) / MM**2:.0f}", f"{100 * option.efficiency:.0f}"
    return {
        "efficiency": Text(
            "The limit in the way is efficiency. This has the band, but radiates as little as {share} %: {antenna}.",
            share=share,
            antenna=antenna,
        ),
        "height": Text(
            "The limit in the way is the height. This meets the need with {height}: {antenna}.",
            height=height,
            antenna=antenna,
        ),
        "area": Text(
            "The limit in the way is the area. This meets the need with {area} mm²: {antenna}.",
            area=area,
            antenna=antenna,
        ),
        "materials": Text(
            "The limit in the way is the choice of materials. This meets the need: {antenna}.", antenna=antenna
        ),
        "several": Text(
            "Several limits are in the way together. This has the band, with {height} and {area} mm²: {antenna}.",
            height=height,
            area=area,
            antenna=antenna,
        ),
    }[limit]


def _rounded_down(fraction: float) -> str:
    """In per cent, so that a near miss does not print as the need."""
    return f"{math.floor(1000 * fraction) / 10:.1f}"
