"""The analyses behind a filing, each made once however many documents use it."""

from dataclasses import dataclass
from functools import cached_property

from comparison.documents.annex import Benchmark
from comparison.documents.assessment import Assessment
from comparison.documents.maps import OutcomeMap, outcome_maps
from comparison.library.filings import Filing
from comparison.library.library import Library
from comparison.messages import Catalog
from comparison.model.clause import Clause
from comparison.model.language import Language
from comparison.outcomes.runs import Run
from comparison.readers.events.files import read_events
from comparison.workflows.building.scope import Annexes, Scope, Tables
from comparison.workflows.outcomes import sample_events
from comparison.workflows.redlining.comparison import Comparison, compare_sources, explanation
from comparison.workflows.rulebooks import load_rulebooks
from comparison.workflows.verify import verify, verify_amendment


@dataclass(frozen=True)
class Dossier:
    """What holds in both languages."""

    scope: Scope
    annexes: Annexes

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
    def maps(self) -> tuple[OutcomeMap, ...]:
        return outcome_maps([run.rulebooks for run in self.assessment.runs])

    @cached_property
    def assessment(self) -> Assessment:
        library, filing = self.library, self.filing
        old, new, *other = load_rulebooks(library, filing.versions, filing.readings)
        pairs = [(old, *other), (new, *other)] if other else [(old, new)]
        events = read_events(filing.events) if filing.events else sample_events(library)
        runs = (Run(events, tuple(book.version.key for book in pair), pair) for pair in pairs)
        amendment = None
        if filing.benchmark:
            sides = (filing.old, filing.new, filing.benchmark)
            amendment = verify_amendment(library, *sides, filing.readings)
        # A reading that only the benchmark has would be refused as unknown.
        own = {name for book in (old, new) for a in book.logic.ambiguities for name in a.answers}
        changes = verify(library, filing.old, filing.new, own.intersection(filing.readings))
        return Assessment(changes, amendment, tuple(runs))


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
