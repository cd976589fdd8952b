"""`patchband match`, as outside programs drive it."""

import json
from pathlib import Path

import numpy as np
import pytest

from matching_cases import assert_band_is_true, parallel_rlc
from patchband.files.touchstone_writer import touchstone
from reference_cases import FOLDER, reference_sweep

THIN = Path(__file__).parents[2] / "examples" / "paper-thin.json"
SWEEP = FOLDER / "paper-thin.s1p"


def test_the_contract(run):
    status, out, _ = run("match", SWEEP, "--network", "chebyshev", "--order", "2", "--json")
    result = json.loads(out)
    assert status == 0
    assert all(set(element) == {"type", "impedance_ohm", "degrees"} for element in result["elements"])
    assert_band_is_true(reference_sweep("paper-thin"), result, result)


def test_a_file_against_75_ohm_is_the_same_antenna_whatever_its_name(run, tmp_path):
    results = []
    for reference in (50, 75):
        (tmp_path / "antenna.json").write_text(touchstone(parallel_rlc(), reference))
        results.append(json.loads(run("match", tmp_path / "antenna.json", "--json")[1]))
    assert results[1]["bandwidth"] == pytest.approx(results[0]["bandwidth"], rel=0.01)
    assert [warning["code"] for warning in results[1]["warnings"]] == ["reference-differs"]


def test_the_written_design_has_the_band_that_was_promised(run, tmp_path):
    written = tmp_path / "matched.json"
    options = ("--solution", 2, "--thickness", "20mil", "--frequency", "2,8GHz", "--centred", "--impedance", 75)
    result = json.loads(run("match", THIN, *options, "--output", written, "--json")[1])
    assert result["elements"] == result["solutions"][1]["elements"]
    assert json.loads(written.read_text())["network"]["board"]["thickness_mm"] == 0.508
    band = json.loads(run("analyse", written, "--json")[1])["band"]
    assert band["fraction"] == pytest.approx(result["etched"]["band"]["fraction"], rel=0.005)
    assert (band["low_hz"] + band["high_hz"]) / 2 == pytest.approx(2.8e9, rel=0.003)


def test_people_get_a_table(run):
    status, out, _ = run("match", THIN, "--network", "Single-Stub")
    assert status == 0
    assert all(words in out for words in ("Bode-Fano", "efficiency", "Etched width", "-stub"))


def test_a_sweep_without_phase_is_refused(run, tmp_path):
    antenna = parallel_rlc(resistance=70)
    rows = np.column_stack([antenna.frequency, 20 * np.log10(np.abs(antenna.reflection()))])
    np.savetxt(tmp_path / "s11.csv", rows, delimiter=",", header="Frequency (Hz),S11 (dB)", comments="")
    status, _, err = run("match", tmp_path / "s11.csv")
    assert status == 2
    assert "no phase" in err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((THIN, "--network", "triple-stub"), "--network"),
        ((THIN, "--network", "chebyshev", "--order", "7"), "--order"),
        ((THIN, "--frequency", "24GHz"), "--frequency"),
        ((THIN, "--thickness", "-1"), "--thickness"),
        ((THIN, "--solution", "9"), "--solution"),
        ((THIN, "--port", "2"), "--port: This is for a sweep"),
        ((SWEEP, "--output", "-"), "--output: This needs a design"),
    ],
)
def test_bad_input_is_one_line(run, arguments, words):
    status, out, err = run("match", *arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert words in err


def test_a_stack_is_matched_as_a_whole(run):
    result = json.loads(run("match", THIN.with_name("stacked-2g4.json"), "--network", "quarter-wave", "--json")[1])
    assert result["model"] == "fullwave"
