"""Fit the correction tables so that the cavity model's impedance curves lie on the full-wave ones.

Each sample's residual depends on a few dozen correction values, and those depend linearly on the coefficients, so
Gauss-Newton needs finite differences in the values only. A sharp resonance would make that step far from linear.
So each sample may also slide in frequency, at a price: that splits its error into a shift and a change of shape.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from patchband.arrays import Complexes, Reals
from patchband.design import LineFeed
from patchband.models.cavity import CavitySolution
from patchband.models.cavity.corrections import TABLES, Coefficients, Corrections, fitted_corrections
from patchband.models.cavity.plain import TM01, PlainCavity

from .samples import Sample

_SHIFT_PRICE = 15.0  # a shift of 0.1 % costs as much as an impedance error of 1.5 %
_FAR_WEIGHT = 0.35
_SHARES_WEIGHT = 0.3
_OUTLIER = 0.05  # beyond this, an error counts in proportion, not squared
_STEP = 1e-6
_ITERATIONS = 7


class Case:
    """One sample, with the parts of the cavity model that no correction changes."""

    def __init__(self, sample: Sample) -> None:
        self.sample, self.plain = sample, PlainCavity(sample.design)
        frequency, impedance = sample.sweep.frequency, sample.sweep.impedance
        self.high_modes = self.plain.high_modes.impedance_matrix(frequency)
        near = np.abs(frequency / sample.resonance - 1) < min(2.5 / sample.q, 0.15)
        self.weight = np.where(near, 1, _FAR_WEIGHT) / np.sqrt(np.bincount(near)[near.astype(int)])
        self.wanted = self._measure(impedance)
        self.far = np.concatenate([~near, ~near])
        self.shift = 0.0

    def residual(self, corrections: Corrections, shift: float) -> Reals:
        solution, sweep = CavitySolution(self.plain, corrections), self.sample.sweep
        impedance = solution.impedance_with(self.high_modes, sweep.frequency * (1 + shift))
        error = (self._measure(impedance) - self.wanted) * self.weight
        losses = solution.low.losses[:, TM01]
        shares = np.sqrt(losses / losses.sum()) - np.sqrt(self.sample.shares)
        return np.concatenate([error.real, error.imag, _SHARES_WEIGHT * shares, [_SHIFT_PRICE * shift]])

    def _measure(self, impedance: Complexes) -> Complexes:
        """Impedance on the scale of the sample's own. An inset's line makes that wild, so there it is reflection."""
        feed, reference = self.sample.design.feed, self.sample.sweep.impedance
        if isinstance(feed, LineFeed) and feed.inset:
            return (impedance - self.plain.feed_line.impedance) / (impedance + self.plain.feed_line.impedance)
        return impedance / (reference.real + 0.3 * np.abs(reference.imag) + 20)

    def slide(self, corrections: Corrections) -> None:
        """Start from the shift that lines the resonances up, or from none if that is better."""
        lined_up = CavitySolution(self.plain, corrections).resonance().frequency / self.sample.resonance - 1
        self.shift = min((self.shift, lined_up), key=lambda shift: np.abs(self.residual(corrections, shift)).sum())


def fit(samples: Sequence[Sample], start: Coefficients, tables: Sequence[str], stiffness: float) -> Coefficients:
    """Fit these tables, and keep the others. `stiffness` pulls what the samples leave open towards zero."""
    cases, coefficients = [Case(sample) for sample in samples], dict(start)
    ends = np.cumsum([coefficients[table].size for table in tables])
    blocks = {table: slice(end - coefficients[table].size, end) for table, end in zip(tables, ends, strict=True)}
    ridge = stiffness * np.concatenate(
        [np.tile((1 + TABLES[table].orders.sum(1)) ** 3, len(TABLES[table].names)) for table in tables]
    )
    for iteration in range(_ITERATIONS):
        unknowns = np.concatenate([coefficients[table].ravel() for table in tables])
        linearised = [_linearised(case, coefficients, blocks) for case in cases]
        jacobian, residual = (np.concatenate([each[part] for each in linearised]) for part in (0, 1))
        step = np.linalg.solve(jacobian.T @ jacobian + np.diag(ridge), -jacobian.T @ residual - ridge * unknowns)
        for table, block in blocks.items():
            coefficients[table] = (unknowns + step)[block].reshape(coefficients[table].shape)
        for case, (_, _, slope, offset) in zip(cases, linearised, strict=True):
            case.shift -= offset + float(slope @ step)
        errors = np.quantile([np.linalg.norm(each[1]) for each in linearised], [0.5, 0.9])
        print(f"  step {iteration + 1}: median error {errors[0]:.4f}, 90th percentile {errors[1]:.4f}", flush=True)
    return coefficients


def _linearised(case: Case, coefficients: Coefficients, blocks: dict[str, slice]) -> tuple[Reals, Reals, Reals, float]:
    """The Jacobian and residual with the shift eliminated, and the shift's own step as a slope and an offset."""
    corrections = fitted_corrections(case.plain.places, coefficients)
    case.slide(corrections)
    residual = case.residual(corrections, case.shift)
    columns, rows = [], []
    for place, (table, point) in case.plain.places.items():
        if table not in blocks:
            continue
        basis = TABLES[table].basis(point)
        for index, (name, value) in enumerate(corrections[place].items()):
            nudged = {**corrections, place: {**corrections[place], name: value + _STEP}}
            columns.append((case.residual(nudged, case.shift) - residual) / _STEP)
            rows.append(np.zeros(max(block.stop for block in blocks.values())))
            first = blocks[table].start + index * len(basis)
            rows[-1][first : first + len(basis)] = basis
    by_shift = (case.residual(corrections, case.shift + _STEP) - residual) / _STEP

    weight = np.ones(len(residual))
    # A neighbour's sharp resonance that is missed at one point says nothing about the way to move.
    far = np.flatnonzero(case.far)
    weight[far] = 1 / np.hypot(1, residual[far] / (_OUTLIER / 5)) ** 2
    weight /= max(1.0, float(np.linalg.norm(weight * residual)) / _OUTLIER) ** 0.5
    by_value, residual, by_shift = np.array(columns).T * weight[:, None], residual * weight, by_shift * weight

    slope, offset = (by_shift @ part / (by_shift @ by_shift) for part in (by_value, residual))
    # A QR factorisation leaves no more rows than there are values.
    reduced = np.linalg.qr(np.column_stack([by_value - np.outer(by_shift, slope), residual - by_shift * offset]), "r")
    return reduced[:, :-1] @ np.array(rows), reduced[:, -1], slope @ np.array(rows), float(offset)
