"""The commands as scripts see them: keys, formats, exit statuses and one-line refusals."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import skrf

from patchband import __version__
from patchband.design import design_from_dict
from patchband.models import solve

ROOT = Path(__file__).parents[2]
THIN = ROOT / "examples" / "paper-thin.json"
COMMANDS = sorted(path.stem for path in (ROOT / "py/patchband/cli/commands").glob("[a-z]*.py"))
SPAN = ("--start", "2.6GHz", "--stop", "3100 MHz", "--points", "11")


@pytest.fixture
def variant(tmp_path):
    def write(**changes):
        path = tmp_path / "design.json"
        path.write_text(json.dumps(json.loads(THIN.read_text()) | changes))
        return path

    return write


def process(*arguments, encoding="utf-8", **options):
    environment = os.environ | {"PYTHONPATH": str(ROOT / "py"), "PYTHONIOENCODING": encoding}
    command = [sys.executable, "-m", "patchband", *arguments]
    return subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE, **options)


@pytest.mark.parametrize("model", ["paper", "cavity", "fullwave"])
def test_analyse_json_has_the_contract_keys(run, model):
    status, out, _ = run("analyse", THIN, "--model", model, "--json")
    result = json.loads(out)
    assert status == 0
    assert all(result[key] > 0 for key in ("resonance_hz", "q", "q_radiation", "q_conductor", "q_dielectric"))
    assert result["bandwidth"] == pytest.approx(1 / (2**0.5 * result["q"]))
    assert result["pattern_band_hz"][0] < result["resonance_hz"] < result["pattern_band_hz"][1]
    assert set(result["modes"][0]) == {"m", "n", "frequency_hz", "excited"}
    assert isinstance(result["warnings"], list)


def test_the_default_model_is_cavity(run):
    assert json.loads(run("analyse", THIN, "--json")[1])["model"] == "cavity"


def test_an_absent_loss_has_a_null_q(run, variant):
    path = variant(conductivity_s_per_m=None, layers=[{"thickness_mm": 2.5, "permittivity": 2.55}])
    result = json.loads(run("analyse", path, "--model", "paper", "--json")[1])
    assert (result["q_conductor"], result["q_dielectric"], result["efficiency"]) == (None, None, 1)


def test_analyse_for_people_puts_warnings_on_standard_error(run, variant):
    status, out, err = run("analyse", variant(roughness_mm=0.001), "--model", "paper", "--vswr", "1,5")
    assert status == 0
    assert "Band at VSWR 1.5" in out
    assert err.startswith("Warning: The paper’s model leaves out")


def test_scikit_rf_reads_the_sweep_back(run, variant, tmp_path):
    path, output = variant(name="贴片\n# GHz Z MA R 75", reference_ohm=75), tmp_path / "patch.s1p"
    assert run("sweep", path, "--model", "paper", *SPAN, "-o", output) == (0, "", "")
    assert [line for line in output.read_text("ascii").splitlines() if line[0] == "#"] == ["# Hz S RI R 50"]
    network, frequency = skrf.Network(str(output)), np.linspace(2.6e9, 3.1e9, 11)
    assert network.f == pytest.approx(frequency)
    expected = solve(design_from_dict(json.loads(path.read_text())), "paper").impedance(frequency)
    assert network.z[:, 0, 0] == pytest.approx(expected, rel=1e-9)


def test_sweep_includes_the_network_unless_bare(run, variant):
    board = {"thickness_mm": 0.8, "permittivity": 2.2}
    path = variant(network={"board": board, "elements": [{"type": "open-stub", "width_mm": 2, "length_mm": 10}]})
    plain, bare, fed = (
        np.loadtxt(run("sweep", *arguments, *SPAN)[1].splitlines(), comments=["!", "#"])
        for arguments in ((THIN,), (path, "--bare"), (path,))
    )
    assert (bare == plain).all()
    assert np.abs(fed - plain).max() > 0.1


def test_the_example_files_are_the_installed_examples(run):
    names = [line.split()[0] for line in run("example")[1].splitlines()]
    assert sorted(names) == sorted(path.stem for path in (ROOT / "examples").glob("paper-*.json"))
    for name in names:
        assert json.loads(run("example", name)[1]) == json.loads((ROOT / "examples" / f"{name}.json").read_text())


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((), "COMMAND"),
        (("frobnicate",), "invalid choice"),
        (("analyse",), "DESIGN"),
        (("analyse", THIN, "--colour", "a\nb"), "--colour"),
        (("analyse", THIN, "--model"), "--model"),
        (("analyse", THIN, "--model", "magic"), "--model: “magic” is not one of: paper, cavity, fullwave"),
        (("analyse", THIN, "--vswr", "0.5"), "--vswr: 0.5 is outside"),
        (("analyse", THIN, "--surface-wave-share", "4%"), "--model paper"),
        (("analyse", "missing\n.json"), "Cannot read"),
        (("analyse", ROOT), "Cannot read"),
        (("analyse", ROOT / "pyproject.toml"), "not a design file"),
        (("sweep", THIN, "--start", "2.4"), "--start: 2.4 Hz is outside"),
        (("sweep", THIN, "--start", "-2GHz"), "--start: -2 GHz is outside"),
        (("sweep", THIN, "--start", "3GHz", "--stop", "2GHz"), "--stop"),
        (("sweep", THIN, "--points", "0"), "--points"),
        (("sweep", THIN, "--points", "1e9"), "--points"),
        (("sweep", THIN, "-o", ROOT), "Cannot write"),
        (("example", "missing"), "paper-thin"),
    ],
)
def test_bad_input_is_one_line_and_status_2(run, arguments, cause):
    status, out, err = run(*arguments)
    assert (status, out, len(err.splitlines())) == (2, "", 1)
    assert cause in err


def test_a_bad_design_names_its_field(run, variant):
    status, _, err = run("analyse", variant(patches=[{"width_mm": 46, "length_mm": -1}]))
    assert status == 2
    assert "patches.0.length_mm" in err


@pytest.mark.parametrize("command", COMMANDS)
def test_help(run, command):
    status, out, _ = run(command, "--help")
    assert status == 0
    assert out.startswith(f"usage: patchband {command}")


def test_version(run):
    assert run("--version") == (0, f"patchband {__version__}\n", "")


def test_standard_input_and_an_ascii_console():
    child = process("analyse", "-", "--model", "paper", encoding="ascii", stdin=subprocess.PIPE)
    out, err = child.communicate(THIN.read_text().encode("utf-16"))
    assert (child.returncode, err) == (0, b"")
    assert b"50 ohm" in out


def test_a_closed_pipe_is_silent():
    with process("sweep", THIN, "--model", "paper", "--points", "20000") as child:
        assert child.stdout.readline().startswith(b"! Patchband")
        child.stdout.close()
        assert child.stderr.read() == b""


@pytest.mark.parametrize("command", ["analyse", "sweep"])
def test_a_saved_result_says_that_the_default_model_left_out_a_patch(run, command):
    status, out, err = run(command, ROOT / "examples/stacked-2g4.json")
    assert status == 0
    assert re.search("(?i)use .*full-?wave", out)
    assert "leaves out further patches" in err


def test_the_pattern_band_is_a_pair_even_when_it_is_empty(run, variant):
    path = variant(
        patches=[{"width_mm": 32, "length_mm": 31}],
        layers=[{"thickness_mm": 9, "permittivity": 2.55}],
        feed={"type": "probe", "x_mm": 6, "y_mm": -6},
    )
    result = json.loads(run("analyse", path, "--json", "--pattern-ratio", "10")[1])
    assert result["pattern_band_hz"] == [result["resonance_hz"]] * 2


def test_a_corrected_design_stands_alone_on_standard_output(run):
    case = ROOT / "tests/data/fdtd/fr4-2g4"
    status, out, _ = run("fit", f"{case}.s1p", f"{case}.json", "--model", "cavity", "-o", "-")
    assert status == 0
    assert design_from_dict(json.loads(out)).driven.width > 0
