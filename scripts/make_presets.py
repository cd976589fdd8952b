"""Design the page's everyday presets with the solver itself. The first is also the design that the page opens with.

Usage: python scripts/make_presets.py, and then let Biome format static/state.
"""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from patchband import api

STATE = Path(__file__).parents[1] / "static" / "state"

# Permittivity and loss tangent, as in static/state/substrates.js.
FR4 = (4.4, 0.02)
RO4003C = (3.55, 0.0027)
RT5880 = (2.2, 0.0009)
RT6010 = (10.2, 0.0023)
AIR = (1.0, 0.0)

# Use, frequency, material, thickness in millimetres, feed.
PRESETS = (
    ("Wi-Fi / Bluetooth", 2.45e9, FR4, 1.6, "probe"),
    ("Wi-Fi / Bluetooth", 2.45e9, FR4, 1.6, "line"),
    ("LoRa", 868e6, FR4, 3.2, "probe"),
    ("RFID / LoRa", 915e6, AIR, 10.0, "probe"),
    ("ADS-B", 1.09e9, FR4, 3.2, "probe"),
    ("GNSS L1", 1.57542e9, RT6010, 2.54, "probe"),
    ("5G n78", 3.5e9, RT5880, 3.175, "probe"),
    ("Wi-Fi / FPV", 5.8e9, RO4003C, 1.524, "probe"),
    ("ISM", 24.125e9, RT5880, 0.254, "line"),
)


def preset(use: str, frequency: float, material: tuple[float, float], thickness: float, feed: str) -> dict[str, Any]:
    substrate = {"thickness_mm": thickness, "permittivity": material[0], "loss_tangent": material[1]}
    result = api.call("synthesis.polish", {"frequency_hz": frequency, "substrate": substrate, "feed": feed})
    if not result["matched"]:
        raise SystemExit(f"{use}: {result['reason']['message']}")
    return {"use": use, "frequency_hz": frequency, "design": result["design"]}


def main() -> None:
    presets = [preset(*row) for row in PRESETS]
    for name, data in (("everyday-designs", presets), ("default-design", presets[0]["design"])):
        (STATE / f"{name}.json").write_text(json.dumps(data, indent=2) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
