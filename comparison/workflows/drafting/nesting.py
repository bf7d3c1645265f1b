"""Gives an amended rule the tree and the citations that its labels now call for."""

from collections.abc import Sequence
from dataclasses import replace
from hashlib import sha256
from itertools import count

from comparison.library.library import Library
from comparison.model.clause import Clause, Kind
from comparison.model.labels import Form, parse_label
from comparison.model.language import LANGUAGES, Wording
from comparison.model.text import Text
from comparison.model.version import RuleFile, Version
from comparison.readers.sizes import check_size
from comparison.readers.structure.citing import cite
from comparison.readers.structure.entries import Entry
from comparison.readers.structure.kinds import classify
from comparison.readers.structure.nesting import nest

_GUESSED = (Kind.PARAGRAPH, Kind.NUMBERED, Kind.DEFINITION)


def renested(clauses: Sequence[Clause], before: Text, file: RuleFile) -> Text:
    """A parent that the old file chose against its labels stays, while it is still there."""
    natural = {e.id: e.parent.id if e.parent else None for e in _entries(before.clauses, before)}
    entries = _entries(clauses, before)
    earlier: dict[str | None, Entry | None] = {None: None}
    for entry in entries:
        old = before.by_id.get(entry.id or "")
        if old and old.parent != natural[old.id] and old.parent in earlier:
            entry.parent = earlier[old.parent]
        earlier[entry.id] = entry
    cited = cite(entries, file.citation_prefix)
    return before.with_clauses(replace(clause, rule=file.rule) for clause in cited)


def _entries(clauses: Sequence[Clause], before: Text) -> list[Entry]:
    entries: list[Entry] = []
    for clause in clauses:
        old = before.by_id.get(clause.id)
        is_as_it_was = old is not None and _form(old) == _form(clause) and old.kind is clause.kind
        entry = Entry(clause.text, clause.line, clause.label, parse_label(clause.label), clause.gap)
        entry.id, entry.kind, entry.titled = clause.id, clause.kind, clause.titled
        entry.run_in = clause.run_in and bool(entries) and not entries[-1].text
        entry.indent, entry.trail = clause.indent, clause.trail
        entry.settled = is_as_it_was or clause.titled or clause.kind not in _GUESSED
        entries.append(entry)
    check_size(entries, before.name)
    classify(entries, find_titles=False)
    nest(entries, before.name)
    return entries


def _form(clause: Clause) -> Form | None:
    label = parse_label(clause.label)
    return label.form if label else None


def used_ids(library: Library, draft: Version) -> set[str]:
    """An id is permanent, so a new clause may not take that of one which has been repealed."""
    return {
        clause.id
        for version in (draft, library.base(draft) or draft)
        for language in LANGUAGES
        for wording in (None, Wording.OFFICIAL)
        for clause in library.text(version, language, wording).clauses
    }


def new_id(words: str, used: set[str]) -> str:
    """From the words, so that two drafts do not give one id to different clauses."""
    tried = (f"added-{sha256(f'{n} {words}'.encode()).hexdigest()[:6]}" for n in count())
    fresh = next(each for each in tried if each not in used)
    used.add(fresh)
    return fresh
