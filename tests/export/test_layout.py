"""The layout model. Expected sizes are the designs' own, and the rules of docs/exports.md worked by hand."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from export_cases import AIR, DESIGNS, EDGE, FR4, INSET, PATCH, PIERCED, PROBE, STUBS, TRANSFORMER, design, export
from patchband import InputError, api
from patchband.design import design_from_dict
from patchband.design.fields import ELEMENT_TYPES, STUB_ENDS
from patchband.files.formats import LAYOUT_FORMATS
from patchband.files.layout.build import build_layout
from patchband.files.layout.geometry import Box, union, with_round_holes
from reference_cases import reference_design, reference_names


def layout(data, margin=None):
    return build_layout(design_from_dict(data), margin)


def area(polygon):
    x, y = np.array(polygon).T
    return (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


@given(st.lists(st.tuples(*[st.integers(0, 6)] * 2, *[st.integers(1, 4)] * 2), min_size=1, max_size=6))
def test_a_union_has_the_area_of_the_cells_that_it_covers(sizes):
    cells = {(i, j) for x, y, w, h in sizes for i in range(x, x + w) for j in range(y, y + h)}
    assert sum(map(area, union([Box(x, y, x + w, y + h) for x, y, w, h in sizes]))) == len(cells)


def test_round_holes_take_their_own_area_even_when_in_line():
    contour = with_round_holes(Box(0, 0, 30, 10).corners, [(20, 5, 4), (8, 5, 2), (14, 5.5, 3)])
    assert 300 - area(contour) == pytest.approx(np.pi * (4 + 1 + 2.25), rel=2e-3)


@pytest.mark.parametrize(
    ("name", "pieces"),
    [
        ("probe", [("antenna", "laminate", 1, 0)]),
        ("parasitic", [("antenna", "laminate", 3, 0)]),
        ("stacked", [("layer1", "laminate", 1, 0), ("layer2", "foam", 0, 0), ("layer3", "laminate", 1, 0)]),
        ("inverted", [("layer1", "laminate", 1, 0), ("layer3", "laminate", 0, 1)]),
        ("air", [("ground", "sheet", 0, 0), ("layer1", "sheet", 1, 0)]),
        ("covered", [("layer1", "laminate", 1, 0), ("layer2", "laminate", 0, 0)]),
        ("stubs", [("antenna", "laminate", 1, 0), ("matching", "laminate", 1, 0)]),
        ("transformer", [("antenna", "laminate", 1, 0)]),
        ("edge-stubs", [("antenna", "laminate", 1, 0), ("matching", "laminate", 1, 0)]),
    ],
)
def test_each_island_of_metal_is_on_its_piece(name, pieces):
    boards = layout(DESIGNS[name]).boards
    assert [(b.key, b.kind, len(b.outlines("top")), len(b.outlines("bottom"))) for b in boards] == pieces


def test_a_suspended_patch_is_soldered_on_its_board_and_its_pin_clears_the_ground_plate():
    plate, board = layout(design([AIR, FR4], [PATCH | {"layer": 1}])).boards
    assert (plate.holes[0].diameter, plate.holes[0].pad) == (4.19, 0)
    assert (board.holes[0].diameter, board.holes[0].pad, board.holes[0].clearance) == (1.4, pytest.approx(1.8), 0)
    assert plate.holes[1:] == board.holes[1:] and len(board.holes) == 5


def test_the_ground_is_cleared_to_the_designs_coax():
    assert layout(design(feed=PROBE | {"coax_radius_mm": 2.05})).boards[0].holes[0].clearance == 4.1


def test_a_network_on_the_antennas_laminate_starts_at_the_patchs_edge():
    (outline,) = layout(DESIGNS["transformer"]).boards[0].outlines("top")
    assert {(-0.25, -14), (0.25, -14), (-0.25, -32), (0.25, -32)} <= set(outline)


@pytest.mark.parametrize(
    ("feed", "elements"),
    [(EDGE, STUBS["elements"][1:]), (INSET, [{"type": "line", "width_mm": 6, "length_mm": 18}])],
)
def test_a_network_that_would_touch_the_patch_gets_its_own_board(feed, elements):
    built = layout(design(feed=feed, network=TRANSFORMER | {"elements": elements}))
    assert built.boards[-1].key == "matching"
    assert [notice.code for notice in built.notices] == ["joining-pin"]


@pytest.mark.parametrize(
    ("data", "margin", "codes"),
    [
        (DESIGNS["inset"], None, []),
        (design(feed=INSET | {"gap_mm": 0.1}), None, ["fine-feature"]),
        (design(feed=INSET | {"width_mm": 1}), None, ["line-impedance"]),
        (design(feed={"type": "probe", "x_mm": 0, "y_mm": -7, "radius_mm": 0.05}), None, ["fine-drill"]),
        (design(feed=PROBE | {"coax_radius_mm": 0.9}), None, ["wider-opening"]),
        (DESIGNS["probe"], 2, ["small-ground"]),
    ],
)
def test_what_is_hard_to_make_is_warned_of(data, margin, codes):
    assert [notice.code for notice in layout(data, margin).notices] == codes


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"design": PIERCED}, "run into patch 2"),
        ({"design": design(patches=[{"width_mm": 5000, "length_mm": 28}])}, "too large"),
        ({"margin_mm": "-1"}, "margin_mm"),
        ({"paper": "scroll"}, "a4, letter, a3"),
        ({"translations": ["x"]}, "translations"),
    ],
)
def test_what_cannot_be_made_is_refused_with_its_cause(changes, cause):
    with pytest.raises(InputError, match=cause):
        api.call("export.layout", {"design": DESIGNS["probe"], "format": "dxf"} | changes)


lengths = st.floats(0.05, 60)
layers = st.fixed_dictionaries({"thickness_mm": st.floats(0.1, 9), "permittivity": st.sampled_from([1, 1.07, 4.4])})
elements = st.fixed_dictionaries(
    {"type": st.sampled_from(ELEMENT_TYPES), "width_mm": st.floats(0.05, 9), "length_mm": st.just(0) | lengths}
)
extras = {
    "network": st.fixed_dictionaries({"board": st.just(FR4), "elements": st.lists(elements, min_size=1, max_size=5)}),
    "stub": st.fixed_dictionaries({"width_mm": st.just(2), "length_mm": lengths, "end": st.sampled_from(STUB_ENDS)}),
}


@given(
    stack=st.lists(layers | st.just(FR4), min_size=1, max_size=3),
    on_top=st.booleans(),
    feed=st.sampled_from([PROBE, PROBE | {"y_mm": -13.3}, INSET, EDGE]),
    more=st.fixed_dictionaries({}, optional=extras),
    margin=st.none() | st.floats(0.5, 30),
)
def test_any_design_is_written_in_every_format_or_refused(stack, on_top, feed, more, margin):
    antenna = design(stack, [PATCH | {"layer": on_top * (len(stack) - 1)}], feed, **more)
    try:
        boards = layout(antenna, margin).boards
    except InputError as error:
        assert error.field == "network.elements"
        return
    for board in boards:
        assert sum(len(board.outlines(side)) for side in ("top", "bottom")) == any(board.metal.values())
        assert all(board.outline.gap_to(hole.box) <= -hole.box.width for hole in board.holes)
    for file_format in LAYOUT_FORMATS:
        assert all(export("layout", design=antenna, format=file_format, margin_mm=margin).values())


@pytest.mark.parametrize("name", [*reference_names("probe"), *reference_names("line"), *reference_names("coupled")])
def test_every_reference_design_has_all_its_patches_inside_its_boards(name):
    antenna = reference_design(name)
    boards = build_layout(antenna).boards
    islands = [(board, polygon) for board in boards for side in ("top", "bottom") for polygon in board.outlines(side)]
    assert len(islands) == len(antenna.patches)
    for board, polygon in islands:
        assert all(board.outline.gap_to(Box(x, y, x, y)) < 1e-6 for x, y in polygon)
