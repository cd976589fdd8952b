"""A file to hand to the user, and the care that names and numbers need on their way into one."""

from __future__ import annotations

import io
import re
import unicodedata
import zipfile
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..messages import Text

_LONGEST_STEM = 48
_MEDIA_TYPES = {
    "csv": "text/csv",
    "dxf": "image/vnd.dxf",
    "html": "text/html",
    "json": "application/json",
    "pdf": "application/pdf",
    "png": "image/png",
    "svg": "image/svg+xml",
    "zip": "application/zip",
}


class File(NamedTuple):
    name: str
    content: bytes

    @property
    def media_type(self) -> str:
        # Browsers add ".txt" to a text/plain download whose suffix they do not know.
        return _MEDIA_TYPES.get(self.name.rpartition(".")[2], "application/octet-stream")


class Wording:
    """Turns a `Text` into words, by a catalogue from English templates to another language's."""

    def __init__(self, catalogue: Mapping[str, str] | None = None) -> None:
        self.catalogue = catalogue or {}

    def __call__(self, text: Text) -> str:
        values = {name: self(value) if isinstance(value, Text) else str(value) for name, value in text.values.items()}
        template = self.catalogue.get(text.template, text.template)
        return re.sub(r"\{(\w+)\}", lambda place: values.get(place[1], place[0]), template)


def one_line(text: str) -> str:
    """A user's text without line breaks, control characters or unpaired surrogates."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def file_stem(name: str) -> str:
    """The letters and digits of a name, in any script, joined by hyphens."""
    words = re.findall(r"\w+(?:(?<=\d)\.\d\w*)*", unicodedata.normalize("NFKC", one_line(name)))
    return "-".join(words)[:_LONGEST_STEM].strip("-.") or "patch"


def decimal(value: float, places: int = 6) -> str:
    """A number with no exponent, trailing zeros or negative zero."""
    return f"{value:z.{places}f}".rstrip("0").rstrip(".")


def text_file(name: str, lines: Iterable[str]) -> File:
    return File(name, "".join(f"{line}\n" for line in lines).encode())


def zip_file(name: str, files: Iterable[File]) -> File:
    """An archive that carries no date, so that the same design always gives the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for file in files:
            entry = zipfile.ZipInfo(file.name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, file.content, zipfile.ZIP_DEFLATED)
    return File(name, buffer.getvalue())
