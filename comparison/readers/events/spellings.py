"""The names by which users call columns and values, in either language."""

import re
import tomllib
from collections.abc import Mapping
from functools import cache
from typing import Any

from comparison.messages.catalog import packaged_entries
from comparison.model.event import COLUMNS
from comparison.model.language import LANGUAGES
from comparison.packaged import PACKAGED_ROOT
from comparison.readers.sheets.sheet import folded

SYMBOL, AFTER = "symbol", "after"
NAMES = (*(column.name for column in COLUMNS), SYMBOL, AFTER)
"""The columns that are read. The last two are not facts of an event, but ways of giving some."""

_HINT = re.compile(r"\(([^()]*)\)|\[([^][]*)\]")


@cache
def _spellings() -> Mapping[str, Any]:
    path = PACKAGED_ROOT / "templates" / "event_spellings.toml"
    return tomllib.loads(path.read_text(encoding="utf-8"))


@cache
def headings() -> Mapping[str, tuple[int, str]]:
    """Each folded heading, with its rank and its column. A column's own name ranks first."""
    found = {
        folded(spelling): (2, name)
        for name, spellings in _spellings()["columns"].items()
        for spelling in spellings
    }
    for language in LANGUAGES:
        labels = packaged_entries("events", language)["column"]
        found |= {folded(labels[name]): (1, name) for name in NAMES}
    return found | {folded(name): (0, name) for name in NAMES}


def find_heading(heading: str) -> tuple[int, str] | None:
    """The rank and the column of a heading, which may end in a hint such as `(US$)`."""
    return headings().get(folded(heading)) or headings().get(folded(_HINT.sub("", heading)))


def heading_hint(heading: str) -> str:
    return "".join(found[1] or found[2] or "" for found in _HINT.finditer(heading))


@cache
def values(column: str) -> Mapping[str, str]:
    """The column's values, by each of their folded spellings. `flag` gives those of yes or no."""
    found = {
        folded(spelling): value
        for value, spellings in _spellings()["values"].get(column, {}).items()
        for spelling in spellings
    }
    for language in LANGUAGES:
        labels = packaged_entries("events", language)["value"][column]
        found |= {folded(name): value for value, label in labels.items() for name in (label, value)}
    return found


@cache
def implied(fact: str) -> frozenset[str]:
    """The folded spellings of a kind that also say a fact: `partial`, `forward` or `reverse`."""
    return frozenset(map(folded, _spellings()["implied"][fact]))


@cache
def unsettled_kinds() -> Mapping[str, list[str]]:
    """Folded spellings that stand for more than one kind, and those kinds."""
    return {folded(spelling): kinds for spelling, kinds in _spellings()["unsettled"].items()}
