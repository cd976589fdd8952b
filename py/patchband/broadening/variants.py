"""A design reduced to one plain patch, and that patch on other boards."""

from __future__ import annotations

from dataclasses import replace

from ..design import Design, Layer, ProbeFeed
from ..models.microstrip import Metal
from ..synthesis.first_guess import Goal, first_guess
from ..synthesis.tuning import match_at

AIR = Layer(1e-3, 1.0, 0.0)
FOAM = Layer(1e-3, 1.07, 0.001)  # rigid polymethacrylimide foam
LAMINATE = Layer(1e-3, 2.2, 0.0009)  # glass-filled PTFE
MATERIALS = {"air": AIR, "foam": FOAM, "laminate": LAMINATE}


def plain_patch(design: Design) -> Design:
    """The driven patch and its feed on the layers under it, with nothing that broadens or covers it."""
    layers = design.layers[: design.driven.layer + 1]
    return replace(design, layers=layers, patches=(design.driven,), stub=None, network=None, name="")


def aspect_of(design: Design) -> float:
    return design.driven.width / design.driven.length


def variant(design: Design, frequency: float, board: Layer, aspect: float) -> Design:
    """The same kind of feed and metal on another board and shape, matched at `frequency` as well as it can be."""
    feed = design.feed
    goal = Goal(frequency, board, "line", design.reference_impedance, aspect, metal=Metal.of(design))
    if isinstance(feed, ProbeFeed):
        guess = first_guess(replace(goal, feed="probe", probe_radius=feed.radius))
        guess = guess.with_feed(coax_radius=feed.coax_radius)
    else:
        guess = first_guess(goal)
    return match_at(guess, frequency, keep_aspect=True)
