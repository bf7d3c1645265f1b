"""What the tables rule, given the answers to their questions.

This is the only interpreter of the tables. The evaluator gives it the answers of one event, and
the proof gives it every set of answers that an event can have.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from comparison.model.event import CASH_KINDS
from comparison.outcomes.conditions import Ask
from comparison.outcomes.questions import (
    CHOICE,
    FIRST,
    KIND,
    LEAVES_FRACTION,
    OTHER_IS_EARLIER,
    SECOND,
    YES,
    Question,
)
from comparison.outcomes.tables import (
    CLASS,
    DISCRETIONARY,
    METHOD,
    Ambiguity,
    Amount,
    Decision,
    DividendClass,
    ExDate,
    Logic,
    Method,
    Remainder,
    Row,
    Table,
    Window,
)

_CASH = KIND.bits(CASH_KINDS)
_CHANGES_PRICE = frozenset({Method.MORE_CONTRACTS, Method.SCALE_UNIT, Method.REDUCE_PRICE})
_COUNTS_SHARES = frozenset({Method.SCALE_UNIT, Method.SCALE_DELIVERABLE, Method.EXCHANGE})


class Effect(NamedTuple):
    """All that a ruling does to an event. Equal effects give equal outcomes, clauses aside.

    The fields come in the order of `differences.Aspect`.
    """

    decision: Decision
    method: Method | None = None
    increment: Decimal | None = None
    remainder: Remainder | None = None
    """None where no fraction is left."""
    from_other_date: bool = False
    expiry: Window | None = None
    exercise_threshold: Amount | None = None
    decider: str | None = None
    readings: tuple[tuple[str, "Effect"], ...] = ()


@dataclass(frozen=True, eq=False, slots=True)
class Ruling:
    effect: Effect
    rows: Mapping[Table, Row] = field(default_factory=dict)
    """The row that settled each table that was consulted."""
    remarks: tuple[Row, ...] = ()
    conflicts: tuple[tuple[Row, Row], ...] = ()
    """Rows of one rank that both apply, and disagree."""
    ambiguity: Ambiguity | None = None
    readings: tuple["Ruling", ...] = ()

    def plain(self) -> Iterator["Ruling"]:
        """This ruling or, if it is ambiguous, those of all its readings."""
        if not self.readings:
            yield self
        for reading in self.readings:
            yield from reading.plain()

    def as_to_decision(self) -> "Ruling":
        """One reading's ruling, if the ambiguity is only about how to adjust."""
        first, *others = self.plain()
        agreed = all(each.effect.decision is first.effect.decision for each in others)
        return first if agreed else self


NOT_COVERED = Ruling(Effect(Decision.NOT_COVERED))


def rule(logic: Logic, kind: int, product: int, ask: Ask, *, brief: bool = False) -> Ruling:
    """`brief` leaves out what is never compared: remarks, and who decides a settled matter."""

    def under(readings: Mapping[Question, int]) -> Ruling:
        try:
            return _Hearing(logic, kind, product, ask, readings).ruling(brief)
        except _Unread as unread:
            ambiguity = unread.ambiguity
        first, second = (under({**readings, ambiguity: each}) for each in (FIRST, SECOND))
        if first.effect == second.effect:
            return second if second.conflicts else first
        effects = tuple(zip(ambiguity.answers, (first.effect, second.effect), strict=True))
        effect = Effect(Decision.AMBIGUOUS, readings=effects)
        return Ruling(effect, ambiguity=ambiguity, readings=(first, second))

    return under({}) if logic.covers(product) else NOT_COVERED


class _Unread(Exception):
    """A row turns on a reading that has not been chosen."""

    def __init__(self, ambiguity: Ambiguity) -> None:
        self.ambiguity = ambiguity


class _Hearing:
    """One pass through the tables, under one choice of readings."""

    def __init__(
        self, logic: Logic, kind: int, product: int, ask: Ask, readings: Mapping[Question, int]
    ) -> None:
        self._logic, self._kind, self._ask_event = logic, kind, ask
        self._candidates = logic.candidates(kind, product)
        self._settled = dict(readings)
        self._rows: dict[Table, Row] = {}
        self._conflicts: list[tuple[Row, Row]] = []

    def ruling(self, brief: bool) -> Ruling:
        decision = Decision(self._word(Table.DECISION) or Decision.CASE_BY_CASE)
        row = self._rows.get(Table.DECISION)
        has_terms = decision in (Decision.ADJUST, Decision.MAY_ADJUST) or (row and row.customary)
        method = self._method() if has_terms else None
        effect = self._adjustment(decision, method) if method else Effect(decision)
        if decision in DISCRETIONARY or not brief:
            effect = effect._replace(decider=self._word(Table.DECIDER))
        ranks = () if brief else self._candidates.get(Table.REMARK, ())
        remarks = tuple(row for rank in ranks for row, left in rank if left.holds(self._ask))
        return Ruling(effect, self._rows, remarks, tuple(self._conflicts))

    def _method(self) -> Method | None:
        named = self._word(Table.METHOD)
        if named == Method.EITHER:
            return Method.REDUCE_PRICE if self._ask(CHOICE, FIRST) else Method.ADD_PROPERTY
        return Method(named) if named else None

    def _adjustment(self, decision: Decision, method: Method) -> Effect:
        self._settled[METHOD] = METHOD.bits([method])
        remainder = increment = expiry = exercise = None
        adds_shares = method is Method.ADD_PROPERTY and not self._kind & _CASH
        if (adds_shares or method in _COUNTS_SHARES) and self._ask(LEAVES_FRACTION, YES):
            remainder = Remainder(self._word(Table.FRACTION) or Remainder.CASH)
        if method in _CHANGES_PRICE or remainder is Remainder.REPRICE:
            increment = self._amount(Table.ROUNDING)
        earliest = self._word(Table.EFFECTIVE_DATE) == ExDate.EARLIEST
        from_other_date = earliest and self._ask(OTHER_IS_EARLIER, YES)
        if method is Method.CASH_OUT:
            held = any(row.table is Table.EXPIRY for row in self._logic.rows)
            expiry = Window(self._word(Table.EXPIRY) or Window.UNCHANGED if held else "not_held")
            if expiry not in (Window.UNCHANGED, Window.NOT_HELD):
                exercise = self._amount(Table.EXERCISE_THRESHOLD)
        step = increment.value if increment else None
        return Effect(decision, method, step, remainder, from_other_date, expiry, exercise)

    def _word(self, table: Table) -> str | None:
        row = self._consult(table)
        return row.result if row and isinstance(row.result, str) else None

    def _amount(self, table: Table) -> Amount | None:
        row = self._consult(table)
        return row.result if row and isinstance(row.result, Amount) else None

    def _consult(self, table: Table) -> Row | None:
        for rank in self._candidates.get(table, ()):
            if found := [row for row, left in rank if left.holds(self._ask)]:
                first = self._rows[table] = found[0]
                self._conflicts += [
                    (first, row)
                    for row in found
                    if (row.result, row.customary) != (first.result, first.customary)
                ]
                return first
        return None

    def _ask(self, question: Question, answers: int) -> bool:
        if question in self._settled:
            return bool(self._settled[question] & answers)
        if isinstance(question, Ambiguity):
            raise _Unread(question)
        if question is CLASS:
            found = self._word(Table.CLASS) or DividendClass.UNCLASSIFIED
            self._settled[CLASS] = CLASS.bits([found])
            return self._ask(question, answers)
        return self._ask_event(question, answers)
