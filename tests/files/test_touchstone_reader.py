"""Files written by the rules of the Touchstone specification from the circuit of sweep_files.py, or by scikit-rf."""

import numpy as np
import pytest
import skrf

from patchband import InputError
from sweep_files import (
    DB,
    DEG,
    GHZ,
    MAG,
    MHZ,
    OTHER,
    RI,
    TOUCHSTONE,
    ZERO,
    F,
    Z,
    assert_is_the_circuit,
    codes,
    read,
    rows,
    table,
)

Y = 1 / Z
S75 = (Z - 75) / (Z + 75)
TWO_PORT = (GHZ, *RI, *OTHER, *OTHER, S75.real, S75.imag)
VERSION_2 = "[Version] 2.0\n# GHz {} RI\n[Number of Ports] {}\n[Number of Frequencies] 13\n{}[Network Data]\n"
PORT_Z = np.linspace(40, 70, 13)
PORT_S = (Z - PORT_Z) / (Z + PORT_Z)

SOUND = {
    "indented, no space, R 50.0": "  #mhz  db s  R 50.0 ! options\n" + table("\t", MHZ, DB, DEG),
    "75 ohms": "# Hz S RI R 75\n" + table(" ", F, S75.real, S75.imag),
    "version 1 Z is normalised": "# Hz Z RI R 75\n" + table(" ", F, Z.real / 75, Z.imag / 75),
    "version 1 Y is normalised": "# Hz Y RI R 75\n" + table(" ", F, Y.real * 75, Y.imag * 75),
    "version 2 Z is not": VERSION_2.format("Z", 1, "[Reference]\n20\n") + table(" ", GHZ, Z.real, Z.imag),
    "version 2 Y is not": VERSION_2.format("Y", 1, "") + table(" ", GHZ, Y.real, Y.imag) + "[End]\n",
    "information": VERSION_2.format("S", 1, "[Begin Information]\n[Maker] 1 2 3\n[End Information]\n")
    + table(" ", GHZ, *RI),
    "comments after rows": "# GHz S RI\n" + rows("{} {} {} ! 1 2", GHZ, *RI),
    "frequency on its own line": "# GHz S RI\n" + rows("{}\n {} {}", GHZ, *RI),
    "wrapped in pairs": "# GHz S RI\n" + rows("{} {} {} {} {}\n{} {} {} {}", *TWO_PORT),
    "wrapped in threes": "# GHz S RI\n" + rows("{} {} {}\n{} {} {}\n{} {} {}", *TWO_PORT),
    "noise block": "# GHz S RI\n" + table(" ", *TWO_PORT) + "! noise\n" + table(" ", GHZ, *OTHER, *OTHER) * 2,
    "version 2 noise": VERSION_2.format("S", 2, "") + table(" ", *TWO_PORT) + "[Noise Data]\n2 1 1 1 1\n[End]",
    "Fortran exponents": "# GHz S RI\n" + rows("{:E} {:E} {:E}", GHZ, *RI).replace("E", "D"),
    "bare headings and END": "# GHz S RI\nfreq ReS11 ImS11\n" + table(" ", GHZ, *RI) + "END\n",
    "decimal commas": TOUCHSTONE.replace(".", ","),
    "from a spreadsheet": "#,GHz,S,RI,R,50\n" + rows("{},{},{},,,", GHZ, *RI),
    "from a German spreadsheet": "#;GHz;S;RI;R;50\n" + rows("{};{};{};;;", GHZ, *RI).replace(".", ","),
}


@pytest.mark.parametrize("name", SOUND)
def test_each_layout_gives_the_circuit(name):
    result = read(SOUND[name])
    assert_is_the_circuit(result)
    assert codes(result) == set()


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("#\n" + table(" ", GHZ, MAG, DEG), "defaults-used"),
        ("# GHz S RI\n" + table(" ", GHZ, *RI, *OTHER), "extra-columns"),
        ("# GHz S RI\n" + table(" ", *(np.roll(column, 3) for column in TWO_PORT)), "unordered"),
        ("# GHz S RI\n" + table(" ", GHZ, *[ZERO] * 6, *RI), "port-empty"),
        (
            "# GHz S RI\n"
            + rows("{} {} {}\n! Gamma 0 1\n! Port Impedance{} 0\n", GHZ, PORT_S.real, PORT_S.imag, PORT_Z),
            "reference-in-comments",
        ),
        ("# GHz S RI R 50\n" + rows("{} {} {}\n! Port Impedance {} 0", GHZ, *RI, PORT_Z), "reference-conflict"),
    ],
)
def test_an_oddity_is_read_and_reported(text, code):
    result = read(text)
    assert_is_the_circuit(result)
    assert codes(result) == {code}


@pytest.mark.parametrize(
    "text",
    [
        "# GHz S RI R 50 75\n" + table(" ", *TWO_PORT),
        VERSION_2.format("S", 2, "[Reference] 50\n75\n[Matrix Format] Lower\n")
        + table(" ", GHZ, *RI, *OTHER, S75.real, S75.imag),
    ],
)
def test_each_port_has_its_own_reference(text):
    result = read(text, port=2)
    assert_is_the_circuit(result)
    assert result["reference_ohm"] == 75


@pytest.mark.parametrize("ports", [1, 2, 3, 5])
@pytest.mark.parametrize("form", ["ri", "ma", "db"])
def test_any_port_of_a_file_by_scikit_rf(ports, form):
    s = np.random.default_rng(ports).uniform(-0.3, 0.3, (13, ports, ports, 2)) @ [1, 1j]
    text = skrf.Network(f=F, f_unit="hz", s=s, name="n").write_touchstone(return_string=True, form=form)
    np.testing.assert_allclose(read(text, port=ports)["trace"]["magnitude"], abs(s[:, -1, -1]))


@pytest.mark.parametrize("parameter", ["z", "y"])
def test_a_two_port_matrix_is_terminated_as_scikit_rf_does(parameter):
    s = np.random.default_rng(1).uniform(-0.4, 0.4, (13, 2, 2, 2)) @ [1, 1j]
    matrix = getattr(skrf.Network(f=F, f_unit="hz", s=s, z0=[50, 75]), parameter)
    numbers = np.ascontiguousarray(matrix).view(float).reshape(13, -1).T
    text = VERSION_2.format(parameter, 2, "[Reference] 50 75\n") + table(" ", GHZ, *numbers)
    np.testing.assert_allclose(read(text, port=2)["trace"]["magnitude"], abs(s[:, 1, 1]), 1e-6)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (TOUCHSTONE.replace("RI", "RJ"), "Line 2: “RJ” has no place"),
        (TOUCHSTONE.replace("R 50", "R -50"), "Line 2: .* cannot be a reference"),
        (TOUCHSTONE.replace(" S ", " H "), "Line 2: hybrid"),
        (TOUCHSTONE.replace("\n2.4 ", "\n"), "Line 7: this row has 2 values"),
        (TOUCHSTONE.replace("\n2.3 ", "\n"), "Line 3: this row has 2 values"),
        (TOUCHSTONE.replace("\n2.4 ", " 2.4 "), "Line 6: this row has 6 values"),
        (TOUCHSTONE.replace("\n2.4 ", "\n2.4x "), "Line 7: “2.4x” is not a number"),
        (TOUCHSTONE.replace("\n2.4 ", "\n-2.4 "), "Line 7: -2.4 GHz cannot be a frequency"),
        (TOUCHSTONE + "# MHz S DB R 50\n2700 -1 5\n", "Line 16: a second option line"),
        ("# GHz S RI\n" + table(" ", *TWO_PORT) + "2.7 0.1 0.1 0.1 0.1", "Line 15: this row has 5 values"),
        (VERSION_2.format("S", 1, "") + "2 0.1 0.1\n", "Line 6: .* after 1 points, but the file announces 13"),
        ("# GHz S RI\n" + table(" ", GHZ, ZERO, ZERO, *RI, *[ZERO] * 4), "port 1 is empty"),
        ("# GHz S RI\n! nothing\n", "no data follow"),
    ],
)
def test_damage_is_refused_with_line_and_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_a_scalar_analyser_has_no_phase_or_writes_zeros():
    assert_is_the_circuit(read("# GHz S DB R 50\n" + table(" ", GHZ, DB)), has_phase=False)
    padded = "# GHz S DB R 50\n" + table(" ", GHZ, DB, ZERO)
    assert codes(read(padded)) == {"phase-zero"}
    assert_is_the_circuit(read(padded, columns=[1, 2]), has_phase=False)


def test_a_missing_port_is_refused():
    with pytest.raises(InputError, match="no port 2"):
        read(TOUCHSTONE, port=2)


@pytest.mark.parametrize("separator", ["\t", ",", ";", ", ", "\N{NO-BREAK SPACE}"])
def test_a_spreadsheet_may_change_the_separators_of_comments_and_keywords(separator):
    commented = "# GHZ S RI\n" + rows("{} {} {}\n! Port Impedance {} 0", GHZ, PORT_S.real, PORT_S.imag, PORT_Z)
    for text in (commented, SOUND["version 2 Y is not"]):
        assert_is_the_circuit(read(text.replace(" ", separator)))


@pytest.mark.parametrize(("parameter", "values"), [("Z", Z), ("Y", Y)])
def test_ohms_that_should_have_been_normalised_are_doubted_and_can_be_corrected(parameter, values):
    text = f"# Hz {parameter} RI R 50\n" + table(" ", F, values.real, values.imag)
    assert codes(read(text)) == {"maybe-unnormalised"}
    assert_is_the_circuit(read(text, reference_ohm=1))


def test_a_reference_of_zero_is_reported():
    result = read(TOUCHSTONE.replace("R 50", "R 0"))
    assert (codes(result), result["understood"]["reference_stated"]) == ({"reference-zero"}, False)
