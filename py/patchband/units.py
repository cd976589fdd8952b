"""Quantities as people type them, to and from SI."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass

from .messages import InputError, excerpt

MM = 1e-3


@dataclass(frozen=True)
class Kind:
    """A kind of quantity: the unit of a bare number, and each unit's size in SI."""

    bare: str
    units: dict[str, float]


LENGTH = Kind(
    "mm",
    {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "um": 1e-6, "μm": 1e-6, "mil": 25.4e-6, "mils": 25.4e-6, "thou": 25.4e-6}
    | {"in": 25.4e-3, "inch": 25.4e-3, '"': 25.4e-3},
)
FREQUENCY = Kind("Hz", {"Hz": 1.0, "kHz": 1e3, "MHz": 1e6, "GHz": 1e9, "THz": 1e12, "k": 1e3, "M": 1e6, "G": 1e9})
FRACTION = Kind("", {"": 1.0, "%": 0.01})
NUMBER = Kind("", {"": 1.0})
IMPEDANCE = Kind("ohm", {"ohm": 1.0, "ohms": 1.0, "Ω": 1.0})
CONDUCTIVITY = Kind("S/m", {"S/m": 1.0, "MS/m": 1e6, "S/cm": 100.0})
TIME = Kind("s", {"s": 1.0, "ns": 1e-9, "ps": 1e-12})

FREQUENCY_RANGE = (1e6, 1e12)

_QUANTITY = re.compile(r"([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?)\s*([^\d\s.,]*)", re.IGNORECASE)
_COULD_BE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_LONGEST_QUANTITY = 64


def parse_quantity(
    value: object, kind: Kind, field: str | None = None, within: tuple[float, float] = (-math.inf, math.inf)
) -> float:
    """A number, or text such as `2,45 GHz` or `62mil`, in SI. It must lie `within` an SI range.

    `1,575` may be a decimal or a grouped thousand: it is read only when the range leaves one choice.
    """
    readings = _readings(value, kind, field)
    possible = [reading for reading in readings if within[0] <= reading <= within[1]]
    if len(possible) > 1:
        raise InputError(
            "“{value}” is ambiguous: the comma may mark decimals or thousands. Use a point, or leave the comma out.",
            field=field,
            value=excerpt(value),
        )
    return check_range(possible[0] if possible else readings[0], kind, field, within)


def _readings(value: object, kind: Kind, field: str | None) -> list[float]:
    if value is None:
        raise InputError("This value is needed.", field=field)
    if type(value) is float and math.isfinite(value):  # the page sends a dozen of these at each step of a slider
        return [value * kind.units[kind.bare]]
    text = unicodedata.normalize("NFKC", str(value)).replace("\N{MINUS SIGN}", "-").strip()
    found = _QUANTITY.fullmatch(text) if len(text) <= _LONGEST_QUANTITY else None
    if not found:
        raise InputError("“{value}” is not a number.", field=field, value=excerpt(value))
    digits, unit = found.groups()
    scale = {name.lower(): size for name, size in kind.units.items()}.get((unit or kind.bare).lower())
    if scale is None:
        known = ", ".join(name for name in kind.units if name)
        if not known:
            raise InputError("“{value}” must be a plain number, without a unit.", field=field, value=excerpt(value))
        raise InputError("“{unit}” is not a unit here. Use {known}.", field=field, unit=excerpt(unit), known=known)
    readings = [float(digits.replace(",", ".")) * scale]
    if _COULD_BE_THOUSANDS.fullmatch(digits):
        readings.append(float(digits.replace(",", "")) * scale)
    return readings


def check_range(value: float, kind: Kind, field: str | None, within: tuple[float, float]) -> float:
    """Return an SI value, or refuse it with the allowed range."""
    low, high = within
    rounding = 1e-9 * abs(value)  # a limit typed in millimetres must pass after conversion
    if not (math.isfinite(value) and low - rounding <= value <= high + rounding):
        raise InputError(
            "{value} is outside the allowed range, {low} to {high}.",
            field=field,
            value=format_quantity(value, kind),
            low=format_quantity(low, kind),
            high=format_quantity(high, kind),
        )
    return value


def format_quantity(value: float, kind: Kind, digits: int = 5) -> str:
    """An SI value with the unit that people expect."""
    unit = "%" if kind is FRACTION else kind.bare
    if kind is FREQUENCY:
        unit = next((name for name in ("GHz", "MHz", "kHz") if abs(value) >= kind.units[name]), "Hz")
    return f"{value / kind.units[unit]:.{digits}g} {unit}".strip()


def significant(value: float, digits: int) -> float:
    """Rounded to this many significant figures."""
    return float(f"{value:.{digits}g}")


def to_mm(metres: float) -> float:
    """Millimetres, without the binary noise of the conversion."""
    return significant(metres / MM, 12)
