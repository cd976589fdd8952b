"""What the words at the head of a column mean."""

from __future__ import annotations

import re
import unicodedata

from ...messages import excerpt
from .table import Heading


def _any_of(anywhere: str, whole_words: str = "") -> re.Pattern[str]:
    return re.compile(anywhere + (rf"|(?<![a-z])(?:{whole_words})(?![a-z])" if whole_words else ""))


_FREQUENCY = _any_of(r"fr[eé][qck]|stimul|频率|頻率|周波数|주파수|частот|[kmgt]hz|^f\d?(?![a-z\d])", "f?hz|frq")
_UNIT = re.compile(r"[kmgt]?hz")
_CYRILLIC_UNITS = (("ггц", "ghz"), ("мгц", "mhz"), ("кгц", "khz"), ("гц", "hz"), ("дб", "db"))
_NUMBERED = re.compile(
    r"(?:(?<![a-z])|(?<=re)|(?<=im)|(?<=db)|(?<=mag)|(?<=ang))([szy])[ _]?\{?(\d)[,;_.\t ]?(\d)(?!\d)"
)
_COMPONENT = re.compile(r"([szy])-parameter\b(.*?)(\d\d) component")
_NAMED = re.compile(r"(?<![a-z])([szy])t?[(\[]([^(),;]+)[,;]([^(),;\]]+)[)\]]")
_OTHER = _any_of(
    r"gain|delay|efficien|directiv|transmis|insertion|capacit|induct|power|time|distance|index|marker|limit|mismatch"
    r"|cable|temperat|^[rx]p\b|^q\b|^#$",
    "dbi|dbm|pnt|point|no|tl|mm|mil|[pn][fh]",
)
_REFERENCE = _any_of(r"ref\W*(?:erence)?\W*imp", "z[0o]|zref")
_IMPEDANCE = _any_of(
    r"imped|ohm|ω|resist|reactan|阻抗|电阻|电抗|^\W*[rx](?:s|in)?\W*$", "z|zin|zs|rs|xs|(?:re|im|mag)z|z(?:re|im)"
)
_ADMITTANCE = _any_of(r"admitt|siemens|conductan|suscept|^[gb]\W*(?:m?s)?\W*$", "m?sie|yin|mho|y(?=[)|])")
_REFLECTION = _any_of(r"gamma|γ|refle|rho|反射")
# The first that fits decides: a phase in "S11 dB/phase" is a phase, and "abs,dB" is in decibels.
_PARTS = (
    ("angle", _any_of(r"phase|fase|angle|degree|radian|°|相位|位相|фаза|^c?ang", "c?ang|arg|deg|rad|ph[ais]?|theta")),
    ("vswr", _any_of(r"swr|驻波|ксв|standing", "ros|roe")),
    ("return-loss", _any_of(r"return\W*_?loss|回波|r[üu]ckfluss", "rl")),
    ("db", _any_of(r"log\W*_?mag|mlog|^db|db$|decibel", "db")),
    (
        "im",
        _any_of(
            r"imag|reactan|suscept|虚部|电抗|^im(?!p)|^i |^j?[xb](?:s|in)?(?![a-z])|[._\d]i$|^[zy]''", "[zy]?im|xs"
        ),
    ),
    (
        "re",
        _any_of(
            r"real|réel|resist|conductan|实部|电阻|^re(?:trc|mem|[szy](?![a-z]))|^[rg](?:s|in)?(?![a-z])|[._\d]r$"
            r"|^[zy]'",
            "[zy]?re|rs",
        ),
    ),
    ("mag", _any_of(r"mag|lin(?:ear)?(?![a-z])|ampl|m[oó]dul|betrag|幅|\|.+\||\(m?u\)|%", "abs|rho")),
)
_PREFIXES = (
    ("kohm", 1e3),
    ("kω", 1e3),
    ("msie", 1e-3),
    ("(ms)", 1e-3),
    ("[ms]", 1e-3),
    ("(mu)", 1e-3),
    ("[mu]", 1e-3),
    ("%", 1e-2),
)
_SQUARED = re.compile(r"(?:\^|\*\*|\|)2(?![\d.])")
_POWER_OF_TEN = re.compile(r"(?:10\^|1e\+?0?)(3|6|9|12)\W*hz")
_UNIT_OF_POWER = {"3": "khz", "6": "mhz", "9": "ghz", "12": "thz"}


def read_heading(title: str) -> Heading:
    shown = excerpt(" ".join(title.split()), 60)
    words = unicodedata.normalize("NFKC", title[:200]).lower().strip(' \t"')
    words = words.strip("'") if words.startswith("'") else words  # Z' and Z'' keep their primes
    words = re.sub(r" - \S+=.*|\(\d+\)(?=/)", "", words)  # simulators append the variation that a trace belongs to
    for cyrillic, latin in _CYRILLIC_UNITS:
        words = words.replace(cyrillic, latin)
    words = _COMPONENT.sub(r"\1\3\2", words)  # COMSOL's "S-parameter, dB, 21 component"
    entry = _NUMBERED.search(words) or _NAMED.search(words)
    part = next((name for name, pattern in _PARTS if pattern.search(words)), None)
    if _FREQUENCY.search(words) and not (entry and part) and part not in ("db", "vswr", "angle"):
        unit, power = _UNIT.search(words), _POWER_OF_TEN.search(words)
        return Heading(shown, "frequency", unit=_UNIT_OF_POWER[power[1]] if power else unit[0] if unit else None)
    if _REFERENCE.search(words) and not entry:
        return Heading(shown, "other" if part in ("im", "angle") else "reference")
    if (entry and entry[2].strip() != entry[3].strip()) or _OTHER.search(words[entry.end() :] if entry else words):
        return Heading(shown, "other")
    if part != "db" and _SQUARED.search(words):  # a power, which would pass for a magnitude
        return Heading(shown, "other")
    if words in ("x", "y"):  # a plot's axes, unless a resistance stands beside them
        return Heading(shown)
    parameter = entry[1] if entry else "s" if _REFLECTION.search(words) else None
    if part in ("vswr", "return-loss"):
        parameter = "s"
    elif _ADMITTANCE.search(words):
        parameter = "y"
    elif _IMPEDANCE.search(words):
        parameter = "z"  # "S11 Real (Ohm)" is a resistance
    port = entry[2].strip() if entry else ""
    return Heading(
        shown,
        part,
        parameter,
        int(port) if re.fullmatch("[1-9][0-9]?", port) else None,
        "rad" if re.search(r"(?<![a-z])rad", words) else "deg" if re.search(r"deg|°|grad", words) else None,
        next((scale for prefix, scale in _PREFIXES if prefix in words), 1.0),
    )
