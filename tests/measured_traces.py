"""Curves as an analyser would give them: behind a cable, and with seeded noise."""

import numpy as np

from patchband import api
from patchband.design import design_to_dict
from reference_cases import FOLDER, reference_design, reference_sweep

REFINED = FOLDER.parent / "refined"


def as_measured(frequency, impedance, delay=0.0, noise=0.0, loss_db=0.0, phase=True, seed=1):
    """`delay` is one way, `loss_db` both ways, and `noise` the deviation of each part of S11."""
    s11 = (impedance - 50) / (impedance + 50) * np.exp(-4j * np.pi * frequency * delay) * 10 ** (-loss_db / 20)
    s11 = s11 + np.random.default_rng(seed).normal(0, noise, (len(frequency), 2)) @ [1, 1j]
    return {"frequency_hz": frequency, "magnitude": abs(s11), "phase_deg": np.angle(s11, deg=True) if phase else None}


def tank(frequency, resonance, q, resistance):
    return resistance / (1 + 1j * q * (frequency / resonance - resonance / frequency))


def recovered_board(name, model, wrong_by, phase=True, folder=FOLDER, seed=1):
    """The fit to a stored openEMS sweep, started from a permittivity that is wrong by a factor."""
    design, sweep = reference_design(name), reference_sweep(name, folder)
    start = design.with_layer(permittivity=max(1, design.substrate.permittivity * wrong_by))
    trace = as_measured(sweep.frequency, sweep.impedance, delay=1.5e-9, noise=0.005, phase=phase, seed=seed)
    return api.call("measurement.fit", {"trace": trace, "design": design_to_dict(start), "model": model})
