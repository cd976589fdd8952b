"""A sweep as a one-port Touchstone 1 file."""

from __future__ import annotations

from collections.abc import Iterable

from .. import __version__
from ..sweep import Sweep


def touchstone(sweep: Sweep, reference: float = 50.0, comments: Iterable[str] = ()) -> str:
    """S11 as real and imaginary parts. The format is ASCII, so other signs in a comment become escapes."""
    s11 = sweep.reflection(reference)
    header = [f"! {_one_ascii_line(comment)}" for comment in (f"Patchband {__version__}", *comments)]
    rows = (
        f"{f:.15g} {s.real:.12e} {s.imag:.12e}" for f, s in zip(sweep.frequency.tolist(), s11.tolist(), strict=True)
    )
    return "\n".join([*header, f"# Hz S RI R {reference:.12g}", *rows, ""])


def model_comments(model: str, warnings: Iterable[object]) -> list[str]:
    """A file outlives the console, so it carries its own warnings."""
    return [f"Model: {model}", *(f"Warning: {warning}".replace("’", "'") for warning in warnings)]


def _one_ascii_line(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text).encode("ascii", "backslashreplace").decode()
