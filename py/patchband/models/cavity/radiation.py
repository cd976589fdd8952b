"""What the magnetic currents round a patch's four edges lose to space and to the slab's TM0 surface wave."""

from __future__ import annotations

import numpy as np

from ...arrays import Complexes, Reals
from ...constants import C0, ETA0
from ...design import Layer
from ..modal import Orders
from .fringing import FringedPatch

# One quadrant is enough. Elevations crowd towards the horizon, where the slab's factor falls quickly to zero.
_AZIMUTHS = (np.arange(5) + 0.5) * np.pi / 10
_STEPS = (np.arange(7) + 0.5) / 7
_COS_THETA, _COS_THETA_WEIGHT = _STEPS**2, 2 * _STEPS / 7
_SIN_THETA = np.sqrt(1 - _COS_THETA**2)
_COS_PHI, _SIN_PHI = np.cos(_AZIMUTHS), np.sin(_AZIMUTHS)

_SLAB_PHASES = np.pi / 2 * np.sin(np.linspace(0, np.pi / 2, 200)[:-1])
_SLAB_TANGENTS = np.tan(_SLAB_PHASES)


def slab_factors(board: Layer, frequency: Reals | float, cos_theta: Reals) -> tuple[Complexes, Complexes]:
    """The factors by which the grounded slab changes E_theta and E_phi of an edge in free space."""
    er, kh = board.permittivity, 2 * np.pi / C0 * board.thickness * frequency
    cos_theta = np.maximum(cos_theta, 1e-9)
    index = np.sqrt(er - 1 + cos_theta**2)
    phase = kh * index
    sine, cosine = np.sin(phase), np.cos(phase)
    mean_field = sine / phase
    tm = mean_field * cos_theta / (cos_theta * cosine + 1j / er * index * sine)
    te = mean_field / (cosine + 1j * cos_theta / index * sine)
    return tm, te


def edge_conductances(patch: FringedPatch, m: Orders, n: Orders, frequency: Reals) -> tuple[Reals, Reals]:
    """Each mode's conductances, in siemens, for space and for the surface wave, seen where its field is greatest."""
    tm, te = slab_factors(patch.board, frequency[:, None], _COS_THETA)
    surface_index, surface_weight = _surface_wave(patch.board, frequency)
    # The surface wave is one more ring of directions, beyond the horizon.
    index = np.empty((len(m), len(_SIN_THETA) + 1))
    index[:, :-1], index[:, -1] = _SIN_THETA, surface_index
    k = 2 * np.pi / C0 * frequency
    radial = (k[:, None] * index)[..., None]
    across, along = m[:, None, None], n[:, None, None]
    spectrum = (
        _cosine_transform(across, radial * (patch.width * _COS_PHI))
        * _cosine_transform(along, radial * (patch.length * _SIN_PHI))
        / radial
    ) ** 2
    kx2, ky2 = (across * (np.pi / patch.width)) ** 2, (along * (np.pi / patch.length)) ** 2
    tm_rings = (spectrum * (kx2 + ky2 - radial**2) ** 2).sum(-1)
    te_rings = (spectrum * (ky2 * (_COS_PHI / _SIN_PHI) - kx2 * (_SIN_PHI / _COS_PHI)) ** 2).sum(-1)
    space = (tm_rings[:, :-1] * np.abs(tm) ** 2 + te_rings[:, :-1] * np.abs(te * _COS_THETA) ** 2) @ _COS_THETA_WEIGHT
    scale = (k * (patch.width * patch.length)) ** 2 / (2 * np.pi * len(_AZIMUTHS) * ETA0)
    return scale * space, scale * tm_rings[:, -1] * surface_weight


def _cosine_transform(order: Orders, phase: Reals) -> Reals:
    """The mean over a side of cos(order pi s) exp(j phase s), up to a factor of modulus 1."""
    turn = np.pi * order
    return np.sinc((phase - turn) / (2 * np.pi)) * phase / (phase + turn)


def _surface_wave(board: Layer, frequency: Reals) -> tuple[Reals, Reals]:
    """TM0's wavenumber over that of free space, and the residue that weighs its ring of directions."""
    er, kh = board.permittivity, 2 * np.pi / C0 * board.thickness * frequency
    if er < 1 + 1e-9:
        return np.ones_like(kh), np.zeros_like(kh)
    # The dispersion relation gives the frequency from the phase across the slab, so a table inverts it.
    phase = np.interp(kh * (er - 1) ** 0.5, _SLAB_PHASES * np.hypot(1, _SLAB_TANGENTS / er), _SLAB_PHASES)
    tangent = np.tan(phase)
    decay = phase * tangent / (er * kh)
    slope = kh * (tangent / phase + 1 + tangent**2) / er
    return np.hypot(1, decay), np.pi * (tangent / phase) ** 2 * decay / (1 + decay * slope)
