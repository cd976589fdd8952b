"""Compute the tables of docs/accuracy.md afresh, and write them between that page's markers."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

sys.path.extend(str(Path(__file__).resolve().parent.parent / folder) for folder in ("py", "tests"))

import numpy as np

import designed_cases
from measured_patches import SMA_OPENING_MM, chang_errors, chang_patches, deshpande_computed, deshpande_readings
from patchband.constants import C0
from patchband.design import ProbeFeed
from patchband.models.textbook import recipe
from reference_cases import reference_design, reference_names, reference_sweep
from scoring import TARGETS, case_errors, mean_and_worst, resistance_peak

PAGE = Path(__file__).resolve().parent.parent / "docs" / "accuracy.md"
MODELS = ("cavity", "fullwave")
LABELS = {"frequency": "frequency", "resistance": "resistance", "q": "Q", "shift": "shift", "curve": "curve"}


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (header, ["---"] * len(header), *rows))


def signed(value: float, key: str = "") -> str:
    return f"{value:.3f}" if key == "curve" else f"{100 * value:+.{1 if key in ('resistance', 'q') else 2}f}"


def pair(values: tuple[float, float], key: str) -> str:
    return " / ".join(signed(value, key).lstrip("+") for value in values) + ("" if key == "curve" else " %")


def openems_tables() -> dict[str, str]:
    scored = [*TARGETS, ("paper", "probe")]
    found = {
        (model, kind): [case_errors(name, model, kind) for name in reference_names(kind)] for model, kind in scored
    }
    summary = []
    for (model, kind), targets in TARGETS.items():
        for key, target in targets.items():
            reached = mean_and_worst(found[model, kind], key)
            verdict = "met" if reached[0] <= target[0] and reached[1] <= target[1] else "**missed**"
            summary.append([f"`{model}`", kind, LABELS[key], pair(reached, key), pair(target, key), verdict])
    tables = {"summary": table(["Model", "Cases", "Figure", "Mean / worst", "Target", "Result"], summary)}

    for kind in ("probe", "line", "coupled"):
        columns = [(model, key) for model in MODELS for key in TARGETS.get((model, kind), ())]
        rows = (
            [name, *(signed(found[model, kind][index][key], key) for model, key in columns)]
            for index, name in enumerate(reference_names(kind))
        )
        tables[kind] = table(["Case", *(f"`{model}` {LABELS[key]}" for model, key in columns)], rows)

    simple = {"Textbook recipe": [textbook_errors(name) for name in reference_names("probe")]}
    simple["`paper`"] = found["paper", "probe"]
    keys = ("frequency", "resistance", "q")
    rows = (
        [label, *(pair(mean_and_worst(errors, key), key) if key in errors[0] else "none given" for key in keys)]
        for label, errors in simple.items()
    )
    return tables | {"simple": table(["Model", "Frequency", "Resistance", "Q"], rows)}


def textbook_errors(name: str) -> dict[str, float]:
    found, (frequency, resistance) = recipe(reference_design(name)), resistance_peak(reference_sweep(name))
    return {"frequency": found.frequency / frequency - 1, "resistance": found.resistance / resistance - 1}


def chang_table() -> str:
    feeds = {"ideal": 0.0, "SMA": SMA_OPENING_MM}
    columns = {f"`{model}`, {feed}": chang_errors(model, radius) for model in MODELS for feed, radius in feeds.items()}
    rows = []
    for index, (design, measured) in enumerate(chang_patches()):
        sizes = (design.driven.width, design.driven.length, design.substrate.thickness)
        known = [
            " × ".join(f"{size * 1e3:g}" for size in sizes),
            f"{sizes[2] * measured / C0:.3f}",
            f"{measured / 1e9:.2f}",
        ]
        rows.append([*known, *(signed(errors[index]) for errors in columns.values())])
    for label, part in (("Mean size, first six", slice(6)), ("Mean size, all", slice(None))):
        rows.append(
            [f"**{label}**", "", "", *(f"{100 * np.abs(errors[part]).mean():.2f}" for errors in columns.values())]
        )
    return table(["a × b × h (mm)", "h/λ", "Measured (GHz)", *columns], rows)


def deshpande_table() -> str:
    computed = {model: deshpande_computed(model) for model in MODELS}
    rows = []
    for reduction, *read in deshpande_readings():
        errors = (
            ", ".join(signed(ours / theirs - 1, key) for ours, theirs, key in zip(found, read, LABELS, strict=False))
            for found in computed.values()
        )
        rows.append([str(reduction), f"{read[0] / 1e6:.1f} MHz, {read[1]:.0f} Ω, {read[2]:.1f}", *errors])
    return table(["Reduction", "Measured f, R, Q", *(f"`{model}` errors (%)" for model in MODELS)], rows)


def designed_table() -> str:
    rows = []
    for name, frequency in designed_cases.FREQUENCIES.items():
        design, dip = reference_design(name, designed_cases.FOLDER), designed_cases.openems_dip(name)
        board, feed = design.substrate, "probe" if isinstance(design.feed, ProbeFeed) else "line"
        asked = [f"{frequency / 1e9:g} GHz", f"{board.permittivity:g}, {board.thickness * 1e3:g} mm", feed]
        rows.append([*asked, f"{signed(dip.frequency / frequency - 1)} %", f"{20 * np.log10(dip.reflection):.1f} dB"])
    return table(["Asked for", "Permittivity, thickness", "Feed", "Dip's offset", "Dip's depth"], rows)


def main() -> None:
    tables = openems_tables() | {"chang": chang_table(), "deshpande": deshpande_table(), "designed": designed_table()}
    page = PAGE.read_text(encoding="utf-8")
    page = re.sub(
        r"<!-- (\w+) -->.*?<!-- end -->",
        lambda m: f"<!-- {m[1]} -->\n\n{tables[m[1]]}\n\n<!-- end -->",
        page,
        flags=re.S,
    )
    PAGE.write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main()
