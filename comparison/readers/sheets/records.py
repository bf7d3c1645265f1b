"""Reads JSON objects as the rows of a table."""

import json
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal, InvalidOperation
from itertools import islice

from comparison.messages import InputError
from comparison.model import limits
from comparison.readers.sheets.sheet import Cell, Sheet, check_area, check_cells, folded

_NEXT_RECORD = re.compile(r"\}[\s,]*+\{")
_LONG_FLAT_STRETCH = re.compile(rf"(?:\A|[{{}}])[^{{}}]{{{4 * limits.COLUMNS},}}+")


def read_records(content: str, path: str, lists: Sequence[str]) -> Sheet:
    """A list of objects, one object a line, or an object with the list under one of `lists`."""
    _check_size(content, path)
    values = list(_values(content, path))
    records = _unwrap(values[0], lists) if len(values) == 1 else values
    objects = []
    for number, record in enumerate(records, 1):
        if not isinstance(record, dict):
            raise InputError("sheets.not_an_object", path=path, number=number)
        check_cells([*record, *record.values()], path, number)
        objects.append(record)
    header = list(dict.fromkeys(key for record in objects for key in record))
    if len(header) > limits.COLUMNS:
        raise InputError("sheets.too_wide", path=path, number=1, limit=limits.COLUMNS)
    check_area(len(objects), len(header), path)
    try:
        rows = [[_cell(record.get(key)) for key in header] for record in objects]
    except RecursionError:
        raise InputError("storage.too_deep", path=path) from None
    return Sheet(path, [header, *rows], [1, *range(1, len(rows) + 1)], "record")


def _check_size(content: str, path: str) -> None:
    """Before parsing, since each value takes many times the memory of its text."""
    too_long = InputError("sheets.too_long", path=path, limit=limits.ROWS)
    if (objects := content.count("{")) > limits.ROWS and (
        objects > 2 * limits.ROWS or any(islice(_NEXT_RECORD.finditer(content), limits.ROWS, None))
    ):
        raise too_long
    for stretch in _LONG_FLAT_STRETCH.finditer(content):
        if content.count('":', *stretch.span()) > limits.COLUMNS:
            raise InputError("sheets.too_wide", path=path, number=1, limit=limits.COLUMNS)
        if content.count(",", *stretch.span()) > limits.ROWS:
            raise too_long


def _values(content: str, path: str) -> Iterator[object]:
    def distinct(pairs: list[tuple[str, object]]) -> dict[str, object]:
        found: dict[str, object] = {}
        for key, value in pairs:
            if found.setdefault(key, value) != value:
                raise InputError("sheets.repeated_key", path=path, key=key)
        return found

    decoder = json.JSONDecoder(
        parse_float=_number, parse_int=_number, parse_constant=_constant, object_pairs_hook=distinct
    )
    content, position = content.rstrip(), 0
    try:
        while position < len(content):
            while content[position].isspace():
                position += 1
            value, position = decoder.raw_decode(content, position)
            yield value
    except json.JSONDecodeError as error:
        raise InputError("sheets.json", path=path, line=error.lineno, column=error.colno) from None
    except RecursionError:
        raise InputError("storage.too_deep", path=path) from None


def _number(digits: str) -> Cell:
    try:
        return Decimal(digits)
    except InvalidOperation:
        return digits


def _constant(name: str) -> str:
    return "" if name == "NaN" else name  # Data frames write an empty cell as NaN.


def _unwrap(value: object, lists: Sequence[str]) -> list[object]:
    if isinstance(value, list):
        return value
    if isinstance(value, dict):
        for key, inner in value.items():
            if isinstance(inner, list) and folded(key) in lists:
                return inner
    return [value]


def _cell(value: object) -> Cell:
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case str():
            return value.encode(errors="replace").decode()  # JSON can spell half a character.
        case Decimal():
            return value
        case {"v": inner, **others} if not others:  # How the Bank of Canada wraps a value.
            return _cell(inner)
    return json.dumps(value, default=str)
