"""Parses the closed language in which a row says when it applies. Nothing is ever evaluated.

condition = conjunction { "or" conjunction }
conjunction = term { "and" term }
term = "not" term | "(" condition ")" | "if" condition "then" term "else" term
     | flag | fact "is" ["not"] value | fact ["not"] "in" "(" value { "," value } ")"
     | "reading" "is" name | measure comparator figure | measure "in" figure
measure = quantity | "[" quantity "when" name "," quantity "when" name "]"
figure = "{" type ["of" clause] "}"
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NoReturn

from comparison.messages import Message
from comparison.model.event import EventKind, Product
from comparison.model.figures import FigureKind
from comparison.model.limits import NESTING_DEPTH
from comparison.outcomes.conditions import ALWAYS, Condition, Test, group
from comparison.outcomes.questions import ABOVE, AT, BELOW, YES, Fact, Quantity, Question, threshold
from comparison.outcomes.tables import Amount

FindFigures = Callable[[FigureKind, str | None, bool], Sequence[Amount]]
"""The figures of a type in a clause, by default the row's first; several only if allowed."""

COMPARATORS = {
    "<": BELOW,
    "<=": BELOW | AT,
    "=": AT,
    "!=": BELOW | ABOVE,
    ">=": AT | ABOVE,
    ">": ABOVE,
}
_MEASURES = {
    Quantity.AMOUNT_PER_SHARE: FigureKind.PER_SHARE,
    Quantity.AMOUNT_PER_CONTRACT: FigureKind.PER_CONTRACT,
    Quantity.AMOUNT_TO_SHARE_PRICE: FigureKind.PERCENTAGE,
    Quantity.PERCENT: FigureKind.PERCENTAGE,
    Quantity.RATIO: FigureKind.RATIO,
    Quantity.UNIT: FigureKind.UNIT,
    Quantity.LISTED_UNIT: FigureKind.UNIT,
}
_FAMILIES: Mapping[str, Mapping[str, tuple[str, ...]]] = {
    "kind": {"any_cash": (EventKind.CASH_DIVIDEND, EventKind.CAPITAL_GAINS)},
    "product": {"any_future": (Product.FUTURE, Product.DIVIDEND_ADJUSTED_FUTURE)},
}
_TOKEN = re.compile(r"[<>!]=|\w[\w.-]*|\S")


class GrammarError(Exception):
    def __init__(self, cause: Message) -> None:
        self.cause = cause


class Parser:
    """Reads one row's condition, or the figure that is its result."""

    def __init__(
        self,
        source: str,
        figures: FindFigures,
        questions: Iterable[Question] = (),
        readings: Mapping[str, Question] | None = None,
    ) -> None:
        self._tokens = _TOKEN.findall(source)[::-1]
        self._figures = figures
        self._questions = {question.name: question for question in questions}
        self._readings = readings or {}
        self._in_test = False

    def condition(self) -> Condition:
        condition = self._either(0)
        if self._tokens:
            self._refuse(["and", "or"])
        return condition

    def amount(self, kinds: Sequence[FigureKind]) -> Amount:
        (amount,) = self._figure(kinds, several=False)
        if self._tokens:
            raise GrammarError(Message("logic.unexpected", found=self._tokens[-1]))
        return amount

    def _either(self, depth: int) -> Condition:
        parts = [self._both(depth)]
        while self._skip("or"):
            parts.append(self._both(depth))
        return group(False, parts)

    def _both(self, depth: int) -> Condition:
        parts = [self._term(depth)]
        while self._skip("and"):
            parts.append(self._term(depth))
        return group(True, parts)

    def _term(self, depth: int) -> Condition:
        if depth > NESTING_DEPTH:
            raise GrammarError(Message("logic.too_deep", limit=NESTING_DEPTH))
        if self._skip("not"):
            return self._term(depth + 1).negated()
        if self._skip("("):
            inner = self._either(depth + 1)
            self._take([")"])
            return inner
        if self._skip("if"):
            return self._branches(depth + 1)
        if self._skip("["):
            return self._comparison(self._measures_by_reading())
        name = self._take([*self._questions, *Quantity, "reading"])
        if name in self._questions:
            return self._fact(self._questions[name])
        if name != "reading":
            return self._comparison([(Quantity(name), ALWAYS)])
        self._take(["is"])
        return self._reading()

    def _branches(self, depth: int) -> Condition:
        # The test is used twice, so tests within tests would double at each level.
        self._in_test, nested = True, self._in_test
        if nested:
            raise GrammarError(Message("logic.unexpected", found="if"))
        test = self._either(depth)
        self._in_test = False
        self._take(["then"])
        first = group(True, (test, self._term(depth)))
        self._take(["else"])
        return group(False, (first, group(True, (test.negated(), self._term(depth)))))

    def _measures_by_reading(self) -> list[tuple[Quantity, Condition]]:
        measures: list[tuple[Quantity, Condition]] = []
        for closing in ",]":
            alike = [
                q for q in Quantity if not measures or _MEASURES[q] is _MEASURES[measures[0][0]]
            ]
            quantity = Quantity(self._take(alike))
            self._take(["when"])
            measures.append((quantity, self._reading()))
            self._take([closing])
        return measures

    def _reading(self) -> Condition:
        reading = self._take(list(self._readings))
        return Test(self._readings[reading], self._readings[reading].bits([reading]))

    def _fact(self, question: Question) -> Condition:
        if isinstance(question, Fact) and question.is_flag:
            return Test(question, YES)
        word = self._take(["is", "in", "not"])
        if word == "is":
            negated, answers = self._skip("not"), self._value(question)
        else:
            negated = word == "not" and bool(self._take(["in"]))
            self._take(["("])
            answers = self._value(question)
            while self._take([",", ")"]) == ",":
                answers |= self._value(question)
        test = Test(question, answers)
        return test.negated() if negated else test

    def _value(self, question: Question) -> int:
        families = _FAMILIES.get(question.name, {})
        value = self._take([*question.answers, *families])
        return question.bits(families.get(value, [value]))

    def _comparison(self, measures: Sequence[tuple[Quantity, Condition]]) -> Condition:
        sign = self._take([*COMPARATORS, "in"])
        amounts = self._figure([_MEASURES[measures[0][0]]], several=sign == "in")
        answers = COMPARATORS.get(sign, AT)
        tests = (
            group(True, (reading, Test(threshold(quantity, *amount), answers)))
            for quantity, reading in measures
            for amount in amounts
        )
        return group(False, tests)

    def _figure(self, kinds: Sequence[FigureKind], *, several: bool) -> Sequence[Amount]:
        if not self._skip("{"):
            raise GrammarError(Message("logic.figure_expected", example=f"{{{kinds[0]}}}"))
        kind = FigureKind(self._take(kinds))
        clause = self._tokens.pop() if self._skip("of") and self._tokens else None
        self._take(["}"])
        return self._figures(kind, clause, several)

    def _skip(self, word: str) -> bool:
        found = self._tokens[-1:] == [word]
        if found:
            self._tokens.pop()
        return found

    def _take(self, expected: Sequence[str]) -> str:
        if not self._tokens or self._tokens[-1] not in expected:
            self._refuse(expected)
        return str(self._tokens.pop())

    def _refuse(self, expected: Sequence[str]) -> NoReturn:
        choices = ", ".join(expected)
        if self._tokens:
            raise GrammarError(Message("logic.expected", found=self._tokens[-1], choices=choices))
        raise GrammarError(Message("logic.ends_early", choices=choices))
