"""Each file holds the circuit of sweep_files.py, which is the source of every expected value."""

import numpy as np
import pytest

from patchband import InputError, api
from sweep_files import (
    CSV,
    DB,
    DEG,
    GHZ,
    MAG,
    MHZ,
    RI,
    VSWR,
    WITH_PHASE,
    WITHOUT_PHASE,
    ZERO,
    F,
    S,
    Z,
    assert_is_the_circuit,
    codes,
    read,
    rows,
    table,
)


@pytest.mark.parametrize("name", [*WITH_PHASE, *WITHOUT_PHASE])
def test_each_writer_gives_the_circuit(name):
    result = read((WITH_PHASE | WITHOUT_PHASE)[name])
    assert_is_the_circuit(result, has_phase=name in WITH_PHASE)
    assert codes(result) == set()
    assert result["minimum_hz"] == F[np.argmin(MAG)]


@pytest.mark.parametrize("name", [*WITH_PHASE, *WITHOUT_PHASE])
@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.upper(),
        lambda text: text.replace(" ", "\N{NO-BREAK SPACE}"),
        lambda text: text.lower().replace("\n", "\r"),
        lambda text: ("Müller's patch, 23 °C\n\n" + text + "\n\n").replace("\n", "\r\n").encode("utf-16"),
    ],
)
def test_saving_again_changes_nothing(name, save):
    assert_is_the_circuit(read(save((WITH_PHASE | WITHOUT_PHASE)[name])), has_phase=name in WITH_PHASE)


@pytest.mark.parametrize(
    "columns",
    [RI, (DB, DEG), (MAG, DEG), (MAG, np.angle(S)), (Z.real, Z.imag), (DB,), (MAG,), (VSWR,), (-DB,), (DB, ZERO)],
)
def test_without_headings_the_guess_is_right_and_reported(columns):
    result = read(table(" ", MHZ, *columns))
    assert_is_the_circuit(result, has_phase=len(columns) == 2 and bool(columns[1].any()))
    assert {"format-guessed", "unit-guessed"} <= codes(result)


def test_corrections_override_the_file_and_silence_the_guesses():
    text = table(";", ZERO + 7, F / 1e3, np.angle(S), MAG)
    result = read(text, columns="2,4,3", unit="kHz", format="MA", angle="rad")
    assert_is_the_circuit(result)
    assert codes(result) == set()
    assert result["understood"]["columns"] == [2, 4, 3]


def test_a_reference_comes_from_the_user_or_the_settings():
    s75 = (Z - 75) / (Z + 75)
    text = "Freq (Hz),Re,Im\n" + table(",", F, s75.real, s75.imag)
    assert not read(text)["understood"]["reference_stated"]
    for result in read(text, reference_ohm="75 ohm"), read("System impedance: 75 Ohm\n" + text):
        assert_is_the_circuit(result)
        assert result["reference_ohm"] == 75


@pytest.mark.parametrize(
    "text",
    [
        "".join(
            f'#Parameters = {{l={n}}}\n#"Frequency / GHz"\t"S1,1 [dB]"\n' + table("\t", GHZ, DB / n) for n in (2, 1)
        ),
        "L [mm],Freq [GHz],dB(S(1,1))\n" + "".join(table(",", n + ZERO, GHZ, DB / n) for n in (2, 1)),
    ],
)
def test_a_parameter_study_is_offered_sweep_by_sweep(text):
    assert "several-sweeps" in codes(read(text))
    assert_is_the_circuit(read(text, block=2), has_phase=False)


def test_the_reflection_is_found_after_a_transmission():
    text = "".join(f"Frequency / GHz   S{n},1/abs,dB\n" + table(" ", GHZ, DB / n) for n in (2, 1))
    assert_is_the_circuit(read(text), has_phase=False)


def test_several_traces_are_reported():
    assert codes(read("f/GHz,a [dB],b [dB]\n" + table(",", GHZ, DB, DB / 2))) == {"several-traces"}


def test_a_comma_that_may_group_thousands_is_reported_and_can_be_settled():
    text = "Freq (MHz)\tS11 (dB)\n" + rows("{:,.0f}\t{}", MHZ, DB)
    assert codes(read(text)) == {"decimal-guessed"}
    assert_is_the_circuit(read(text), has_phase=False)
    assert codes(read(text, decimal="point")) == set()


def test_start_and_stop_are_in_file_order():
    result = read("Freq (Hz),S11 (dB)\n" + table(",", F[::-1], DB[::-1]))
    assert [result[key] for key in ("start_hz", "stop_hz", "lowest_hz", "highest_hz")] == [2.6e9, 2.3e9, 2.3e9, 2.6e9]


def with_line(text, number, line):
    lines = text.split("\n")
    lines[number - 1] = line
    return "\n".join(lines)


@pytest.mark.parametrize("number", [2, 3, 8, 14])
@pytest.mark.parametrize(
    "line", ["2.4,-3", "2.4,,5", "2.4,-3x,5", "x.4,-3,5", "2.4,#REF!,5", "2.4,nan,5", "2.4,-3,5,6"]
)
def test_a_damaged_row_is_refused_with_its_line(number, line):
    with pytest.raises(InputError, match=f"Line {number}:"):
        read(with_line(CSV, number, line))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (with_line(CSV, 6, "overload"), "Line 6: “overload” stands among the rows"),
        (with_line(CSV.replace(",", ";"), 6, "2.4;-10.937.401;5"), "Line 6: .* thousands separators"),
        (table(",", GHZ + 0.001, DB).replace(".", ","), "both the decimals and the columns"),
        ("Freq (Hz),S21 (dB)\n" + table(",", F, DB), "No column holds a reflection.*S21"),
        ("Freq (Hz),Gain (dBi)\n" + table(",", F, DB), "No column holds a reflection"),
        ("Time (ns),S11 (dB)\n" + table(",", GHZ, DB), "no column is headed as a frequency"),
        ("Freq (Hz),re(Z11)\n" + table(",", F, Z.real), "half of a complex value"),
        ("Freq (Hz),S11 (dB)\n" + rows("{},", F), "Line 2: .* not a frequency followed by a value"),
        ("Freq (Hz),S11 (dB),S21 (dB)\n" + rows("{},,{}", F, DB), "Column 2, .* is empty"),
        ("Freq (GHz),S11 (dB)\n" + table(",", F, DB), "Line 2: .* Is the unit right"),
        (WITH_PHASE["CITI segment"][:-60], "Line 8: this list never ends"),
        ("Dear colleague,\nhere is the sweep.", "no rows of numbers"),
        ('{"format": 1}', "design file or other JSON"),
    ],
)
def test_what_is_no_reflection_sweep_is_refused_with_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize("line", ["#DIV/0!,-3", "2.3,", ",-3"])
def test_a_first_row_with_one_good_cell_is_not_taken_for_a_title(line):
    with pytest.raises(InputError, match="Line 2:"):
        read(with_line("Freq (GHz),S11 (dB)\n" + table(",", GHZ, DB), 2, line))


def test_a_line_with_a_number_next_to_the_rows_is_reported():
    assert codes(read(CSV + "mean,-5.5,\n")) == {"line-skipped"}


def test_typographic_signs_and_full_width_digits():
    assert_is_the_circuit(read(CSV.replace("-", "−").replace("2", "２")))


def test_a_refused_file_still_shows_its_columns():
    contents = api.call("files.sweep_contents", {"text": "Freq (Hz),S21 (dB)\n" + table(",", F, DB)})
    assert contents["understood"]["titles"] == ["Freq (Hz)", "S21 (dB)"]
    assert contents["opening"][0] == {"line": 1, "text": "Freq (Hz),S21 (dB)"}


def test_a_trace_titled_as_a_transmission_is_doubted():
    text = '"S21 Log Mag"\n"Frequency (Hz)","dB"\n' + table(",", F, DB)
    assert codes(read(text)) == {"maybe-transmission"}
    assert codes(read(text.replace("S21", "S11"))) == set()


def test_a_squared_magnitude_does_not_pass_for_a_magnitude():
    with pytest.raises(InputError, match="No column holds a reflection"):
        read("Frequency (MHz),|S11|^2\n" + table(",", MHZ, MAG**2))
