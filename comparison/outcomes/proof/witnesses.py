"""Round, realistic events that lie in a region."""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import chain, islice, pairwise, product
from math import floor
from typing import Any

from comparison.model.event import CASH_KINDS, COLUMNS, Choice, Currency, Event, EventKind
from comparison.outcomes.arithmetic import nearest
from comparison.outcomes.describing import in_cents
from comparison.outcomes.paths import Region
from comparison.outcomes.proof.space import Space, is_of_amounts, is_of_shares
from comparison.outcomes.questions import (
    AT,
    CASH,
    CHOICE,
    CONSIDERATION,
    FACTS,
    FIRST,
    FRACTIONAL,
    KIND,
    LEAVES_FRACTION,
    OTHER_IS_EARLIER,
    PAID_IN_SHARES,
    SECOND,
    SHAPE,
    SHARES,
    WHOLE,
    YES,
    Fact,
    Quantity,
    Question,
    Threshold,
)

# Everyday values to try first. None is a rule's threshold: those come from the region.
_AMOUNTS = tuple(map(Decimal, ("1.00", "0.50", "0.10", "0.05", "2.00", "0.20", "10.00")))
_PRICES = tuple(map(Decimal, ("50.00", "47.35", "1000.01")))
_SHARE_PRICES = tuple(map(Decimal, ("50.00", "5.00", "1.00", "0.50")))
_RATES = tuple(map(Decimal, ("1.32", "1.25", "1.60", "1.00", "0.80", "2.00")))
_UNITS = (100, 150, 50, 200, 1000, 10)
_PERCENTS = tuple(map(Decimal, ("5", "20", "2.5", "12.5", "100", "200")))
_SPLITS = tuple(map(Fraction, ("2", "3", "3/2", "4/3", "1/4", "1/3", "1", "7")))
_EXCHANGES = tuple(map(Fraction, ("1/4", "1/3", "1", "2", "3/2", "4/3")))
_TAKEOVER_PRICE = Decimal("60.00")
_EX_DATE = datetime.date(2020, 6, 16)
_CHOICES = {column.name: column.choices for column in COLUMNS}
_TAKEOVERS = (EventKind.MERGER, EventKind.REDEMPTION, EventKind.SHARE_EXCHANGE)
_SIZES = (Quantity.UNIT, Quantity.LISTED_UNIT)
_PROPERTY = (EventKind.SPIN_OFF, EventKind.RIGHTS)
_RARITY: Mapping[str, Mapping[str, int]] = {
    "kind": {"cash_dividend": 0, "split": 0, "spin_off": 0, "merger": 0, "stock_dividend": 1},
    "product": {"option": 0, "future": 1, "dividend_adjusted_future": 3, "receipt_option": 3},
    "pattern": {"quarterly": 0, "special": 0, "regular": 1},
}
"""How seldom each answer is met in practice, where that is not the usual 3."""


def strangeness(region: Region) -> int:
    """How far the region's plainest event is from an everyday one."""
    kind = KIND.named(region[KIND])[0]
    usual: dict[Question, int] = {
        SHAPE: FRACTIONAL if kind in PAID_IN_SHARES else WHOLE,
        CHOICE: SECOND if kind in _PROPERTY else FIRST,
    }
    score = 0
    for question, answers in region.items():
        if question.name in _RARITY:
            score += min(_RARITY[question.name].get(each, 3) for each in question.named(answers))
        elif not isinstance(question, Threshold):
            is_flag = isinstance(question, Fact) and question.is_flag
            score += 0 if answers & usual.get(question, FIRST) else 5 if is_flag else 1
        elif question.quantity in _SIZES:
            score += 0 if answers & AT else 2 + _SIZES.index(question.quantity)
        else:
            score += 3 * (answers == AT)
    return score


def events_in(region: Region, space: Space, name: str) -> Iterator[Event]:
    """The roundest first. Each is checked with the evaluator's own reading of an event."""
    for with_amounts in islice(_with_amounts(_plainest(region, name), region, space), 3):
        for with_shares in _with_shares(with_amounts, region):
            for price in _PRICES:
                event = _with_choice(with_shares._replace(price=price), region)
                if _fits(event, region.items()):
                    yield event


def _fits(event: Event, answers: Iterable[tuple[Question, int]]) -> bool:
    for question, allowed in answers:
        answer = question.read(event) if isinstance(question, Fact) else allowed
        if not isinstance(answer, int) or not answer & allowed:
            return False
    return True


def _plainest(region: Region, name: str) -> Event:
    cells: dict[str, Any] = {}
    for fact in FACTS:
        if fact in region and fact.name in _CHOICES:
            first = fact.named(region[fact])[0]
            cells[fact.name] = first == "yes" if fact.is_flag else first
    if region.get(OTHER_IS_EARLIER) == YES:
        cells |= {"ex_date": _EX_DATE, "other_ex_date": _EX_DATE - datetime.timedelta(days=1)}
    if cells["kind"] in _TAKEOVERS and region.get(CONSIDERATION, CASH) & SHARES == 0:
        cells["amount"] = _TAKEOVER_PRICE
    return Event(name, **cells)


def _with_amounts(event: Event, region: Region, space: Space) -> Iterator[Event]:
    answers = [(q, a) for q, a in region.items() if isinstance(q, Threshold) and is_of_amounts(q)]
    if not answers:
        yield event._replace(amount=_AMOUNTS[0]) if event.kind in CASH_KINDS else event
        return
    tests = [question for question, _ in answers]
    of_sizes = [answer for answer in answers if answer[0].quantity in _SIZES]
    for setting in _settings(event, tests, region, space):
        if _fits(setting, of_sizes):
            limits = [limit for test in tests if (limit := _limit(setting, test))]
            amounts = dict.fromkeys(map(in_cents, chain(_AMOUNTS, _around(limits))))
            tried = (setting._replace(amount=amount) for amount in amounts)
            yield from (each for each in tried if _fits(each, answers))


def _settings(
    event: Event, tests: Sequence[Threshold], region: Region, space: Space
) -> Iterator[Event]:
    """The event with all that its amount is measured against: everyday values, then z3's."""
    currencies = {test.currency for test in tests if test.currency}
    if currencies == {Currency.USD}:
        event = event._replace(currency=Currency.USD)
    has_rate = len(currencies) > 1
    has_price = any(test.quantity is Quantity.AMOUNT_TO_SHARE_PRICE for test in tests)
    sizes = [int(test.value) for test in tests if test.quantity in _SIZES]
    units = [unit for unit in dict.fromkeys((*_UNITS, *sizes, *(n + 1 for n in sizes))) if unit]
    rates, prices = _RATES[: None if has_rate else 1], _SHARE_PRICES[: None if has_price else 1]
    everyday = (
        (unit, listed, rate, price)
        for rate, price, unit in product(rates, prices, units)
        for listed in dict.fromkeys((unit, *units))
    )
    solved = (
        (each.unit, each.listed_unit, _decimal(each.usd_cad), _decimal(each.share_price))
        for each in space.examples(region, event.currency)
    )
    for unit, listed, rate, price in chain(everyday, solved):
        yield event._replace(
            unit=unit,
            listed_unit=None if listed == unit else listed,
            usd_cad=rate if has_rate else None,
            share_price=price if has_price else None,
        )


def _limit(event: Event, test: Threshold) -> Fraction | None:
    """The amount per share at which the event meets a threshold."""
    value = Fraction(test.value)
    if test.currency is Currency.USD and event.usd_cad:
        value *= Fraction(event.usd_cad)
    if test.quantity is Quantity.AMOUNT_TO_SHARE_PRICE:
        return value * Fraction(event.share_price or 0) / 100
    if test.quantity is Quantity.AMOUNT_PER_CONTRACT:
        return value / event.unit
    return value if test.quantity is Quantity.AMOUNT_PER_SHARE else None


def _around(limits: Iterable[Fraction]) -> Iterator[Decimal]:
    """A short decimal in each gap that the limits leave, then the limits themselves."""
    ordered = sorted({Fraction(0), *limits})
    for low, high in pairwise([*ordered, ordered[-1] + 2]):
        step = Fraction(1)
        while (floor(low / step) + 1) * step >= high:
            step /= 10
        yield _decimal((floor(low / step) + 1) * step)
    yield from map(_decimal, ordered[1:])


def _decimal(value: Fraction) -> Decimal:
    return Decimal(f"{nearest(value.numerator, value.denominator, None):f}")


def _with_shares(event: Event, region: Region) -> Iterator[Event]:
    answers = [(question, each) for question, each in region.items() if is_of_shares(question)]
    limits = [
        Fraction(q.value) if q.quantity is Quantity.RATIO else 1 + Fraction(q.value) / 100
        for q, _ in answers
        if isinstance(q, Threshold)
    ]
    ratios = [Fraction(each) for each in _around([*limits, Fraction(1)])]
    ratios += [ratio + Fraction(1, 1000) for ratio in ratios]
    if region.get(LEAVES_FRACTION) == YES:
        event = event._replace(lieu_price=_PRICES[0] - 10)
    tried: Iterable[Event]
    if event.kind in PAID_IN_SHARES:
        percents = (*_PERCENTS, *(_decimal(100 * (ratio - 1)) for ratio in ratios if ratio > 1))
        tried = (event._replace(percent=percent) for percent in percents)
    elif event.kind is EventKind.SPLIT:
        tried = (event._replace(ratio=ratio) for ratio in (*_SPLITS, *ratios))
    else:
        tried = (event._replace(ratio=ratio) for ratio in (*_EXCHANGES, *ratios))
        if event.kind not in _PROPERTY:
            tried = chain([event], tried if answers else ())
    return (each for each in tried if _fits(each, answers))


def _with_choice(event: Event, region: Region) -> Event:
    wanted = region.get(CHOICE)
    if wanted == FIRST and event.kind not in CASH_KINDS:
        event = event._replace(amount=event.amount or _AMOUNTS[0])
    if wanted and not _fits(event, [(CHOICE, wanted)]):
        return event._replace(method=Choice(CHOICE.named(wanted)[0]))
    return event
