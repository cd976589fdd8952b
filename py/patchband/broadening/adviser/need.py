"""What the user asks of the adviser."""

from __future__ import annotations

from dataclasses import dataclass

from ...synthesis.first_guess import Goal
from ..option import Option, footprint, total_height
from ..tuner.aim import Aim
from ..tuner.knobs import ANY_ROOM, Room

MATERIAL_CHOICES = ("board", "thicker", "foam", "air", "laminate")
LEAST_EFFICIENCY = 0.5


@dataclass(frozen=True)
class Need:
    """The fraction `bandwidth`, centred on the goal's frequency. The goal's substrate is the board at hand."""

    goal: Goal
    bandwidth: float
    vswr_limit: float = 2.0
    room: Room = ANY_ROOM
    materials: tuple[str, ...] = MATERIAL_CHOICES
    least_efficiency: float = LEAST_EFFICIENCY

    @property
    def widest(self) -> Aim:
        return Aim(self.goal.frequency, self.vswr_limit)

    @property
    def aim(self) -> Aim:
        return Aim(self.goal.frequency, self.vswr_limit, self.bandwidth)

    def shortfalls(self, option: Option) -> list[str]:
        """Empty when the option meets the need. The floor on efficiency keeps loss from passing for bandwidth."""
        failed = {
            "band": option.covered < self.bandwidth,
            "efficiency": option.efficiency < self.least_efficiency,
            "height": total_height(option.design) > self.room.height * (1 + 1e-9),
            "area": footprint(option.design) > self.room.area,
        }
        return [limit for limit, broken in failed.items() if broken]
