"""The drawing, measured on the page: the PDF through pdfplumber, the SVG through an XML parser."""

import io
from xml.etree import ElementTree

import numpy as np
import pdfplumber
import pytest

from export_cases import DESIGNS, HOSTILE_NAME, PATCH, export, only

MM_PER_POINT = 25.4 / 72
SVG = "{http://www.w3.org/2000/svg}"
SHOWN_NAME = '=cmd|"x" <script>alert(1)</script> $a$ ${V} %*\\) 贴片 # GHz Z ;+1 ../up'


def pages(design, **options):
    return pdfplumber.open(io.BytesIO(only(export("layout", design=design, format="pdf", **options)))).pages


def svg(design):
    return ElementTree.fromstring(only(export("layout", design=design, format="svg")))


def extent(shape):
    return np.array([shape[key] for key in ("x0", "top", "x1", "bottom")]) * MM_PER_POINT


def sizes(shapes):
    return [(round(shape["width"] * MM_PER_POINT, 3), round(shape["height"] * MM_PER_POINT, 3)) for shape in shapes]


def copper(page):
    return [shape for shape in page.rects + page.curves if shape["fill"] and 0.5 < shape["non_stroking_color"][-1] < 1]


@pytest.mark.parametrize(("paper", "size"), [("a4", (210, 297)), ("Letter", (215.9, 279.4)), ("a3", (297, 420))])
def test_the_pdf_is_at_true_size_with_a_rule_each_way(paper, size):
    (page,) = pages(DESIGNS["inset"], paper=paper)
    assert (page.width * MM_PER_POINT, page.height * MM_PER_POINT) == pytest.approx(size)
    assert sizes(copper(page)) == [(38, 42)]
    assert {(100, 0), (0, 100)} <= set(sizes(page.lines))
    assert {"66", "38", "14", "23", "42"} <= {word["text"] for word in page.extract_words()}


def test_a_patch_on_an_underside_is_drawn_as_one_sees_it():
    lower, upper = pages(
        DESIGNS["inverted"] | {"patches": [PATCH, {"width_mm": 20, "length_mm": 20, "x_mm": 5, "layer": 1}]}
    )
    shift = extent(copper(upper)[0])[[0, 2]].mean() - extent(copper(lower)[0])[[0, 2]].mean()
    assert shift == pytest.approx(-5, abs=1e-3)


def test_tiles_laid_cross_on_cross_make_the_whole_patch():
    tiles = [page for page in pages(DESIGNS["large"]) if "column" in page.extract_text()]
    assert len(tiles) == 6
    assert all(sizes(copper(tile)) == [(400, 320)] for tile in tiles)

    def crosses_from_the_patchs_corner(tile):
        rings = [shape for shape, size in zip(tile.curves, sizes(tile.curves), strict=True) if size == (4, 4)]
        return {tuple(np.round(extent(ring)[:2] + 2 - extent(copper(tile)[0])[:2], 2)) for ring in rings}

    crosses = [crosses_from_the_patchs_corner(tile) for tile in tiles]
    assert [len(crosses[0] & other) for other in crosses] == [4, 2, 0, 2, 1, 0]
    everywhere = np.array([*set.union(*crosses)])
    assert (everywhere.min(axis=0) < 0).all() and (everywhere.max(axis=0) > (400, 320)).all()


@pytest.mark.parametrize("name", DESIGNS)
def test_no_text_leaves_the_printable_page(name):
    for page in pages(DESIGNS[name] | {"name": "Wm " * 66}):
        boxes = np.array([extent(character) for character in page.chars])
        assert boxes[:, :2].min() > 8 and (boxes[:, 2:] < (202, 289)).all()


@pytest.mark.parametrize(("name", "size"), [("probe", (38, 28)), ("large", (400, 320))])
def test_the_svg_is_at_true_size_on_a_sheet_that_holds_it(name, size):
    root = svg(DESIGNS[name])
    width, height = root.get("viewBox").split()[2:]
    assert (root.get("width"), root.get("height")) == (f"{width}mm", f"{height}mm")
    patch = [shape for shape in root.iter(f"{SVG}polygon") if shape.get("fill") == "#f3d2b3"][-1]
    points = np.array([pair.split(",") for pair in patch.get("points").split()], float)
    assert np.ptp(points, axis=0) == pytest.approx(size)
    assert points[:, 0].max() < float(width)


def test_a_name_stays_text():
    named = DESIGNS["probe"] | {"name": HOSTILE_NAME}
    root = svg(named)
    assert next(root.iter(f"{SVG}text")).text == SHOWN_NAME
    assert not list(root.iter(f"{SVG}script"))
    assert "".join(character["text"] for character in pages(named)[0].chars).startswith(SHOWN_NAME)


def test_the_drawing_speaks_the_language_of_its_catalogue():
    translations = {"Antenna board": "天线板", "{piece}, from above": "{piece}（俯视）{unknown}"}
    (page,) = pages(DESIGNS["probe"], translations=translations)
    assert "天线板（俯视）{unknown}" in "".join(character["text"] for character in page.chars)
