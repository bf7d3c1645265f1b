"""Turns what the user typed as a SOURCE into texts, all in one wording."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from comparison.library.library import Library
from comparison.messages import InputError, Message
from comparison.model.clause import Clause, Kind
from comparison.model.language import Language, Wording, other_language
from comparison.model.text import Text
from comparison.model.version import Version

Changes = Literal["accept", "reject"]


@dataclass(frozen=True)
class Source:
    """A file, or all or part of a version."""

    name: str
    path: Path | None = None
    version: Version | None = None
    parts: tuple[str, ...] = ()
    """Citations of sections or clauses, or names of rules. Empty for the whole version."""
    rules: tuple[str, ...] = ()
    """If given, only these rule files are read."""


@dataclass(frozen=True)
class Loaded:
    texts: tuple[Text, ...]
    wording: Wording
    notices: tuple[Message, ...] = ()
    """Why the wording or the language is not the preferred one. Show these with the result."""


def parse_source(library: Library, typed: str | Path) -> Source:
    """`house@version`, `house`, either with `:SECTION[,SECTION…]`, or the path of a file."""
    name, path = str(typed), Path(typed)
    version, _, parts = name.partition(":")
    house, at, _ = version.partition("@")
    has_folder = any(separator in version for separator in "/\\")
    # Path's own methods raise on a list of sections that is too long to be a file's name.
    exists, is_file = os.path.exists(path), os.path.isfile(path)  # noqa: PTH110, PTH113
    is_held = library.holds_house(house) and not (at and is_file)
    is_mistyped = (at or (not path.suffix and not parts.startswith(("/", "\\")))) and not exists
    if isinstance(typed, Path) or has_folder or not (is_held or is_mistyped):
        return Source(name, path=path)
    if not is_held and not at:
        known = tuple(each.key for each in library.houses())
        raise InputError("library.unknown_source", source=name, known=known)
    listed = tuple(part.strip() for part in parts.split(",") if part.strip())
    return Source(name, version=library.version(version), parts=listed)


def load_text(
    library: Library,
    typed: str | Path,
    language: Language | None = None,
    wording: Wording | None = None,
    changes: Changes = "accept",
) -> Text:
    return load_texts(library, [parse_source(library, typed)], language, wording, changes).texts[0]


def load_texts(
    library: Library,
    sources: Sequence[Source],
    language: Language | None = None,
    wording: Wording | None = None,
    changes: Changes = "accept",
    *,
    borrow_language: bool = False,
) -> Loaded:
    """Official wording if it is held for every side, and restated wording otherwise.

    A file is read in whatever language it is in. With no `language`, versions follow the first
    file, or are in English. `borrow_language` lets a side forced to official wording stay in the
    other language where it is held only in that one, which suits a table but not a redline.
    """
    files = {source: _read_file(source.path, changes) for source in sources if source.path}
    language = language or next((text.language for text in files.values()), "en")
    sides = [_Side(library, source, language) for source in sources if source.version]
    notices = [side.language_notice() for side in sides if side.language != language]
    if wording is None:
        lacking = [side for side in sides if side.missing(Wording.OFFICIAL)]
        notices += [side.missing_notice("library.official_missing") for side in lacking]
        chosen = Wording.RESTATED if lacking else Wording.OFFICIAL
        texts = {side.source: side.best(chosen) for side in sides}
    else:
        chosen = wording
        texts = {side.source: side.forced(wording, borrow_language, notices) for side in sides}
    wordings = {text.wording for text in texts.values()}
    if len(wordings) > 1:
        official = tuple(t.name for t in texts.values() if t.wording is Wording.OFFICIAL)
        notices.append(Message("library.mixed", sources=official))
    ordered = tuple(files.get(source) or texts[source] for source in sources)
    return Loaded(ordered, chosen if sides else Wording.FILE, tuple(dict.fromkeys(notices)))


def _read_file(path: Path, changes: Changes) -> Text:
    from comparison.readers.files import read_file

    return read_file(path, changes=changes)


class _Side:
    """What one version holds of a source, in the language asked for if it can."""

    def __init__(self, library: Library, source: Source, language: Language) -> None:
        assert source.version
        self.library, self.source, self.version = library, source, source.version
        whole = library.text(self.version, language)
        if not whole.clauses:
            whole = library.text(self.version, other_language(language))
        if not whole.clauses:
            raise InputError("library.no_text", version=self.version.key)
        self.language = whole.language
        self._roots = self._find_roots(whole)
        self.own = self._narrow(whole)

    def missing(self, wording: Wording) -> tuple[str, ...]:
        """The citations of the sections that are not held in a wording."""
        held = self._held(wording).by_id
        wanted = self.own.sections or self.own.children(None)
        if self.own.wording is wording and held.keys() == self.own.by_id.keys():
            return ()
        if not self.own.sections and held:
            return ()
        return tuple(clause.citation for clause in wanted if clause.id not in held)

    def best(self, wording: Wording) -> Text:
        """That wording or, for a draft or an imported rulebook that lacks it, its own words."""
        return self.own if self.missing(wording) else self._held(wording)

    def forced(self, wording: Wording, borrow_language: bool, notices: list[Message]) -> Text:
        text = self._held(wording)
        if missing := self.missing(wording):
            if borrow_language:
                other = _Side(self.library, self.source, other_language(self.language))
                if len(other.missing(wording)) < len(missing):
                    notices.append(other.language_notice())
                    return other.forced(wording, False, notices)
            if not text.clauses:
                notice = self.missing_notice(f"library.{wording}_not_held", wording)
                raise InputError(notice.key, **dict(notice.values))
            skipped = self.missing_notice("library.left_out", wording)
            return replace(text, skipped=(*text.skipped, skipped))
        return text

    def language_notice(self) -> Message:
        language = Message(f"common.language.{self.language}")
        return Message("library.other_language", source=self.source.name, language=language)

    def missing_notice(self, key: str, wording: Wording = Wording.OFFICIAL) -> Message:
        missing = self.missing(wording)
        rules = dict.fromkeys(self.own.by_citation[citation].rule for citation in missing)
        return Message(
            key,
            version=self.version.key,
            name=self.version.in_prose,
            language=Message(f"common.language.{self.language}"),
            wording=Message(f"common.wording.{wording}"),
            sections=missing,
            files=tuple(f"{rule}.{self.language}.md" for rule in rules),
        )

    def _held(self, wording: Wording) -> Text:
        return self._narrow(self.library.text(self.version, self.language, wording))

    def _find_roots(self, whole: Text) -> list[Clause]:
        roots: list[Clause] = []
        for part in self.source.parts:
            cited = [c for c in whole.clauses if c.citation.casefold() == part.casefold()]
            found = [c for c in cited if c.kind is not Kind.HEADING] or [
                c for c in whole.children(None) if c.rule.casefold() == part.casefold()
            ]
            if not (found or cited):
                known = tuple(section.citation for section in whole.sections)
                raise InputError(
                    "library.unknown_section", version=self.version.key, section=part, known=known
                )
            roots += found or cited
        return roots

    def _narrow(self, text: Text) -> Text:
        clauses: Iterable[Clause] = text.clauses
        if self.source.parts:
            roots = (text.by_id[root.id] for root in self._roots if root.id in text.by_id)
            wanted = {clause.id for root in roots for clause in text.subtree(root)}
            clauses = (clause for clause in clauses if clause.id in wanted)
        if self.source.rules:
            clauses = (clause for clause in clauses if clause.rule in self.source.rules)
        parts = ":" + ",".join(self.source.parts) if self.source.parts else ""
        return replace(text, name=self.version.key + parts, clauses=tuple(clauses))
