"""Reading takes time in proportion to the points, and a file past a limit is refused in a fraction of that."""

import sys
import time
from contextlib import suppress

from patchband import InputError
from patchband.files.sweeps import Corrections, read_sweep
from patchband.files.text import MOST_BYTES, decode
from patchband.sweep import MOST_POINTS

LAYOUTS = {
    "Touchstone": ("# Hz S RI R 50\n", "{} 0.123456789 -0.234567891\n"),
    "two-port Touchstone": ("# Hz S RI R 50\n", "{}" + " 0.1234567" * 8 + "\n"),
    "CSV": ("Freq (Hz),S11 (dB),Phase (deg)\n", "{},-3.456789,123.4567\n"),
    "CSV with units and complex cells": ("freq,S(1,1)\n", "{} Hz,0.123456 - 0.234567i\n"),
}


def file_of(layout: str, points: int) -> bytes:
    header, row = LAYOUTS[layout]
    return (header + "".join(row.format(10**9 + index) for index in range(points))).encode()


def seconds(content: bytes, refused: bool = False) -> float:
    start, reading = time.process_time(), None
    with suppress(InputError):
        reading = read_sweep(decode(content).text, Corrections())
    if (reading is None) != refused:
        raise SystemExit("A file was read that should be refused, or the reverse.")
    return time.process_time() - start


def report(name: str, ratio: float, most: float) -> bool:
    print(f"{name}: {ratio:.2f} (at most {most}){'' if ratio <= most else '  MISSED'}")
    return ratio <= most


def main() -> bool:
    met = []
    for layout in LAYOUTS:
        tenth = min(seconds(file_of(layout, MOST_POINTS // 10)) for _ in range(2))
        full = seconds(file_of(layout, MOST_POINTS))
        print(f"{layout}: {MOST_POINTS:,} points in {full:.2f} s")
        too_many, too_large = file_of(layout, MOST_POINTS + 1), file_of(layout, 9).ljust(MOST_BYTES + 1)
        met.append(report("  time for each point, over that at a tenth of the size", full / (10 * tenth), 1.5))
        met.append(report("  refusing one point more, over reading", seconds(too_many, refused=True) / full, 0.5))
        met.append(report("  refusing one byte too many, over reading", seconds(too_large, refused=True) / full, 0.01))
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
