"""Sums up the leaves that share one cause as a single finding."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from operator import or_

from comparison.messages import Message
from comparison.model.clause import Clause
from comparison.model.event import Event
from comparison.outcomes.differences import Aspect, Comparer, Divergence
from comparison.outcomes.evaluator import Rulebook
from comparison.outcomes.freshness import digest
from comparison.outcomes.paths import Region
from comparison.outcomes.proof import sentences
from comparison.outcomes.proof.cases import Members, cases_of
from comparison.outcomes.proof.covers import Atlas
from comparison.outcomes.proof.findings import Finding
from comparison.outcomes.proof.space import Space
from comparison.outcomes.proof.walk import Leaf
from comparison.outcomes.proof.witnesses import events_in, strangeness
from comparison.outcomes.questions import KIND, PRODUCT, Question
from comparison.outcomes.rulings import Ruling
from comparison.outcomes.tables import DISCRETIONARY, Decision, Table, Window

_ASPECTS = tuple(Aspect)
_OF_ANY_EVENT = (Aspect.ROUNDING, Aspect.EFFECTIVE_DATE, Aspect.DECIDER)
_STATEMENTS_PER_EXCEPTION = 3
_INSTEAD = (Table.EXPIRY, Table.METHOD, Table.DECISION)
_FIRMNESS = {Decision.NONE: 0, Decision.MAY_ADJUST: 3, Decision.ADJUST: 4}
"""How surely the contract is adjusted. What is left open lies in the middle."""


class Summing:
    def __init__(
        self, books: Sequence[Rulebook], leaves: Sequence[Leaf], space: Space, products: int
    ) -> None:
        self._books, self._leaves, self._space, self._products = books, leaves, space, products
        self._comparer = Comparer(*books)
        self._atlas = Atlas([leaf.region for leaf in leaves])
        self._governed: dict[str, int] = {}
        for place, leaf in enumerate(leaves):
            subject = self._comparer.cause(Aspect.DECISION, *leaf.rulings)
            self._governed[subject] = self._governed.get(subject, 0) | 1 << place

    def finding(self, name: str, members: Members, *, differs: bool) -> Finding | None:
        """None if no event could be found that shows it."""
        witness = next(self._witnesses(name, members, differs), None)
        if witness is None:
            return None
        aspects = tuple(each for each in Aspect if any(d.aspect is each for _, d in members))
        places = dict.fromkeys(place for place, _ in members)
        wanted = sum(1 << place for place in places)
        when, cover = self._when(name, aspects[0], wanted)
        cases, exactly = cases_of(members, self._atlas, self._books)
        names = (n for _, d in members for n in (*d.readings, *_readings(d.left, d.right)))
        meanings = {**self._books[0].logic.words.readings, **self._books[1].logic.words.readings}
        return Finding(
            id=name,
            title=self._comparer.title(name),
            aspects=aspects,
            when=when,
            cases=cases,
            readings=tuple(
                meanings[n].told("outcomes.assume.reading") for n in dict.fromkeys(names)
            ),
            left_clauses=_clauses([(d.left, d.aspect) for _, d in members]),
            right_clauses=_clauses([(d.right, d.aspect) for _, d in members]),
            witness=witness,
            left_outcome=self._books[0].evaluate(witness),
            right_outcome=self._books[1].evaluate(witness),
            regions=tuple(self._leaves[place].region for place in places),
            fingerprint=digest(repr((sorted(map(sentences.plain, cover)), exactly))),
        )

    def _witnesses(self, name: str, members: Members, differs: bool) -> Iterator[Event]:
        ranked = sorted(
            members, key=lambda m: (weight(m[1]), strangeness(self._leaves[m[0]].region))
        )
        for place in dict(ranked):
            for event in events_in(self._leaves[place].region, self._space, name):
                contrast = self._comparer.compare(*(book.evaluate(event) for book in self._books))
                if name in contrast.differences if differs else contrast.differs is not None:
                    yield event

    def _when(self, name: str, aspect: Aspect, wanted: int) -> tuple[Message, list[Region]]:
        """Leaves that a more specific rule takes, or where the aspect does not arise, may be set
        aside in one phrase, rather than cut out of the condition figure by figure."""
        if aspect is not Aspect.DECISION:
            idle = (p for p, leaf in enumerate(self._leaves) if not _arises(aspect, *leaf.rulings))
            named = (PRODUCT,) if aspect in _OF_ANY_EVENT else (KIND, PRODUCT)
            cover, met = self._cover(wanted, {name: sum(1 << place for place in idle)}, named)
            provisos = [Message(f"verify.proviso.{aspect}") for _ in met]
            return sentences.events(cover, self._products, *provisos), cover
        rank = self._comparer.specificity
        prior = sorted((each for each in self._governed if rank(each) < rank(name)), key=rank)
        aside = {each: self._governed[each] for each in prior}
        aside[name] = self._made_up_for(name) & ~wanted
        best = self._cover(wanted, aside)
        for subject in best[1]:
            if subject in best[1]:
                fewer = {each: aside[each] for each in best[1] if each != subject}
                best = min(self._cover(wanted, fewer), best, key=_wordiness)
        cover, met = best
        exceptions = [Message("verify.same_result")] if name in met else []
        if titles := [self._comparer.title(each) for each in met if each != name]:
            quoted = [Message("verify.quoted", title=title) for title in titles]
            exceptions.append(Message("verify.falls_under", rules=sentences.any_of(quoted)))
        when = sentences.events(cover, self._products)
        if exceptions:
            when = Message("verify.unless", events=when, exceptions=sentences.any_of(exceptions))
        return when, cover

    def _made_up_for(self, subject: str) -> int:
        """The leaves that a row on the subject decides on one side only, to the same result."""
        found, governed = 0, self._governed.get(subject, 0)
        for place, (_, (left, right)) in enumerate(self._leaves):
            if governed >> place & 1 and left.effect.decision == right.effect.decision:
                rows = (side.rows.get(Table.DECISION) for side in (left, right))
                found |= (sum(row.subject == subject for row in rows if row) == 1) << place
        return found

    def _cover(
        self, wanted: int, aside: Mapping[str, int], named: Sequence[Question] = (KIND, PRODUCT)
    ) -> tuple[list[Region], list[str]]:
        """Regions that hold the wanted leaves, and which of the sets put aside they reach into."""
        barred = self._atlas.everything & ~wanted & ~sum(aside.values())
        cover = self._atlas.cover(wanted, barred, named)
        reached = reduce(or_, map(self._atlas.meeting, cover)) & ~wanted
        return cover, [name for name, leaves in aside.items() if leaves & reached]


def weight(divergence: Divergence) -> tuple[int, int]:
    """Sorts the weightiest first: by aspect, then by how far apart the two decisions are."""
    left, right = (
        _FIRMNESS.get(side.effect.decision, 2) for side in (divergence.left, divergence.right)
    )
    return _ASPECTS.index(divergence.aspect), -abs(left - right)


def _wordiness(described: tuple[list[Region], list[str]]) -> int:
    cover, exceptions = described
    return sentences.length(cover) + _STATEMENTS_PER_EXCEPTION * len(exceptions)


def _readings(*rulings: Ruling) -> Iterator[str]:
    return (name for ruling in rulings for name, _ in ruling.effect.readings)


def _arises(aspect: Aspect, left: Ruling, right: Ruling) -> bool:
    """Whether the two rulings get far enough, side by side, for the aspect to be compared."""
    if left.ambiguity or right.ambiguity:
        pairs = zip(left.readings, right.readings, strict=False)
        return left.ambiguity is right.ambiguity and any(_arises(aspect, *each) for each in pairs)
    one, other = left.effect, right.effect
    match aspect:
        case Aspect.METHOD:
            return one.decision == other.decision and bool(one.method or other.method)
        case Aspect.ROUNDING:
            return one.method == other.method and bool(one.increment or other.increment)
        case Aspect.FRACTION:
            return one.method == other.method and bool(one.remainder)
        case Aspect.EFFECTIVE_DATE:
            return bool(one.method and other.method)
        case Aspect.DECIDER:
            return one.decision in DISCRETIONARY and other.decision in DISCRETIONARY
    return not {one.expiry, other.expiry} & {None, Window.NOT_HELD}


def _clauses(sides: Sequence[tuple[Ruling, Aspect]]) -> tuple[Clause, ...]:
    """Those of the rows that decide the aspect, or that an ambiguity turns on."""
    found: dict[str, Clause] = {}
    for ruling, aspect in sides:
        plain = list(ruling.plain())
        tables = [Table.CLASS, Table.DECISION] if aspect is Aspect.DECISION else [Table(aspect)]
        if ruling.as_to_decision() is not ruling:
            tables += [t for t in Table if len({each.rows.get(t) for each in plain}) > 1]
        for each in plain:
            rows = [each.rows[table] for table in tables if table in each.rows]
            # Where the text is silent on the aspect, the clause that applies instead is cited.
            instead = [each.rows[table] for table in _INSTEAD if table in each.rows][:1]
            found |= {clause.id: clause for row in rows or instead for clause in row.clauses}
    return tuple(sorted(found.values(), key=lambda clause: (clause.rule, clause.line)))
