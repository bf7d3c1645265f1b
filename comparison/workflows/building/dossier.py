"""The analyses behind a filing, each made once however many documents use it."""

from dataclasses import dataclass
from functools import cached_property

from comparison.documents.annex import Benchmark
from comparison.documents.assessment import Assessment
from comparison.documents.map_words import MapFigure
from comparison.library.filings import Filing
from comparison.library.library import Library
from comparison.messages import Catalog
from comparison.model.clause import Clause
from comparison.model.language import Language
from comparison.outcomes.proof.findings import Amendment
from comparison.outcomes.runs import Run
from comparison.readers.events.files import read_events
from comparison.workflows.building.scope import Annexes, Figures, Maps, Scope, Tables
from comparison.workflows.outcomes import sample_events
from comparison.workflows.redlining.comparison import Comparison, compare_sources, explanation
from comparison.workflows.verify import verify_rulebooks


@dataclass(frozen=True)
class Dossier:
    """What holds in both languages."""

    scope: Scope
    annexes: Annexes
    maps: Maps

    @property
    def library(self) -> Library:
        return self.scope.library

    @property
    def filing(self) -> Filing:
        return self.scope.filing

    @cached_property
    def tables(self) -> Tables:
        return self.annexes()

    @cached_property
    def figures(self) -> Figures:
        return self.maps()

    @cached_property
    def assessment(self) -> Assessment:
        library, filing, pairs = self.library, self.filing, self.scope.rulebooks
        events = read_events(filing.events) if filing.events else sample_events(library)
        runs = (Run(events, tuple(book.version.key for book in pair), pair) for pair in pairs)
        proofs = [verify_rulebooks(library, *pair) for pair in pairs]
        if not filing.benchmark:
            return Assessment(proofs[0], None, tuple(runs))
        changes = verify_rulebooks(library, pairs[0][0], pairs[1][0])
        return Assessment(changes, Amendment(*proofs), tuple(runs))


@dataclass(frozen=True)
class Edition:
    """A filing in one language."""

    dossier: Dossier
    language: Language

    @cached_property
    def say(self) -> Catalog:
        return self.dossier.library.workspace.catalog(self.language)

    @cached_property
    def comparison(self) -> Comparison:
        scope = self.dossier.scope
        old, new = map(scope.source, (scope.filing.old, scope.filing.new))
        return compare_sources(scope.library, old, new, self.language, scope.wording)

    @property
    def benchmarks(self) -> tuple[Benchmark, ...]:
        return self.dossier.tables[self.language]

    @property
    def maps(self) -> tuple[MapFigure, ...]:
        return self.dossier.figures[self.language]

    @cached_property
    def substantive(self) -> tuple[Clause, ...]:
        """The clauses that the amendment adds, repeals or changes in substance."""
        old, new = (
            {
                c.citation: c
                for redline in self.comparison.redlines
                for c in getattr(redline, side).clauses
            }
            for side in ("old", "new")
        )
        changed = (
            new[now] if now else old[before]
            for change, before, now in self.comparison.changes
            if explanation(change, self.say)
        )
        return tuple({clause.id: clause for clause in changed if not clause.titled}.values())
