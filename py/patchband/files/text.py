"""The one place where a user's bytes become text."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress
from dataclasses import dataclass

from ..messages import InputError, Text

MEGABYTE = 2**20
MOST_BYTES = 20 * MEGABYTE

# UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_ZERO_BYTES = {"-000": "utf-32-le", "000-": "utf-32-be", "-0-0": "utf-16-le", "0-0-": "utf-16-be"}
_OTHER_FORMATS = {
    b"PK\x03\x04": Text("a spreadsheet or a ZIP archive"),
    b"\xd0\xcf\x11\xe0": Text("a spreadsheet or an Office document"),
    b"\x1f\x8b": Text("a compressed archive"),
    b"%PDF-": Text("a PDF document"),
    b"\x89PNG": Text("a picture"),
    b"\xff\xd8\xff": Text("a picture"),
    b"MATLAB 5.0 MAT": Text("a binary MATLAB file"),
    b"MATLAB 7.3 MAT": Text("a binary MATLAB file"),
    b"{\\rtf": Text("a rich-text document"),
}
_SAMPLE = 4096
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a\x1c-\x1f]")
_INSIDE_A_WORD = re.compile(rb"(?<![\x80-\xff])[A-Za-z][\x80-\xff]{1,2}[a-z]")


@dataclass(frozen=True)
class Decoded:
    """Text whose lines end in a line feed. A `guessed` encoding may have spoilt letters outside ASCII."""

    text: str
    encoding: str
    guessed: bool = False


def check_size(size: int, most: int = MOST_BYTES) -> None:
    if size > most:
        raise InputError("The file is larger than the limit of {most} MB.", most=most // MEGABYTE)


def decode(content: bytes | str, most: int = MOST_BYTES) -> Decoded:
    """Decode a file, or tidy pasted text. Empty, binary and oversized content is refused."""
    check_size(len(content), most)
    decoded = Decoded(content, "utf-8") if isinstance(content, str) else _decode_bytes(content)
    # DOS ends a file with Ctrl-Z, and some instruments pad theirs with zero bytes.
    text = decoded.text.replace("\ufeff", "").rstrip("\x00\x1a")
    text = re.sub(r"\r\r\n|\r\n?|[\x85\u2028\u2029]", "\n", text)
    if control := _CONTROL.search(text):
        raise InputError(
            "Line {line} holds binary data: the file is damaged, or is not text.", line=line_at(text, control.start())
        )
    if not text or text.isspace():
        raise InputError("The file is empty.")
    return Decoded(text, decoded.encoding, decoded.guessed)


def line_at(text: str, position: int) -> int:
    """The number, from 1, of the line that holds a position."""
    return text.count("\n", 0, position) + 1


def _decode_bytes(data: bytes) -> Decoded:
    for signature, what in _OTHER_FORMATS.items():
        if data.startswith(signature):
            raise InputError("This is {what}, not a text file. Save or export it as plain text or CSV.", what=what)
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _wide_encoding(data[:_SAMPLE])
    if encoding in (None, "utf-8"):
        try:
            return Decoded(data.decode("utf-8"), "utf-8")
        except UnicodeDecodeError:
            return _decode_legacy(data.removeprefix(codecs.BOM_UTF8))
    try:
        return Decoded(data.decode(encoding), encoding)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding, "replace")
        raise InputError(
            "Line {line} is not valid {encoding}: the file is damaged or cut short.",
            line=line_at(before, len(before)),
            encoding=encoding.upper(),
        ) from None


def _wide_encoding(sample: bytes) -> str | None:
    """UTF-16 or UTF-32 without a mark, from where the zero bytes of ASCII characters fall."""
    lanes = (sample[offset::4] for offset in range(4))
    return _ZERO_BYTES.get("".join("0" if 2 * lane.count(0) > len(lane) else "-" for lane in lanes))


def _decode_legacy(data: bytes) -> Decoded:
    """No file names its code page. All of these agree on ASCII, so numbers never depend on the guess."""
    if not _INSIDE_A_WORD.search(data):  # accented letters stand alone within words; CJK characters do not
        for strict in ("gb2312", "shift_jis"):
            with suppress(UnicodeDecodeError, LookupError):
                text = data.decode(strict)
                if not re.search("[\uff61-\uff9f]", text):  # a degree or micro sign would pass for half-width kana
                    return Decoded(text, strict, guessed=True)
    encoding = "cp1251" if re.search(rb"[\xc0-\xff]{4}", data) else "cp1252"
    return Decoded(data.decode(encoding, "replace"), encoding, guessed=True)
