"""The design file: what it means, that it survives a round trip, and what it refuses."""

import copy
from dataclasses import replace

import pytest

from patchband import InputError
from patchband.design import design_from_dict, design_to_dict

PLAIN = {
    "format": 1,
    "layers": [{"thickness_mm": 2.5, "permittivity": 2.55, "loss_tangent": 0.001}],
    "patches": [{"width_mm": 46, "length_mm": 31}],
    "feed": {"type": "probe", "x_mm": 0, "y_mm": -6.5, "radius_mm": 0.635},
}
FULL = {
    "format": 1,
    "name": "贴片 <b>",
    "layers": [*PLAIN["layers"], {"thickness_mm": 5, "permittivity": 1, "loss_tangent": 0}],
    "patches": [*PLAIN["patches"], {"width_mm": 50, "length_mm": 40, "x_mm": 1, "y_mm": -2, "layer": 1}],
    "conductivity_s_per_m": None,
    "metal_thickness_mm": 0.018,
    "roughness_mm": 0.001,
    "reference_ohm": 75,
    "feed": {"type": "line", "width_mm": 3, "inset_mm": 9, "gap_mm": 1},
    "stub": {"width_mm": 2, "length_mm": 20, "x_mm": 3, "end": "short"},
    "network": {
        "kind": "custom",
        "board": PLAIN["layers"][0],
        "elements": [{"type": "open-stub", "width_mm": 2, "length_mm": 11}],
    },
}


def edited(data, path, value):
    data = copy.deepcopy(data)
    *parents, last = (int(key) if key.isdigit() else key for key in path.split("."))
    part = data
    for key in parents:
        part = part[key]
    part[last] = value
    return data


@pytest.mark.parametrize("data", [PLAIN, FULL])
def test_round_trip(data):
    assert design_to_dict(design_from_dict(data)) == data


def test_absent_conductivity_is_copper_and_null_is_perfect():
    assert design_from_dict(PLAIN).conductivity == 5.8e7
    assert design_from_dict(FULL).conductivity is None


def test_absent_metal_thickness_is_one_ounce_foil_unless_the_conductor_is_perfect():
    assert design_from_dict(PLAIN).metal_thickness == 35e-6
    assert design_from_dict(PLAIN | {"conductivity_s_per_m": None}).metal_thickness == 0


def test_letter_case_units_and_decimal_commas_change_nothing():
    typed = PLAIN | {
        "patches": [{"Width_MM": "4.6 cm", "LENGTH_mm": "31,0"}],
        "feed": PLAIN["feed"] | {"type": "Probe"},
    }
    assert design_to_dict(design_from_dict(typed)) == PLAIN


def test_layers_under_the_patch_combine_as_capacitors_in_series():
    layers = [{"thickness_mm": 1, "permittivity": 1}, {"thickness_mm": 1, "permittivity": 4, "loss_tangent": 0.02}]
    substrate = design_from_dict(edited(PLAIN | {"layers": layers}, "patches.0.layer", 1)).substrate
    assert (substrate.thickness, substrate.permittivity, substrate.loss_tangent) == pytest.approx((2e-3, 1.6, 0.004))


@pytest.mark.parametrize(
    ("data", "path", "value", "cause"),
    [
        (PLAIN, "format", 2, "reads format 1"),
        (PLAIN, "layers", [], "1 to 8"),
        (PLAIN, "layers", {}, "list"),
        (PLAIN, "layers.0.permittivity", 0.5, "1 to 100"),
        (PLAIN, "layers.0.thickness_mm", -1, "allowed range"),
        (PLAIN, "layers.0.loss_tanget", 0.02, "Did you mean loss_tangent"),
        (PLAIN, "patches.0.length_mm", "long", "not a number"),
        (PLAIN, "patches.0.x_mm", 1, "origin"),
        (PLAIN, "patches.0.layer", 1, "no layer 1"),
        (PLAIN, "feed", "probe", "JSON object"),
        (PLAIN, "feed.type", "slot", "probe, line"),
        (PLAIN, "feed.y_mm", -15.4, "under the patch"),
        (PLAIN, "feed.radius_mm", 9, "too thick"),
        (PLAIN, "feed.coax_radius_mm", 0.5, "outer radius"),
        (PLAIN, "name", "x" * 201, "200 characters"),
        (FULL, "feed.width_mm", 46, "narrower"),
        (FULL, "feed.inset_mm", 16, "15.5 mm"),
        (FULL, "feed.gap_mm", 0, "needs a gap"),
        (FULL, "stub.x_mm", 23, "allowed range"),
        (FULL, "network.elements.0.type", "coil", "open-stub"),
    ],
)
def test_refusals_name_the_field_and_the_cause(data, path, value, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        design_from_dict(edited(data, path, value))
    assert refusal.value.field == path


def test_patches_on_one_layer_must_not_touch():
    with pytest.raises(InputError, match="touch"):
        design_from_dict(edited(FULL, "patches.1.layer", 0))


def test_no_patch_may_lie_across_the_feed_line():
    patches = [*PLAIN["patches"], {"width_mm": 46, "length_mm": 31, "y_mm": -35}]
    with pytest.raises(InputError, match="in the way of the feed line"):
        design_from_dict(PLAIN | {"patches": patches, "feed": FULL["feed"]})


def test_a_design_cannot_be_changed_into_an_impossible_one():
    design = design_from_dict(PLAIN)
    with pytest.raises(InputError, match="under the patch"):
        design.with_patch(length=0.01)
    with pytest.raises(InputError, match="reference_ohm"):
        replace(design, reference_impedance=0.0)
