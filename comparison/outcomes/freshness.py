"""Tells whether a text still has the words that its logic was confirmed against.

A clause has two fingerprints, and is unchanged if either is. The first is of its words, apart
from spacing and the style of apostrophes. The second also blanks out the figures that the logic
reads for itself, and puts the ids of clauses in place of references to them.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256
from itertools import chain, zip_longest

from comparison.alignment.lead_ins import lead_ins
from comparison.library.logic import Review
from comparison.model.clause import Clause, Kind
from comparison.model.figures import FigureKind, find_figures
from comparison.model.language import Language
from comparison.model.resolver import Reach, Resolver
from comparison.model.text import Text
from comparison.model.tokens import normalize
from comparison.outcomes.figures import Texts, amount_of
from comparison.outcomes.tables import Amount

Used = Collection[tuple[FigureKind, Amount]]


def digest(words: str) -> str:
    return sha256(words.encode()).hexdigest()[:12]


def is_operative(clause: Clause) -> bool:
    """Titles decide nothing, so they need no review."""
    is_title = clause.titled or clause.kind in (Kind.HEADING, Kind.SUBHEADING)
    return bool(clause.text) and not is_title


class Prints:
    """The fingerprints of one text's clauses."""

    def __init__(self, text: Text, used: Used) -> None:
        self.text, self._used = text, used

    def of(self, clause_id: str) -> Iterator[str]:
        """The cheaper one first. Nothing, if the text has no such clause."""
        clause = self.text.by_id.get(clause_id)
        if clause and is_operative(clause):
            yield self._digest(clause, clause.text)
            yield self._digest(clause, self._blanked(self._evenly_spaced.by_id[clause_id]))

    def match(self, clause_id: str, recorded: Iterable[str]) -> bool:
        """Whether the words are as recorded, or are absent as recorded."""
        pairs = zip_longest(recorded, self.of(clause_id))
        first = next(pairs, (None, None))
        return any(one == other for one, other in chain([first], pairs))

    def _digest(self, clause: Clause, words: str) -> str:
        above = filter(None, (self._lead_ins.get(clause.id), *self.text.ancestors(clause)))
        lead_in = next(filter(is_operative, above), None)
        return digest(f"{lead_in.id if lead_in else ''}|{normalize(words).replace(' ', '')}")

    @cached_property
    def _lead_ins(self) -> Mapping[str, Clause]:
        return lead_ins(self.text)

    @cached_property
    def _evenly_spaced(self) -> Text:
        clauses = self.text.clauses
        return self.text.with_clauses(replace(c, text=" ".join(c.text.split())) for c in clauses)

    @cached_property
    def _resolver(self) -> Resolver:
        return Resolver(self._evenly_spaced)

    def _blanked(self, clause: Clause) -> str:
        assert self.text.version
        blanks = {
            (figure.start, figure.end): f"{{{figure.kind}}}"
            for figure in find_figures(clause.text, self.text.language)
            if (figure.kind, amount_of(figure, self.text.version)) in self._used
        }
        for link in self._resolver.links(clause):
            if link.clause:
                limb = link.target.steps[-1] if link.reach is Reach.LIMB else ""
                blanks[link.target.start, link.target.end] = f"{{#{link.clause.id} {limb}}}"
                if mark := link.reference.section_mark:
                    blanks[mark.start, mark.end] = "{section}"
        pieces, position = [], 0
        for (start, end), blank in sorted(blanks.items()):
            pieces += [clause.text[position:start], blank]
            position = max(position, end)
        return "".join([*pieces, clause.text[position:]])


def left_behind(old: Text, new: Text) -> Iterator[str]:
    """The clauses with unchanged words in which a reference now leads to some other clause."""
    kept = [(old.by_id[clause.id], clause) for clause in new.clauses if clause.id in old.by_id]
    if all(was.citation == now.citation for was, now in kept):
        return
    before, after = Resolver(old), Resolver(new)
    for was, now in kept:
        if normalize(was.text) == normalize(now.text):
            links = zip(before.links(was), after.links(now), strict=False)
            if any(a.clause and b.clause and a.clause.id != b.clause.id for a, b in links):
                yield now.id


@dataclass(frozen=True)
class Changes:
    """Clause ids, in reading order."""

    reworded: tuple[str, ...]
    new: tuple[str, ...]
    gone: tuple[str, ...]


class Freshness:
    def __init__(
        self,
        texts: Texts,
        used: Used,
        reviews: Mapping[str, Review],
        official: Callable[[Review, str, Language], Iterable[Iterable[str]]],
    ) -> None:
        """`official` gives the fingerprints of a reviewed clause's official wording, if held."""
        self._prints = {language: Prints(text, used) for language, text in texts.items()}
        self._reviews, self._official = reviews, official
        self._rules = {
            language: {clause.rule for clause in text.clauses} for language, text in texts.items()
        }
        self.clauses: dict[str, Clause] = {}
        for text in texts.values():
            for clause in filter(is_operative, text.clauses):
                self.clauses.setdefault(clause.id, clause)

    def changes(self) -> Changes:
        reviewed = {key: review for key, review in self._reviews.items() if review.prints}
        # A rule of which nothing is left is not held, which is not the same as repealed.
        held = {review.rule for key, review in reviewed.items() if key in self.clauses}
        held.update(*self._rules.values())
        return Changes(
            tuple(key for key in self.clauses if key in reviewed and not self._is_unchanged(key)),
            tuple(key for key in self.clauses if key not in reviewed),
            tuple(k for k, r in reviewed.items() if k not in self.clauses and r.rule in held),
        )

    def review(self, clause_id: str) -> Review:
        """The record of a clause as it now stands."""
        prints = {language: tuple(each.of(clause_id)) for language, each in self._prints.items()}
        rule = (self.clauses.get(clause_id) or self._reviews[clause_id]).rule
        return Review(rule, {language: found for language, found in prints.items() if found})

    def _is_unchanged(self, clause_id: str) -> bool:
        review, rule = self._reviews[clause_id], self.clauses[clause_id].rule
        for language, prints in self._prints.items():
            recorded = review.prints.get(language, ())
            accepted = chain([recorded], self._official(review, clause_id, language))
            is_held = rule in self._rules[language]
            if is_held and not any(prints.match(clause_id, each) for each in accepted):
                return False
        return True
