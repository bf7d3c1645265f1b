"""Reads, previews and saves single clauses of a draft, for an editor."""

import threading
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from comparison.library.drafts import Rules, Unsaved, held_rules, rule_files
from comparison.library.drafts import fingerprint as current_fingerprint
from comparison.library.library import Library
from comparison.messages import InputError, Message
from comparison.model.clause import Clause, Kind
from comparison.model.labels import Form, parse_label
from comparison.model.language import LANGUAGES, Bilingual, Language
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.storage.writing import write_files
from comparison.workflows.drafting.nesting import new_id, renested, used_ids

_SAVING = threading.Lock()


class Conflict(InputError):
    """The draft's files have changed since the editor read them."""


@dataclass(frozen=True)
class Reword:
    """A language that is not given stays as it is. One that lacks the clause gains it."""

    id: str
    words: Bilingual
    labels: Bilingual = field(default_factory=dict)


@dataclass(frozen=True)
class Add:
    """A clause after another and all that it contains, or first `inside` it."""

    after: str
    words: Bilingual
    labels: Bilingual = field(default_factory=dict)
    inside: bool = False
    id: str = ""
    """By default, a new one."""


@dataclass(frozen=True)
class Delete:
    """A clause and all that it contains, in both languages."""

    id: str


Edit = Reword | Add | Delete


@dataclass(frozen=True)
class OpenClause:
    id: str
    rule: str
    clauses: Mapping[Language, Clause]
    fingerprint: str


@dataclass(frozen=True)
class Saved:
    ids: tuple[str, ...]
    """Of the clause that each edit reworded, added or deleted."""
    fingerprint: str
    files: tuple[Path, ...]


def read_clause(library: Library, draft: Version, clause: str) -> OpenClause:
    """`clause` is an id or a citation."""
    # Taken before a fresh reading, so that it can never vouch for older words.
    fingerprint = current_fingerprint(library, draft)
    fresh = Library(library.workspace)
    texts = [fresh.text(draft, language) for language in LANGUAGES]
    indexes = [*(text.by_id for text in texts), *(text.by_citation for text in texts)]
    found = next((index[clause] for index in indexes if clause in index), None)
    if found is None:
        raise InputError("drafting.unknown_clause", version=draft.key, clause=clause)
    clauses = {text.language: text.by_id[found.id] for text in texts if found.id in text.by_id}
    return OpenClause(found.id, found.rule, clauses, fingerprint)


def preview(library: Library, draft: Version, edits: Sequence[Edit]) -> Library:
    """The library as it would be after `save`. Nothing is written."""
    return Unsaved(library, draft, Amending(library, draft, edits).amended)


def save(library: Library, draft: Version, edits: Sequence[Edit], fingerprint: str) -> Saved:
    """All of the edits or none. Make a new `Library` afterwards."""
    with _SAVING:
        fresh = Library(library.workspace)
        draft = fresh.version(draft.key)
        if current_fingerprint(fresh, draft) != fingerprint:
            raise Conflict("drafting.changed_on_disk", version=draft.key)
        amending = Amending(fresh, draft, edits)
        files = rule_files(fresh, draft, amending.amended)
        write_files(files)
        saved = Library(library.workspace)
        after = current_fingerprint(saved, saved.version(draft.key))
    return Saved(amending.ids, after, tuple(files))


class Amending:
    """Applies edits, in turn, to a draft's rules in memory."""

    def __init__(self, library: Library, draft: Version, edits: Sequence[Edit]) -> None:
        self._library, self._draft = library, draft
        self._held = held_rules(library, draft)
        self._rules = dict(self._held)
        self.ids = tuple(self._apply(edit) for edit in edits)

    @property
    def amended(self) -> Rules:
        return {key: text for key, text in self._rules.items() if text is not self._held[key]}

    def _apply(self, edit: Edit) -> str:
        texts = self._texts_around(edit.after if isinstance(edit, Add) else edit.id)
        if isinstance(edit, Delete):
            for text in (each for each in texts.values() if edit.id in each.by_id):
                gone = {clause.id for clause in text.subtree(text.by_id[edit.id])}
                self._put(text, [clause for clause in text.clauses if clause.id not in gone])
            return edit.id
        given = [each for each in LANGUAGES if each in edit.words or each in edit.labels]
        if lacking := [each for each in given if each not in texts and edit.words.get(each)]:
            language = Message(f"common.language.{lacking[0]}")
            raise InputError("drafting.no_language", version=self._draft.key, language=language)
        chosen = [texts[language] for language in given if language in texts]
        if isinstance(edit, Add):
            return self._add(edit, chosen, texts)
        for text in chosen:
            self._reword(edit, text, texts)
        return edit.id

    def _add(self, edit: Add, chosen: list[Text], texts: Mapping[Language, Text]) -> str:
        words = " ".join(edit.words.values())
        if not words.strip() and not any(edit.labels.values()):
            raise InputError("drafting.empty_clause", version=self._draft.key)
        used = used_ids(self._library, self._draft)
        used.update(clause.id for text in self._rules.values() for clause in text.clauses)
        clause_id = edit.id if edit.id and edit.id not in used else new_id(words, used)
        for text in chosen:
            clause = _new(clause_id, edit.labels.get(text.language, ""), edit.words, text.language)
            anchor = text.by_id.get(edit.after)
            if anchor is None:
                last = _last_shared(texts, text, edit.after)
            else:
                last = anchor.id if edit.inside else [*text.subtree(anchor)][-1].id
            if clause.printed:
                self._insert(text, clause, last)
        return clause_id

    def _reword(self, edit: Reword, text: Text, texts: Mapping[Language, Text]) -> None:
        language, old = text.language, text.by_id.get(edit.id)
        if old is None:
            twin = next(each.by_id[edit.id] for each in texts.values() if edit.id in each.by_id)
            clause = _new(edit.id, edit.labels.get(language, twin.label), edit.words, language)
            if clause.text:
                clause = replace(clause, kind=twin.kind, titled=twin.titled)
                self._insert(text, clause, _last_shared(texts, text, edit.id))
            return
        label = _checked_label(edit.labels[language]) if language in edit.labels else old.label
        words = _tidy(edit.words[language]) if language in edit.words else old.text
        if not (label or words):
            raise InputError("drafting.empty_clause", version=self._draft.key)
        if (label, words) != (old.label, old.text):
            new = replace(old, label=label, text=words)
            self._put(text, [new if clause is old else clause for clause in text.clauses])

    def _texts_around(self, clause_id: str) -> dict[Language, Text]:
        """The rule that holds a clause, in each language."""
        rule = next((key[0] for key, t in self._rules.items() if clause_id in t.by_id), None)
        if rule is None:
            raise InputError("drafting.unknown_clause", version=self._draft.key, clause=clause_id)
        return {language: text for (held, language), text in self._rules.items() if held == rule}

    def _insert(self, text: Text, clause: Clause, after: str | None) -> None:
        place = text.clauses.index(text.by_id[after]) + 1 if after else 0
        self._put(text, [*text.clauses[:place], clause, *text.clauses[place:]])

    def _put(self, text: Text, clauses: Sequence[Clause]) -> None:
        file = next(file for file in self._draft.files if file.rule == text.clauses[0].rule)
        if not clauses:
            raise InputError("drafting.whole_rule", version=self._draft.key, rule=file.rule)
        self._rules[file.rule, text.language] = renested(clauses, text, file)


def _last_shared(texts: Mapping[Language, Text], text: Text, clause_id: str) -> str | None:
    """The nearest clause of `text` that comes before one which only the other language has."""
    other = next(each for each in texts.values() if clause_id in each.by_id)
    earlier = other.clauses[: other.clauses.index(other.by_id[clause_id])]
    return next((clause.id for clause in reversed(earlier) if clause.id in text.by_id), None)


def _new(clause_id: str, printed: str, words: Bilingual, language: Language) -> Clause:
    clause = Clause(clause_id, "", _checked_label(printed), 0, _tidy(words.get(language, "")))
    label = parse_label(clause.label)
    is_section = label is not None and label.form is Form.KEYWORD
    return replace(clause, kind=Kind.SECTION, titled=True) if is_section else clause


def _checked_label(printed: str) -> str:
    if printed.strip() and not parse_label(printed.strip()):
        raise InputError("drafting.bad_label", label=printed)
    return printed.strip()


def _tidy(words: str) -> str:
    """A clause is one paragraph. No-break spaces are the user's, and stay."""
    lines = (line.strip() for line in unicodedata.normalize("NFC", words).splitlines())
    return " ".join(filter(None, lines))
