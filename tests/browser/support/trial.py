"""Operations that misbehave on request. trial.js adds this module to a build of its own."""

import os
import pkgutil
import time
from importlib import import_module

import patchband
from patchband.jobs import Progress


def _spin(seconds):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        pass


def count(request):
    steps = request.value("steps")
    for step in range(steps):
        _spin(0.05)
        yield Progress(step / steps, best=step + 1)
    return steps


def hang(request):
    _spin(0.05)
    yield Progress(0)
    _spin(1e6)


def divide(request):
    return 1 / request.value("by")


def crash(request):
    os.abort()


def load(request):
    return import_module(request.value("module")).__name__


def load_solver(request):
    return [import_module(found.name).__name__ for found in pkgutil.walk_packages(patchband.__path__, "patchband.")]


OPERATIONS = (count, hang, divide, crash, load, load_solver)
