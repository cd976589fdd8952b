"""From ideal lines to widths and lengths, optimised again as they will be etched."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache, partial

import numpy as np

from ...arrays import Reals
from ...constants import C0
from ...design import Network, NetworkElement
from ...jobs import Job
from ...models import microstrip
from ...sweep import Sweep
from .assessment import EtchedMatch, assess
from .circuit import Match
from .copper import Copper, main_lines
from .discontinuities import via_diameter
from .etched import Workshop, etched_copper, lead_width
from .kinds import free_impedances, ripple_count
from .ladder import Ladder
from .load import Load
from .refine import Problem, Trial, approach, confirm, widen

NARROWEST_STRIP = 0.15e-3  # what any board house etches

# Of |S11|, by the number of resonances. Ripple that touched the limit would cross it on every second board, and each
# further resonator makes it more sensitive to the model's errors and the etcher's.
_RIPPLE_MARGINS = {2: 0.04, 3: 0.06, 4: 0.07}
_WIDEST_STRIP = 1 / 11  # of a wavelength in the dielectric; wider strips radiate, and outgrow the junctions' models
_WIDTH_FREEDOM = 1.4
_LINE_FREEDOM, _STUB_FREEDOM = 0.5, 0.35  # radians


def etchable_widths(workshop: Workshop, frequency: float, reference: float) -> tuple[float, float]:
    """The narrowest and widest strip to use. There is always some room around the reference impedance."""
    board, lead = workshop.board, lead_width(workshop.board, reference)
    widest = min(_WIDEST_STRIP * C0 / (frequency * np.sqrt(board.permittivity)), 30 * board.thickness)
    return min(max(NARROWEST_STRIP, board.thickness / 20), lead / 1.3), max(widest, 1.3 * lead)


def etchable_impedances(workshop: Workshop, frequency: float, reference: float) -> tuple[float, float]:
    """The lowest and highest impedance to use: what the board can have, within 0.4 to 2.4 times the reference."""
    widths = np.array(etchable_widths(workshop, frequency, reference))
    highest, lowest = microstrip.line(widths, workshop.board, frequency, workshop.metal).impedance
    return float(max(lowest, 0.4 * reference)), float(min(highest, 2.4 * reference))


def realise(load: Load, match: Match, workshop: Workshop) -> Job[EtchedMatch | None]:
    """The parameters are each element's length in radians, then the logarithm of each free width."""
    types = [element.type for element in match.circuit.elements]
    count, free, reference = len(types), free_impedances(match.kind, len(types)), load.goal.reference
    narrowest, widest = etchable_widths(workshop, load.centre, reference)
    widths, lengths, radians_per_metre = _first_sizes(match, workshop, reference, (narrowest, widest))
    # Loss lowers reflection, so the band must hold without it too: the optimiser then gains nothing by wasting power.
    makings = (workshop, workshop.lossless())

    def sizes(parameters: Reals) -> tuple[Reals, Reals]:
        angles = parameters[:count].T
        changed = np.broadcast_to(widths, angles.shape).copy()
        changed[..., free] = np.exp(parameters[count:].T)
        return changed.T, (angles / radians_per_metre).T

    @lru_cache(maxsize=1)  # both makings have the same junctions, which are most of the work
    def copper(parameters: bytes, shape: tuple[int, ...]) -> Copper:
        return etched_copper(types, *sizes(np.frombuffer(parameters).reshape(shape)), workshop, reference, load.centre)

    def ladder(made: Workshop, parameters: Reals, frequency: Reals) -> Ladder:
        return copper(parameters.tobytes(), parameters.shape).ladder(frequency, made.radiates)

    def network(parameters: Reals) -> Network:
        elements = zip(types, *np.round(sizes(parameters), 6).tolist(), strict=True)
        return Network(match.kind, workshop.board, tuple(NetworkElement(*element) for element in elements))

    def exact(parameters: Reals) -> list[Callable[[Sweep], Sweep]]:
        return [partial(made.connector, network(parameters), reference) for made in makings]

    thinnest, thickest = widths.copy(), widths.copy()
    thinnest[free] = np.maximum(widths[free] / _WIDTH_FREEDOM, narrowest)
    thickest[free] = np.minimum(widths[free] * _WIDTH_FREEDOM, widest)
    angles = lengths * radians_per_metre
    freedom = np.where(np.array(types) == "line", _LINE_FREEDOM, _STUB_FREEDOM)
    least = np.maximum(angles - freedom, _shortest(types, thickest, workshop, reference) * radians_per_metre)
    bounds = np.hstack([[least, np.maximum(angles, least) + freedom], np.log([thinnest, thickest])[:, free]])
    problem = Problem(tuple(partial(ladder, made) for made in makings), exact, bounds.T, ripple_count(types))
    start = Trial(np.append(angles, np.log(widths[free])), match.band.low, match.band.high)
    margin = _RIPPLE_MARGINS[problem.ripples]
    trial = yield from widen(problem, load, approach(problem, load, start), margin, rounds=4)
    found = yield from confirm(problem, load, trial, margin)
    return assess(network(found[0]), load, workshop.metal) if found else None


def _first_sizes(
    match: Match, workshop: Workshop, reference: float, within: tuple[float, float]
) -> tuple[Reals, Reals, Reals]:
    """Widths, lengths corrected for junctions and ends, and phase constants."""
    board, metal, frequency = workshop.board, workshop.metal, match.circuit.frequency
    types, impedances, degrees = zip(*match.circuit.elements, strict=True)
    highest, lowest = microstrip.line(np.array(within), board, frequency, metal).impedance
    widths = microstrip.width_for_impedance(np.clip([*impedances, reference], lowest, highest), board, frequency, metal)
    widths = np.clip(widths, *within)
    radians_per_metre = microstrip.line(widths[:-1], board, frequency, metal).phase_constant
    lengths = np.radians(degrees) / radians_per_metre
    corrected = lengths + Copper(types, widths, lengths, board, metal, frequency).shortenings()
    return widths[:-1], corrected, radians_per_metre


def _shortest(types: Sequence[str], widths: Reals, workshop: Workshop, reference: float) -> Reals:
    """The least lengths that keep vias off the main line, and stubs clear of the antenna's pin and of each other."""
    board = workshop.board
    widths = np.append(widths, lead_width(board, reference))
    stubs = [index for index, kind in enumerate(types) if kind != "line"]
    least = np.zeros(len(widths))
    for index in stubs:
        if types[index] == "short-stub":
            least[index] = widths[list(main_lines(types, index))].max() / 2 + via_diameter(board)
    reach = np.maximum(widths / 2, via_diameter(board))
    if stubs:
        least[0] = min(reach[stubs[0]], widths[-1] / 2)
    for first, second in zip(stubs, stubs[2:], strict=False):  # these are on the same side
        between = [index for index in range(first, second) if types[index] == "line"]
        room = reach[first] + reach[second] + 2 * board.thickness
        least[between] = np.maximum(least[between], room / len(between))
    return least[:-1]
