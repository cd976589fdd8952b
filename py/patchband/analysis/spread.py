"""How far the resonance and the band move over a board's tolerances, and the envelope of all the curves."""

from __future__ import annotations

from dataclasses import astuple, dataclass, fields, replace
from itertools import product

import numpy as np

from ..arrays import Complexes, Reals
from ..broadening.response import through_network
from ..design import Design
from ..jobs import Job, Progress, portion
from ..messages import InputError
from ..sweep import Band, Sweep, matched_band
from ..synthesis.tolerance import Deviation, as_made
from .survey import Subject, survey

CAUSES = tuple(field.name for field in fields(Deviation))

_POINTS = 601
_MOST_BLENDS = 60


@dataclass(frozen=True, eq=False)
class Sample:
    """One board. `aligned` is its bare impedance at the frequencies times `scale`, which lines the boards up."""

    resonance: float
    band: Band | None
    scale: float
    aligned: Complexes


@dataclass(frozen=True, eq=False)
class Spread:
    """`alone` holds each cause at its lower and upper limit; `best` and `worst` bound |S11| over all boards."""

    frequency: Reals
    nominal: Sample
    magnitude: Reals
    alone: dict[str, tuple[Sample, Sample]]
    corners: list[Sample]
    best: Reals
    worst: Reals
    guaranteed: Band | None


def spread(subject: Subject, limits: Deviation, vswr_limit: float) -> Job[Spread]:
    single = [Deviation(**{cause: sign * getattr(limits, cause)}) for cause in CAUSES for sign in (-1, 1)]
    corners = [Deviation(*signs) for signs in product(*((-limit, limit) for limit in astuple(limits)))]
    subjects = {each: replace(subject, design=_made(subject.design, each)) for each in (Deviation(), *single, *corners)}
    centres = {each: made.instant_solution().resonance().frequency for each, made in subjects.items()}
    scales = {each: centre / centres[Deviation()] for each, centre in centres.items()}
    found = yield from portion(survey(subject, vswr_limit), 0.0, 0.1)
    down, up = min(scales.values()), max(scales.values())
    shown = np.linspace(found.span[0] * down, found.span[1] * up, _POINTS)
    frequency = np.linspace(shown[0] / up, shown[-1] / down, 2 * _POINTS)  # still covers `shown` when scaled

    samples: dict[Deviation, Sample] = {}
    for deviation, made in subjects.items():
        start, points = 0.1 + 0.9 * len(samples) / len(subjects), frequency * scales[deviation]
        solution = yield from portion(made.solved((points[0], points[-1])), start, start + 0.9 / len(subjects))
        aligned = solution.impedance(points)
        near = found.band.centre * scales[deviation] if found.band else None
        band = matched_band(points, _magnitude(subject.design, points, aligned), vswr_limit, near)
        samples[deviation] = Sample(solution.resonance().frequency, band, scales[deviation], aligned)
        yield Progress(start + 0.9 / len(subjects))

    nominal, magnitudes, q = samples[Deviation()], [], found.solution.resonance().q
    for corner in corners:
        magnitudes += _between(subject.design, frequency, shown, nominal, samples[corner], q)
        yield Progress(1.0)
    worst = np.max(magnitudes, axis=0)
    return Spread(
        frequency=shown,
        nominal=nominal,
        magnitude=magnitudes[0],
        alone={cause: (samples[single[2 * i]], samples[single[2 * i + 1]]) for i, cause in enumerate(CAUSES)},
        corners=[samples[corner] for corner in corners],
        best=np.min(magnitudes, axis=0),
        worst=worst,
        guaranteed=matched_band(shown, worst, vswr_limit, nominal.band.centre if nominal.band else None),
    )


def _made(design: Design, deviation: Deviation) -> Design:
    try:
        return as_made(design, deviation)
    except InputError as error:
        raise InputError(
            "At the limit of these tolerances the design is impossible. {cause}", cause=error.text
        ) from None


def _between(design: Design, frequency: Reals, shown: Reals, nominal: Sample, corner: Sample, q: float) -> list[Reals]:
    """|S11| of the boards from the nominal one to a corner, close enough together that their dips leave no gaps."""
    magnitudes = []
    for share in np.linspace(0, 1, min(3 + int(30 * q * abs(corner.scale - 1)), _MOST_BLENDS)):
        aligned = nominal.aligned + share * (corner.aligned - nominal.aligned)
        impedance = np.interp(shown, frequency * corner.scale**share, aligned)
        magnitudes.append(_magnitude(design, shown, impedance))
    return magnitudes


def _magnitude(design: Design, frequency: Reals, bare: Complexes) -> Reals:
    return np.abs(through_network(design, Sweep(frequency, bare)).reflection(design.reference_impedance))
