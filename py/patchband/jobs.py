"""Long computations as generators: they yield progress, so a caller can show it, interleave them or stop."""

from __future__ import annotations

from collections.abc import Callable, Generator
from dataclasses import dataclass, replace
from typing import Any, TypeAlias, TypeVar

from .messages import Text

Result = TypeVar("Result")


@dataclass(frozen=True)
class Progress:
    """`fraction` runs from 0 to 1. `best` is the best result so far, where a search has one."""

    fraction: float
    stage: Text | None = None
    best: Any = None


Job: TypeAlias = Generator[Progress, None, Result]


def finish(job: Job[Result]) -> Result:
    """Run a job to its end."""
    while True:
        try:
            next(job)
        except StopIteration as end:
            result: Result = end.value
            return result


def relay(job: Job[Result], change: Callable[[Progress], Progress]) -> Job[Result]:
    """Run a job inside another, with its progress passed through `change`."""
    while True:
        try:
            progress = next(job)
        except StopIteration as end:
            result: Result = end.value
            return result
        yield change(progress)


def portion(job: Job[Result], start: float, stop: float) -> Job[Result]:
    """Run a job as the part from `start` to `stop` of a longer one."""
    return relay(job, lambda progress: replace(progress, fraction=start + (stop - start) * progress.fraction))
