"""What may import what: the layers of docs/architecture.md, and what the browser has."""

import ast
import subprocess
import sys
from importlib.util import resolve_name

import pytest

from sitebuild.library import SCIPY_PARTS, SOLVER, solver_sources
from sitebuild.project import ROOT, files_in

LAYERS = [
    {"__init__", "arrays", "constants", "design", "jobs", "messages", "sweep", "units"},
    {"models", "pattern"},
    {"synthesis"},
    {"broadening"},
    {"analysis"},
    {"measurement"},
    {"files"},
    {"api"},
    {"cli", "__main__"},
]
LAYER_OF = {name: index for index, layer in enumerate(LAYERS) for name in layer}
MODULES = [name for name in files_in(SOLVER) if name.endswith(".py")]


def imports_of(file):
    """Every dotted name that a file imports, inside functions too."""
    package = ".".join(["patchband", *file.split("/")[:-1]])
    for node in ast.walk(ast.parse((SOLVER / file).read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}".split(".") for alias in node.names)


def test_each_layer_imports_only_those_before_it():
    upward = [
        (file, ".".join(name))
        for file in MODULES
        for name in imports_of(file)
        if name[0] == "patchband" and LAYER_OF.get(name[1], 0) > LAYER_OF[file.split("/")[0].removesuffix(".py")]
    ]
    assert upward == []


def test_the_browser_has_all_that_the_solver_imports():
    def is_shipped(name):
        if name[0] == "scipy":
            return len(name) > 1 and name[1] in SCIPY_PARTS
        return name[0] in {"patchband", "numpy", *sys.stdlib_module_names}

    shipped = [file for file in solver_sources() if file.endswith(".py")]
    assert [(file, name) for file in shipped for name in imports_of(file) if not is_shipped(name)] == []


def test_data_files_are_of_the_kind_that_is_shipped():
    others = [name for name in files_in(SOLVER) if not name.endswith((".py", ".pyc", ".json", "py.typed"))]
    assert others == []


FIRST_ANSWER = """
import json, sys
from patchband import api
from patchband.api import worker

design = json.load(open("examples/paper-thin.json", encoding="utf-8"))
stub = {"type": "open-stub", "width_mm": 2, "length_mm": 5}
design["network"] = {"board": design["layers"][0], "elements": [stub]}
for request in ({"design": design}, {"design": design | {"network": None}}):
    result = api.call("analysis.analyse", request | {"model": sys.argv[1]})
    api.call("analysis.pattern", request | {"model": sys.argv[1], "frequency_hz": result["resonance_hz"]})
print([name for name in sys.modules if name.startswith("scipy")])
"""


@pytest.mark.parametrize("model", ["paper", "cavity"])
def test_the_first_answer_imports_no_scipy(model, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(SOLVER.parent))
    run = subprocess.run([sys.executable, "-c", FIRST_ANSWER, model], cwd=ROOT, capture_output=True, text=True)
    assert (run.stderr, run.stdout) == ("", "[]\n")
