"""Four results of `patchband design`, each with its sweep from openEMS; tests/data/README.md gives their origin."""

from pathlib import Path

from patchband.analysis.survey import Dip
from reference_cases import reference_sweep

FOLDER = Path(__file__).parent / "data" / "designed"
FREQUENCIES = {"fr4-2g45-probe": 2.45e9, "fr4-2g45-line": 2.45e9, "hc-5g8-line": 5.8e9, "ptfe-10g-probe": 10e9}


def openems_dip(name):
    """The lowest sample of the sweep."""
    sweep = reference_sweep(name, FOLDER)
    magnitude = abs(sweep.reflection())
    return Dip(sweep.frequency[magnitude.argmin()], magnitude.min())
