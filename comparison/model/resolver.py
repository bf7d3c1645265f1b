"""Finds the clauses that a cross-reference names, reading it from where it stands."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from comparison.model.citations import term_of
from comparison.model.clause import Clause, Kind
from comparison.model.limits import CLAUSES
from comparison.model.references import Reference, Target, find_limbs, find_references
from comparison.model.text import Text

_LONGEST_TERM = 120


class Reach(StrEnum):
    CLAUSE = "clause"
    LIMB = "limb"
    """It names a limb inside the sentence of a clause."""
    ELSEWHERE = "elsewhere"
    """It names another Act, or a section that the text does not hold."""
    NOTHING = "nothing"
    """The section is held, and has no such clause."""


@dataclass(frozen=True, slots=True)
class Link:
    """One target of a reference, with what it leads to."""

    reference: Reference
    target: Target
    reach: Reach
    clause: Clause | None = None


class Resolver:
    """Resolves the references of one text. Make one for a text and keep it."""

    def __init__(self, text: Text) -> None:
        self.text = text
        self._links: dict[str, tuple[Link, ...]] = {}
        self._limbs: dict[str, frozenset[str]] = {}
        self._rows: dict[str | None, tuple[tuple[Clause, ...], dict[str, int]]] = {}
        self._by_number: dict[str, list[Clause]] = {}
        for section in text.sections:
            self._by_number.setdefault(section.citation.rpartition("-")[2], []).append(section)

    def links(self, clause: Clause) -> tuple[Link, ...]:
        """Every target of every reference in `clause`, in order."""
        if clause.id not in self._links:
            self._links[clause.id] = self.read(clause)
        return self._links[clause.id]

    def read(self, clause: Clause) -> tuple[Link, ...]:
        """The links that a clause of the text would have with these words."""
        return tuple(
            self.resolve(clause, reference, target)
            for reference in find_references(clause.text, self.text.language)
            for target in reference.targets
        )

    def resolve(self, clause: Clause, reference: Reference, target: Target) -> Link:
        reach, found = self._reach(clause, reference, target)
        return Link(reference, target, reach, found)

    def between(self, first: Clause, last: Clause, most: int = CLAUSES) -> tuple[Clause, ...]:
        """The clauses of a range, both ends included; none if it runs backwards.

        Only the ends are given if they are not siblings, or are more than `most` apart.
        """
        row, places = self.row(first)
        if not {first.id, last.id} <= places.keys() or places[last.id] - places[first.id] > most:
            return (first, last)
        return tuple(c for c in row[places[first.id] : places[last.id] + 1] if c.label)

    def row(self, clause: Clause) -> tuple[tuple[Clause, ...], Mapping[str, int]]:
        """A clause's siblings, or all sections for a section, with the place of each id."""
        key = None if clause.kind is Kind.SECTION else clause.parent or ""
        if key not in self._rows:
            text = self.text
            row = text.sections if key is None else text.children(text.by_id.get(key))
            self._rows[key] = row, {each.id: n for n, each in enumerate(row)}
        return self._rows[key]

    def _reach(
        self, clause: Clause, reference: Reference, target: Target
    ) -> tuple[Reach, Clause | None]:
        if reference.external:
            return Reach.ELSEWHERE, None
        if reference.in_definition:
            return self._in_definition(clause, reference, target)
        home = self.text.section_of(clause)
        if target.section:
            section = self._section(target.section, reference.article, home)
            if section is None:
                return Reach.ELSEWHERE, None
            scopes = [section.citation]
        elif reference.own_section or target.policy:
            scopes = [home.citation if home else ""]
        elif holder := self._limb_holder(clause, target.steps[0]):
            return Reach.LIMB, holder
        else:
            scopes = list(self._scopes(clause))
        if target.policy:
            scopes = [f"{scope} IP".lstrip() for scope in scopes]
        return self._below(scopes, target.steps, clause)

    def _in_definition(
        self, clause: Clause, reference: Reference, target: Target
    ) -> tuple[Reach, Clause | None]:
        """Only a term that is defined once is followed; the words do not mark where it ends."""
        words = clause.text[reference.end : reference.end + _LONGEST_TERM].casefold()
        ends = (n for n in range(len(words), 0, -1) if not words[n : n + 1].isalnum())
        found = next(filter(None, (self._definitions.get(words[:end]) for end in ends)), [])
        # A definition that names its own term is speaking of another one, in a section not held.
        if len(found) != 1 or found[0] in self.text.ancestors(clause):
            return Reach.ELSEWHERE, None
        return self._below([found[0].citation], target.steps, clause)

    @cached_property
    def _definitions(self) -> Mapping[str, list[Clause]]:
        by_term: dict[str, list[Clause]] = {}
        for clause in self.text.clauses:
            if clause.kind is Kind.DEFINITION:
                by_term.setdefault(term_of(clause.citation).casefold(), []).append(clause)
        return by_term

    def _section(self, number: str, article: str, home: Clause | None) -> Clause | None:
        """A rule cites its own `Section 11A`, which the library knows as `VI-11A`."""
        prefix = article or (home.citation.rpartition("-")[0] if home else "")
        for citation in (f"{prefix}-{number}", number):
            found = self.text.by_citation.get(citation)
            if found and found.kind is Kind.SECTION:
                return found
        namesakes = self._by_number.get(number, [])
        return namesakes[0] if len(namesakes) == 1 and not article else None

    def _scopes(self, clause: Clause) -> Iterator[str]:
        """Where a bare `(3)` may be, nearest first."""
        for each in self.text.ancestors(clause):
            yield each.citation
            if each.kind is Kind.SECTION:
                break
        yield clause.citation
        yield ""

    def _limb_holder(self, clause: Clause, name: str) -> Clause | None:
        """An unlabelled paragraph may speak of the limbs of the clause that it continues."""
        holders = [clause]
        if not clause.label and (parent := self.text.by_id.get(clause.parent or "")):
            row, places = self.row(clause)
            place = places.get(clause.id, 0)
            holders += [parent, *row[max(0, place - 1) : place]]
        return next((holder for holder in holders if self._has_limb(holder, name)), None)

    def _has_limb(self, clause: Clause, name: str) -> bool:
        if clause.id not in self._limbs:
            limbs = find_limbs(clause.text, self.text.language)
            self._limbs[clause.id] = frozenset(limb.name for limb in limbs)
        return name in self._limbs[clause.id]

    def _below(
        self, scopes: list[str], steps: tuple[str, ...], origin: Clause
    ) -> tuple[Reach, Clause | None]:
        parts = [step if step[0] == "." else f"({step})" for step in steps]
        for scope in scopes:
            if found := self.text.by_citation.get(scope + "".join(parts)):
                return Reach.CLAUSE, self._nearest_namesake(found, origin)
        for depth in reversed(range(len(steps))):
            for scope in scopes:
                holder = self.text.by_citation.get(scope + "".join(parts[:depth]))
                if holder and self._has_limb(holder, steps[depth]):
                    return Reach.LIMB, holder
        return Reach.NOTHING, None

    def _nearest_namesake(self, found: Clause, origin: Clause) -> Clause:
        """Where a label is used twice, a reference from the second list means the second."""
        repeat = origin.citation.rpartition("#")[2]
        namesake = self.text.by_citation.get(f"{found.citation}#{repeat}")
        return namesake if namesake and namesake.parent == origin.parent else found
