"""Binds a version's written logic to its text, and says where the two may have parted."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache, cached_property
from itertools import product

from comparison.library.library import Library
from comparison.library.logic import Review, read_logic
from comparison.messages import Message
from comparison.model.citations import cited
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.version import Status, Version
from comparison.outcomes.figures import Figures, Texts
from comparison.outcomes.freshness import Freshness, Prints, digest, left_behind
from comparison.outcomes.paths import Region
from comparison.outcomes.rows import RowReader
from comparison.outcomes.tables import Doubt, Logic, Table

_NAMED_AT_MOST = 8


class Binding:
    def __init__(self, library: Library, version: Version) -> None:
        self._library, self.version = library, version
        self.written = read_logic(library, version, tuple(Table))
        self._texts = self._texts_of(version)
        self._clauses = {c.id: c for text in [*self._texts.values()][::-1] for c in text.clauses}
        bases = list(library.lineage(version))[1:]
        self._figures = Figures(version, self._texts, lambda: map(self._texts_of, bases))
        reader = RowReader(self.written, self._clauses, self._figures)
        self.rows, self._words = reader.rows(), reader.words
        self._bases = {base.name: base for base in bases}
        self._prints = cache(self._prints_of)
        self.freshness = Freshness(
            self._texts, self._figures.used, self.written.reviews, self._official
        )

    def logic(self, readings: Collection[str] = ()) -> Logic:
        """With the named readings pinned, where this version has them."""
        ambiguities = Logic(self.version, self.rows, self._words).ambiguities
        chosen = [(each, name) for each in ambiguities for name in each.answers if name in readings]
        notes = [self._words.readings[name].told("outcomes.assume.pinned") for _, name in chosen]
        if any(kind.is_money and not amount.currency for kind, amount in self._figures.used):
            notes.append(Message("outcomes.assume.own_currency"))
        pinned: Region = {ambiguity: ambiguity.bits([name]) for ambiguity, name in chosen}
        doubts = tuple(self._doubts())
        return Logic(self.version, self.rows, self._words, doubts, pinned, tuple(notes))

    @cached_property
    def relied_on(self) -> frozenset[str]:
        """The clauses that rows cite, with their lead-ins."""
        found = {clause.id for row in self.rows for clause in row.clauses}
        for text in self._texts.values():
            cited_here = [text.by_id[key] for key in found if key in text.by_id]
            found.update(each.id for clause in cited_here for each in text.ancestors(clause))
        return frozenset(found)

    @property
    def unaccounted(self) -> tuple[str, ...]:
        """The clauses that no row cites, and that are not marked as having no computable effect."""
        known = self.relied_on | self.written.no_effect
        return tuple(key for key in self.freshness.clauses if key not in known)

    def lost_figures(self, among: Collection[str]) -> Iterator[Message]:
        for (key, kind), clause in self._figures.lost.items():
            if key in among:
                place, version = cited(clause.citation), self.version.key
                yield Message("logic.lost_figure", version=version, clause=place, kind=kind)

    def _doubts(self) -> Iterator[Doubt]:
        if not self.written.rows:
            yield Doubt("no-logic", Message("logic.none", version=self.version.key))
            return
        changes = self.freshness.changes()
        changed = {*changes.reworded, *self._left_behind()}
        stale = [key for key in self.freshness.clauses if key in changed and key in self.relied_on]
        unreviewed = {*changed, *changes.new, *self.unaccounted}.difference(stale)
        ordered = [key for key in self.freshness.clauses if key in unreviewed]
        for kind, keys in (("stale", stale), ("repealed", changes.gone), ("unreviewed", ordered)):
            if keys:
                yield self._doubt(kind, keys)
        if lost := tuple(dict.fromkeys(key for key, _ in self._figures.lost)):
            text = Message("logic.cannot_read", causes=tuple(self.lost_figures(lost)))
            yield Doubt("figure", text, self._fingerprint(lost), lost)

    def _left_behind(self) -> Iterator[str]:
        """A draft's clauses whose references kept their numbers when other labels changed."""
        if self.version.status is not Status.DRAFT or not self._bases:
            return
        base, reviews = next(iter(self._bases.values())), self.written.reviews
        for (language, text), wording in product(self._texts.items(), Wording):
            for key in left_behind(self._library.text(base, language, wording), text):
                if key in reviews and reviews[key].version != self.version.name:
                    yield key

    def _doubt(self, kind: str, keys: Sequence[str]) -> Doubt:
        names: list[object] = [
            cited(self._clauses[key].citation) if key in self._clauses else f"#{key}"
            for key in keys[:_NAMED_AT_MOST]
        ]
        if len(keys) > len(names):
            names.append(Message("logic.others", count=len(keys) - len(names)))
        version = self.version.key
        text = Message(f"logic.{kind}", version=version, clauses=tuple(names), count=len(keys))
        return Doubt(kind, text, self._fingerprint(keys), tuple(keys))

    def _fingerprint(self, keys: Iterable[str]) -> str:
        return digest(repr([(key, dict(self.freshness.review(key).prints)) for key in keys]))

    def _texts_of(self, version: Version) -> Texts:
        texts = {language: self._library.text(version, language) for language in LANGUAGES}
        return {language: text for language, text in texts.items() if text.clauses}

    def _prints_of(self, name: str, language: Language, wording: Wording | None) -> Prints:
        text = self._library.text(self._bases[name], language, wording)
        used = Binding(self._library, self._bases[name])._figures.used if text.clauses else ()
        return Prints(text, used)

    def _official(self, review: Review, key: str, language: Language) -> Iterator[Iterable[str]]:
        """A draft or an import may be in the official words of a base whose logic is sound."""
        for name in self._bases if review.version != self.version.name else ():
            official = self._prints(name, language, Wording.OFFICIAL)
            if official.text.clauses:
                own, held = self._prints(name, language, None), official.text.by_id
                # Official wording may run a clause into its parent, and so rightly lack it.
                is_sound = key in own.text.by_id and own.match(key, review.prints.get(language, ()))
                if is_sound and (key in held or own.text.by_id[key].parent in held):
                    yield official.of(key)
            if name == review.version:
                return
