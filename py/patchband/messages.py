"""What the solver says to people: texts, warnings and refusals.

Each keeps its English template and its values apart, so that the page can translate it.
Templates are string literals with plain `{name}` places; format numbers before passing them.
"""

from __future__ import annotations

from typing import Any


class Text:
    """A translatable sentence or label. A value may be another `Text`."""

    def __init__(self, template: str, /, **values: str | int | Text) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return self.template.format(**self.values)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"

    def to_dict(self) -> dict[str, Any]:
        values = {name: value.to_dict() if isinstance(value, Text) else value for name, value in self.values.items()}
        return {"message": str(self), "template": self.template, "values": values}


class Notice(Text):
    """A warning that goes with a result. Programs test its `code`."""

    def __init__(self, code: str, template: str, /, **values: str | int | Text) -> None:
        super().__init__(template, **values)
        self.code = code

    def to_dict(self) -> dict[str, Any]:
        return {"code": self.code, **super().to_dict()}


class InputError(ValueError):
    """Input that is refused. `field` is its path in the design file or request, as in `patches.0.length_mm`."""

    def __init__(self, template: str, /, *, field: str | None = None, **values: str | int | Text) -> None:
        self.text = Text(template, **values)
        self.field = field
        super().__init__(f"{field}: {self.text}" if field else str(self.text))

    def to_dict(self) -> dict[str, Any]:
        return {"field": self.field, **self.text.to_dict()}


def excerpt(value: object, limit: int = 40) -> str:
    """A user's value, short and on one line, for quoting in a message."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[: limit + 1])
    return text if len(text) <= limit else text[:limit] + "…"
