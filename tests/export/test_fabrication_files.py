"""Gerber, drill, DXF and KiCad files, measured through independent readers: gerbonara and ezdxf.

Expected sizes are the designs' own, and the rules of docs/exports.md worked by hand.
"""

import io
import warnings
import zipfile

import ezdxf
import numpy as np
import pytest
from gerbonara import LayerStack
from gerbonara.cad.kicad.footprints import Footprint
from gerbonara.graphic_objects import Flash, Region
from matplotlib.path import Path

from export_cases import DESIGNS, HOSTILE_NAME, export, only

# A 38 x 28 patch, less two 1 x 9 gaps, with 14 mm of 3 mm line out to the board's edge.
INSET_CORNERS = {
    (sign * x, y) for sign in (-1, 1) for x, y in [(19, 14), (19, -14), (2.5, -14), (2.5, -5), (1.5, -5), (1.5, -28)]
}


def corners(points):
    return {(round(x, 4), round(y, 4)) for x, y in points}


@pytest.fixture
def gerbers(tmp_path):
    def read(design, **options):
        stacks = {}
        for name, content in export("layout", design=design, format="gerber", **options).items():
            folder = tmp_path / name
            zipfile.ZipFile(io.BytesIO(content)).extractall(folder)
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Layer mapping|Could not identify|File identification")
                stacks[name.split("-")[-2]] = LayerStack.open(folder)
        return stacks

    return read


def has_copper(layer, x, y):
    """Paint the layer's objects in order, at one point."""
    dark = False
    for item in layer.objects:
        if isinstance(item, Region):
            covers = Path(item.outline).contains_point((x, y))
        else:
            covers = np.hypot(item.x - x, item.y - y) < item.aperture.diameter / 2
        dark = item.polarity_dark if covers else dark
    return dark


def holes(drill_file):
    return sorted((hole.x, hole.y, hole.aperture.diameter) for hole in drill_file.objects if isinstance(hole, Flash))


def test_gerber_of_an_inset_patch(gerbers):
    board = gerbers(DESIGNS["inset"])["antenna"]
    (copper,) = board["top copper"].objects
    assert corners(copper.outline) == INSET_CORNERS
    assert corners((line.x1, line.y1) for line in board.outline.objects) == {
        (x, y) for x in (-33, 33) for y in (-28, 28)
    }
    ground = board["bottom copper"]
    assert has_copper(ground, 0, -27.99) and has_copper(ground, 32.6, 0) and not has_copper(ground, 32.8, 0)
    for side in ("top", "bottom"):
        assert board[f"{side} mask"].bounding_box() == ((-33, -28), (33, 28))
    assert board["top copper"].file_attrs[".FileFunction"] == ("Copper", "L1", "Top")


def test_a_probe_is_drilled_and_does_not_touch_the_ground(gerbers):
    board = gerbers(DESIGNS["probe"])["antenna"]
    assert holes(board.drill_pth) == [(2, -7, 1.4)]
    along = [has_copper(board["bottom copper"], 2 + radius, -7) for radius in (0.85, 0.95, 2.05, 2.15)]
    assert along == [True, False, False, True]
    assert board["top copper"].bounding_box() == ((-19, -14), (19, 14))


def test_a_shorted_stubs_via_meets_the_stub_and_the_ground(gerbers):
    board = gerbers(DESIGNS["shorted"])["antenna"]
    assert holes(board.drill_pth) == [(2, -7, 1.4), (5, 29, 0.8)]
    assert all(has_copper(board["top copper"], 5.9, y) for y in np.linspace(13, 29.5, 20))
    assert all(has_copper(board["bottom copper"], 5 + radius, 29) for radius in np.linspace(0, 3, 20))


def test_the_matching_board_has_its_lines_and_stubs(gerbers):
    board = gerbers(DESIGNS["stubs"])["matching"]
    copper = corners(board["top copper"].objects[0].outline)
    assert {(1.2, 0), (-1.2, 0), (17, -10.8), (17, -13.2), (0.6, -13.2), (-0.6, -31)} <= copper
    assert holes(board.drill_pth) == [(-9, -32, 0.8), (0, 0, 1.4)]
    assert min(y for _, y in copper) == pytest.approx(min(line.y1 for line in board.outline.objects))


def test_stacked_boards_line_up_by_their_screws(gerbers):
    boards = gerbers(DESIGNS["inverted"], margin_mm="1cm")
    screws = sorted((x, y, 3.2) for x in (-27, 33) for y in (-28, 28))
    assert holes(boards["layer1"].drill_npth) == holes(boards["layer3"].drill_npth) == screws
    assert boards["layer3"]["bottom copper"].bounding_box() == ((-21, -22), (27, 22))
    assert not has_copper(boards["layer1"]["bottom copper"], 33 - 1.8, 28)
    assert not boards["layer3"]["top copper"].objects


def dxf_shapes(content):
    document = ezdxf.read(io.StringIO(content.decode("ascii")))
    audit = document.audit()
    assert not audit.has_errors and not audit.has_fixes
    assert document.header["$INSUNITS"] == ezdxf.units.MM
    shapes = {}
    for entity in document.modelspace():
        if entity.dxftype() == "CIRCLE":
            shape = (*entity.dxf.center.vec2, 2 * entity.dxf.radius)
        else:
            assert entity.is_closed
            shape = corners(point.vec2 for point in entity.points())
        shapes.setdefault(entity.dxf.layer, []).append(shape)
    return shapes


def test_dxf_of_an_inset_and_a_probe():
    assert dxf_shapes(only(export("layout", design=DESIGNS["inset"], format="dxf")))["TOP_COPPER"] == [INSET_CORNERS]
    probe = dxf_shapes(only(export("layout", design=DESIGNS["probe"], format="dxf")))
    assert (probe["DRILL_PLATED"], probe["GROUND_CLEARANCE"]) == ([(2, -7, 1.4)], [(2, -7, 4.19)])


def footprints(design):
    return [Footprint.load(text.decode()) for text in export("layout", design=design, format="kicad").values()]


def pad_corners(pad):
    """Back in the design's axes: KiCad's y points down."""
    if pad.shape == "custom":
        return [(pad.at.x + point.x, -pad.at.y - point.y) for point in pad.primitives.polygons[0].pts]
    return [(pad.at.x + i * pad.size.x / 2, -pad.at.y + j * pad.size.y / 2) for i in (-1, 1) for j in (-1, 1)]


def test_footprint_of_an_inset_and_a_probe():
    feed, ground = footprints(DESIGNS["inset"])[0].pads
    assert (feed.number, feed.layers, corners(pad_corners(feed))) == ("1", ["F.Cu"], INSET_CORNERS)
    assert (feed.at.x, feed.at.y) == (0, 27.75)
    _, ground, pin = footprints(DESIGNS["probe"])[0].pads
    assert (pin.number, pin.type, pin.at.x, pin.at.y, pin.drill.diameter) == ("1", "thru_hole", 2, 7, 1.4)
    assert (ground.number, ground.layers) == ("2", ["B.Cu"])
    plane = Path(pad_corners(ground))
    assert [plane.contains_point((2, -7 + radius)) for radius in (1, 2.05, 2.15)] == [False, False, True]


@pytest.mark.parametrize("name", DESIGNS)
def test_the_three_formats_hold_the_same_copper(name, gerbers):
    stacks = gerbers(DESIGNS[name])
    drawings = export("layout", design=DESIGNS[name], format="dxf")
    for (key, stack), footprint in zip(stacks.items(), footprints(DESIGNS[name]), strict=True):
        gerber = [corners(item.outline) for item in stack["top copper"].objects if isinstance(item, Region)]
        kicad = [corners(pad_corners(pad)) for pad in footprint.pads if pad.layers == ["F.Cu"]]
        dxf = dxf_shapes(drawings[f"patch-{key}.dxf"]).get("TOP_COPPER", [])
        assert sorted(map(sorted, gerber)) == sorted(map(sorted, kicad)) == sorted(map(sorted, dxf))


def test_a_name_changes_nothing_but_names_and_descriptions():
    plain, named = DESIGNS["probe"], DESIGNS["probe"] | {"name": HOSTILE_NAME}
    archives = [zipfile.ZipFile(io.BytesIO(only(export("layout", design=d, format="gerber")))) for d in (plain, named)]
    assert [name for name in archives[1].namelist() if archives[0].read(name) != archives[1].read(name)] == [
        "README.txt"
    ]
    ((name, content),) = export("layout", design=named, format="dxf").items()
    assert name == "cmd-x-script-alert-1-script-a-V-贴片-GHz-Z-1-up-antenna.dxf"
    assert content == only(export("layout", design=plain, format="dxf"))
    (footprint,) = footprints(named)
    assert footprint.descr.startswith('=cmd|"x" <script>alert(1)</script> $a$ $ {V} %*')
    assert "贴片 # GHz Z ;+1 ../up, Antenna board" in footprint.descr
    assert len(footprint.pads) == 3


def test_several_boards_can_come_as_one_archive():
    bundle = only(export("layout", design=DESIGNS["stacked"], format="gerber", bundle=True))
    assert zipfile.ZipFile(io.BytesIO(bundle)).namelist() == ["patch-layer1-gerber.zip", "patch-layer3-gerber.zip"]
