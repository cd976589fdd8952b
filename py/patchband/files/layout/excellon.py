"""Drill files, in the XNC subset of Excellon: millimetres with a decimal point, so that no reader has to guess."""

from __future__ import annotations

from ..output import File, text_file
from .model import Board, Hole


def drill_files(board: Board) -> list[File]:
    """One file of plated holes and one of bare holes, where the board has any."""
    groups = (
        ("PTH", "Plated", [hole for hole in board.holes if hole.pad]),
        ("NPTH", "NonPlated", [hole for hole in board.holes if not hole.pad]),
    )
    return [
        text_file(f"{board.key}-{name}.drl", _lines(holes, f"{plating},1,2,{name}"))
        for name, plating, holes in groups
        if holes
    ]


def _lines(holes: list[Hole], function: str) -> list[str]:
    tools = dict(enumerate(sorted({hole.diameter for hole in holes}), 1))
    lines = ["M48", f"; #@! TF.FileFunction,{function}", "METRIC"]
    lines += [*(f"T{number:02}C{diameter:.3f}" for number, diameter in tools.items()), "%", "G05"]
    for number, diameter in tools.items():
        lines += [f"T{number:02}", *(f"X{hole.x:z.4f}Y{hole.y:z.4f}" for hole in holes if hole.diameter == diameter)]
    return [*lines, "M30"]
