"""The space of events in z3, which says whether any event gives a set of answers.

The model may allow more events than exist, and never fewer. So a region that it rules out is
empty, and that is all that a proof of sameness relies on.
"""

import time
from collections.abc import Iterator
from fractions import Fraction
from typing import Any, NamedTuple

import z3

from comparison.model.event import Currency, EventKind
from comparison.outcomes.paths import Region
from comparison.outcomes.questions import (
    CONSIDERATION,
    KIND,
    LEAVES_FRACTION,
    PAID_IN_SHARES,
    SHAPE,
    Quantity,
    Question,
    Threshold,
)

_OF_SHARES = (SHAPE, LEAVES_FRACTION, CONSIDERATION)
_RATIOS = (Quantity.PERCENT, Quantity.RATIO)
_GROWING = KIND.bits(PAID_IN_SHARES)
_SHARE_EXCHANGE = KIND.bits([EventKind.SHARE_EXCHANGE])


class OutOfTime(Exception):
    """The solver gave no answer within the time allowed."""


class Example(NamedTuple):
    """Values that the solver found. They are seldom round, so a witness tries them last."""

    unit: int
    listed_unit: int
    usd_cad: Fraction
    share_price: Fraction


def is_of_shares(question: Question) -> bool:
    """Questions on ratios and questions on amounts share no variable, and are solved apart."""
    return question in _OF_SHARES or (
        isinstance(question, Threshold) and question.quantity in _RATIOS
    )


def is_of_amounts(question: Question) -> bool:
    return isinstance(question, Threshold) and question.quantity not in _RATIOS


class Space:
    def __init__(self, seconds: float) -> None:
        self._deadline = time.monotonic() + seconds
        self._context = context = z3.Context()
        self._cad, self._usd, self._to_price, self._ratio = z3.Reals("cad usd yield ratio", context)
        self._unit, self._listed = z3.Ints("unit listed_unit", context)
        self._in_usd, self._fraction, self._grows, self._exchanges = z3.Bools("a b c d", context)
        self._cash_only, self._mixed = z3.Bools("cash_only mixed", context)
        # The amount in each currency is a variable of its own: their quotient is the rate.
        amounts = (self._cad, self._usd, self._to_price)
        self._of_amounts = [
            z3.Or(z3.And([x > 0 for x in amounts]), z3.And([x == 0 for x in amounts])),
            self._unit >= 1,
            self._listed >= 1,
        ]
        self._of_shares = [
            self._ratio > 0,
            z3.Implies(self._grows, self._ratio > 1),
            z3.Implies(z3.IsInt(self._ratio), z3.Not(self._fraction)),
            z3.Implies(self._exchanges, z3.Not(self._cash_only)),
        ]
        self._solver = z3.SimpleSolver(ctx=context)
        self._solver.set(timeout=max(1, min(int(seconds * 1000), 2**31)))
        self._solver.add(*self._of_amounts, *self._of_shares)
        self._formulas: dict[tuple[Question, int], Any] = {}
        self._verdicts: dict[frozenset[tuple[Question, int]], bool] = {}

    def possible(self, region: Region, narrowed: Question) -> bool:
        if time.monotonic() >= self._deadline:
            raise OutOfTime
        if is_of_amounts(narrowed):
            return self._satisfiable(frozenset(a for a in region.items() if is_of_amounts(a[0])))
        if is_of_shares(narrowed):
            answers = (a for a in region.items() if is_of_shares(a[0]) or a[0] is KIND)
            return self._satisfiable(frozenset(answers))
        return True

    def examples(self, region: Region, currency: Currency) -> Iterator[Example]:
        """One set of values that gives the region's answers on amounts, if there is any."""
        answers = sorted(
            (a for a in region.items() if is_of_amounts(a[0])), key=lambda a: a[0].name
        )
        if self._solver.check(*(self._formula(*answer) for answer in answers)) == z3.sat:
            model = self._solver.model()
            unit, listed, cad, usd, to_price = (
                Fraction(model.eval(each, model_completion=True).as_string())
                for each in (self._unit, self._listed, self._cad, self._usd, self._to_price)
            )
            if usd:
                amount = usd if currency is Currency.USD else cad
                yield Example(int(unit), int(listed), cad / usd, 100 * amount / to_price)

    def _satisfiable(self, answers: frozenset[tuple[Question, int]]) -> bool:
        if answers not in self._verdicts:
            ordered = sorted(answers, key=lambda answer: answer[0].name)
            verdict = self._solver.check(*(self._formula(*answer) for answer in ordered))
            if verdict == z3.unknown:
                raise OutOfTime
            self._verdicts[answers] = verdict == z3.sat
        return self._verdicts[answers]

    def _formula(self, question: Question, answers: int) -> Any:
        if (question, answers) not in self._formulas:
            meanings = self._meanings(question)
            chosen = [each for place, each in enumerate(meanings) if answers >> place & 1]
            switch = z3.Bool(f"{question.name}/{answers}", self._context)
            self._solver.add(z3.Implies(switch, z3.Or(chosen)))
            self._formulas[question, answers] = switch
        return self._formulas[question, answers]

    def _meanings(self, question: Question) -> list[Any]:
        """What each of the question's answers says of the variables."""
        if isinstance(question, Threshold):
            quantity = self._quantity(question)
            figure = z3.RealVal(str(Fraction(question.value)), self._context)
            return [quantity < figure, quantity == figure, quantity > figure]
        ratio, whole = self._ratio, z3.IsInt(self._ratio)
        if question is SHAPE:
            return [z3.And(ratio > 1, whole), z3.And(ratio > 1, ~whole), ratio < 1, ratio == 1]
        if question is LEAVES_FRACTION:
            return [~self._fraction, self._fraction]
        if question is CONSIDERATION:
            shares = ~self._cash_only
            return [self._cash_only, shares & ~self._mixed, shares & self._mixed]
        anything = z3.BoolVal(True, self._context)
        return [
            self._grows
            if bit & _GROWING
            else self._exchanges
            if bit & _SHARE_EXCHANGE
            else anything
            for bit in (1 << place for place in range(len(KIND.answers)))
        ]

    def _quantity(self, question: Threshold) -> Any:
        by_currency = {Currency.CAD: self._cad, Currency.USD: self._usd}
        own = z3.If(self._in_usd, self._usd, self._cad)
        amount = by_currency[question.currency] if question.currency else own
        return {
            Quantity.AMOUNT_PER_SHARE: amount,
            Quantity.AMOUNT_PER_CONTRACT: amount * self._unit,
            Quantity.AMOUNT_TO_SHARE_PRICE: self._to_price,
            Quantity.PERCENT: (self._ratio - 1) * 100,
            Quantity.RATIO: self._ratio,
            Quantity.UNIT: z3.ToReal(self._unit),
            Quantity.LISTED_UNIT: z3.ToReal(self._listed),
        }[question.quantity]
