"""`draft`: copies a version into editable files."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

from comparison.library.drafts import file_entry, official_in
from comparison.library.library import FOLDER_NAME, Library, version_folder
from comparison.library.official import record_path
from comparison.messages import InputError, Message
from comparison.model.clause import Clause, Kind
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.text import Text
from comparison.model.version import RuleFile, Version
from comparison.readers.rule_text import format_rule_text
from comparison.storage.reading import read_text
from comparison.storage.settings import FORMAT
from comparison.storage.writing import write_files


@dataclass(frozen=True)
class Started:
    key: str
    base: str
    folder: Path
    files: tuple[Path, ...]
    notices: tuple[Message, ...]
    """Which sections are in which wording."""


@dataclass(frozen=True)
class _Copied:
    file: RuleFile
    text: Text
    restated: tuple[str, ...] | None
    """The ids of the sections that are restated in an official text; None for a restated text."""


def start_draft(
    library: Library, name: str, source: str, wording: Wording | None = None
) -> Started:
    """Each section starts from official wording if that is held, unless `wording` is restated.

    A section is never left out for want of official wording, since it would look repealed.
    """
    import tomlkit

    base = library.version(source)
    name = _free_name(library, name, base)
    folder = library.workspace.own(version_folder(base.house.key, name))
    copies = [each for file in base.files for each in _copies(library, base, file, wording)]
    if not copies:
        raise InputError("library.no_text", version=base.key)
    has_official = any(each.restated is not None for each in copies)
    if wording and has_official != (wording is Wording.OFFICIAL):
        named = Message(f"common.wording.{wording}")
        raise InputError("drafting.wording_not_held", version=base.key, wording=named)
    files = {folder / n: content for each in copies for n, content in _files(library, base, each)}
    files[folder / "version.toml"] = tomlkit.dumps(_settings(base, copies))
    if taken := next((path for path in files if path.exists() or path.is_symlink()), None):
        raise InputError("drafting.file_exists", path=taken)
    write_files(files)
    key = f"{base.house.key}@{name}"
    return Started(key, base.key, folder, tuple(files), tuple(_notices(base, copies)))


def _free_name(library: Library, typed: str, base: Version) -> str:
    house, at, name = typed.strip().rpartition("@")
    if not FOLDER_NAME.fullmatch(name):
        raise InputError("drafting.bad_name", name=typed)
    if at and house.lower() != base.house.key:
        raise InputError("drafting.other_house", name=typed, base=base.key)
    for held in library.versions(base.house):
        # Two names that differ in case are one folder on Windows and macOS.
        if held.name.casefold() == name.casefold():
            raise InputError("drafting.exists", version=held.key)
    return name


def _copies(
    library: Library, base: Version, file: RuleFile, wording: Wording | None
) -> Iterator[_Copied]:
    for language in LANGUAGES:
        own = library.rule_text(base, file, language)
        official = library.rule_text(base, file, language, Wording.OFFICIAL)
        if own is None:
            continue
        already = official_in(file, {language: own})
        if already or not official or wording is Wording.RESTATED:
            yield _Copied(file, own, already.get(language))
        else:
            lacking = _lacking(own, official)
            yield _Copied(file, official_first(own, official, lacking), lacking)


def _lacking(own: Text, official: Text) -> tuple[str, ...]:
    """The sections of which no official wording is held, and any such clause above them."""

    def loose(text: Text) -> list[Clause]:
        tops = (c for c in text.clauses if all(a.kind is Kind.HEADING for a in text.ancestors(c)))
        return [clause for clause in tops if clause.kind not in (Kind.HEADING, Kind.SECTION)]

    # An official clause that was not attached may be the one that seems to be lacking.
    is_attached = all(clause.id in own.by_id for clause in loose(official))
    wanted = (*(loose(own) if is_attached else ()), *own.sections)
    return tuple(clause.id for clause in wanted if clause.id not in official.by_id)


def official_first(own: Text, official: Text, restated: Collection[str]) -> Text:
    """The official text, with the `restated` sections and any heading that it lacks in place."""
    tops = (clause for clause in official.clauses if clause.id in restated)
    dropped = {clause.id for top in tops for clause in official.subtree(top)}
    official = official.with_clauses(c for c in official.clauses if c.id not in dropped)
    following: dict[str | None, list[Clause]] = {}
    last = None
    for clause in own.clauses:
        if clause.id in official.by_id and clause.kind in (Kind.HEADING, Kind.SECTION):
            last = _last_before_next_section(official, official.by_id[clause.id])
        elif clause.id in restated:
            following.setdefault(last, []).extend(own.subtree(clause))
        elif clause.kind is Kind.HEADING and clause.label:
            following.setdefault(last, []).append(clause)
    merged = following.get(None, []) + [
        each for clause in official.clauses for each in (clause, *following.get(clause.id, ()))
    ]
    return official.with_clauses(merged)


def _last_before_next_section(text: Text, clause: Clause) -> str:
    if clause.kind is Kind.SECTION:
        return [*text.subtree(clause)][-1].id
    last = clause
    for each in text.subtree(clause):
        if each.kind is Kind.SECTION:
            break
        last = each
    return last.id


def _files(library: Library, base: Version, copied: _Copied) -> Iterator[tuple[str, str]]:
    language = copied.text.language
    name = Path(f"{copied.file.rule}.{language}.md")
    yield name.name, format_rule_text(copied.text)
    # The record of an import keeps its doubts in sight until the clause is edited.
    for wording in (Wording.OFFICIAL, Wording.RESTATED) if copied.restated is not None else ():
        source = library.rule_path(base, copied.file, language, wording)
        if source and record_path(source).exists():
            yield record_path(name).name, read_text(record_path(source))
            return


def _settings(base: Version, copies: list[_Copied]) -> dict[str, object]:
    official: dict[str, dict[Language, tuple[str, ...]]] = {c.file.rule: {} for c in copies}
    for each in copies:
        if each.restated is not None:
            official[each.file.rule][each.text.language] = each.restated
    settings: dict[str, object] = {"format": FORMAT, "status": "draft", "base": base.name}
    if carried := [file.rule for file in base.files if file.rule not in official]:
        settings["carried_over"] = carried
    if base.caveat:
        settings["caveat"] = dict(base.caveat)
    files = (file for file in base.files if file.rule in official)
    return settings | {"files": {f.rule: file_entry(f, official[f.rule]) for f in files}}


def _notices(base: Version, copies: list[_Copied]) -> Iterator[Message]:
    for language in LANGUAGES:
        held: dict[Wording, list[str]] = {}
        for each in (copied for copied in copies if copied.text.language == language):
            kept = [s.citation for s in each.text.clauses if s.id in (each.restated or ())]
            whole = Wording.RESTATED if each.restated is None else Wording.OFFICIAL
            held.setdefault(whole, []).append(each.file.rule)
            if kept:
                held.setdefault(Wording.RESTATED, []).extend(kept)
        named = Message(f"common.language.{language}")
        for wording, rules in held.items():
            yield Message(
                f"drafting.from_{wording}", language=named, rules=tuple(rules), base=base.key
            )
