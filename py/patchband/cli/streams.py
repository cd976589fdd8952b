"""Files, pipes and consoles."""

from __future__ import annotations

import base64
import codecs
import io
import json
import sys
from pathlib import Path
from typing import Any

from .. import api
from ..files.text import MOST_BYTES
from ..messages import InputError
from .printing import print_warnings

_PLAIN_SIGNS = {"Ω": "ohm", "−": "-", "–": "-", "’": "'", "“": '"', "”": '"', "°": " deg", "×": "x", "…": "..."}


def prepare_console() -> None:
    """Let a console that lacks a sign show a plain one."""
    codecs.register_error("patchband", _plain_signs)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="patchband")


def _plain_signs(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(_PLAIN_SIGNS.get(sign, "?") for sign in error.object[error.start : error.end]), error.end


def read_bytes(path: str) -> bytes:
    """A file, or standard input for `-`. One byte past the limit is enough for the readers to refuse it."""
    try:
        if path == "-":
            return sys.stdin.buffer.read(MOST_BYTES + 1) if sys.stdin else b""
        with open(path, "rb") as file:
            return file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError("Cannot read “{path}”: {reason}.", path=path, reason=str(error.strerror)) from None


def file_request(path: str) -> dict[str, Any]:
    """A file as the operations of `api.files` take it."""
    return {"base64": base64.b64encode(read_bytes(path)).decode()}


def read_design(path: str) -> dict[str, Any]:
    """A design file's data, checked."""
    opened = api.call("files.open_design", file_request(path))
    print_warnings(opened["warnings"])
    design: dict[str, Any] = opened["design"]
    return design


def write_design(design: dict[str, Any], path: str | None = None) -> None:
    write_output(json.dumps(design, indent=2) + "\n", path)


def write_output(content: str | bytes, path: str | None = None) -> None:
    """To a file, or without one (or for `-`) to standard output. Text is UTF-8 whatever the console's encoding."""
    data = content.encode() if isinstance(content, str) else content
    if path is None or path == "-":
        sys.stdout.flush()
        sys.stdout.buffer.write(data)
        return
    try:
        Path(path).write_bytes(data)
    except OSError as error:
        raise InputError("Cannot write “{path}”: {reason}.", path=path, reason=str(error.strerror)) from None
