"""Checked access to the values of a request."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ..design import Design, check_choice, design_from_dict
from ..messages import InputError, excerpt
from ..models import DEFAULT_MODEL, MODELS
from ..sweep import MOST_POINTS, Sweep
from ..units import FREQUENCY, FREQUENCY_RANGE, NUMBER, Kind, parse_quantity

VSWR_RANGE = (1.01, 20.0)


class Request:
    """A value that is absent or None takes its default; without a default it is required. Results are in SI."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        if not isinstance(data, Mapping):
            raise InputError("Expected a JSON object, not “{value}”.", value=excerpt(data))
        self.data = data

    def has(self, key: str) -> bool:
        return self.data.get(key) is not None

    def value(self, key: str, default: Any = None) -> Any:
        if not self.has(key) and default is None:
            raise InputError("This value is needed.", field=key)
        return self.data[key] if self.has(key) else default

    def quantity(
        self, key: str, kind: Kind, within: tuple[float, float] = (-math.inf, math.inf), default: float | None = None
    ) -> float:
        if not self.has(key) and default is not None:
            return default
        return parse_quantity(self.value(key), kind, key, within)

    def frequency(self, key: str = "frequency_hz", default: float | None = None) -> float:
        return self.quantity(key, FREQUENCY, FREQUENCY_RANGE, default)

    def count(self, key: str, within: tuple[int, int], default: int | None = None) -> int:
        number = self.quantity(key, NUMBER, within, default)
        if number != int(number):
            raise InputError("“{value}” is not a whole number.", field=key, value=excerpt(number))
        return int(number)

    def choice(self, key: str, choices: Iterable[str], default: str | None = None) -> str:
        return check_choice(self.value(key, default), choices, key)

    def items(self, key: str, default: Sequence[Any] | None = None) -> Sequence[Any]:
        items = self.value(key, default)
        if not isinstance(items, list | tuple):
            raise InputError("Expected a list in square brackets, not “{value}”.", field=key, value=excerpt(items))
        return items

    def flag(self, key: str) -> bool:
        return bool(self.data.get(key))

    def design(self, key: str = "design") -> Design:
        return design_from_dict(self.value(key))

    def model(self) -> str:
        return self.choice("model", MODELS, DEFAULT_MODEL)

    def vswr_limit(self) -> float:
        return self.quantity("vswr_limit", NUMBER, VSWR_RANGE, 2.0)

    def sweep(self, key: str = "sweep") -> Sweep:
        """A sweep in the form that results give it: `frequency_hz`, `resistance_ohm` and `reactance_ohm`."""
        data = self.value(key)
        try:
            columns = np.array([data[name] for name in ("frequency_hz", "resistance_ohm", "reactance_ohm")], float)
        except (KeyError, OverflowError, TypeError, ValueError):
            columns = np.empty(0)
        if columns.ndim != 2 or not 1 <= columns.shape[1] <= MOST_POINTS or not np.isfinite(columns).all():
            raise InputError(
                "A sweep needs frequency, resistance and reactance at 1 to {most} points.", field=key, most=MOST_POINTS
            )
        frequency, resistance, reactance = columns[:, np.argsort(columns[0], kind="stable")]
        return Sweep(frequency, resistance + 1j * reactance)
