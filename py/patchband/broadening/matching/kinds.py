"""The kinds of network, and what each leaves free."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

KINDS = ("double-stub", "chebyshev", "single-stub", "quarter-wave")
ORDERS = (2, 4)
DEFAULT_ORDER = 3


def free_impedances(kind: str, count: int) -> list[int]:
    """Which of `count` elements may differ from the reference impedance."""
    return {"chebyshev": list(range(count)), "quarter-wave": [count - 1]}.get(kind, [])


def ripple_count(types: Sequence[str]) -> int:
    """The most dips that a band can have: the antenna's, and one for each place where stubs stand."""
    return max(2, 1 + sum(kind != "line" and before == "line" for before, kind in pairwise(types)))
