"""`import` into a draft: takes back a copy that was edited in Word or anywhere else."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from comparison.library.drafts import Unsaved, backups, find_draft, held_rules, rule_files
from comparison.library.library import Library
from comparison.library.sources import Changes
from comparison.messages import InputError, Message
from comparison.model.citations import cited
from comparison.model.clause import Clause
from comparison.model.language import LANGUAGES, Language
from comparison.model.text import Text
from comparison.model.version import Status, Version
from comparison.readers.rule_text import format_rule_text
from comparison.storage.reading import read_bytes
from comparison.storage.writing import write_files
from comparison.workflows.drafting.amendments import Amended, amendments
from comparison.workflows.drafting.copies import (
    find_stamp,
    read_record,
    record_path,
    seen_path,
)
from comparison.workflows.drafting.covering import left_out
from comparison.workflows.drafting.identifying import identify
from comparison.workflows.drafting.merging import merge
from comparison.workflows.drafting.nesting import renested
from comparison.workflows.drafting.reading import Incoming, read_incoming


@dataclass(frozen=True)
class Taken:
    """What one file changed in the draft."""

    name: str
    language: Language
    amended: tuple[Amended, ...]
    notes: tuple[Message, ...]
    not_taken: tuple[Message, ...]
    """Comments, text boxes and whatever else the file holds besides clauses."""


@dataclass
class Returned:
    draft: Version
    taken: list[Taken] = field(default_factory=list)
    written: list[Path] = field(default_factory=list)
    backups: list[Path] = field(default_factory=list)


def draft_for(library: Library, paths: Sequence[Path], target: str | None) -> Version | None:
    """The draft that `import` is meant for: `target`, or else the one that the first file names."""
    if target is None:
        target = _stamped(paths[0])
        return find_draft(library, target) if target else None
    house, at, _ = target.strip().partition("@")
    if not at and library.holds_house(house):
        return None
    drafts = (version for version in library.versions() if version.status is Status.DRAFT)
    wanted = house.lower() + target.strip().removeprefix(house) if at else house
    is_draft = any(wanted in (draft.key, draft.name) for draft in drafts)
    return find_draft(library, target) if is_draft else None


def _stamped(path: Path) -> str | None:
    if path.suffix.lower() != ".docx":
        return None
    from comparison.word.package import Package
    from comparison.word.reading.runs import plain_words

    package = Package(read_bytes(path), str(path))
    stamps = (find_stamp(plain_words(package.xml(part))) for part in package.related("header"))
    return next((stamp.draft for stamp in stamps if stamp), None)


def take_back(
    library: Library,
    files: Mapping[str, bytes],
    draft: Version,
    *,
    changes: Changes = "accept",
    replace: bool = False,
) -> Returned:
    """Takes in every file, given by name, or none. Make a new `Library` afterwards.

    A clause that was changed both in a file and in the draft is refused, unless `replace` lets
    the file prevail. A copy of each rule file that is rewritten is kept.
    """
    job = _Job(library, draft, overrule=replace)
    returned = Returned(draft)
    for name, data in files.items():
        returned.taken.append(job.take(read_incoming(data, name, changes)))
    rules = rule_files(library, draft, job.amended)
    kept = backups(library, draft, rules)
    write_files({**kept, **job.records, **rules})
    returned.written, returned.backups = list(rules), list(kept)
    return returned


class _Job:
    def __init__(self, library: Library, draft: Version, *, overrule: bool) -> None:
        self._saved, self._draft, self._overrule = library, draft, overrule
        self._library = library
        self.amended: dict[tuple[str, Language], Text] = {}
        self.records: dict[Path, str] = {}

    def take(self, incoming: Incoming) -> Taken:
        current, notes = self._current(incoming), list[Message]()
        exported, record = self._records(incoming, notes)
        identified = identify(self._library, self._draft, incoming, current, record)
        merged = merge(identified.before, identified.clauses, current)
        if merged.conflicts:
            values = {"path": incoming.name, "draft": self._draft.key}
            named = _citations(merged.conflicts, current)
            if not self._overrule:
                raise InputError("drafting.conflict", clauses=named, **values)
            notes.append(Message("drafting.overruled", clauses=named))
        self._put(merged.clauses, current.language, notes)
        after = self._library.text(self._draft, current.language)
        amended = tuple(amendments(current, after))
        if not record and (absent := left_out(identified.before, current)):
            notes.append(Message("drafting.left_out", clauses=_citations(absent, after)))
        if merged.kept:
            notes.append(Message("drafting.kept", clauses=_citations(merged.kept, after)))
        if exported and (undone := _undone(amended, exported)):
            notes.append(Message("drafting.undone", clauses=_citations(undone, after)))
        notes += _doubts(incoming.text)
        self._remember(incoming, current.with_clauses(identified.clauses))
        return Taken(incoming.name, current.language, amended, tuple(notes), incoming.text.skipped)

    def _current(self, incoming: Incoming) -> Text:
        stamp = incoming.stamp
        if stamp and stamp.draft.partition("@")[0] != self._draft.house.key:
            raise InputError("drafting.not_a_copy", path=incoming.name, draft=self._draft.key)
        language = stamp.language if stamp else incoming.text.language
        texts = {each: self._library.text(self._draft, each) for each in LANGUAGES}
        if not texts[language].clauses:
            named = Message(f"common.language.{language}")
            raise InputError("drafting.no_language", version=self._draft.key, language=named)
        return texts[language]

    def _records(self, incoming: Incoming, notes: list[Message]) -> tuple[Text | None, Text | None]:
        """The copy as it was exported, and as this file last stood."""
        stamp = incoming.stamp
        if stamp is None:
            return None, None
        if stamp.draft != self._draft.key:
            notes.append(Message("drafting.of_other_draft", other=stamp.draft))
        exported, latest = (
            read_record(record_path(self._saved, self._draft, stamp, file), stamp.language)
            for file in ("", incoming.name)
        )
        return exported, latest or exported

    def _put(self, clauses: Sequence[Clause], language: Language, notes: list[Message]) -> None:
        held = held_rules(self._library, self._draft)
        for file in (file for file in self._draft.files if (file.rule, language) in held):
            before = held[file.rule, language]
            own = [clause for clause in clauses if clause.rule == file.rule]
            if not own:
                notes.append(Message("drafting.rule_left", rule=file.rule))
            elif list(map(_written, own)) != list(map(_written, before.clauses)):
                self.amended[file.rule, language] = renested(own, before, file)
        self._library = Unsaved(self._saved, self._draft, dict(self.amended))

    def _remember(self, incoming: Incoming, copy: Text) -> None:
        if not incoming.text.skipped:
            self.records[seen_path(self._saved, self._draft, incoming.data)] = (
                f"{Path(incoming.name).name}\n"
            )
        if incoming.stamp:
            path = record_path(self._saved, self._draft, incoming.stamp, incoming.name)
            flat = copy.with_clauses(replace(clause, parent=None) for clause in copy.clauses)
            self.records[path] = format_rule_text(flat)


def _written(clause: Clause) -> tuple[object, ...]:
    return clause.id, clause.label, clause.text, clause.run_in


def _citations(clauses: Sequence[Clause], text: Text) -> tuple[object, ...]:
    return tuple(cited(text.by_id.get(clause.id, clause).citation) for clause in clauses)


def _undone(amended: Sequence[Amended], exported: Text) -> list[Clause]:
    """Clauses that go back to how they were exported: a change of mind, or someone else's copy."""

    def words(clause: Clause | None) -> str | None:
        return clause.text if clause else None

    return [
        each.clause
        for each in amended
        if words(each.old) != words(each.new) == words(exported.by_id.get(each.clause.id))
    ]


def _doubts(text: Text) -> Iterator[Message]:
    for clause in text.clauses:
        for doubt in clause.doubts:
            yield Message("documents.doubt", citation=cited(clause.citation), doubt=doubt)
