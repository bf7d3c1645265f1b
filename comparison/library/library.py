"""The houses and versions that a workspace holds, and their texts."""

import datetime
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path

from comparison.library.chronology import in_force_on, in_order
from comparison.library.metadata import read_concept, read_house, read_version
from comparison.library.workspace import Workspace
from comparison.messages import InputError, Message
from comparison.model.clause import Clause
from comparison.model.glossary import Concept, Glossary
from comparison.model.language import Language, Wording
from comparison.model.text import Text
from comparison.model.version import House, RuleFile, Status, Version
from comparison.storage.reading import read_text
from comparison.storage.settings import read_settings

FOLDER_NAME = re.compile(
    r"(?!(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))[^\W_](?:[\w.-]{0,58}[^\W_])?", re.IGNORECASE
)
"""What a house or a version may be called, so that its folder can exist on any system."""


def version_folder(house: str, name: str) -> str:
    """A version's folder, relative to the workspace."""
    return f"rule_texts/{house}/{name}"


def _cited_once(clauses: Iterable[Clause]) -> Iterator[Clause]:
    """Two rule files may each have a `Part 1`. The second is a repeated label, and takes `#2`."""
    uses: Counter[str] = Counter()
    for clause in clauses:
        citation = clause.citation
        uses[citation] += 1
        while uses[citation] > 1:
            citation = f"{citation}#{uses[citation]}"
            uses[citation] += 1
        yield clause if citation == clause.citation else replace(clause, citation=citation)


@lru_cache(maxsize=128)
def _parsed(content: str, name: str, language: Language, prefix: str, rule: str) -> Text:
    """Kept by content, since a running workbench makes a new library after every save."""
    from comparison.readers.rule_text import parse_rule_text

    text = parse_rule_text(content, name=name, language=language, citation_prefix=prefix)
    return text.with_clauses(replace(clause, rule=rule) for clause in text.clauses)


@lru_cache(maxsize=8)
def _read_glossary(files: tuple[tuple[Path, str], ...]) -> Glossary:
    """One object for one content, so that the terms found with it stay cached too."""
    concepts: dict[str, Concept] = {}
    for path, _ in files:
        settings = read_settings(path)
        settings.allow("concepts")
        concepts |= {c.id: c for c in map(read_concept, settings.tables("concepts"))}
    return Glossary(tuple(concepts.values()))


class Library:
    """Each file is read once. Make a new library to see what has been saved since."""

    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self._versions: dict[tuple[str, str], Version] = {}
        self._rules: dict[tuple[Path, str], Text] = {}

    @cached_property
    def _house_keys(self) -> tuple[str, ...]:
        keys = self.workspace.names("rule_texts")
        return tuple(key for key in keys if self.workspace.find(f"rule_texts/{key}/house.toml"))

    def holds_house(self, key: str) -> bool:
        return key.lower() in self._house_keys

    def houses(self) -> tuple[House, ...]:
        return tuple(self.house(key) for key in self._house_keys)

    def house(self, key: str) -> House:
        key = key.lower()
        path = self.holds_house(key) and self.workspace.find(f"rule_texts/{key}/house.toml")
        if not path:
            raise InputError("library.unknown_house", house=key, known=self._house_keys)
        return read_house(key, read_settings(path))

    def versions(self, house: House | None = None) -> tuple[Version, ...]:
        """One house's versions, or every house's: oldest first, drafts last."""
        if house is None:
            return tuple(version for each in self.houses() for version in self.versions(each))
        return in_order(self._version(house, name) for name in self._version_names(house))

    def version(self, name: str) -> Version:
        """`house@version`, `house@2019-06-30` for a day, or `house` for the latest held."""
        key, at, wanted = name.strip().partition("@")
        house = self.house(key)
        if self._holds(house, wanted):
            return self._version(house, wanted)
        held = [version for version in self.versions(house) if version.status is not Status.DRAFT]
        if not at and held:
            return held[-1]
        try:
            day = datetime.date.fromisoformat(wanted)
        except ValueError:
            known = tuple(f"{house.key}@{each}" for each in self._version_names(house))
            raise InputError("library.unknown_version", version=name, known=known) from None
        if found := in_force_on(day, held):
            return found
        raise InputError("library.none_in_force", version=name, house=house.name, day=day)

    def base(self, version: Version) -> Version | None:
        return self._version(version.house, version.base) if version.base else None

    def lineage(self, version: Version) -> Iterator[Version]:
        """The version, its base, that one's base, and so on."""
        current: Version | None = version
        while current:
            yield current
            current = self.base(current)

    def find(self, version: Version, filename: str) -> Path | None:
        """A file in the version's own folder."""
        return self.workspace.find(f"{version_folder(version.house.key, version.name)}/{filename}")

    def glossary(self) -> Glossary:
        return self._glossary

    @cached_property
    def _glossary(self) -> Glossary:
        """The packaged concepts, with the workspace's added or put in their place by id."""
        paths = reversed(self.workspace.layers("rule_texts/glossary.toml"))
        return _read_glossary(tuple((path, read_text(path)) for path in paths))

    def text(self, version: Version, language: Language, wording: Wording | None = None) -> Text:
        """Whatever the version holds in that language and wording, which may be nothing.

        With no wording, each rule is in the words of the version's own file, or in official
        wording if it has none. `library.sources` chooses a wording for what users are shown.
        """
        clauses: dict[str, Clause] = {}
        wordings = set()
        skipped: dict[Message, None] = {}
        for file in version.files:
            rule = self.rule_text(version, file, language, wording)
            for clause in rule.clauses if rule else ():
                if clause.id in clauses:
                    rules = (clauses[clause.id].rule, file.rule)
                    raise InputError(
                        "library.shared_id", version=version.key, id=clause.id, rules=rules
                    )
                clauses[clause.id] = clause
            if rule:
                wordings.add(rule.wording)
                skipped |= dict.fromkeys(rule.skipped)
        found = Wording.OFFICIAL if wordings == {Wording.OFFICIAL} else Wording.RESTATED
        held = tuple(_cited_once(clauses.values()))
        return Text(version.key, language, held, wording or found, version, tuple(skipped))

    def rule_text(
        self, version: Version, file: RuleFile, language: Language, wording: Wording | None = None
    ) -> Text | None:
        """One rule's part of `text`, or None if it is not held."""
        own = self._read(version, file, language, Wording.RESTATED)
        if own is None or file.wording.get(language) is not Wording.OFFICIAL:
            if wording is Wording.RESTATED or (own and wording is None):
                return own
            return self._read(version, file, language, Wording.OFFICIAL)
        sections = [c for c in own.clauses if c.id in file.restated_sections.get(language, ())]
        restated = {clause.id for section in sections for clause in own.subtree(section)}
        if wording is None:
            return own if restated else replace(own, wording=Wording.OFFICIAL)
        kept = (c for c in own.clauses if (c.id in restated) == (wording is Wording.RESTATED))
        return replace(own, clauses=tuple(kept), wording=wording)

    def rule_path(
        self, version: Version, file: RuleFile, language: Language, wording: Wording
    ) -> Path | None:
        """The file of a rule: the version's own for restated wording, or the imported one."""
        folder = "official/" if wording is Wording.OFFICIAL else ""
        for each in self.lineage(version):
            path = self.find(each, f"{folder}{file.rule}.{language}.md")
            if path or each.name == file.held_by:
                return path
        return None

    def _read(
        self, version: Version, file: RuleFile, language: Language, wording: Wording
    ) -> Text | None:
        from comparison.library.official import with_record

        path = self.rule_path(version, file, language, wording)
        if path is None:
            return None
        key = (path, file.citation_prefix)
        if key not in self._rules:
            text = _parsed(read_text(path), str(path), language, key[1], file.rule)
            if Wording.OFFICIAL in (wording, file.wording.get(language)):
                text = with_record(text, path)
            self._rules[key] = text
        return replace(self._rules[key], wording=wording, version=version)

    def _version_names(self, house: House) -> tuple[str, ...]:
        names = self.workspace.names(f"rule_texts/{house.key}")
        return tuple(name for name in names if self._version_path(house, name))

    def _holds(self, house: House, name: str) -> bool:
        """By the folder's listing, since some file systems would find the name in any case."""
        is_listed = name in self.workspace.names(f"rule_texts/{house.key}")
        return is_listed and self._version_path(house, name) is not None

    def _version_path(self, house: House, name: str) -> Path | None:
        return self.workspace.find(f"{version_folder(house.key, name)}/version.toml")

    def _version(self, house: House, name: str, descendants: tuple[str, ...] = ()) -> Version:
        if (house.key, name) not in self._versions:
            path = self._version_path(house, name)
            assert path, "callers pass only the names of versions that are held"
            settings = read_settings(path)
            base_name = settings.text("base", "")
            if base_name in (name, *descendants):
                raise settings.fault("base", Message("library.circular_base"))
            if base_name and not self._holds(house, base_name):
                raise settings.fault("base", Message("library.unknown_base", base=base_name))
            base = self._version(house, base_name, (name, *descendants)) if base_name else None
            self._versions[house.key, name] = read_version(house, name, settings, base)
        return self._versions[house.key, name]
