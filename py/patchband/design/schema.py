"""A `Design` to and from the plain data of a design file."""

from __future__ import annotations

import difflib
from typing import Any, TypeVar

from ..constants import COPPER_CONDUCTIVITY, FOIL_THICKNESS
from ..messages import InputError, excerpt
from ..units import LENGTH, NUMBER, parse_quantity, to_mm
from .antenna import Design
from .checks import check_choice, check_count
from .fields import (
    DESIGN_FIELDS,
    ELEMENT_TYPES,
    MOST_ELEMENTS,
    MOST_LAYERS,
    MOST_PATCHES,
    PART_FIELDS,
    STUB_ENDS,
    Field,
)
from .parts import Layer, LineFeed, LoadingStub, Network, NetworkElement, Patch, ProbeFeed

FORMAT = 1

Part = TypeVar("Part")
_FEEDS: dict[str, type[ProbeFeed] | type[LineFeed]] = {"probe": ProbeFeed, "line": LineFeed}
_DESIGN_KEYS = ("format", "name", "layers", "patches", "feed", "stub", "network", *(f.key for f in DESIGN_FIELDS))


def design_from_dict(data: object) -> Design:
    """Read a design. Keys may be in any letter case, and numbers may be text with units."""
    entries = _entries(data, "")
    version = _whole_number(entries.get("format", FORMAT), "format")
    if version != FORMAT:
        raise InputError(
            "This design has format {found}; this version of Patchband reads format {known}.",
            field="format",
            found=version,
            known=FORMAT,
        )
    _refuse_unknown(entries, _DESIGN_KEYS, "")
    options = _numbers({key: value for key, value in entries.items() if value is not None}, DESIGN_FIELDS, "")
    if entries.get("conductivity_s_per_m", 0) is None:
        options["conductivity"] = None
    options.setdefault("metal_thickness", _usual_thickness(options.get("conductivity", COPPER_CONDUCTIVITY)))
    return Design(
        layers=tuple(layer_from_dict(*item) for item in _items(entries, "layers", "", MOST_LAYERS)),
        patches=tuple(_patch(*item) for item in _items(entries, "patches", "", MOST_PATCHES)),
        feed=_feed(_required(entries, "feed", "")),
        stub=None if entries.get("stub") is None else _stub(entries["stub"]),
        network=None if entries.get("network") is None else network_from_dict(entries["network"]),
        name=str(entries.get("name") or ""),
        **options,
    )


def layer_from_dict(data: object, path: str) -> Layer:
    return _part(Layer, _entries(data, path), path)


def network_from_dict(data: object) -> Network:
    entries = _entries(data, "network")
    _refuse_unknown(entries, ("kind", "board", "elements"), "network")
    return Network(
        kind=excerpt(entries.get("kind", "custom")).lower(),
        board=layer_from_dict(_required(entries, "board", "network"), "network.board"),
        elements=tuple(_element(*item) for item in _items(entries, "elements", "network", MOST_ELEMENTS)),
    )


def design_to_dict(design: Design) -> dict[str, Any]:
    """The design file's data. Optional keys at their defaults are left out."""
    data: dict[str, Any] = {"format": FORMAT} | ({"name": design.name} if design.name else {})
    data["layers"] = [part_to_dict(layer) for layer in design.layers]
    patches = (part_to_dict(patch) | {"layer": patch.layer} for patch in design.patches)
    data["patches"] = [{key: value for key, value in patch.items() if value} for patch in patches]
    defaults = {"metal_thickness": _usual_thickness(design.conductivity)}
    for field in DESIGN_FIELDS:
        value = getattr(design, field.attribute)
        if value != defaults.get(field.attribute, getattr(Design, field.attribute)):
            data[field.key] = None if value is None else _written(value, field)
    data["feed"] = {"type": "probe" if isinstance(design.feed, ProbeFeed) else "line"} | part_to_dict(design.feed)
    if not data["feed"].get("coax_radius_mm"):
        data["feed"].pop("coax_radius_mm", None)
    if design.stub:
        data["stub"] = part_to_dict(design.stub) | {"end": design.stub.end}
    if design.network:
        data["network"] = network_to_dict(design.network)
    return data


def network_to_dict(network: Network) -> dict[str, Any]:
    elements = [{"type": element.type} | part_to_dict(element) for element in network.elements]
    return {"kind": network.kind, "board": part_to_dict(network.board), "elements": elements}


def part_to_dict(part: object) -> dict[str, Any]:
    """The numbers of a layer, patch, feed, stub or network element, under their file keys."""
    return {field.key: _written(getattr(part, field.attribute), field) for field in PART_FIELDS[type(part)]}


def _usual_thickness(conductivity: float | None) -> float:
    return 0.0 if conductivity is None else FOIL_THICKNESS


def _written(value: float, field: Field) -> float:
    return to_mm(value) if field.kind is LENGTH else float(value)


def _patch(data: object, path: str) -> Patch:
    entries = _entries(data, path)
    return _part(Patch, entries, path, layer=_whole_number(entries.get("layer", 0), f"{path}.layer"))


def _feed(data: object) -> ProbeFeed | LineFeed:
    entries = _entries(data, "feed")
    feed_type = check_choice(_required(entries, "type", "feed"), _FEEDS, "feed.type")
    del entries["type"]
    return _part(ProbeFeed, entries, "feed") if feed_type == "probe" else _part(LineFeed, entries, "feed")


def _stub(data: object) -> LoadingStub:
    entries = _entries(data, "stub")
    return _part(LoadingStub, entries, "stub", end=check_choice(entries.get("end", "open"), STUB_ENDS, "stub.end"))


def _element(data: object, path: str) -> NetworkElement:
    entries = _entries(data, path)
    element_type = check_choice(_required(entries, "type", path), ELEMENT_TYPES, f"{path}.type")
    return _part(NetworkElement, entries, path, type=element_type)


def _part(part_type: type[Part], entries: dict[str, Any], path: str, **already_read: Any) -> Part:
    fields = PART_FIELDS[part_type]
    _refuse_unknown(entries, (*(field.key for field in fields), *already_read), path)
    for field in fields:
        if not hasattr(part_type, field.attribute):  # a dataclass keeps its defaults as class attributes
            _required(entries, field.key, path)
    return part_type(**_numbers(entries, fields, path), **already_read)


def _numbers(entries: dict[str, Any], fields: tuple[Field, ...], path: str) -> dict[str, Any]:
    return {
        field.attribute: parse_quantity(entries[field.key], field.kind, _join(path, field.key), field.within)
        for field in fields
        if field.key in entries
    }


def _whole_number(value: object, path: str) -> int:
    number = parse_quantity(value, NUMBER, path, (0, 1e6))
    if not number.is_integer():
        raise InputError("“{value}” is not a whole number.", field=path, value=excerpt(value))
    return int(number)


def _entries(data: object, path: str) -> dict[str, Any]:
    if not isinstance(data, dict):
        raise InputError("Expected a JSON object, not “{value}”.", field=path or None, value=excerpt(data))
    entries: dict[str, Any] = {}
    for key, value in data.items():
        plain = str(key).strip().lower()
        if plain in entries:
            raise InputError("This key is given twice.", field=_join(path, excerpt(plain)))
        entries[plain] = value
    return entries


def _items(entries: dict[str, Any], key: str, path: str, most: int) -> list[tuple[object, str]]:
    items, field = _required(entries, key, path), _join(path, key)
    if not isinstance(items, list):
        raise InputError("Expected a list in square brackets, not “{value}”.", field=field, value=excerpt(items))
    check_count(items, field, most)
    return [(item, f"{field}.{index}") for index, item in enumerate(items)]


def _required(entries: dict[str, Any], key: str, path: str) -> Any:
    if key not in entries:
        raise InputError("This key is missing.", field=_join(path, key))
    return entries[key]


def _refuse_unknown(entries: dict[str, Any], known: tuple[str, ...], path: str) -> None:
    # A misspelt optional key would otherwise fall back to its default without a word.
    for key in entries:
        if key not in known:
            field = _join(path, excerpt(key))
            if close := difflib.get_close_matches(excerpt(key), known, 1):
                raise InputError("Unknown key. Did you mean {key}?", field=field, key=close[0])
            raise InputError("Unknown key. The keys here are: {keys}.", field=field, keys=", ".join(known))


def _join(path: str, key: str) -> str:
    return f"{path}.{key}" if path else key
