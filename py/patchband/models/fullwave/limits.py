"""Where the solver's idealisations start to matter, and where its own check fails."""

from __future__ import annotations

from ...constants import C0
from ...design import Design
from ...messages import Notice

_LONGEST_FEED = 0.12  # wavelengths in the substrate
_THICKEST_METAL = 0.2  # of the substrate
_LARGEST_IMBALANCE = 0.01


def range_notices(design: Design, frequency: float, imbalance: float) -> list[Notice]:
    substrate, notices = design.substrate, []
    wavelengths = substrate.thickness * frequency * substrate.permittivity**0.5 / C0
    if wavelengths > _LONGEST_FEED:
        notices.append(
            Notice(
                "long-feed",
                "The substrate is {found} wavelengths thick, measured in the dielectric. Above {most} the feed's "
                "current is no longer uniform, as the full-wave solver takes it: expect errors of several per cent.",
                found=f"{wavelengths:.2f}",
                most=str(_LONGEST_FEED),
            )
        )
    if design.metal_thickness > _THICKEST_METAL * substrate.thickness:
        notices.append(
            Notice(
                "thick-metal",
                "The metal is {share} % as thick as the substrate, but the full-wave solver takes it as thin.",
                share=f"{100 * design.metal_thickness / substrate.thickness:.0f}",
            )
        )
    if abs(imbalance) > _LARGEST_IMBALANCE:
        notices.append(
            Notice(
                "power-imbalance",
                "The full-wave solver's powers miss the input power by {share} %, so its efficiency is that uncertain.",
                share=f"{100 * abs(imbalance):.1f}",
            )
        )
    return notices
