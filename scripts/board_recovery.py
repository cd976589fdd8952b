"""Print the errors of the board fit on the stored openEMS sweeps, as docs/measurements.md gives them."""

import sys
from pathlib import Path

import numpy as np

sys.path.extend(str(Path(__file__).resolve().parents[1] / folder) for folder in ("py", "tests"))

from measured_traces import REFINED, recovered_board
from reference_cases import FOLDER, reference_design, reference_names, reference_sweep
from scoring import fitted_q


def errors(name: str, model: str, wrong_by: float) -> tuple[float, float, float]:
    fit, board = recovered_board(name, model, wrong_by), reference_design(name).substrate
    return (
        100 * (fit["permittivity"] / board.permittivity - 1),
        100 * (fit["q"] / fitted_q(reference_sweep(name)) - 1),
        fit["loss_tangent"] - board.loss_tangent,
    )


def main() -> None:
    print("Mean / worst error in permittivity (%), Q (%) and loss tangent")
    for model in ("fullwave", "cavity"):
        rows = np.abs([errors(name, model, start) for name in reference_names("probe") for start in (0.92, 1.08)])
        print(model, *(f"{column.mean():.3g} / {column.max():.4g}" for column in rows.T), sep="   ")
    for folder in (FOLDER, REFINED):
        fits = (recovered_board("air-thick", "fullwave", 1.08, folder=folder, seed=seed) for seed in range(1, 21))
        found = [100 * (fit["permittivity"] - 1) for fit in fits]
        misses = sum(error > 1.5 for error in found)
        print(f"air-thick in {folder.name}/, 20 seeds: {min(found):.2f} to {max(found):.2f} %, {misses} over 1.5 %")


if __name__ == "__main__":
    main()
