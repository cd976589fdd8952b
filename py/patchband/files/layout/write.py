"""A layout in each format that it can be made from."""

from __future__ import annotations

from ..output import File, Wording, file_stem
from .drawing.pages import drawing_sheets
from .drawing.pdf import pdf_document
from .drawing.svg import svg_document
from .dxf import dxf_file
from .gerber import gerber_zip
from .kicad import kicad_footprint
from .model import Layout


def layout_files(layout: Layout, file_format: str, paper: str, say: Wording) -> list[File]:
    """One drawing of everything, or a file for each piece. A bare foam spacer is cut, not etched: it has a DXF only."""
    stem = file_stem(layout.name)
    if file_format == "pdf":
        return [File(f"{stem}-drawing.pdf", pdf_document(drawing_sheets(layout, paper, say, tiled=True)))]
    if file_format == "svg":
        return [File(f"{stem}-drawing.svg", svg_document(drawing_sheets(layout, paper, say, tiled=False)).encode())]
    if file_format == "dxf":
        return [dxf_file(board, stem) for board in layout.boards]
    write = gerber_zip if file_format == "gerber" else kicad_footprint
    return [write(layout, board, stem, say) for board in layout.boards if not board.is_bare_foam]
