"""Looks up a message in one language and fills in its blanks.

The key `storage.missing` is the entry `missing` of `templates/messages/storage.<language>.toml`.
An entry is a string with `{name}` blanks, or a table with `one` and `other`, chosen by `count`.
"""

import re
import tomllib
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import cache, cached_property
from typing import Any

from comparison.model.language import Language, in_language
from comparison.model.message import Message
from comparison.packaged import PACKAGED_ROOT

Entries = Mapping[str, Any]

# Not str.format, whose `{a.b}` would let a workspace's language file reach Python objects.
_BLANK = re.compile(r"\{(\w+)\}")


@cache
def packaged_entries(area: str, language: Language) -> Entries:
    path = PACKAGED_ROOT / "templates" / "messages" / f"{area}.{language}.toml"
    return tomllib.loads(path.read_text(encoding="utf-8"))


def _find(entries: Entries, path: Sequence[str]) -> object:
    found: object = entries
    for step in path:
        found = found.get(step) if isinstance(found, Mapping) else None
    return found


class Catalog:
    """All messages in one language. `overrides` gives a workspace's own entries for an area."""

    def __init__(
        self, language: Language, overrides: Callable[[str], Entries] = lambda area: {}
    ) -> None:
        self.language: Language = language
        self._overrides = cache(overrides)
        self._pieces = cache(self._split)
        self._date = cache(self._spell_date)

    def __call__(self, key: str, /, **values: object) -> str:
        words, blanks = self._pieces(key, "count" in values and self._is_singular(values["count"]))
        for name, following in blanks:
            words += (self.say(values[name]) if name in values else f"{{{name}}}") + following
        return words

    def say(self, value: object) -> str:
        """A message, or any value that can fill a blank, in this language."""
        match value:
            case str():
                return value
            case Message():
                return self(value.key, **dict(value.values))
            case date():
                return self._date(value)
            case Decimal():
                return self._decimal(value)
            case Mapping():
                return in_language(value, self.language)
            case tuple() | list():
                return self.series(value)
        return str(value)

    def series(self, items: Sequence[object], conjunction: str = "and") -> str:
        """`a, b and c`; `conjunction` is `and` or `or`."""
        words = [self.say(item) for item in items]
        if len(words) < 2:
            return "".join(words)
        return self(f"common.{conjunction}", first=", ".join(words[:-1]), last=words[-1])

    def money(self, amount: Decimal, currency: str | None = None) -> str:
        """`US$0.125` or `0,125 $ US`; with no currency, a bare dollar sign."""
        return self(f"common.money.{currency or 'bare'}", amount=amount)

    def _spell_date(self, day: date) -> str:
        number = self("common.first_day") if day.day == 1 else day.day
        return self(
            "common.date", day=number, month=self(f"common.month.{day.month}"), year=day.year
        )

    def _decimal(self, number: Decimal) -> str:
        return f"{number:,f}".translate(self._number_marks)

    @cached_property
    def _number_marks(self) -> Mapping[int, str]:
        return {ord(","): self("common.thousands"), ord("."): self("common.decimal")}

    def _split(self, key: str, is_singular: bool) -> tuple[str, list[tuple[str, str]]]:
        """A message's opening words, then each blank with the words that follow it."""
        opening, *rest = _BLANK.split(self._pattern(key, is_singular))
        return opening, list(zip(rest[::2], rest[1::2], strict=True))

    def _pattern(self, key: str, is_singular: bool) -> str:
        area, *path = key.split(".")
        for entries in (self._overrides(area), packaged_entries(area, self.language)):
            entry = _find(entries, path)
            if isinstance(entry, Mapping):
                entry = entry.get("one" if is_singular else "other")
            if isinstance(entry, str):
                return entry
        raise KeyError(key)

    def _is_singular(self, count: object) -> bool:
        return count == 1 or (count == 0 and self.language == "fr")
