"""The package, installed outside the checkout. Its answers must equal the checkout's own."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import venv

import pytest

from patchband import api
from sitebuild.project import ROOT

CLEAN = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHONPATH", "GIT_"))}


def run(*command, cwd=None):
    done = subprocess.run(command, cwd=cwd, env=CLEAN, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    """A copy of the working tree, so that building leaves nothing in the checkout."""
    copy = tmp_path / "source"
    shutil.copytree(ROOT / "py", copy / "py", ignore=shutil.ignore_patterns("__pycache__", "*.egg-info"))
    for name in ("build.py", "pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    return copy


def built_wheel(source):
    run(sys.executable, "-m", "build", "--outdir", source.parent, cwd=source)  # By way of a source archive.
    return next(source.parent.glob("*.whl"))


def git_url(source):
    run("git", "init", cwd=source)
    run("git", "add", ".", cwd=source)
    run("git", "-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "Test", cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("origin", [built_wheel, git_url])
def test_the_installed_commands_run(origin, source, tmp_path):
    home = tmp_path / "environment"
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
    python = shutil.which("python", path=paths["scripts"])
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", origin(source))
    shutil.rmtree(source)
    # The dependencies are borrowed from this environment, not downloaded again.
    with open(os.path.join(paths["purelib"], "borrowed.pth"), "w") as borrowed:
        borrowed.write(sysconfig.get_path("purelib"))

    def patchband(*arguments):
        return run(shutil.which("patchband", path=paths["scripts"]), *arguments, cwd=tmp_path)

    design = patchband("example", "paper-thin")
    (tmp_path / "design.json").write_text(design, "utf-8")
    for model in ("paper", "cavity", "fullwave"):
        installed = json.loads(patchband("analyse", "design.json", "--model", model, "--json"))
        here = api.call("analysis.analyse", {"design": json.loads(design), "model": model})
        assert installed["resonance_hz"] == pytest.approx(here["resonance_hz"], rel=1e-9)
    assert "# Hz S RI R 50" in patchband("sweep", "design.json", "--start", "2GHz", "--stop", "3GHz", "--points", "5")
    matched = json.loads(patchband("match", "design.json", "--network", "double-stub", "--json"))
    assert [element["type"] for element in matched["elements"]].count("open-stub") == 2
