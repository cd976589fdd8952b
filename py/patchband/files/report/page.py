"""The report as one HTML file that holds everything, runs nothing and fetches nothing."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Mapping
from html import escape
from typing import Any

from ... import __version__
from ...design import Design
from ...messages import InputError, Text
from ..layout.build import build_layout
from ..layout.drawing.pages import drawn_sides
from ..layout.drawing.sheet import Sheet
from ..layout.drawing.svg import svg_document
from ..layout.drawing.view import View
from ..layout.model import Board
from ..layout.parts import size
from ..output import Wording, one_line
from .facts import design_lines, figures, model_name

REPORT_CHARTS = ("vswr", "smith", "pattern")

_PICTURE = 40.0
_MOST_PICTURES = 3
_ROOMY_LINES = 16
# The page has a fixed height that suits A4 and Letter; the charts take what the text leaves.
_STYLE = """
@page { margin: 12mm }
* { box-sizing: border-box; margin: 0 }
body { display: flex; flex-direction: column; gap: 4mm; width: 184mm; height: 252mm; margin: 0 auto;
  font: 9pt/1.35 system-ui, "Noto Sans CJK SC", "Microsoft YaHei", sans-serif; color: #16202b; background: #fff }
@media screen { body { margin: 12mm auto } }
h1 { font-size: 15pt; line-height: 1.2; overflow-wrap: anywhere }
h2 { font-size: 9pt; margin-bottom: 1mm }
p, dt, small, figcaption { color: #56606c }
dl { display: grid; grid-template-columns: repeat(4, 1fr); gap: 3mm; padding: 3mm 0; border-block: 0.2mm solid #c9ced6 }
dd b { display: block; font-size: 12pt; font-weight: 600 }
ul { padding-left: 4mm }
.design { display: flex; gap: 4mm; align-items: start }
.design > div { flex: 1 }
figure { width: 33mm; text-align: center; font-size: 7.5pt }
figure img { width: 100%; height: 33mm; object-fit: contain }
.charts { flex: 1; min-height: 0; display: grid; grid-template: minmax(0, 1fr) minmax(0, 1fr) / 1fr 1fr; gap: 2mm }
.charts img { width: 100%; height: 100%; min-width: 0; object-fit: contain }
.charts :first-child { grid-column: span 2 }
.crowded ul { font-size: 6.5pt }
.crowded .design ul { columns: 2 }
.crowded figure { width: 20mm; font-size: 6pt }
"""


def report_html(
    design: Design, analysis: Mapping[str, Any], charts: Mapping[str, str], say: Wording, language: str
) -> str:
    """`charts` holds SVG text. It goes in as images, where no script can run."""

    def words(text: Text | str) -> str:
        return escape(text if isinstance(text, str) else say(text))

    def listed(heading: Text, texts: Iterable[Text]) -> str:
        items = "".join(f"<li>{words(text)}</li>" for text in texts)
        return f"<div><h2>{words(heading)}</h2><ul>{items}</ul></div>" if items else ""

    def picture(board: Board) -> str:
        caption = f"{words(board.title)}<br>{size(board.outline.width)} × {size(board.outline.height)}"
        return f"<figure>{_image(_board_svg(board), words(board.title))}<figcaption>{caption}</figcaption></figure>"

    lines, warnings, boards = design_lines(design), list(analysis["warnings"]), []
    try:
        layout = build_layout(design)
        boards = [board for board in layout.boards if any(board.metal.values())][:_MOST_PICTURES]
        warnings += layout.notices
    except InputError as error:
        warnings.append(error.text)

    title = words(one_line(design.name) or Text("Patch antenna"))
    source = Text(
        "Computed by Patchband {version} with {model}, against {reference} Ω, over an endless ground.",
        version=__version__,
        model=model_name(analysis["model"]),
        reference=f"{design.reference_impedance:g}",
    )
    names = {"vswr": Text("VSWR"), "smith": Text("Smith chart"), "pattern": Text("Pattern")}
    cells = (
        f"<div><dt>{words(label)}</dt><dd><b>{words(value)}</b><small>{words(detail)}</small></dd></div>"
        for label, value, detail in figures(analysis)
    )
    return f"""<!doctype html>
<html lang="{escape(language)}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>{title}</title>
<style>{_STYLE}</style>
<body class="{"crowded" if len(lines) + 2 * len(warnings) > _ROOMY_LINES else ""}">
<header><h1>{title}</h1><p>{words(source)}</p></header>
<dl>{"".join(cells)}</dl>
<section class="design">{listed(Text("Design, in mm"), lines)}{"".join(map(picture, boards))}</section>
<section class="charts">{"".join(_image(charts[name], words(names[name])) for name in REPORT_CHARTS)}</section>
{listed(Text("Take care"), warnings)}
</body>
</html>
"""


def _board_svg(board: Board) -> str:
    scale = _PICTURE / max(board.outline.width, board.outline.height)
    shapes = View(board, drawn_sides(board)[0], (1, 1), scale).shapes()
    return svg_document([Sheet(board.outline.width * scale + 2, board.outline.height * scale + 2, shapes)])


def _image(svg: str, description: str) -> str:
    data = base64.b64encode(svg.encode(errors="replace")).decode()
    return f'<img alt="{description}" src="data:image/svg+xml;base64,{data}">'
