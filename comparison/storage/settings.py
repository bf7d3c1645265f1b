"""TOML files that users edit by hand, read with an error for every way they can be wrong."""

import datetime
import re
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from comparison.messages import InputError, Message
from comparison.model import limits
from comparison.model.language import LANGUAGES, Bilingual
from comparison.storage.journal import exclusively
from comparison.storage.reading import read_text
from comparison.storage.writing import write_file

if TYPE_CHECKING:
    from tomlkit import TOMLDocument

FORMAT = 1
"""The version of the workspace's file formats that this release reads and writes."""

_Choice = TypeVar("_Choice", bound=StrEnum)
_Value = TypeVar("_Value")
_ERROR_PLACE = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)$")
# tomllib takes quadratic time over the parts of one dotted key.
_LONG_KEY = re.compile(
    rf"""(?:\.[ \t]*+(?:[\w-]++|"[^"\n]*+"|'[^'\n]*+')[ \t]*+){{{limits.NESTING_DEPTH}}}"""
)
_CURLY_QUOTES = re.compile(r"[=\[,]\s*+[“”„«‘’]")


@dataclass(frozen=True)
class Settings:
    """One table of a TOML file. A getter with no default requires its key."""

    path: Path
    values: Mapping[str, Any]
    place: str = ""

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def __iter__(self) -> Iterator[str]:
        return iter(self.values)

    def fault(self, key: str, cause: Message) -> InputError:
        return InputError("storage.setting", path=self.path, key=self._name(key), cause=cause)

    def allow(self, *keys: str) -> None:
        """Refuses any other key, since a misspelled one would silently do nothing."""
        for key in self.values:
            if key not in keys and (self.place or key != "format"):
                raise self.fault(key, Message("storage.unknown_key", keys=", ".join(keys)))

    def text(self, key: str, default: str | None = None) -> str:
        return self._get(key, str, "text", default)

    def flag(self, key: str, default: bool | None = None) -> bool:
        return self._get(key, bool, "flag", default)

    def integer(self, key: str, default: int | None = None) -> int:
        return self._get(key, int, "integer", default)

    def texts(self, key: str) -> tuple[str, ...]:
        """A list of strings; one string stands for a list of one, and no key for none."""
        value = self.values.get(key, [])
        items = value if isinstance(value, list) else [value]
        if not all(isinstance(item, str) for item in items):
            raise self.fault(key, Message("storage.expected.texts"))
        return tuple(items)

    def date(self, key: str) -> datetime.date | None:
        """A date, quoted or not, or None without the key."""
        if key not in self.values:
            return None
        try:
            return datetime.datetime.fromisoformat(str(self.values[key])).date()
        except ValueError:
            raise self.fault(key, Message("storage.expected.date")) from None

    def choice(self, key: str, choices: type[_Choice], default: _Choice | None = None) -> _Choice:
        try:
            return choices(re.sub(r"[\s-]", "_", self.text(key, default).strip().lower()))
        except ValueError:
            cause = Message("storage.expected.choice", choices=", ".join(choices))
            raise self.fault(key, cause) from None

    def prose(self, key: str) -> Bilingual:
        """`key.en` and `key.fr`; a plain string serves both languages."""
        if isinstance(self.values.get(key), str):
            return dict.fromkeys(LANGUAGES, self.text(key))
        table = self.table(key)
        table.allow(*LANGUAGES)
        return {language: table.text(language) for language in LANGUAGES if language in table}

    def table(self, key: str) -> "Settings":
        """A sub-table, empty without the key."""
        return Settings(self.path, self._get(key, dict, "table", {}), self._name(key))

    def tables(self, key: str) -> tuple["Settings", ...]:
        """Each `[[key]]` table."""
        items: list[Any] = self._get(key, list, "tables", [])
        if not all(isinstance(item, dict) for item in items):
            raise self.fault(key, Message("storage.expected.tables"))
        return tuple(
            Settings(self.path, item, f"{self._name(key)}[{number}]")
            for number, item in enumerate(items, 1)
        )

    def _get(self, key: str, kind: type[_Value], expected: str, default: _Value | None) -> _Value:
        if key not in self.values:
            if default is None:
                raise self.fault(key, Message("storage.required"))
            return default
        value = self.values[key]
        if type(value) is not kind:
            raise self.fault(key, Message(f"storage.expected.{expected}"))
        return value

    def _name(self, key: str) -> str:
        return f"{self.place}.{key}" if self.place else key


@lru_cache(maxsize=128)
def _parsed(content: str) -> Mapping[str, Any]:
    if _LONG_KEY.search(content):
        raise RecursionError("a dotted key nests too deeply")
    return tomllib.loads(content)


def read_settings(path: Path) -> Settings:
    content = read_text(path)
    try:
        settings = Settings(path, _parsed(content))
    except RecursionError:
        raise InputError("storage.too_deep", path=path) from None
    except ValueError as error:
        raise _syntax_error(path, content, error) from None
    found = settings.integer("format", FORMAT)
    if found > FORMAT:
        raise InputError("storage.newer_format", path=path, found=found, known=FORMAT)
    return settings


def _syntax_error(path: Path, content: str, error: ValueError) -> InputError:
    if not isinstance(error, tomllib.TOMLDecodeError):
        return InputError("storage.long_number", path=path, limit=limits.DIGITS)
    lines, place = content.split("\n"), _ERROR_PLACE.search(str(error))
    number = int(place[1]) if place and place[1] else len(lines)
    line = lines[number - 1]
    cause: object = _ERROR_PLACE.sub("", str(error))
    if _CURLY_QUOTES.search(line):
        cause = Message("storage.curly_quotes")
    elif "\\" in line and re.search("backslash|[Ee]scape|hex value", str(error)):
        cause = Message("storage.backslash")
    elif re.match(r'[^"]*?\u00a0', line):
        cause = Message("storage.no_break_space")
    return InputError("storage.toml", path=path, line=number, cause=cause)


def editable(path: Path | None) -> "TOMLDocument":
    """A file's content with its comments and layout, or a new file's if there is no such file."""
    import tomlkit

    if path is None or not path.exists():
        return tomlkit.parse(f"format = {FORMAT}\n")
    read_settings(path)  # Refuses a faulty file, or one in a newer format.
    return tomlkit.parse(read_text(path))


@contextmanager
def edit_settings(path: Path) -> Iterator["TOMLDocument"]:
    """The file, or a new one, to change in place. It is saved with the user's comments kept."""
    with exclusively():
        document = editable(path)
        yield document
        write_file(path, document.as_string())
