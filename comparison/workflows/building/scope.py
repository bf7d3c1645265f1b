"""What a filing covers, and the two slow jobs that need nothing more: alignment and maps.

Their libraries are slow to import, and are left to whichever process does the job.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING

from comparison.library.filings import Filing
from comparison.library.library import Library
from comparison.library.sources import Source
from comparison.library.workspace import Workspace
from comparison.messages import InputError, Message
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.text import Text
from comparison.model.version import Version

if TYPE_CHECKING:
    from comparison.documents.annex import Benchmark
    from comparison.documents.map_words import MapFigure
    from comparison.documents.maps import OutcomeMap
    from comparison.outcomes.evaluator import Rulebook

Tables = Mapping[Language, tuple["Benchmark", ...]]
Annexes = Callable[[], Tables]
"""Gives the annex's tables, which may mean waiting for them."""
Figures = Mapping[Language, tuple["MapFigure", ...]]
Maps = Callable[[], Figures]


@dataclass(frozen=True)
class Scope:
    library: Library
    filing: Filing
    wording: Wording | None = None

    @cached_property
    def rules(self) -> tuple[str, ...]:
        """The rules in the redline: those that the filing lists, or else those that it amends."""
        rules = self.filing.rules or tuple(dict.fromkeys(rule for rule, _ in self._amended))
        if not rules:
            old, new = self.filing.old.key, self.filing.new.key
            raise InputError("filing.nothing_amended", path=self.filing.path, old=old, new=new)
        return rules

    def source(self, version: Version) -> Source:
        """A version's part in the redline."""
        return Source(version.key, version=version, rules=self.rules)

    def align(self) -> Tables:
        """The current text against the benchmark, then the proposed; or one against the other."""
        from comparison.alignment.memory import Pairer
        from comparison.workflows.annex import benchmark

        pairer = Pairer(self.library.glossary())
        old, new = self._benchmarked(self.filing.old), self._benchmarked(self.filing.new)
        pairs = [(old, new)]
        if other := self.filing.benchmark:
            pairs = [(each, Source(other.key, version=other)) for each in (old, new)]
        return {
            language: tuple(
                table
                for sides in pairs
                for table in benchmark(self.library, sides, language, self.wording, pairer=pairer)
            )
            for language in LANGUAGES
        }

    @cached_property
    def rulebooks(self) -> list[tuple["Rulebook", "Rulebook"]]:
        """The logic of the versions, in the same pairs as their texts."""
        from comparison.workflows.rulebooks import load_rulebooks

        old, new, *other = load_rulebooks(self.library, self.filing.versions, self.filing.readings)
        return [(old, other[0]), (new, other[0])] if other else [(old, new)]

    def plan_maps(self) -> Maps:
        """Works out what the maps show, and gives the job of drawing them."""
        from comparison.documents.maps import outcome_maps

        return partial(_draw, outcome_maps(self.rulebooks), self.library.workspace)

    def _benchmarked(self, version: Version) -> Source:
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


def _draw(maps: Sequence["OutcomeMap"], workspace: Workspace) -> Figures:
    from comparison.writers.map_drawing import draw_map

    catalogs = map(workspace.catalog, LANGUAGES)
    return {say.language: tuple(draw_map(each, say) for each in maps) for say in catalogs}


def _printed(text: Text) -> dict[tuple[str, str], list[str]]:
    printed: dict[tuple[str, str], list[str]] = {}
    for clause in text.clauses:
        section = text.section_of(clause)
        printed.setdefault((clause.rule, section.id if section else ""), []).append(clause.printed)
    return printed
