"""Designs and checks that the broadening tests share."""

import numpy as np

from patchband import api
from patchband.broadening.response import response
from patchband.design import design_from_dict
from patchband.sweep import vswr

PTFE = {"thickness_mm": 1.575, "permittivity": 2.2, "loss_tangent": 0.0009}
FR4 = {"thickness_mm": 1.6, "permittivity": 4.4, "loss_tangent": 0.02}


def plain_design(substrate, frequency=2.4e9, **more):
    return api.call("synthesis.design", {"frequency_hz": frequency, "substrate": substrate, **more})["design"]


def worst_vswr(option, low, high):
    """Solved again from the design file alone, at other frequencies than any search used."""
    design = design_from_dict(option["design"])
    sweep = response(design, option["model"], np.linspace(low, high, 203))
    return float(vswr(np.abs(sweep.reflection(design.reference_impedance))).max())


def run(operation, request):
    """An operation's result, and the progress that it reported on the way."""
    job, steps = api.start(operation, request), []
    try:
        while True:
            steps.append(next(job))
    except StopIteration as end:
        return end.value, steps
