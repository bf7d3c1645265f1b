"""The two languages of one text, laid side by side."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from comparison.lint.reading import Reading
from comparison.model.citations import term_of
from comparison.model.clause import Clause, Kind
from comparison.model.language import Language, Wording
from comparison.model.terms import SYNONYM
from comparison.model.text import Text
from comparison.model.tokens import normalize

_TRANSLATION = re.compile(r"\(([^()]{1,160})\)\W{0,2}$")
_JOINER = re.compile(r" (?:to|and|à|et) ")


@dataclass
class Passage:
    """What must say the same in both languages, however each orders and divides it."""

    first: list[Clause] = field(default_factory=list)
    second: list[Clause] = field(default_factory=list)


@dataclass(frozen=True)
class Bilingual:
    first: Reading
    second: Reading

    @property
    def sides(self) -> tuple[tuple[Reading, Reading], ...]:
        """Each language, with the other."""
        return (self.first, self.second), (self.second, self.first)

    @property
    def languages(self) -> tuple[Language, Language]:
        return self.first.text.language, self.second.text.language

    @property
    def in_library(self) -> bool:
        return bool(self.first.text.version and self.second.text.version)

    @cached_property
    def is_restated(self) -> bool:
        """Whether the two were written together, clause for clause, so that no liberty is due."""
        version = self.first.text.version
        return (
            version is not None
            and self.first.text.wording is self.second.text.wording is Wording.RESTATED
            and not any(Wording.OFFICIAL in file.wording.values() for file in version.files)
        )

    def counterpart(self, reading: Reading, clause: Clause) -> Clause | None:
        return self._counterparts[reading is self.second].get(clause.id)

    def pairs(self) -> Iterator[tuple[Clause, Clause]]:
        for clause in self.first.text.clauses:
            if other := self.counterpart(self.first, clause):
                yield clause, other

    @cached_property
    def passages(self) -> list[Passage]:
        """Each subsection, definition or undivided section that both languages have."""
        passages: dict[str, Passage] = {}
        for reading in (self.first, self.second):
            keys: dict[str | None, str | None] = {}
            for clause in reading.text.clauses:
                other = self.counterpart(reading, clause)
                key = keys.get(clause.parent)
                if other and (key is None or _opens_passage(clause)):
                    key = clause.id if reading is self.first else other.id
                elif not other and (clause.kind is Kind.SECTION or _is_subsection(clause)):
                    key = None
                # Titles are not translations of each other.
                keys[clause.id] = key = None if clause.kind is Kind.HEADING else key
                if key is not None:
                    passage = passages.setdefault(key, Passage())
                    (passage.first if reading is self.first else passage.second).append(clause)
        return [passage for passage in passages.values() if passage.first and passage.second]

    @cached_property
    def _counterparts(self) -> tuple[dict[str, Clause], dict[str, Clause]]:
        first, second = self.first.text, self.second.text
        forward = _pair(first, second)
        return forward, {other.id: first.by_id[id_] for id_, other in forward.items()}


def translation(text: Text, definition: Clause) -> str:
    """The term in the other language, with which a federal statute ends a definition."""
    *_, last = text.subtree(definition)
    found = _TRANSLATION.search(last.text[-170:])
    return found[1] if found else ""


def _is_subsection(clause: Clause) -> bool:
    return clause.kind is Kind.NUMBERED and clause.label.lstrip("(.")[:1].isdigit()


def _opens_passage(clause: Clause) -> bool:
    return clause.kind in (Kind.SECTION, Kind.SUBHEADING, Kind.DEFINITION) or _is_subsection(clause)


def _pair(first: Text, second: Text) -> dict[str, Clause]:
    """By id; then definitions by their terms, since each language has its alphabetical order."""
    paired = {c.id: second.by_id[c.id] for c in first.clauses if c.id in second.by_id}
    taken = set(paired)
    # In the library only ids identify a clause, but for those that an import made from words.
    by_id_only = first.version and second.version
    waiting = {
        place: clause
        for clause in second.clauses
        if clause.id not in taken
        and (not by_id_only or '"' in clause.citation or _JOINER.search(clause.citation))
        for place in _places(second, clause, clause.parent, translated=True)
    }
    for clause in first.clauses:
        parent = paired.get(clause.parent or "")
        if clause.id not in paired and (parent or not clause.parent):
            places = _places(first, clause, parent.id if parent else None, translated=False)
            found = (waiting[p] for p in places if p in waiting and waiting[p].id not in taken)
            if other := next(found, None):
                paired[clause.id] = other
                taken.add(other.id)
    return paired


def _places(
    text: Text, clause: Clause, parent: str | None, *, translated: bool
) -> list[tuple[object, ...]]:
    """The keys under which a clause without a shared id may meet its counterpart."""
    if clause.kind is Kind.DEFINITION:
        names = (term_of(clause.citation), translation(text, clause))
        terms = [SYNONYM.split(name)[0] for name in names]
        ordered = enumerate(terms[::-1] if translated else terms)
        return [(parent, side, normalize(term).casefold()) for side, term in ordered if term]
    return [(parent, _JOINER.sub("-", clause.citation.rpartition('"')[2]))]
