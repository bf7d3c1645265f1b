"""The two versions of a proposal, and which of their clauses and sentences answer each other."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from comparison.changes.likeness import Features, features_of, likeness
from comparison.library.drafts import origin
from comparison.library.library import Library
from comparison.model.clause import Clause, Kind
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.resolver import Resolver
from comparison.model.terms import find_terms
from comparison.model.text import Text
from comparison.model.version import Status, Version
from comparison.outcomes.binding import Binding
from comparison.outcomes.conditions import NEVER
from comparison.outcomes.proof.walk import each_answer
from comparison.outcomes.questions import PRODUCT
from comparison.outcomes.tables import Row

_SENTENCE_END = re.compile(r"(?<=\.)(?<!\b[A-Z]\.)\s+(?=[A-ZÀ-Ý\[])")
_ALIKE = 0.3
_CONTAINED = 0.6
_AS_ALIKE = 0.05
"""Twin clauses, such as those for options and for futures, may both claim a sentence."""


@dataclass(frozen=True)
class Sentence:
    clause: Clause
    place: int
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.clause.text[self.start : self.end]

    @property
    def is_rule(self) -> bool:
        """Neither an editor's note in brackets nor a sentence that is cut off."""
        return not self.text.endswith("]")


def sentences(clause: Clause) -> list[Sentence]:
    gaps = list(_SENTENCE_END.finditer(clause.text))
    starts, ends = [0, *(g.end() for g in gaps)], [*(g.start() for g in gaps), len(clause.text)]
    spans = zip(starts, ends, strict=True)
    return [Sentence(clause, n, *span) for n, span in enumerate(spans) if clause.text]


class Side:
    def __init__(self, library: Library, version: Version) -> None:
        self.library, self.version = library, version
        self.binding = Binding(library, version)
        self.logic = self.binding.logic()
        texts = (library.text(version, language) for language in LANGUAGES)
        self.texts = {text.language: text for text in texts if text.clauses}
        self.resolvers = {language: Resolver(text) for language, text in self.texts.items()}

    @cached_property
    def rows_of(self) -> Mapping[str, list[Row]]:
        """The rows that put each clause into effect, by its id."""
        rows: dict[str, list[Row]] = {}
        for row in self.logic.rows:
            rows.setdefault(row.clauses[0].id, []).append(row)
        return rows

    def products(self, clause_id: str) -> int:
        """Those that the clause's rows deal with; all of them, for a clause that has no row."""
        rows = self.rows_of.get(clause_id)
        return sum(
            product
            for product in each_answer(PRODUCT.every)
            if not rows or any(r.condition.given({PRODUCT: product}) is not NEVER for r in rows)
        )

    def comparable(self, language: Language) -> Text:
        """Restated words where there are any, since two houses' restatements are worded alike."""
        own = self.texts[language]
        if self.version.status is not Status.DRAFT or not self.version.base:
            return own
        official = {f.rule for f in self.version.files if language in f.wording}
        base = origin(self.library, self.version)
        restated = self.library.text(base, language, Wording.RESTATED).by_id
        return own.with_clauses(
            restated.get(c.id, c) if c.rule in official else c for c in own.clauses
        )


class Counterparts:
    def __init__(self, ours: Side, theirs: Side, language: Language) -> None:
        self._ours, self._theirs, self._language = ours, theirs, language
        self.our_text, self.their_text = ours.comparable(language), theirs.texts[language]
        self._features = {
            clause.id: [self.features(each.text) for each in sentences(clause)]
            for clause in self.our_text.clauses
            if clause.text and not clause.titled
        }
        self._products = {key: ours.products(key) for key in self._features}
        self._their_features: dict[str, list[Features]] = {}

    def features(self, words: str) -> Features:
        """Blind to what each house calls a thing."""
        glossary = self._ours.library.glossary()
        for term in reversed(find_terms(words, self._language, glossary)):
            name = (term.concept.role or term.concept.id).replace("-", "_")
            words = words[: term.start] + name + words[term.end :]
        return features_of(words)

    def answering(self, clause_id: str) -> Iterator[Sentence]:
        """Their sentences for one of our clauses, in their order."""
        for clause in self._sources.get(clause_id, ()):
            for sentence, owners in zip(sentences(clause), self.owners(clause), strict=True):
                if clause_id in owners and sentence.is_rule:
                    yield sentence

    def owners(self, theirs: Clause) -> list[set[str]]:
        """Shares out the sentences of their clause among those of ours that it answers."""
        claimants = [key for key, sources in self._sources.items() if theirs in sources]
        found: list[set[str]] = []
        for place in range(len(sentences(theirs))):
            scores = {key: self._claim(key, theirs, place) for key in claimants}
            best = max(scores.values(), default=0)
            owners = {key for key, score in scores.items() if score == best >= _ALIKE}
            # A sentence that is new to us goes with the one before it.
            found.append(owners or set(found[-1] if found else ()))
        first = next(filter(None, found), set[str]())
        return [owners or first for owners in found]

    def _claim(self, clause_id: str, theirs: Clause, place: int) -> float:
        """A sentence of ours claims only the one that is nearest to it."""
        table = self._likeness(clause_id, theirs)
        return max((row[place] for row in table if row[place] == max(row)), default=0)

    @cached_property
    def _sources(self) -> Mapping[str, list[Clause]]:
        """For each clause of ours, the nearest of theirs for each product that it deals with."""
        ruling = [c for c in self.their_text.clauses if c.id in self._theirs.rows_of and c.text]
        nearest = {c.id: {key for keys in self._nearest(c) for key in keys} for c in ruling}
        sources = {}
        for key in self._features:
            rivals = [clause for clause in ruling if key in nearest[clause.id]]
            chosen = [
                max(dealing, key=lambda clause: sum(map(max, self._likeness(key, clause))))
                for product in each_answer(self._products[key])
                if (dealing := [c for c in rivals if self._theirs.products(c.id) & product])
            ]
            sources[key] = [clause for clause in rivals if clause in chosen]
        return sources

    def _nearest(self, theirs: Clause) -> list[list[str]]:
        """For each sentence of theirs, the clauses of ours that come near it, the nearest first."""
        products = self._theirs.products(theirs.id)
        tables = {k: self._likeness(k, theirs) for k, p in self._products.items() if p & products}
        found = []
        for place in range(len(sentences(theirs))):
            scores = {key: max(row[place] for row in table) for key, table in tables.items()}
            least = max(max(scores.values(), default=0) - _AS_ALIKE, _ALIKE)
            ranked = sorted(scores, key=lambda key: -scores[key])
            found.append([key for key in ranked if scores[key] >= least])
        return found

    def _likeness(self, clause_id: str, theirs: Clause) -> list[list[float]]:
        """Of each sentence of ours to each of theirs."""
        if theirs.id not in self._their_features:
            self._their_features[theirs.id] = [self.features(s.text) for s in sentences(theirs)]
        others = self._their_features[theirs.id]
        return [[likeness(each, other) for other in others] for each in self._features[clause_id]]

    def of(self, theirs: Clause) -> str | None:
        """The id of our clause that a reference to theirs should name."""
        if theirs.kind is not Kind.SECTION and theirs.id in self.our_text.by_id:
            return theirs.id
        if theirs.text and not theirs.titled:
            nearest = next(iter(self._nearest(theirs)[0]), None)
            return nearest and self._with_lead_in(nearest, theirs)
        inner = next(filter(None, map(self.of, self.their_text.children(theirs))), None)
        if inner is None:
            return None
        clause = self.our_text.by_id[inner]
        section = self.our_text.section_of(clause)
        return section.id if section and theirs.kind is Kind.SECTION else clause.parent

    def _with_lead_in(self, clause_id: str, theirs: Clause) -> str:
        """Their one sentence may hold what we print as a lead-in and its list."""
        words = self.features(theirs.text)
        for ancestor in self.our_text.ancestors(self.our_text.by_id[clause_id]):
            lead_in = self._features.get(ancestor.id, [frozenset()])[0]
            if ancestor.label and lead_in and len(lead_in & words) > _CONTAINED * len(lead_in):
                return ancestor.id
        return clause_id
