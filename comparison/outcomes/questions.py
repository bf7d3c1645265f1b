"""What logic may ask about an event. Every question has a few answers, so sets of them are bits.

An event gives one answer to each question, or names the columns that it lacks. A proof follows
every answer in turn. Questions are compared by identity, and each is made only once.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Context, Decimal
from enum import StrEnum
from functools import cache, cached_property
from operator import attrgetter

from comparison.model.event import (
    CASH_KINDS,
    Choice,
    Currency,
    Event,
    EventKind,
    Issuer,
    Market,
    Pattern,
    Product,
)
from comparison.model.limits import DIGITS

Lacking = tuple[str, ...]
Reader = Callable[[Event], int | Lacking]

EXACT = Context(prec=10 * DIGITS)
"""Wide enough that no product of amounts is ever rounded."""

FIRST, SECOND = NO, YES = 1, 2
BELOW, AT, ABOVE = 1, 2, 4
PAID_IN_SHARES = frozenset({EventKind.STOCK_DIVIDEND, EventKind.IN_KIND_PAYMENT})


@dataclass(frozen=True, eq=False)
class Question:
    name: str
    answers: tuple[str, ...]

    @cached_property
    def every(self) -> int:
        return (1 << len(self.answers)) - 1

    def bits(self, answers: Iterable[str]) -> int:
        return sum(1 << self.answers.index(answer) for answer in set(answers))

    def named(self, bits: int) -> tuple[str, ...]:
        return tuple(answer for place, answer in enumerate(self.answers) if bits >> place & 1)


@dataclass(frozen=True, eq=False)
class Fact(Question):
    """A question that the event answers."""

    read: Reader

    @property
    def is_flag(self) -> bool:
        return self.answers == _FLAG


class Quantity(StrEnum):
    AMOUNT_PER_SHARE = "amount_per_share"
    AMOUNT_PER_CONTRACT = "amount_per_contract"
    AMOUNT_TO_SHARE_PRICE = "amount_to_share_price"
    PERCENT = "percent"
    RATIO = "ratio"
    UNIT = "unit"
    LISTED_UNIT = "listed_unit"


@dataclass(frozen=True, eq=False)
class Threshold(Fact):
    """Is a quantity below, at or above a figure of the text?"""

    quantity: Quantity
    value: Decimal
    currency: Currency | None
    """None for what is not money, and for money taken to be in the event's currency."""


_FLAG = ("no", "yes")


def _column(name: str, choices: type[StrEnum]) -> Fact:
    value_of = attrgetter(name)
    bits: dict[object, int | Lacking] = {each: 1 << n for n, each in enumerate(choices)}
    bits[None] = (name,)
    return Fact(name, tuple(choices), lambda event: bits[value_of(event)])


def _flag(name: str, test: Callable[[Event], object] | None = None) -> Fact:
    holds = test or attrgetter(name)
    return Fact(name, _FLAG, lambda event: YES if holds(event) else NO)


def ratio_of(event: Event) -> tuple[int, int] | None:
    """Shares that one share becomes or, for another security, brings: a numerator and a divisor."""
    if event.kind not in PAID_IN_SHARES:
        if event.ratio is None:
            return (1, 1) if event.kind is EventKind.SHARE_EXCHANGE else None
        return event.ratio.as_integer_ratio()
    if event.percent is not None:
        added, held = event.percent.as_integer_ratio()
        return added + 100 * held, 100 * held
    if event.ratio is None:
        return None
    added, held = event.ratio.as_integer_ratio()
    return added + held, held


def value_of_property(event: Event) -> Decimal | None:
    """What a distribution is worth per share, if the row says."""
    if event.amount is not None or event.kind in CASH_KINDS:
        return event.amount
    if event.ratio is None or event.lieu_price is None:
        return None
    received, held = event.ratio.as_integer_ratio()
    return EXACT.divide(EXACT.multiply(event.lieu_price, received), held)


def _no_ratio(event: Event) -> Lacking:
    return ("percent",) if event.kind in PAID_IN_SHARES else ("ratio",)


def _shape(event: Event) -> int | Lacking:
    if (ratio := ratio_of(event)) is None:
        return _no_ratio(event)
    after, before = ratio
    if after <= before:
        return EVEN if after == before else REVERSE
    return FRACTIONAL if after % before else WHOLE


def _consideration(event: Event) -> int | Lacking:
    if ratio_of(event):
        return MIXED if event.amount else SHARES
    return CASH if event.amount or event.kind is EventKind.REDEMPTION else ("amount", "ratio")


def _choice(event: Event) -> int:
    """The row's method or the default, but never a price of zero or less."""
    if event.method is Choice.DELIVERABLE or not (event.method or event.kind in CASH_KINDS):
        return SECOND
    value = value_of_property(event)
    if value is None or event.price is None:
        return FIRST if event.method else SECOND
    if event.multiplier is None:
        return FIRST if value < event.price else SECOND
    fits = EXACT.multiply(value, event.unit) < EXACT.multiply(event.price, event.multiplier)
    return FIRST if fits else SECOND


def _leaves_fraction(event: Event) -> bool:
    ratio = ratio_of(event)
    return ratio is not None and event.unit * ratio[0] % ratio[1] > 0


def _other_is_earlier(event: Event) -> bool:
    return bool(event.ex_date and event.other_ex_date and event.other_ex_date < event.ex_date)


WHOLE, FRACTIONAL, REVERSE, EVEN = 1, 2, 4, 8
CASH, SHARES, MIXED = 1, 2, 4

KIND = _column("kind", EventKind)
PRODUCT = _column("product", Product)
SHAPE = Fact("shape", ("whole", "fractional", "reverse", "even"), _shape)
CONSIDERATION = Fact("consideration", ("cash", "shares", "mixed"), _consideration)
CHOICE = Fact("choice", tuple(Choice), _choice)
LEAVES_FRACTION = _flag("leaves_fraction", _leaves_fraction)
OTHER_IS_EARLIER = _flag("other_is_earlier", _other_is_earlier)

FACTS: tuple[Fact, ...] = (
    KIND,
    PRODUCT,
    _column("issuer", Issuer),
    _column("pattern", Pattern),
    _column("market", Market),
    SHAPE,
    CONSIDERATION,
    *map(_flag, ("recurring", "look_through", "rights_expire", "triggered", "partial")),
    *map(_flag, ("nearest_month", "learned_late")),
)
"""Those that a condition can name. The arithmetic asks the others."""


@cache
def threshold(quantity: Quantity, value: Decimal, currency: Currency | None = None) -> Threshold:
    read: Reader
    match quantity:
        case Quantity.AMOUNT_PER_SHARE | Quantity.AMOUNT_PER_CONTRACT:
            read = _money(value, currency, per_contract=quantity is Quantity.AMOUNT_PER_CONTRACT)
        case Quantity.AMOUNT_TO_SHARE_PRICE:
            read = _share_of_price(value)
        case Quantity.PERCENT:
            read = _ratio(EXACT.add(EXACT.divide(value, 100), 1))
        case Quantity.RATIO:
            read = _ratio(value)
        case Quantity.UNIT:
            read = lambda event: _side(event.unit, value)  # noqa: E731
        case Quantity.LISTED_UNIT:
            read = lambda event: _side(event.listed_unit or event.unit, value)  # noqa: E731
    name = f"{quantity} {value.normalize(EXACT):f} {currency or ''}".strip()
    return Threshold(name, ("below", "at", "above"), read, quantity, value, currency)


def _side(value: Decimal | int, figure: Decimal | int) -> int:
    return BELOW if value < figure else ABOVE if value > figure else AT


def _money(figure: Decimal, currency: Currency | None, *, per_contract: bool) -> Reader:
    multiply = EXACT.multiply

    def read(event: Event) -> int | Lacking:
        amount, limit = event.amount, figure
        if amount is None:
            return ("amount",)
        if currency and event.currency is not currency:
            if event.usd_cad is None:
                return ("usd_cad",)
            if currency is Currency.USD:
                limit = multiply(limit, event.usd_cad)
            else:
                amount = multiply(amount, event.usd_cad)
        return _side(multiply(amount, event.unit) if per_contract else amount, limit)

    return read


def _share_of_price(percent: Decimal) -> Reader:
    def read(event: Event) -> int | Lacking:
        if event.amount is None or event.share_price is None:
            return tuple(name for name in ("amount", "share_price") if getattr(event, name) is None)
        return _side(EXACT.multiply(event.amount, 100), EXACT.multiply(event.share_price, percent))

    return read


def _ratio(figure: Decimal) -> Reader:
    over, under = figure.as_integer_ratio()

    def read(event: Event) -> int | Lacking:
        ratio = ratio_of(event)
        return _side(ratio[0] * under, over * ratio[1]) if ratio else _no_ratio(event)

    return read
