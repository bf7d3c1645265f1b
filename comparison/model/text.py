"""A text: clauses in reading order, in one language and one wording."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from comparison.model.clause import Clause, Kind
from comparison.model.language import Language, Wording
from comparison.model.message import Message
from comparison.model.version import Version


@dataclass(frozen=True, slots=True)
class PrintedParagraph:
    """One paragraph of the page. Stacked labels put several clauses in it."""

    clauses: tuple[Clause, ...]

    @property
    def text(self) -> str:
        *leading, last = self.clauses
        stacked = "".join([clause.printed + clause.gap for clause in leading]) if leading else ""
        return self.clauses[0].indent + stacked + last.printed + last.trail


@dataclass(frozen=True)
class Text:
    name: str
    """What the user calls it: `cdcc@2020`, `occ@2020:VI-11A` or a path."""
    language: Language
    clauses: tuple[Clause, ...]
    wording: Wording = Wording.FILE
    version: Version | None = None
    skipped: tuple[Message, ...] = ()
    """Whatever the source holds that is not in `clauses`. No report may leave this out."""

    @cached_property
    def by_id(self) -> Mapping[str, Clause]:
        return {clause.id: clause for clause in self.clauses}

    @cached_property
    def by_citation(self) -> Mapping[str, Clause]:
        return {clause.citation: clause for clause in self.clauses}

    @cached_property
    def _children(self) -> Mapping[str | None, list[Clause]]:
        children: dict[str | None, list[Clause]] = {}
        for clause in self.clauses:
            parent = clause.parent if clause.parent in self.by_id else None
            children.setdefault(parent, []).append(clause)
        return children

    @property
    def sections(self) -> tuple[Clause, ...]:
        return tuple(clause for clause in self.clauses if clause.kind is Kind.SECTION)

    def children(self, clause: Clause | None) -> tuple[Clause, ...]:
        """The clauses directly under `clause`; for None, those at the top of the text."""
        return tuple(self._children.get(clause.id if clause else None, ()))

    def ancestors(self, clause: Clause) -> Iterator[Clause]:
        """The clauses that contain `clause`, nearest first."""
        while clause.parent is not None and clause.parent in self.by_id:
            clause = self.by_id[clause.parent]
            yield clause

    def subtree(self, clause: Clause) -> Iterator[Clause]:
        """`clause` and all that it contains, in reading order."""
        yield clause
        for child in self.children(clause):
            yield from self.subtree(child)

    def section_of(self, clause: Clause) -> Clause | None:
        lineage = (clause, *self.ancestors(clause))
        return next((each for each in lineage if each.kind is Kind.SECTION), None)

    def with_clauses(self, clauses: Iterable[Clause]) -> "Text":
        return replace(self, clauses=tuple(clauses))

    def paragraphs(self) -> tuple[PrintedParagraph, ...]:
        groups: list[list[Clause]] = []
        for clause in self.clauses:
            if clause.run_in and groups:
                groups[-1].append(clause)
            else:
                groups.append([clause])
        return tuple(PrintedParagraph(tuple(group)) for group in groups)
