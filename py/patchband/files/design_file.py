"""A design file as people save it: JSON, perhaps with a title, comments, trailing commas or typed values."""

from __future__ import annotations

import json
import re

from ..design import Design, design_from_dict
from ..messages import InputError, Notice, excerpt
from .text import MEGABYTE, Decoded, check_size, line_at

MOST_DESIGN_BYTES = MEGABYTE
_DEEPEST = 16

_QUOTE = "\"'“”„‘’"
_OPENING = re.compile(rf"^[^\S\n]*(?:\[\s*)?\{{|\{{(?=\s*[{_QUOTE}]\w+[{_QUOTE}]\s*:)", re.MULTILINE)
_DESIGN_KEY = re.compile(rf"\b(?:format|layers|patches|feed)[{_QUOTE}]*\s*:", re.IGNORECASE)
_TOKEN = re.compile(
    r"""(?P<space>\s+|//[^\n]*|\#[^\n]*|/\*.*?(?:\*/|\Z))
      | (?P<string>"(?:[^"\\\n]|\\[^\n])*+")
      | (?P<quoted>'[^'\n]*'|[“„][^“”„\n]*[”“]|‘[^‘’\n]*’)
      | (?P<sign>[][{}:,])
      | (?P<bare>(?:[^][{}:,"'“„‘\n/\#]|(?<=\d),(?=\d)|/(?![/*]))++)""",
    re.VERBOSE | re.DOTALL,
)
_CONSTANTS = {"null": None, "none": None, "true": True, "false": False}


def is_design(text: str) -> bool:
    """Whether text is meant as a design file, be it a sound one or not."""
    head = text[:20_000]
    opening = _find_opening(head)
    return opening is not None and bool(_DESIGN_KEY.search(head, opening) or not head[:opening].strip())


def read_design(decoded: Decoded) -> tuple[Design, list[Notice]]:
    text = decoded.text
    check_size(len(text), MOST_DESIGN_BYTES)
    opening = _find_opening(text)
    if opening is None:
        raise InputError("This is not a design file: it holds no JSON object in curly brackets.")
    design = design_from_dict(_Parser(text, opening).document())
    notices = []
    if decoded.guessed and not design.name.isascii():
        notices.append(
            Notice(
                "encoding-guessed",
                "The file is not UTF-8, so its name was read as {encoding}. Check it: “{name}”.",
                encoding=decoded.encoding,
                name=excerpt(design.name),
            )
        )
    return design, notices


def _find_opening(text: str) -> int | None:
    """Where the JSON starts, below any title."""
    for found in _OPENING.finditer(text):
        before = text[max(0, found.start() - 200) : found.start()].rpartition("\n")[2]
        if not before.lstrip().startswith(("!", "#", "//")):
            return found.start()
    return None


class _Parser:
    """The `json` module gives no line for a doubled key, and takes none of the liberties that hand-edited files do.

    Numbers stay text, so that `parse_quantity` judges `1,6`, `62mil` and `NaN` as it does in a field.
    """

    def __init__(self, text: str, position: int) -> None:
        self.text = text
        self.end = position
        self._advance()

    def document(self) -> object:
        value = self._value(0)
        if (extra := re.compile(r"[][{}]|[\"”]\s*:").search(self.text, self.start)) is not None:
            raise InputError(
                "Line {line}: there is more after the design's closing bracket.", line=line_at(self.text, extra.start())
            )
        return value

    def _advance(self) -> None:
        self.kind = "space"
        while self.kind == "space":
            self.start = self.end
            found = _TOKEN.match(self.text, self.start)
            if found:
                self.kind, self.token, self.end = str(found.lastgroup), found.group().strip(), found.end()
            else:
                self.kind, self.token = ("end" if self.start == len(self.text) else "unclosed"), ""

    def _take(self, sign: str) -> bool:
        taken = self.kind == "sign" and self.token == sign
        if taken:
            self._advance()
        return taken

    def _unexpected(self, wanted: str) -> InputError:
        line = line_at(self.text, min(self.start, len(self.text.rstrip())))
        if self.kind == "end":
            return InputError("Line {line}: the design ends before its brackets close. Is it cut short?", line=line)
        if self.kind == "unclosed":
            return InputError("Line {line}: a quotation mark is not closed.", line=line)
        if not wanted:
            return InputError("Line {line}: a key or value is missing before “{found}”.", line=line, found=self.token)
        return InputError(
            "Line {line}: expected “{wanted}” before “{found}”.", line=line, wanted=wanted, found=excerpt(self.token)
        )

    def _value(self, depth: int) -> object:
        if depth > _DEEPEST:
            raise InputError("Line {line}: the brackets are nested too deeply.", line=line_at(self.text, self.start))
        if self._take("{"):
            return self._object(depth + 1)
        if self._take("["):
            items = []
            while not self._take("]"):
                items.append(self._value(depth + 1))
                self._separator("]")
            return items
        bare = self.kind == "bare"
        word = self._word()
        return _CONSTANTS.get(word.lower(), word) if bare else word

    def _object(self, depth: int) -> dict[str, object]:
        entries: dict[str, object] = {}
        while not self._take("}"):
            start, key = self.start, self._word().strip().lower()
            if key in entries:
                raise InputError(
                    "Line {line}: the key “{key}” is given twice.", line=line_at(self.text, start), key=excerpt(key)
                )
            if not self._take(":"):
                raise self._unexpected(":")
            entries[key] = self._value(depth)
            self._separator("}")
        return entries

    def _separator(self, closing: str) -> None:
        if not self._take(",") and (self.kind, self.token) != ("sign", closing):
            raise self._unexpected(",")

    def _word(self) -> str:
        if self.kind not in ("string", "quoted", "bare"):
            raise self._unexpected("")
        word = self.token[1:-1] if self.kind == "quoted" else self.token
        if self.kind == "string":
            try:
                word = json.loads(word, strict=False)
                word.encode()  # half of a surrogate pair could never be printed or saved
            except ValueError:
                raise InputError(
                    "Line {line}: a backslash starts an escape that JSON does not have. Write it twice.",
                    line=line_at(self.text, self.start),
                ) from None
        self._advance()
        return word
