"""Time openEMS on a probe-fed design of one or more patches: `openems_sweep.py DESIGN START_HZ STOP_HZ`.

Run it with the Python that has Debian's python3-openems. The last line printed is JSON: the seconds taken and the
frequency of peak resistance, which shows that the mesh is no finer than the comparison needs.
"""

import json
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

np.float, np.int = float, int  # noqa: NPY001 (the bindings predate their removal)
from CSXCAD import ContinuousStructure  # noqa: E402
from CSXCAD.SmoothMeshLines import SmoothMeshLines  # noqa: E402
from openEMS import openEMS  # noqa: E402

POINTS = 241
GROWTH = 1.4


def lateral_lines(sides, probe, radius, fine, coarse, wavelength):
    """Thirds at each metal edge, one cell of the probe's size on each side of it, then out to the absorber."""
    pin_cell = radius / 0.2
    fixed = [probe - pin_cell, probe, probe + pin_cell]
    for side in set(sides):
        fixed += [sign * (side / 2 + offset) for sign in (-1, 1) for offset in (-fine / 3, 2 * fine / 3)]
    inside = SmoothMeshLines(fixed, coarse, GROWTH)
    return with_absorber(
        SmoothMeshLines([*inside, *np.array([-1, 1]) * (inside[-1] + wavelength / 4)], 2 * coarse, GROWTH)
    )


def with_absorber(lines, below=True):
    steps = (lines[-1] - lines[-2]) * np.arange(1, 9)
    return np.concatenate([lines[0] - steps[::-1] if below else [], lines, lines[-1] + steps])


def simulate(design, frequency, folder):
    layers, patches, feed = design["layers"], design["patches"], design["feed"]
    wavelength = 299.792458e9 / frequency.mean()
    guided = wavelength / max(layer["permittivity"] for layer in layers) ** 0.5
    fine, coarse = guided / 150, guided / 48
    tops = np.cumsum([layer["thickness_mm"] for layer in layers])
    x = lateral_lines([p["width_mm"] for p in patches], feed["x_mm"], feed["radius_mm"], fine, coarse, wavelength)
    y = lateral_lines([p["length_mm"] for p in patches], feed["y_mm"], feed["radius_mm"], fine, coarse, wavelength)
    near_metal = [top + offset for top in tops for offset in (-fine, 0, fine)]
    z = with_absorber(SmoothMeshLines([0, *near_metal, tops[-1] + wavelength / 4], 2 * coarse, GROWTH), below=False)

    model, solver = ContinuousStructure(), openEMS(EndCriteria=1e-5)
    solver.SetCSX(model)
    solver.SetGaussExcite(frequency.mean(), frequency.mean() / 2)
    solver.SetBoundaryCond(["PML_8", "PML_8", "PML_8", "PML_8", "PEC", "PML_8"])
    model.GetGrid().SetDeltaUnit(1e-3)
    for name, lines in {"x": x, "y": y, "z": z}.items():
        model.GetGrid().SetLines(name, lines)
    for number, (layer, top) in enumerate(zip(layers, tops, strict=True)):
        conductivity = layer["loss_tangent"] * layer["permittivity"] / (60e-3 * wavelength)
        material = model.AddMaterial(f"dielectric{number}", epsilon=layer["permittivity"], kappa=float(conductivity))
        material.AddBox([x[0], y[0], top - layer["thickness_mm"]], [x[-1], y[-1], top])
    metal = model.AddMetal("patches")
    for patch in patches:
        corner, height = np.array([patch["width_mm"], patch["length_mm"]]) / 2, tops[patch.get("layer", 0)]
        metal.AddBox([*-corner, height], [*corner, height], priority=2)
    pin = [feed["x_mm"], feed["y_mm"]]
    port = solver.AddLumpedPort(1, 50, [*pin, 0], [*pin, tops[0]], "z", 1.0, priority=1)
    solver.Run(folder, verbose=0)
    port.CalcPort(folder, frequency)
    return port.uf_tot / port.if_tot


if __name__ == "__main__":
    frequencies = np.linspace(float(sys.argv[2]), float(sys.argv[3]), POINTS)
    antenna = json.loads(Path(sys.argv[1]).read_text())
    with tempfile.TemporaryDirectory() as scratch:
        began = time.perf_counter()
        impedance = simulate(antenna, frequencies, scratch)
        seconds = time.perf_counter() - began
    print(json.dumps({"seconds": seconds, "peak_hz": frequencies[np.argmax(impedance.real)]}), flush=True)
