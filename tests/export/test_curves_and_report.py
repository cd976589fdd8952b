"""Curves, charts and the report. scikit-rf reads the Touchstone; a 100 ohm load gives S11 = 1/3 and VSWR 2."""

import base64
import csv
import io
import json
import re
import subprocess
import sys
from html.parser import HTMLParser
from xml.etree import ElementTree

import numpy as np
import pytest
import skrf
from matplotlib.image import imread

from export_cases import DESIGNS, HOSTILE_NAME, PIERCED, export, only
from patchband import InputError, api
from patchband.api.request import Request
from patchband.design import design_from_dict
from patchband.files.formats import USUAL_CHARTS

SWEEP = {"frequency_hz": [1e9, 2e9, 3e9], "resistance_ohm": [100, 50, 0], "reactance_ohm": [0, 0, 50]}
SCALAR = {"frequency_hz": [1e9, 2e9], "magnitude": [0.1, 0.5]}
SOME_CHARTS = dict.fromkeys(("vswr", "smith", "pattern"), "<svg/>")


def rows(content, **dialect):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig")), **dialect))


def test_csv_of_a_sweep():
    header, first, matched, reactive = rows(only(export("sweep", format="csv", sweep=SWEEP)))
    assert dict(zip(header, map(float, first), strict=True)) == {
        "Frequency (Hz)": 1e9,
        "S11 (dB)": pytest.approx(20 * np.log10(1 / 3)),
        "S11 phase (deg)": 0,
        "Resistance (ohm)": 100,
        "Reactance (ohm)": 0,
        "VSWR": pytest.approx(2),
        "Reference impedance (ohm)": 50,
    }
    assert (matched[1], reactive[2], reactive[5]) == ("-300", "90", "")


def test_touchstone_keeps_its_reference_whatever_the_name(tmp_path):
    ((name, content),) = export("sweep", format="touchstone", sweep=SWEEP, reference_ohm=75, name=HOSTILE_NAME).items()
    (tmp_path / name).write_bytes(content)
    network = skrf.Network(tmp_path / name)
    assert (network.f.tolist(), network.z0[0, 0]) == ([1e9, 2e9, 3e9], 75)
    assert network.z[:, 0, 0] == pytest.approx([100, 50, 50j], abs=1e-8)


@pytest.mark.parametrize("file_format", ["csv", "touchstone"])
@pytest.mark.parametrize("reference", [50, 75])
def test_an_exported_curve_reads_back(file_format, reference):
    design = DESIGNS["stubs"] | {"reference_ohm": reference}
    content = only(export("sweep", format=file_format, design=design, points=21))
    read = api.call("files.open_sweep", {"base64": base64.b64encode(content).decode()})["sweep"]
    for key, values in api.call("analysis.sweep", {"design": design, "points": 21})["sweep"].items():
        assert read[key] == pytest.approx(values, rel=1e-6, abs=1e-6)


def test_a_curve_without_phase_gives_csv_but_no_touchstone():
    assert rows(only(export("sweep", format="csv", sweep=SCALAR)))[1][:2] == ["1000000000", "-20"]
    with pytest.raises(InputError, match="phase"):
        export("sweep", format="touchstone", sweep=SCALAR)


@pytest.mark.parametrize("name", [HOSTILE_NAME, "+1", "-1+2", "@SUM(A1)", "\t=1", 'a;"=1', "＝1"])
@pytest.mark.parametrize("delimiter", [",", ";"])
def test_no_cell_of_text_is_a_formula(name, delimiter):
    table = rows(only(export("table", columns=[{"name": name, "values": [name]}])), delimiter=delimiter)
    assert len(table) == 2
    assert not any(cell.strip(' "')[:1] in set("=+-@＝") for row in table for cell in row)


def test_a_table_keeps_negative_numbers_and_uneven_columns():
    columns = [{"name": "频率", "values": [-1.5, None]}, {"name": "a, b", "values": [1, 2, 3]}]
    content = only(export("table", columns=columns))
    assert content.startswith("\ufeff".encode())
    assert rows(content) == [["频率", "a, b"], ["-1.5", "1"], ["", "2"], ["", "3"]]


@pytest.mark.parametrize("columns", [[], "text", [{"name": "a"}], [{"name": "a", "values": [[1]]}]])
def test_a_malformed_table_is_refused(columns):
    with pytest.raises(InputError, match="columns"):
        export("table", columns=columns)


def test_the_design_file_reads_back_the_same():
    design = DESIGNS["stubs"] | {"name": HOSTILE_NAME + "\ud800"}
    assert design_from_dict(json.loads(only(export("design", design=design)))) == design_from_dict(design)


@pytest.mark.parametrize("chart", USUAL_CHARTS)
def test_a_chart_shows_the_name_as_text(chart):
    content = only(export("chart", chart=chart, formats=["svg"], design=DESIGNS["probe"] | {"name": HOSTILE_NAME}))
    root = ElementTree.fromstring(content)
    assert '=cmd|"x" <script>alert(1)</script> $a$ ${V}' in "".join(root.itertext())
    assert not [element for element in root.iter() if element.tag.endswith("script")]


def test_a_png_draws_the_curve_where_its_data_is():
    """The VSWR of this curve is lowest at its first point, so its blue pixels rise to the right."""
    image = imread(io.BytesIO(only(export("chart", chart="vswr", formats=["png"], curves=[{"sweep": SCALAR}]))))
    y, x = np.nonzero(image[..., 2] - image[..., 0] > 0.5)
    assert np.ptp(x) > 0.8 * image.shape[1]
    assert np.corrcoef(x, y)[0, 1] < -0.99


def test_a_charts_csv_holds_its_curves():
    table = rows(only(export("chart", chart="vswr", formats=["csv"], curves=[{"name": "Bench", "sweep": SCALAR}])))
    assert table[0] == ["Bench: Frequency (MHz)", "Bench: VSWR"]
    assert np.array(table[1:], float) == pytest.approx(np.array([[1000, 11 / 9], [2000, 3]]))


def test_curves_on_one_chart_share_the_first_ones_reference():
    curves = [{"sweep": SWEEP, "reference_ohm": 100}, {"sweep": SWEEP, "reference_ohm": 50}]
    assert rows(only(export("chart", chart="vswr", formats=["csv"], curves=curves)))[1] == ["1000", "1"] * 2


@pytest.mark.parametrize(
    ("chart", "first_heading"),
    [
        ("gain", "Peak: Frequency (MHz)"),
        ("current", "Layer 1: x (mm)"),
        ("radiation-q", "εr = 1: a/b"),
        ("mode-ratios", "TM10: a/b"),
        ("tolerances", "As drawn: Frequency (MHz)"),
        ("models", "paper: Frequency (MHz)"),
        ("thickness", "From Q: Thickness (mm)"),
        ("networks", "No network: Frequency (MHz)"),
        ("routes", "Frequency (MHz)"),
        ("tilt", "E-plane: Frequency (MHz)"),
        ("cross-polar", "Cross-polar: Frequency (MHz)"),
        ("field", "TM21: x (mm)"),
        ("locus-resistance", "Locus: Frequency (MHz)"),
        ("two-stubs", "Thin: Frequency (MHz)"),
        ("aspect", "From Q: a/b"),
        ("bandwidth-map", "From Q: Thickness (mm)"),
        ("route-bands", "Band: Route"),
    ],
)
def test_each_study_gives_a_picture_and_its_numbers(chart, first_heading):
    picture, table = export("chart", chart=chart, formats=["svg", "csv"], design=DESIGNS["probe"], m=2, n=1).values()
    heading, *numbers = rows(table)
    assert heading[0].endswith(first_heading)
    assert sum(bool(row[0] and row[1]) for row in numbers) >= 10
    assert first_heading.rpartition(": ")[2] in "".join(ElementTree.fromstring(picture).itertext())


def test_the_smith_path_runs_from_the_antenna_to_the_connector():
    design, at = DESIGNS["stubs"], 2.45e9
    [table] = export("chart", chart="smith-path", formats=["csv"], design=design, frequency_hz=at).values()
    _, *numbers = rows(table)
    ends = numbers[0][:2], [row[-2:] for row in numbers if row[-1]][-1]
    for bare, end in zip((True, False), ends, strict=True):
        request = {"design": design, "start_hz": at, "stop_hz": at, "points": 1, "bare": bare}
        s11 = Request(api.call("analysis.sweep", request)).sweep().reflection()[0]
        assert complex(*map(float, end)) == pytest.approx(s11, abs=0.01)


class Page(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(content.decode())

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data


def test_the_report_holds_the_solvers_figures_and_nothing_that_runs():
    design = DESIGNS["stubs"] | {"name": HOSTILE_NAME}
    page = Page(only(export("report", design=design, charts={"vswr": '"><script>alert(1)</script>'})))
    resonance = api.call("analysis.analyse", {"design": design})["resonance_hz"]
    assert float(re.search(r"Resonance([\d.]+) GHz", page.text)[1]) == pytest.approx(resonance / 1e9, abs=1e-4)
    assert "<script>alert(1)</script>" in page.text and "Open stub: 2.4 wide, 17 long" in page.text
    assert "script" not in dict(page.tags)
    assert [attributes["src"][:5] for tag, attributes in page.tags if tag == "img"] == ["data:"] * 5


def test_a_report_is_made_even_when_the_layout_is_refused():
    page = Page(only(export("report", design=PIERCED, charts=SOME_CHARTS)))
    assert "run into patch 2" in page.text


def test_what_the_page_calls_needs_neither_scipy_nor_matplotlib():
    request = {"design": DESIGNS["stubs"], "charts": SOME_CHARTS}
    program = f"""
import sys
from patchband import api
for operation, name in [("sweep", "csv"), ("layout", "gerber"), ("layout", "pdf"), ("report", "")]:
    api.call("export." + operation, {request!r} | {{"format": name}})
print([name for name in ("scipy", "matplotlib") if name in sys.modules])
"""
    run = subprocess.run(
        [sys.executable, "-c", f"import sys; sys.path[:] = {sys.path!r}{program}"], capture_output=True
    )
    assert run.stdout.split() == [b"[]"], run.stderr
