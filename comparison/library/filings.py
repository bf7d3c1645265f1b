"""Filings: the folders of `rule_texts/filings/`, each with its metadata and its drafter's prose."""

import datetime
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.messages import InputError, Message
from comparison.model.language import Bilingual, Language
from comparison.model.version import Version
from comparison.storage.settings import Settings, read_settings

_FOLDER = "rule_texts/filings"
_USUAL_COMMENT_DAYS, _MOST_COMMENT_DAYS = 30, 3650
_LAST_DAY = datetime.date(9998, 12, 31)
_KEYS = (
    *("number", "kind", "reconstruction", "example", "old", "new", "benchmark", "rules"),
    *("sections", "date", "board_approval", "comment_days", "effective_date", "calendars"),
    *("holidays", "title", "route", "signatory", "contact", "addresses"),
    *("author", "letterhead", "events", "readings"),
)


class FilingKind(StrEnum):
    REQUEST_FOR_COMMENTS = "request_for_comments"
    SELF_CERTIFICATION = "self_certification"


@dataclass(frozen=True)
class Address:
    lines: Bilingual
    copy: bool
    """For a regulator that is sent a copy of the comments."""


@dataclass(frozen=True)
class Filing:
    """docs/filings.md explains each field. An empty one is printed as a blank to fill in."""

    name: str
    path: Path
    kind: FilingKind
    old: Version
    new: Version
    benchmark: Version | None
    rules: tuple[str, ...]
    sections: tuple[str, ...]
    number: str
    reconstruction: bool
    example: bool
    date: datetime.date | None
    board_approval: datetime.date | None
    comment_days: int
    effective_date: datetime.date | None
    calendars: tuple[str, ...]
    holidays: tuple[datetime.date, ...]
    title: Bilingual
    route: Bilingual
    signatory: Bilingual
    contact: Bilingual
    addresses: tuple[Address, ...]
    author: str
    letterhead: Path | None
    events: Path | None
    readings: tuple[str, ...]

    @property
    def deadline(self) -> datetime.date | None:
        """The last day for comments."""
        if self.date is None or self.kind is not FilingKind.REQUEST_FOR_COMMENTS:
            return None
        return self.date + datetime.timedelta(days=self.comment_days)

    @property
    def versions(self) -> tuple[Version, ...]:
        return (self.old, self.new, self.benchmark) if self.benchmark else (self.old, self.new)


def filing_file(name: str, filename: str) -> str:
    """A file of a filing, relative to the workspace."""
    return f"{_FOLDER}/{name}/{filename}"


def filing_names(workspace: Workspace) -> tuple[str, ...]:
    names = workspace.names(_FOLDER)
    return tuple(name for name in names if workspace.find(filing_file(name, "filing.toml")))


def default_filing(workspace: Workspace) -> str:
    path = workspace.find(f"{_FOLDER}/filings.toml")
    assert path, "the package has one"
    settings = read_settings(path)
    settings.allow("default")
    return settings.text("default")


def prose_path(workspace: Workspace, filing: Filing, language: Language) -> Path | None:
    return _beside(workspace, filing.name, f"prose.{language}.md")


def read_filing(library: Library, name: str) -> Filing:
    workspace = library.workspace
    known = filing_names(workspace)
    path = workspace.find(filing_file(name, "filing.toml")) if name in known else None
    if path is None:
        raise InputError("filing.unknown", name=name, known=known)
    settings = read_settings(path)
    settings.allow(*_KEYS)
    new = _version(library, settings, "new")
    old = _version(library, settings, "old")
    if old.key == new.key or old.house.key != new.house.key:
        raise settings.fault("old", Message("filing.not_an_amendment", new=new.key))
    return Filing(
        name=name,
        path=path,
        kind=settings.choice("kind", FilingKind, FilingKind.REQUEST_FOR_COMMENTS),
        old=old,
        new=new,
        benchmark=_version(library, settings, "benchmark") if "benchmark" in settings else None,
        rules=_rules(settings, old, new),
        sections=settings.texts("sections"),
        number=settings.text("number", ""),
        reconstruction=settings.flag("reconstruction", False),
        example=settings.flag("example", False),
        date=settings.date("date"),
        board_approval=settings.date("board_approval"),
        comment_days=_comment_days(settings),
        effective_date=settings.date("effective_date"),
        calendars=settings.texts("calendars"),
        holidays=_holidays(settings),
        title=settings.prose("title"),
        route=settings.prose("route"),
        signatory=settings.prose("signatory"),
        contact=settings.prose("contact"),
        addresses=tuple(map(_address, settings.tables("addresses"))),
        author=settings.text("author", ""),
        letterhead=_named_file(workspace, name, settings, "letterhead"),
        events=_named_file(workspace, name, settings, "events"),
        readings=settings.texts("readings"),
    )


def _version(library: Library, settings: Settings, key: str) -> Version:
    name = settings.text(key)
    try:
        return library.version(name)
    except InputError as error:
        raise InputError("filing.at", path=settings.path, key=key, cause=error.message) from None


def _rules(settings: Settings, old: Version, new: Version) -> tuple[str, ...]:
    known = tuple(dict.fromkeys(file.rule for file in (*new.files, *old.files)))
    rules = settings.texts("rules")
    if unknown := tuple(rule for rule in rules if rule not in known):
        raise settings.fault("rules", Message("filing.unknown_rules", rules=unknown, known=known))
    return rules


def _comment_days(settings: Settings) -> int:
    days = settings.integer("comment_days", _USUAL_COMMENT_DAYS)
    left = (_LAST_DAY - (settings.date("date") or datetime.date.min)).days
    if not 0 < days <= min(_MOST_COMMENT_DAYS, left):
        raise settings.fault("comment_days", Message("filing.days", most=_MOST_COMMENT_DAYS))
    return days


def _holidays(settings: Settings) -> tuple[datetime.date, ...]:
    listed = settings.values.get("holidays", [])
    each = listed if isinstance(listed, list) else [listed]
    days = (Settings(settings.path, {"holidays": day}).date("holidays") for day in each)
    return tuple(filter(None, days))


def _address(settings: Settings) -> Address:
    settings.allow("lines", "copy")
    return Address(settings.prose("lines"), settings.flag("copy", False))


def _named_file(workspace: Workspace, name: str, settings: Settings, key: str) -> Path | None:
    filename = settings.text(key, "")
    path = _beside(workspace, name, filename) if filename else None
    if filename and path is None:
        raise settings.fault(key, Message("filing.not_in_folder", filename=filename))
    return path


def _beside(workspace: Workspace, name: str, filename: str) -> Path | None:
    return workspace.find(filing_file(name, filename))
