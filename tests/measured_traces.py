"""Curves as an analyser would give them: behind a cable, and with seeded noise."""

import numpy as np


def as_measured(frequency, impedance, delay=0.0, noise=0.0, loss_db=0.0, phase=True, seed=1):
    """`delay` is one way, `loss_db` both ways, and `noise` the deviation of each part of S11."""
    s11 = (impedance - 50) / (impedance + 50) * np.exp(-4j * np.pi * frequency * delay) * 10 ** (-loss_db / 20)
    s11 = s11 + np.random.default_rng(seed).normal(0, noise, (len(frequency), 2)) @ [1, 1j]
    return {"frequency_hz": frequency, "magnitude": abs(s11), "phase_deg": np.angle(s11, deg=True) if phase else None}


def tank(frequency, resonance, q, resistance):
    return resistance / (1 + 1j * q * (frequency / resonance - resonance / frequency))
