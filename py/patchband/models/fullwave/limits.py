"""Where the solver's two idealisations, a uniform probe current and thin metal, start to matter."""

from __future__ import annotations

from ...constants import C0
from ...design import Design
from ...messages import Notice

_LONGEST_FEED = 0.12  # wavelengths in the substrate
_THICKEST_METAL = 0.2  # of the substrate


def range_notices(design: Design, frequency: float) -> list[Notice]:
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
                "The metal is {share} % as thick as the substrate, but the full-wave solver treats its thickness as small.",
                share=f"{100 * design.metal_thickness / substrate.thickness:.0f}",
            )
        )
    return notices
