"""The routes and their combinations, each as a way from a board to a design that is tuned by the full-wave model."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from scipy.optimize import brentq

from ...design import Design
from ...jobs import Job, portion
from ...messages import Text
from ...synthesis.tuning import retune
from ..matching.etched import default_board
from ..matching.prototype import chebyshev_prototype
from ..option import centred_fraction, swept
from ..resonators.designer import STACKED, STUB, Arrangement, designed, optimised
from ..resonators.parasitic import NON_RADIATING, RADIATING
from ..tuner.knobs import Room, rounded
from ..with_network import NETWORK_ORDERS, with_network
from .boards import Board, layer_label, spacer_of
from .need import Need

MODEL = "fullwave"

_WORTH_BALANCING = 1.15  # the widest band over the need
_BALANCING_ROUNDS = 3
_THINNEST_SPACER = 0.5  # of the board's thickness
_TIGHTEST_VSWR = 1.1


@dataclass(frozen=True)
class Recipe:
    """A second resonance of the kind `resonator`, a `network`, both or neither.

    `widening` is about how many bands of (11) it gives, and serves only to choose the first board to try.
    `ease` is a judgement of how easy it is to build, from 0 to 1.
    """

    name: str
    widening: float
    ease: float
    resonator: str | None = None
    network: str | None = None

    def arrangement(self, need: Need) -> Arrangement | None:
        if self.resonator == STACKED and (spacer := spacer_of(need)):
            return Arrangement(STACKED, spacer[1])
        one_edge_free = self.resonator == RADIATING and need.goal.feed == "line"
        return Arrangement(self.resonator, count=1 if one_edge_free else 2) if self.resonator else None

    def room(self, need: Need) -> Room:
        """What the network's board leaves for the antenna."""
        taken = default_board(need.goal.frequency).thickness if self.network else 0.0
        return replace(need.room, height=need.room.height - taken)

    def suits(self, board: Board, need: Need) -> bool:
        spare = self.room(need).height * (1 + 1e-9) - board.patch.height
        if self.resonator == STACKED:
            return spacer_of(need) is not None and spare >= _THINNEST_SPACER * board.patch.height
        return spare >= 0 and (board.feedable or self.network is not None or board.material == "board")

    def label(self, board: Board, need: Need, design: Design | None = None) -> Text:
        arrangement, spacer = self.arrangement(need), spacer_of(need)
        antenna = Text(
            "{antenna} on {board}", antenna=arrangement.label if arrangement else Text("Patch"), board=board.label
        )
        if self.resonator == STACKED and spacer and design:
            between = layer_label(spacer[0], design.layers[-1])
            antenna = Text("Stacked patch over {spacer}, on {board}", spacer=between, board=board.label)
        if self.network == "chebyshev":
            return Text("{antenna}, with a Chebyshev network", antenna=antenna)
        return Text("{antenna}, with two stubs", antenna=antenna) if self.network else antenna


PLAIN = Recipe("plain", 1.1, 1.0)
TWO_STUBS = Recipe("double-stub", 2.2, 0.65, network="double-stub")
CHEBYSHEV = Recipe("chebyshev", 2.9, 0.45, network="chebyshev")
STACK = Recipe(STACKED, math.inf, 0.7, STACKED)
MATCHED_STACK = Recipe("stacked-double-stub", math.inf, 0.4, STACKED, "double-stub")
END_PATCHES = Recipe(RADIATING, 4.5, 0.85, RADIATING)
SIDE_PATCHES = Recipe(NON_RADIATING, 3.0, 0.85, NON_RADIATING)
LOADED = Recipe(STUB, 2.0, 0.9, STUB)


def build(recipe: Recipe, board: Board, need: Need) -> Job[Design | None]:
    """First the widest band. Where that exceeds the need, half of the excess is traded for a lower VSWR: a design
    whose ripple is near the limit fails on many boards, however wide it is."""
    antenna = yield from portion(_antenna(recipe, board, need), 0.0, 0.3 if recipe.network else 0.7)
    widest: Design | None = antenna
    if recipe.network:
        widest = yield from portion(with_network(antenna, MODEL, recipe.network, need.widest), 0.3, 0.7)
    if widest is None:
        return None
    reached = yield from portion(_covered(widest, need), 0.7, 0.7)
    if reached < _WORTH_BALANCING * need.bandwidth or recipe is PLAIN:
        return widest
    balanced = yield from portion(_balanced(recipe, antenna, need, reached), 0.7, 1.0)
    holds = balanced is not None and (yield from portion(_covered(balanced, need), 1.0, 1.0)) >= need.bandwidth
    return balanced if holds else widest


def _antenna(recipe: Recipe, board: Board, need: Need) -> Job[Design]:
    if arrangement := recipe.arrangement(need):
        return (yield from designed(board.patch, arrangement, MODEL, need.widest, recipe.room(need))).design
    if recipe.network:
        return rounded(retune(board.patch, need.goal.frequency, keep_aspect=True))
    return (yield from optimised(board.patch, MODEL, need.widest, need.room, rounds=_BALANCING_ROUNDS)).design


def _covered(design: Design, need: Need) -> Job[float]:
    _, band = yield from swept(design, MODEL, need.aim)
    return centred_fraction(band, need.goal.frequency)


def _balanced(recipe: Recipe, antenna: Design, need: Need, reached: float) -> Job[Design | None]:
    share = math.sqrt(need.bandwidth / reached)
    if recipe.network:
        limit = _limit_for_share(NETWORK_ORDERS[recipe.network], need.vswr_limit, share)
        return (yield from with_network(antenna, MODEL, recipe.network, replace(need.widest, vswr_limit=limit)))
    aim = replace(need.aim, span=share * reached)
    return (yield from optimised(antenna, MODEL, aim, need.room, rounds=_BALANCING_ROUNDS)).design


def _limit_for_share(order: int, vswr_limit: float, share: float) -> float:
    """The VSWR limit at which a Chebyshev network has this share of its band at `vswr_limit`."""

    def excess(limit: float) -> float:
        return chebyshev_prototype(order, limit).g[0] - share * chebyshev_prototype(order, vswr_limit).g[0]

    tightest = min(_TIGHTEST_VSWR, vswr_limit)
    return tightest if excess(tightest) >= 0 else float(brentq(excess, tightest, vswr_limit, xtol=0.01))
