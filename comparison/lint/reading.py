"""One text, with what the checks need to know around it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from comparison.lint.precedents import Precedents
from comparison.lint.vocabulary import Vocabulary
from comparison.model.bearings import Bearings
from comparison.model.clause import Clause
from comparison.model.glossary import Glossary
from comparison.model.resolver import Link, Resolver
from comparison.model.text import Text
from comparison.model.version import Status


@dataclass(frozen=True)
class Reading:
    text: Text
    glossary: Glossary = field(default_factory=Glossary)
    bearings: Bearings = field(default_factory=Bearings)
    precedents: Precedents = field(default_factory=Precedents)
    base_ids: frozenset[str] = frozenset()
    """The clauses of the version that this one amends."""
    unheld_ids: frozenset[str] = frozenset()
    """The clauses that the version has, but not in this wording."""

    @property
    def is_draft(self) -> bool:
        return self.text.version is not None and self.text.version.status is Status.DRAFT

    @cached_property
    def resolver(self) -> Resolver:
        return Resolver(self.text)

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.text, self.glossary)

    def links(self) -> Iterator[tuple[Clause, Link]]:
        """Every link of the text, with the clause that it is in."""
        for clause in self.text.clauses:
            for link in self.resolver.links(clause):
                yield clause, link

    def ranges(self) -> Iterator[tuple[Clause, Link, Link]]:
        """Every range of the text: the clause that it is in, and its two ends."""
        for clause in self.text.clauses:
            for first, last in pairwise(self.resolver.links(clause)):
                if last.target.ends_range:
                    yield clause, first, last
