"""Whatever happens to a file, the outcome is a result or a refusal. Warnings count as failures."""

import base64
import json
import random
from contextlib import suppress

import numpy as np
import pytest

from patchband import InputError, api
from patchband.files.text import MOST_BYTES
from patchband.sweep import MOST_POINTS
from reference_cases import FOLDER
from sweep_files import TOUCHSTONE, WITH_PHASE, WITHOUT_PHASE, read, table

SCRAPS = [
    b"\n",
    b",",
    b";",
    b" ",
    b'"',
    b"#",
    b"!",
    b"[",
    b"{",
    b"e999",
    b"-",
    b"nan",
    b"inf",
    b"1e308",
    b"\xff",
    b"0",
    b".",
]
FILES = {
    **WITH_PHASE,
    **WITHOUT_PHASE,
    "version 2": "[Version] 2.0\n# GHz Z RI R 50\n[Number of Ports] 2\n[Reference] 50 75\n[Matrix Format] Upper\n"
    "[Network Data]\n1 50 1 2 3 60 4\n2 51 1 2 3 61 4\n[End]\n",
    "port impedances": "# GHz S MA\n1 .5 10\n! Port Impedance 40 0\n2 .4 20\n! Port Impedance 45 1\n",
    "design": (FOLDER / "stacked-air.json").read_text(),
}


def damaged(data, chance):
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(min(len(data), chance.choice([150, 10_000])) + 1)
        cut = chance.choice([0, 0, 1, 1, 3, 12, 40, 400])
        put = chance.choice(
            [b"", chance.choice(SCRAPS), chance.choice(SCRAPS), chance.randbytes(1), data[at // 2 : at]]
        )
        data = data[:at] + put + data[at + cut :]
    return data


@pytest.mark.parametrize("name", FILES)
def test_random_damage_never_crashes(name):
    chance = random.Random(name)
    for _ in range(40):
        request = {"base64": base64.b64encode(damaged(FILES[name].encode(), chance)).decode()}
        for operation in "files.identify", "files.open_sweep":
            with suppress(InputError):
                json.dumps(api.call(operation, request), allow_nan=False)


def test_the_size_limit():
    with pytest.raises(InputError, match="20 MB"):
        read(TOUCHSTONE.ljust(MOST_BYTES + 1))


@pytest.mark.parametrize(("header", "separator"), [("# Hz S DB R 50\n", " "), ("Freq (Hz),dB,deg\n", ",")])
def test_the_point_limit_and_thinning_keeps_a_dip_of_one_point(header, separator):
    level = np.full(MOST_POINTS, -1.5)
    level[123_456] = -30
    text = header + table(separator, 1e9 + np.arange(MOST_POINTS), level, 10 * level)
    trace = read(text, most_points=1000)["trace"]
    assert len(trace["magnitude"]) <= 1000
    assert trace["frequency_hz"][np.argmin(trace["magnitude"])] == 1e9 + 123_456
    with pytest.raises(InputError, match="200,000 points"):
        read(text + table(separator, [2e9], [-1.5], [0]))
