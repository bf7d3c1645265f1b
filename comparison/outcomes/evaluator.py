"""Gives the outcome of an event under one version.

Events that answer the tables' questions alike get the same ruling, clauses and assumptions. So
the tables run once for each new set of answers, and what they asked is kept as a decision tree:
most events only walk that tree and do their own arithmetic.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import replace
from itertools import combinations, pairwise
from operator import attrgetter
from typing import Any, TypeVar

from comparison.messages import Message
from comparison.model.event import Event
from comparison.outcomes.arithmetic import adjust
from comparison.outcomes.assumptions import assumptions_of
from comparison.outcomes.deliverables import (
    Extras,
    extras_of,
    next_event,
    unadjusted,
    with_extras,
)
from comparison.outcomes.outcome import Decider, Expiry, Outcome, Terms
from comparison.outcomes.paths import Region, explore
from comparison.outcomes.questions import KIND, PRODUCT, Fact, Lacking, Question, Threshold
from comparison.outcomes.rulings import Effect, Ruling, rule
from comparison.outcomes.tables import Decision, Logic, Table

_Seen = TypeVar("_Seen", bound=Hashable)
_kind_and_product = attrgetter("kind", "product")
_currency = attrgetter("currency")
_NO_PRICE = Message("outcomes.assume.no_price_left")


class Rulebook:
    """A version, ready to decide events."""

    def __init__(self, logic: Logic) -> None:
        self.logic, self.version = logic, logic.version
        self.notices = tuple(doubt.text for doubt in logic.doubts)
        self._tree: dict[Hashable, Any] = {}
        """From an answer to an outcome, or to a list of the next reader and its own branches."""

    def evaluate(self, event: Event) -> Outcome:
        held = event.held_cash or event.held_shares
        return self._evaluate(event, extras_of(event) if held else None)

    def evaluate_in_turn(self, events: Sequence[Event]) -> list[Outcome]:
        """Applies each event to the contract of the first, as the events before have left it."""
        if not events:
            return []
        outcomes = [self.evaluate(events[0])]
        listed_unit = events[0].listed_unit or events[0].unit
        terms = _left_by(outcomes[0], unadjusted(events[0]))
        for earlier, event in pairwise(events):
            following = next_event(terms, listed_unit, event) if terms else None
            if terms is None or following is None:
                outcome = self._unanswered(Message("outcomes.assume.unsettled", id=earlier.id))
            else:
                outcome = self._evaluate(*following)
                notes = (*outcome.assumptions, Message("outcomes.assume.after", id=earlier.id))
                outcome = outcome._replace(assumptions=notes)
            terms = terms and _left_by(outcome, terms)
            outcomes.append(outcome)
        return outcomes

    def _evaluate(self, event: Event, extras: Extras | None) -> Outcome:
        node = self._tree.get(_kind_and_product(event))
        while type(node) is list:
            node = node[1].get(node[0](event))
        outcome: Outcome = node or self._grow(event)
        if outcome.ruling.effect.method or outcome.readings:
            return _with_terms(outcome, event, extras)
        return outcome

    def _grow(self, event: Event) -> Outcome:
        case = _Case(self.logic, event)
        outcome = self._outcome(case)
        branches, key = self._tree, _kind_and_product(event)
        for reader, answer in case.seen.items():
            branches, key = branches.setdefault(key, [reader, {}])[1], answer
        branches[key] = outcome
        return outcome

    def _outcome(self, case: "_Case") -> Outcome:
        """What the event gets however its empty cells are filled in, if that is one thing."""
        paths = case.rulings()
        rulings = [ruling for _, ruling in paths]
        if any(ruling.effect != rulings[0].effect for ruling in rulings):
            needs = tuple(dict.fromkeys(c for each in _deciding(paths) for c in case.lacking[each]))
            outcome = self._unanswered(Message("outcomes.assume.needs", columns=needs))
            clauses = _citations((p for r in rulings for p in r.plain()), Table.DECISION)
            return outcome._replace(needs=needs, clauses=clauses)
        ruling = rulings[0]
        if any(each.rows.get(Table.CLASS) is not ruling.rows.get(Table.CLASS) for each in rulings):
            rows = dict(ruling.rows)
            rows.pop(Table.CLASS, None)
            ruling = replace(ruling, rows=rows)
        outcome = self._described(ruling, case)
        standing = (*self.notices, *self.logic.assumptions)
        return outcome._replace(assumptions=(*outcome.assumptions, *standing))

    def _described(self, ruling: Ruling, case: "_Case") -> Outcome:
        effect, words = ruling.effect, self.logic.words
        named = zip(effect.readings, ruling.readings, strict=True)
        readings = {
            name: self._described(each, case)._replace(label=words.readings[name].label)
            for (name, _), each in named
        }
        assumptions: Iterable[Message]
        if readings:
            assumptions = (words.readings[n].told("outcomes.assume.reading") for n in readings)
        elif effect.decision is Decision.NOT_COVERED:
            product = Message(f"outcomes.product.{case.event.product}")
            held = Message("outcomes.assume.not_held", version=self.logic.name, product=product)
            assumptions = (held,) if self.logic.rows else ()
        else:
            assumptions = assumptions_of(ruling, case.look)
        decider = None
        if deciding := next((each for each in ruling.plain() if each.effect.decider), None):
            name = str(deciding.effect.decider)
            decider = Decider(name, words.deciders[name], _citations([deciding], Table.DECIDER))
        return Outcome(
            decision=effect.decision,
            terms=None,
            clauses=_citations(ruling.plain(), *(t for t in Table if t is not Table.DECIDER)),
            assumptions=tuple(dict.fromkeys(assumptions)),
            readings=readings,
            needs=(),
            expiry=Expiry(effect.expiry, effect.exercise_threshold) if effect.expiry else None,
            decider=decider,
            converted=case.converted(),
            ruling=ruling,
        )

    def _unanswered(self, why: Message) -> Outcome:
        decision, notes = Decision.NEEDS_INPUT, (why, *self.notices)
        return Outcome(decision, None, (), notes, {}, (), None, None, False, _NEEDS_INPUT)


_NEEDS_INPUT = Ruling(Effect(Decision.NEEDS_INPUT))


class _Case:
    """One event before the tables, with a record of everything that was read of it, in order."""

    def __init__(self, logic: Logic, event: Event) -> None:
        self._logic, self.event = logic, event
        self.seen: dict[Callable[[Event], Any], Any] = {}
        self.lacking: dict[Question, Lacking] = {}
        self._currencies: set[str] = set()

    def look(self, reader: Callable[[Event], _Seen]) -> _Seen:
        seen = self.seen[reader] = reader(self.event)
        return seen

    def rulings(self) -> list[tuple[Region, Ruling]]:
        kind, product = KIND.bits([self.event.kind]), PRODUCT.bits([self.event.product])
        return list(explore(lambda ask: rule(self._logic, kind, product, ask), {}, self._answers))

    def converted(self) -> bool:
        return bool(self._currencies and self._currencies - {self.look(_currency)})

    def _answers(self, question: Question) -> int:
        assert isinstance(question, Fact)
        answer = self.look(question.read)
        if not isinstance(answer, int):
            self.lacking[question] = answer
            return question.every
        if isinstance(question, Threshold) and question.currency:
            self._currencies.add(question.currency)
        return answer


def _deciding(paths: Sequence[tuple[Region, Ruling]]) -> Iterable[Question]:
    """The open questions whose answer, alone, can change the ruling."""
    for (one, first), (other, second) in combinations(paths, 2):
        if first.effect != second.effect:
            apart = [each for each in one if each in other and not one[each] & other[each]]
            if len(apart) == 1:
                yield apart[0]


def _citations(rulings: Iterable[Ruling], *tables: Table) -> tuple[str, ...]:
    rows = (row for each in rulings for row in (*each.rows.values(), *each.remarks))
    found = (clause.citation for row in rows if row.table in tables for clause in row.clauses)
    return tuple(dict.fromkeys(found))


def _with_terms(outcome: Outcome, event: Event, extras: Extras | None) -> Outcome:
    effect = outcome.ruling.effect
    if not effect.method:
        if not outcome.readings:
            return outcome
        readings = {n: _with_terms(each, event, extras) for n, each in outcome.readings.items()}
        return outcome._replace(readings=readings)
    terms = adjust(event, effect)
    if extras:
        terms = with_extras(terms, extras, event, effect.method)
    if terms.price is None and event.price is not None:
        outcome = outcome._replace(assumptions=(*outcome.assumptions, _NO_PRICE))
    return Outcome(outcome.decision, terms, *outcome[2:])


def _left_by(outcome: Outcome, before: Terms) -> Terms | None:
    """The contract after an event, or None if the outcome does not settle it."""
    if outcome.decision in (Decision.NONE, Decision.CASE_BY_CASE):
        return outcome.terms or before
    return outcome.terms
