"""Drafts on disk: finding one, telling whether it has changed, and rewriting its rule files."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from comparison.library.library import Library, version_folder
from comparison.messages import InputError
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.text import Text
from comparison.model.version import RuleFile, Status, Version
from comparison.readers.rule_text import format_rule_text, parse_rule_text
from comparison.storage.reading import read_bytes, read_text
from comparison.storage.settings import editable

COPIES_FOLDER = ".copies"
"""In a draft's folder: the records of its exports, and its files as they were before an import."""

Rules = Mapping[tuple[str, Language], Text]
"""Rule files, by rule and language."""


def find_draft(library: Library, typed: str) -> Version:
    """The draft called `house@NAME`, or `NAME` if only one house has a draft of that name."""
    if "@" in typed:
        version = library.version(typed)
        if version.status is not Status.DRAFT:
            raise InputError("drafting.not_a_draft", version=version.key)
        return version
    drafts = [version for version in library.versions() if version.status is Status.DRAFT]
    named = [draft for draft in drafts if draft.name == typed.strip()]
    if len(named) > 1:
        raise InputError("drafting.several", name=typed, known=tuple(d.key for d in named))
    if not named:
        raise InputError("drafting.unknown", name=typed, known=tuple(d.key for d in drafts))
    return named[0]


def origin(library: Library, draft: Version) -> Version:
    """The version that the draft amends, through any drafts that it was copied from."""
    for version in library.lineage(draft):
        if version.status is not Status.DRAFT:
            return version
    raise InputError("drafting.no_base", version=draft.key)


def own_path(library: Library, draft: Version, filename: str) -> Path:
    """Where a file of the draft is saved. A packaged draft is amended in the workspace."""
    return library.workspace.own(f"{version_folder(draft.house.key, draft.name)}/{filename}")


def held_rules(library: Library, draft: Version) -> Rules:
    """The draft's own words."""
    return {
        (file.rule, language): text
        for file in draft.files
        for language in LANGUAGES
        if (text := library.rule_text(draft, file, language))
    }


def fingerprint(library: Library, draft: Version) -> str:
    """Changes when a rule file does. It is read from the disk, not from the library's memory."""
    digest = hashlib.sha256()
    for file in draft.files:
        for language in LANGUAGES:
            path = library.rule_path(draft, file, language, Wording.RESTATED)
            digest.update(hashlib.sha256(read_bytes(path) if path else b"").digest())
    return digest.hexdigest()[:16]


def file_entry(file: RuleFile, official: Mapping[Language, tuple[str, ...]]) -> dict[str, object]:
    """A rule's table in `version.toml`. `official` has each language that is in official wording,
    with the ids of the sections for which none was held."""
    entry: dict[str, object] = {
        "citation_prefix": file.citation_prefix,
        "wording": dict.fromkeys(official, Wording.OFFICIAL.value),
        "restated_sections": {language: list(ids) for language, ids in official.items() if ids},
    }
    return {key: value for key, value in entry.items() if value}


def official_in(file: RuleFile, own: Mapping[Language, Text]) -> dict[Language, tuple[str, ...]]:
    """What `file_entry` needs to know of a rule that is copied in its version's own words."""
    return {
        language: file.restated_sections.get(language, ())
        for language, text in own.items()
        if Wording.OFFICIAL in (text.wording, file.wording.get(language))
    }


def rule_files(library: Library, draft: Version, amended: Rules) -> dict[Path, str]:
    """What to save. A rule that the draft only carried over becomes its own, in both languages."""
    held = held_rules(library, draft)
    files, adopted = {}, {}
    for file in draft.files:
        own = {each: held[file.rule, each] for each in LANGUAGES if (file.rule, each) in held}
        is_adopted = file.held_by != draft.name and any((file.rule, e) in amended for e in own)
        if is_adopted:
            adopted[file.rule] = file_entry(file, official_in(file, own))
        for language, before in own.items():
            if is_adopted or (file.rule, language) in amended:
                after = amended.get((file.rule, language), before)
                typed = library.rule_path(draft, file, language, Wording.RESTATED)
                content = _as_typed(read_text(typed), before, after) if typed else None
                path = own_path(library, draft, f"{file.rule}.{language}.md")
                files[path] = content or format_rule_text(after)
    if adopted:
        files[own_path(library, draft, "version.toml")] = _with_entries(library, draft, adopted)
    return files


def backups(library: Library, draft: Version, paths: Iterable[Path]) -> dict[Path, bytes]:
    """A copy of each file that is about to be rewritten, named after its content."""
    copies = {}
    for path in filter(Path.is_file, paths):
        content = read_bytes(path)
        name = f"{path.name}.{hashlib.sha256(content).hexdigest()[:8]}.bak"
        copies[own_path(library, draft, f"{COPIES_FOLDER}/{name}")] = content
    return copies


def _with_entries(library: Library, draft: Version, entries: Mapping[str, object]) -> str:
    import tomlkit

    settings = editable(library.find(draft, "version.toml"))
    listed = settings.pop("files", {})
    carried = [f.rule for f in draft.files if f.held_by != draft.name and f.rule not in entries]
    settings["carried_over"] = carried
    # The order of the tables is the order of the rules.
    tables = {f.rule: entries.get(f.rule, listed.get(f.rule)) for f in draft.files}
    settings["files"] = {rule: table for rule, table in tables.items() if table is not None}
    return tomlkit.dumps(settings)


def _as_typed(content: str, before: Text, after: Text) -> str | None:
    """The new file with untouched paragraphs as the user laid them out, if that reads the same."""
    lines = content.split("\n")
    starts = sorted({clause.line - 1 for clause in before.clauses})
    typed = [
        "\n".join(lines[a:b]).strip() for a, b in zip(starts, [*starts[1:], None], strict=True)
    ]
    layouts = dict(zip(_blocks(before), typed, strict=False))
    spliced = "\n\n".join(layouts.get(block, block) for block in _blocks(after)) + "\n"

    def read(written: str) -> list[object]:
        text = parse_rule_text(written, name=after.name, language=after.language)
        return [replace(clause, line=0) for clause in text.clauses]

    try:
        return spliced if read(spliced) == read(format_rule_text(after)) else None
    except InputError:
        return None


def _blocks(text: Text) -> list[str]:
    return format_rule_text(text).rstrip("\n").split("\n\n")


class Unsaved(Library):
    """The library as it would be if some of a draft's rules were saved."""

    def __init__(
        self, library: Library, draft: Version, amended: Rules, stand_ins: Sequence[Path] = ()
    ) -> None:
        """Each of `stand_ins` is read in place of the draft's file of the same name."""
        super().__init__(library.workspace)
        # An editor makes one of these at each pause, so nothing is read a second time.
        self._versions, self._rules = library._versions, library._rules
        self._draft, self._amended = draft, amended
        self._stand_ins = {path.name: path for path in stand_ins}

    def find(self, version: Version, filename: str) -> Path | None:
        stand_in = self._stand_ins.get(filename) if version.key == self._draft.key else None
        return stand_in or super().find(version, filename)

    def _read(
        self, version: Version, file: RuleFile, language: Language, wording: Wording
    ) -> Text | None:
        text = super()._read(version, file, language, wording)
        amended = self._amended.get((file.rule, language))
        if not (amended and version.key == self._draft.key):
            return text
        has_own_file = self.rule_path(version, file, language, Wording.RESTATED) is not None
        if text and has_own_file == (wording is Wording.RESTATED):
            return text.with_clauses(amended.clauses)
        return None
