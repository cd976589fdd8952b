"""Every way of saving a design must give what the json module reads from the clean file."""

import base64
import json

import pytest

from patchband import InputError, api
from patchband.design import design_from_dict, design_to_dict
from sweep_files import CSV, TOUCHSTONE, WITH_PHASE

CLEAN = """{"format": 1, "name": "NAME",
 "layers": [{"thickness_mm": 1.6, "permittivity": 4.4}],
 "patches": [{"width_mm": 38, "length_mm": 29}],
 "conductivity_s_per_m": null,
 "feed": {"type": "probe", "x_mm": 0, "y_mm": -6.5}}
"""


def identify(content):
    data = content.encode() if isinstance(content, str) else content
    return api.call("files.identify", {"base64": base64.b64encode(data).decode()})


def expected(text=CLEAN):
    return design_to_dict(design_from_dict(json.loads(text)))


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *(("贴片 Größe", e) for e in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be")),
        ("Größe 5 µm, 20 °C", "cp1252"),
        ("贴片天线", "gbk"),
        ("Антенна", "cp1251"),
        ("パッチ", "shift_jis"),
    ],
)
def test_encodings(name, encoding):
    text = CLEAN.replace("NAME", name)
    result = identify(text.replace("\n", "\r\n").encode(encoding))
    assert result["design"] == expected(text)
    assert bool(result["warnings"]) == (not encoding.startswith("utf"))


@pytest.mark.parametrize(
    "text",
    [
        "My patch {rev B}\n\n" + CLEAN + "\nSent from the lab\x1a",
        "```json\n" + CLEAN + "```",
        CLEAN.upper(),
        CLEAN.replace("\n", " // note\r"),
        CLEAN.replace("}]", ",},]"),
        CLEAN.replace('"', "'"),
        CLEAN.replace('"format"', "“format”"),
        CLEAN.replace("1.6", "1,6 mm").replace("4.4", "4,4"),
    ],
)
def test_liberties_of_hand_editing(text):
    assert identify(text)["design"] == expected()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CLEAN.replace('"x_mm"', '"Y_mm"'), "Line 5: the key “y_mm” is given twice"),
        (CLEAN.replace("4.4", "NaN"), "layers.0.permittivity: “NaN” is not a number"),
        (CLEAN.replace("4.4", "1e999"), "permittivity: .* outside"),
        (CLEAN.replace("29}],", "29}]"), "Line 4: expected “,”"),
        (CLEAN[:-4], "Line 5: .* cut short"),
        (CLEAN.replace('"probe"', '"probe'), "Line 5"),
        (CLEAN.replace("NAME", r"C:\x"), "Line 1: a backslash"),
        (CLEAN.replace("NAME", r"\ud800"), "Line 1: a backslash"),
        (CLEAN + CLEAN, "Line 6: there is more"),
        ('{"layers": ' + "[" * 100_000, "nested too deeply"),
        (CLEAN + " " * 2**20, "limit of 1 MB"),
        (CLEAN.replace("38", "3\0"), "Line 3 holds binary data"),
        (CLEAN.encode("utf-16")[:-1], "not valid UTF-16"),
        (b"PK\x03\x04", "spreadsheet"),
        (" \n", "empty"),
    ],
    ids=lambda value: ascii(value[-20:]),
)
def test_refusals_name_the_cause(content, cause):
    with pytest.raises(InputError, match=cause):
        identify(content)


@pytest.mark.parametrize("text", [TOUCHSTONE, CSV, WITH_PHASE["CST"], '! {"format": 1}\n' + TOUCHSTONE])
def test_a_sweep_is_told_from_a_design(text):
    assert identify(text) == {"kind": "sweep"}
