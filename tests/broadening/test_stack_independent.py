"""An optimised stacked patch against openEMS, and against the 18 % that the paper quotes."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from patchband import api
from patchband.broadening.response import response
from patchband.design import design_from_dict, design_to_dict
from reference_cases import reference_design, reference_sweep

FOLDER = Path(__file__).parents[1] / "data" / "broadened"
EXAMPLE = Path(__file__).parents[2] / "examples" / "stacked-2g4.json"
NAME = "stacked-2g4"


def test_openems_confirms_more_than_18_per_cent():
    band = reference_sweep(NAME, FOLDER).band(near=2.4e9)
    assert not band.clipped
    assert band.low < 2.4e9 * (1 - 0.09) and band.high > 2.4e9 * (1 + 0.09)


def test_fullwave_puts_the_edges_where_openems_does():
    theirs = reference_sweep(NAME, FOLDER)
    ours = response(reference_design(NAME, FOLDER), "fullwave", theirs.frequency)
    assert (ours.band().low, ours.band().high) == pytest.approx((theirs.band().low, theirs.band().high), rel=0.005)
    assert np.abs(ours.reflection() - theirs.reflection()).max() < 0.1


def test_the_example_is_the_confirmed_design():
    assert replace(design_from_dict(json.loads(EXAMPLE.read_text())), name="") == reference_design(NAME, FOLDER)


def test_the_optimiser_finds_as_wide_a_band_from_a_plain_patch():
    confirmed = reference_design(NAME, FOLDER)
    plain = replace(confirmed, layers=confirmed.layers[:1], patches=confirmed.patches[:1]).with_patch(length=0.037)
    request = {"design": design_to_dict(plain), "frequency_hz": 2.4e9, "kind": "stacked"}
    assert api.call("broadening.optimise", request)["covered"] > 0.97 * reference_sweep(NAME, FOLDER).band().fraction
