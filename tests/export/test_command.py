"""`patchband export`, as docs/exports.md describes it."""

import json
from pathlib import Path

import pytest

from export_cases import DESIGNS
from patchband.cli import main


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("wifi.json").write_text(json.dumps(DESIGNS["inset"]))
    Path("two.json").write_text(json.dumps(DESIGNS["stubs"]))
    Path("bench.s1p").write_text("# MHz S DB R 50\n2400 -5 10\n2450 -20 40\n2500 -6 -100\n")


def export(line):
    return main(["export", *line.split()])


def written(folder):
    return {path.name for path in Path(folder).iterdir()}


def test_by_default_everything_is_written_and_listed(capsys):
    assert export("wifi.json -o out") == 0
    charts = ("vswr", "s11", "impedance", "smith", "pattern", "modes", "losses")
    others = (
        "-antenna-gerber.zip",
        "-antenna.dxf",
        "-antenna.kicad_mod",
        "-drawing.pdf",
        "-drawing.svg",
        ".s1p",
        ".csv",
    )
    expected = {f"wifi-{chart}.{suffix}" for chart in charts for suffix in ("png", "svg")}
    expected |= {f"wifi{ending}" for ending in (*others, "-design.json", "-report.html")}
    assert written("out") == expected == {Path(line).name for line in capsys.readouterr().out.splitlines()}


@pytest.mark.parametrize(
    ("line", "names"),
    [
        ("two.json -f DXF,pdf -o out", {"two-antenna.dxf", "two-matching.dxf", "two-drawing.pdf"}),
        ("wifi.json -f svg -f csv --chart smith -o out", {"wifi-smith.svg", "wifi-smith.csv"}),
        (
            "two.json --chart field,delivered,locus --mode TM20 -o out",
            {"two-field.png", "two-delivered.png", "two-locus.png"},
        ),
        ("wifi.json -o out/board.ZIP", {"board.ZIP"}),
        ("bench.s1p -f csv,svg -o out", {"bench.csv", "bench-vswr.svg"}),
    ],
)
def test_formats_and_charts_can_be_chosen(line, names):
    assert export(line) == 0
    assert written("out") == names


@pytest.mark.parametrize(
    ("name", "flags", "model"),
    [("probe", "", "cavity"), ("stacked", "", "fullwave"), ("stacked", "--model paper", "paper")],
)
def test_a_design_gets_a_model_that_can_represent_it(name, flags, model):
    Path("any.json").write_text(json.dumps(DESIGNS[name]))
    assert export(f"any.json -o any.s1p --points 3 {flags}") == 0
    assert f"! Model: {model}" in Path("any.s1p").read_text()


def test_a_sweep_without_phase_gives_what_it_can():
    Path("scalar.csv").write_text("Freq (MHz),VSWR\n2400,3\n2450,1.2\n2500,4\n")
    assert export("scalar.csv -o out") == 0
    assert written("out") == {"scalar.csv", "scalar-vswr.png", "scalar-vswr.svg", "scalar-s11.png", "scalar-s11.svg"}


def test_an_ambiguous_sweep_can_be_corrected(run):
    Path("bare.txt").write_text("400 2\n410 3\n")
    status, out, err = run("export", "bare.txt", "-f", "csv", "-o", "-", "--unit", "kHz", "--values", "VSWR")
    assert (status, err) == (0, "")
    first = [float(cell) for cell in out.splitlines()[1].split(",")]
    assert first[0] == 400e3
    assert pytest.approx(2) in first


def test_a_measurement_is_drawn_over_the_design(capsysbinary):
    assert export("wifi.json --chart s11 -f svg --overlay bench.s1p -o -") == 0
    assert b">bench</text>" in capsysbinary.readouterr().out


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("wifi.json -f step", "--format: “step” is not one of"),
        ("wifi.json -f dxf --chart vswr", "png, svg or csv"),
        ("wifi.json -f dxf -o out.pdf", "suffix means pdf"),
        ("wifi.json -f dxf,pdf --margin 0", "--margin"),
        ("two.json -o out.dxf", "2 files"),
        ("wifi.json -o wifi.json", "overwrite"),
        ("wifi.json -f dxf -o wifi.json/out", "Cannot write"),
        ("bench.s1p -f touchstone", "overwrite"),
        ("bench.s1p -f gerber", "needs a design file"),
        ("bench.s1p --chart pattern", "needs a design file"),
        ("wifi.json --chart smith-path", "--chart: This chart needs a design with a matching network"),
        ("wifi.json --chart field --mode two", "--mode"),
        ("wifi.json -f csv --unit GHz", "--unit: This is for a sweep file"),
        ("bench.s1p -f csv --values watts", "--values: “watts”"),
        ("absent.json", "Cannot read"),
    ],
)
def test_bad_input_gets_one_line_and_writes_nothing(line, cause, capsys):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert export(line) == 2
    (message,) = capsys.readouterr().err.splitlines()
    assert cause in message
    assert {path: path.read_bytes() for path in Path().iterdir()} == before
