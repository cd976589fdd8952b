"""Designs that between them hold every kind of part, and a way to export them."""

import base64

from patchband import api

FR4 = {"thickness_mm": 1.6, "permittivity": 4.4, "loss_tangent": 0.02}
PTFE = {"thickness_mm": 0.8, "permittivity": 2.2, "loss_tangent": 0.001}
AIR = {"thickness_mm": 6, "permittivity": 1}
FOAM = {"thickness_mm": 4, "permittivity": 1.07, "loss_tangent": 0.001}
PATCH = {"width_mm": 38, "length_mm": 28}
PROBE = {"type": "probe", "x_mm": 2, "y_mm": -7, "radius_mm": 0.635}
INSET = {"type": "line", "width_mm": 3, "inset_mm": 9, "gap_mm": 1}
EDGE = {"type": "line", "width_mm": 3}
STUBS = {
    "kind": "double-stub",
    "board": PTFE,
    "elements": [
        {"type": "line", "width_mm": 2.4, "length_mm": 12},
        {"type": "open-stub", "width_mm": 2.4, "length_mm": 17},
        {"type": "line", "width_mm": 1.2, "length_mm": 20},
        {"type": "short-stub", "width_mm": 2, "length_mm": 9},
    ],
}
TRANSFORMER = {"kind": "quarter-wave", "board": FR4, "elements": [{"type": "line", "width_mm": 0.5, "length_mm": 18}]}


def design(layers=(FR4,), patches=(PATCH,), feed=PROBE, **more):
    return {"format": 1, "layers": list(layers), "patches": list(patches), "feed": feed, **more}


DESIGNS = {
    "probe": design(),
    "inset": design(feed=INSET),
    "edge": design(feed=EDGE),
    "parasitic": design(patches=[PATCH, *({"width_mm": 36, "length_mm": 27, "y_mm": y} for y in (29, -29))]),
    "stacked": design([FR4, FOAM, PTFE], [PATCH, {"width_mm": 48, "length_mm": 44, "layer": 2}]),
    "inverted": design([FR4, AIR, PTFE], [PATCH, {"width_mm": 48, "length_mm": 44, "x_mm": 3, "layer": 1}]),
    "air": design([AIR], [{"width_mm": 60, "length_mm": 54}]),
    "covered": design([FR4, PTFE]),
    "shorted": design(stub={"width_mm": 2, "length_mm": 15, "x_mm": 5, "end": "short"}),
    "stubs": design(network=STUBS),
    "transformer": design(feed=EDGE, network=TRANSFORMER),
    "edge-stubs": design(feed=EDGE, network=STUBS),
    "large": design([AIR], [{"width_mm": 400, "length_mm": 320}]),
}

# The models take this, but its probe would have to pass through the lower patch.
PIERCED = design([FR4, FR4], [PATCH | {"layer": 1}, PATCH])

HOSTILE_NAME = '=cmd|"x" <script>alert(1)</script> $a$ ${V} %*\\) 贴片\r\n# GHz Z\x00;+1 ../up'


def export(operation, **request):
    """The files of an operation, by name."""
    result = api.call(f"export.{operation}", request)
    return {file["name"]: base64.b64decode(file["base64"]) for file in result["files"]}


def only(files):
    (content,) = files.values()
    return content
