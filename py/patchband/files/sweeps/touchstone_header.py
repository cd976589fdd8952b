"""A Touchstone file's option line and keywords (IBIS Open Forum, versions 1.0 to 2.1)."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import islice

from ...messages import InputError, excerpt
from ..text import line_at
from .numbers import is_value, parse_cells
from .table import MOST_PORTS, UNITS, check_points

_HASH_LINE = re.compile(r'^[^\S\n]*+"?#([^!\n]{0,2000})', re.MULTILINE)
_KEYWORD = re.compile(r'^[^\S\n]*+"?\[([^\]\n]{1,40})\]', re.MULTILINE)
_VERSION = re.compile(r'^[^\S\n]*+"?\[version\]', re.MULTILINE | re.IGNORECASE)
_FIRST_ROW = re.compile(r"^[^\S\n]*+[-+.\d][^!\n]*", re.MULTILINE)
_REAL_AS_COMPLEX = re.compile(r"\(?(?<![\d.])([\d.]++) ?[-+] ?(?:0[.0]*+[ij]|[ij]0[.0]*+)(?!\d)\)?")  # R (50+0j)
_PARAMETERS = ("s", "y", "z", "h", "g")
_FORMATS = ("ri", "ma", "db")
_IGNORED = ("two port data order", "number of noise frequencies", "network data", "end information")
_LONGEST_HEADER = 200_000


@dataclass
class Header:
    """The defaults are the specification's. The network data lie between `start` and `stop` in the text."""

    start: int
    stop: int
    unit: str = "ghz"
    parameter: str = "s"
    format: str = "ma"
    references: list[float] = field(default_factory=list)
    version: int = 1
    ports: int | None = None
    points: int | None = None
    matrix: str = "full"
    modes: list[str] = field(default_factory=list)
    unsaid: bool = False


def find_option_line(text: str) -> re.Match[str] | None:
    """Tables use # for comments, so a line counts only when its words are an option line's, save perhaps one."""
    lines = list(islice(_HASH_LINE.finditer(text, 0, _LONGEST_HEADER), 200))
    for line in lines:
        words = _words(line[1])
        known = [word for word in words if word in (*UNITS, *_PARAMETERS, *_FORMATS, "r")]
        numbers = [word for word in words if is_value(word)]
        unknown = len(words) - len(known) - len(numbers)
        telling = any(word in _PARAMETERS for word in known) or ("r" in known and numbers)
        if telling and len(known) >= 2 and unknown <= (len(known) > 2):
            return line
        if not unknown and not numbers and (known or len(lines) == 1):
            row = _FIRST_ROW.search(text, line.end())
            if row and len(row[0].split()) >= 3:
                return line
    if version := _VERSION.search(text, 0, _LONGEST_HEADER):
        if not lines:
            raise InputError(
                "Line {line}: no option line, such as “# GHz S MA R 50”, follows.", line=line_at(text, version.start())
            )
        return lines[0]
    return None


def read_header(text: str, option_line: re.Match[str]) -> Header:
    header = Header(option_line.end(), len(text))
    for row in _FIRST_ROW.finditer(text, 0, option_line.start()):
        if len(words := _words(row[0][:2000])) >= 3 and all(map(is_value, words)):
            raise InputError("Line {line}: data stand above the option line.", line=line_at(text, row.start()))
    _read_options(header, _words(option_line[1]), line_at(text, option_line.start()))
    keywords = list(islice(_KEYWORD.finditer(text), 100))
    informal = False
    for keyword, following in zip(keywords, [*keywords[1:], None], strict=False):
        name = " ".join(re.findall(r'[^\s_,;"-]+', keyword[1].lower()))
        stop = following.start() if following else len(text)
        if name in ("noise data", "end"):
            header.stop = keyword.start()
            break
        informal = name == "begin information" or (informal and name != "end information")
        if not informal:
            end = _read_keyword(header, name, text, keyword.end(), stop)
            header.start = max(header.start, end)
    return header


def _words(line: str) -> list[str]:
    line = _REAL_AS_COMPLEX.sub(r"\1", line.lower())
    line = re.sub(r"(?<!\d),|,(?!\d)|[;\"=]|ohms?\b", " ", line)
    return re.sub(r"\br(?=\d)", "r ", line).split()


def _read_options(header: Header, words: list[str], line: int) -> None:
    said: dict[str, str] = {}
    for index, word in enumerate(words):
        name = "unit" if word in UNITS else "parameter" if word in _PARAMETERS else "format" * (word in _FORMATS)
        if name and said.setdefault(name, word) == word:
            setattr(header, name, word)
        elif is_value(word) and "r" in words[:index]:
            header.references.append(_resistance(word, line))
        elif word != "r" or not any(map(is_value, words[index + 1 : index + 2])):
            raise InputError(
                "Line {line}: “{word}” has no place in an option line such as “# GHz S MA R 50”.",
                line=line,
                word=excerpt(word.upper()),
            )
    header.unsaid = not {"unit", "format"} <= said.keys()
    if header.parameter in ("h", "g"):
        raise InputError("Line {line}: hybrid parameters are not read. Export S, Z or Y parameters.", line=line)


def _read_keyword(header: Header, name: str, text: str, start: int, stop: int) -> int:
    """Take one keyword's arguments, and return where they end."""
    line = line_at(text, start)
    end_of_line = len(text) if (found := text.find("\n", start)) < 0 else found
    words = _words(text[start:end_of_line][:2000].partition("!")[0])
    if name == "version":
        header.version = 1 if words and words[0].startswith("1") else 2
    elif name == "number of ports":
        header.ports = _count(words, line)
        if header.ports > MOST_PORTS:
            raise InputError("Line {line}: at most {most} ports are read.", line=line, most=MOST_PORTS)
    elif name == "number of frequencies":
        header.points = _count(words, line)
        check_points(header.points)
    elif name == "matrix format":
        header.matrix = words[0] if words else ""
        if header.matrix not in ("full", "lower", "upper"):
            raise InputError("Line {line}: the matrix format must be Full, Lower or Upper.", line=line)
    elif name == "mixed mode order":
        header.modes = words
    elif name == "reference":
        header.references = []
        for row in re.compile(r"[^\n]+").finditer(text, start, min(stop, start + _LONGEST_HEADER)):
            header.references += [_resistance(word, line) for word in _words(row[0][:2000].partition("!")[0])]
            if len(header.references) >= (header.ports or 1):
                return row.end()
    elif name not in _IGNORED and header.start < start:  # above the option line it is a title
        raise InputError("Line {line}: the keyword [{name}] is not known.", line=line, name=excerpt(name))
    return end_of_line


def _count(words: list[str], line: int) -> int:
    if len(words) != 1 or not re.fullmatch(r"0*[1-9][0-9]{0,11}", words[0]):
        raise InputError("Line {line}: this keyword needs one whole number above 0.", line=line)
    return int(words[0])


def _resistance(word: str, line: int) -> float:
    value = float(parse_cells([word], "," if "," in word else ".", lambda _: line)[0])
    if not 0 <= value < 1e9:
        raise InputError("Line {line}: “{value}” cannot be a reference impedance.", line=line, value=excerpt(word))
    return value
