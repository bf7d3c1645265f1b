"""The analyses behind a filing, each made once however many documents use it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from comparison.documents.annex import Benchmark
from comparison.documents.assessment import Assessment
from comparison.library.filings import Filing
from comparison.library.library import Library
from comparison.library.sources import Source
from comparison.messages import Catalog, InputError, Message
from comparison.model.clause import Clause
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.outcomes.runs import Run
from comparison.readers.events.files import read_events
from comparison.workflows.annex import benchmark
from comparison.workflows.outcomes import sample_events
from comparison.workflows.redline import Comparison, compare_sources, explanation
from comparison.workflows.rulebooks import load_rulebooks
from comparison.workflows.verify import verify, verify_amendment


@dataclass(frozen=True)
class Dossier:
    """What holds in both languages."""

    library: Library
    filing: Filing
    wording: Wording | None

    @cached_property
    def rules(self) -> tuple[str, ...]:
        """The rules in the redline: those that the filing lists, or else those that it amends."""
        rules = self.filing.rules or tuple(dict.fromkeys(rule for rule, _ in self._amended))
        if not rules:
            old, new = self.filing.old.key, self.filing.new.key
            raise InputError("filing.nothing_amended", path=self.filing.path, old=old, new=new)
        return rules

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

    def source(self, version: Version) -> Source:
        """A version's part in the redline."""
        return Source(version.key, version=version, rules=self.rules)

    def benchmarked(self, version: Version) -> Source:
        """A version's part in the annex: the listed sections, or else the amended ones."""
        ids = self._listed_sections or {section for _, section in self._amended}
        held = (s for text in self._texts(version) for s in text.sections if s.rule in self.rules)
        parts = tuple(dict.fromkeys(section.citation for section in held if section.id in ids))
        return Source(version.key, version=version, parts=parts, rules=self.rules)

    @cached_property
    def _listed_sections(self) -> set[str]:
        texts = (*self._texts(self.filing.old), *self._texts(self.filing.new))
        ids = {s.citation: s.id for text in texts for s in text.sections if s.rule in self.rules}
        if unknown := tuple(each for each in self.filing.sections if each not in ids):
            cause = Message("filing.unknown_sections", sections=unknown, known=tuple(ids))
            raise InputError("storage.setting", path=self.filing.path, key="sections", cause=cause)
        return {ids[citation] for citation in self.filing.sections}

    @cached_property
    def _amended(self) -> list[tuple[str, str]]:
        """The rule and the section's id, wherever the words differ in either language."""
        old, new = self.filing.old, self.filing.new
        amended: list[tuple[str, str]] = []
        for before, after in zip(self._texts(old), self._texts(new), strict=True):
            was, now = _printed(before), _printed(after)
            amended += (place for place in now | was if was.get(place) != now.get(place))
        return amended

    def _texts(self, version: Version) -> Iterator[Text]:
        return (self.library.text(version, language) for language in LANGUAGES)


def _printed(text: Text) -> dict[tuple[str, str], list[str]]:
    printed: dict[tuple[str, str], list[str]] = {}
    for clause in text.clauses:
        section = text.section_of(clause)
        printed.setdefault((clause.rule, section.id if section else ""), []).append(clause.printed)
    return printed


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
        dossier = self.dossier
        old, new = map(dossier.source, (dossier.filing.old, dossier.filing.new))
        return compare_sources(dossier.library, old, new, self.language, dossier.wording)

    @cached_property
    def benchmarks(self) -> tuple[Benchmark, ...]:
        """The current text against the benchmark, then the proposed; or one against the other."""
        dossier, filing = self.dossier, self.dossier.filing
        old, new = dossier.benchmarked(filing.old), dossier.benchmarked(filing.new)
        pairs = [(old, new)]
        if filing.benchmark:
            against = Source(filing.benchmark.key, version=filing.benchmark)
            pairs = [(old, against), (new, against)]
        return tuple(
            table
            for sides in pairs
            for table in benchmark(dossier.library, sides, self.language, dossier.wording)
        )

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
