"""Opening a user's file. A request gives its bytes as `base64`, or pasted `text`."""

from __future__ import annotations

import base64
from typing import Any

from ..files.design_file import is_design, read_design
from ..files.text import Decoded, check_size, decode
from ..messages import InputError
from .request import Request


def identify(request: Request) -> dict[str, Any]:
    """Tell a design from a sweep by content. A design comes back read."""
    decoded = decoded_file(request)
    return {"kind": "design", **_design(decoded)} if is_design(decoded.text) else {"kind": "sweep"}


def open_design(request: Request) -> dict[str, Any]:
    return _design(decoded_file(request))


def decoded_file(request: Request) -> Decoded:
    if request.has("text"):
        return decode(str(request.value("text")))
    encoded = str(request.value("base64"))
    check_size(len(encoded) * 3 // 4 - 2)
    try:
        content = base64.b64decode(encoded, validate=True)
    except ValueError:
        raise InputError("This is not valid base64.", field="base64") from None
    return decode(content)


def _design(decoded: Decoded) -> dict[str, Any]:
    design, notices = read_design(decoded)
    return {"design": design, "warnings": notices}


OPERATIONS = (identify, open_design)
