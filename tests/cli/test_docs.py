"""The manual's pages on commands and Python, against the product."""

import re
from pathlib import Path

import pytest

from patchband.cli import main
from patchband.files.formats import CHARTS

ROOT = Path(__file__).parents[2]


def test_every_command_and_flag_is_in_the_manual(capsys):
    page = (ROOT / "docs/commands.md").read_text("utf-8")
    for module in (ROOT / "py/patchband/cli/commands").glob("[a-z]*.py"):
        assert f"\n## {module.stem}\n" in page
        main([module.stem, "--help"])
        usage = capsys.readouterr().out.partition("\n\n")[0]
        assert set(re.findall(r"--[a-z-]+", usage)) - set(re.findall(r"--[a-z-]+", page)) == set()


def test_every_chart_is_in_the_manual():
    page = (ROOT / "docs/exports.md").read_text("utf-8")
    assert [chart for chart in CHARTS if f"`{chart}`" not in page] == []


def test_the_python_example_runs(capsys):
    [example] = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text("utf-8"), re.DOTALL)
    exec(example, {})
    analysed, _, field = capsys.readouterr().out.splitlines()
    low, high, _ = map(float, analysed.split())
    assert (low + high) / 2 == pytest.approx(2.45e9, rel=0.005)
    assert field == "vswr_limit"
