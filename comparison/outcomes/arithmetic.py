"""The arithmetic of each method of adjustment. Ratios stay exact until a rule rounds them."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction

from comparison.model.event import CASH_KINDS, Event
from comparison.outcomes.outcome import Terms
from comparison.outcomes.questions import EXACT, PAID_IN_SHARES, ratio_of, value_of_property
from comparison.outcomes.rulings import Effect
from comparison.outcomes.tables import Method, Remainder

CENT = Decimal("0.01")
NO_CASH = Decimal("0.00")
_FINEST = Decimal("1e-12")

KEEPS_VALUE = frozenset(Method) - {Method.MORE_CONTRACTS_ONLY}
"""The methods under which a position is worth as much after the event as before it."""

_Figures = tuple[
    int | None, Decimal | None, int | None, int | None, int | Fraction | None, Decimal | None
]
"""Contracts, price, shares, other shares, fraction and cash."""


def adjust(event: Event, effect: Effect) -> Terms:
    """The terms after the event, for a contract that delivers only the underlying shares."""
    assert effect.method
    multiplier: int | None = event.multiplier or event.unit
    if effect.method is Method.SCALE_UNIT:
        ratio = ratio_of(event)
        multiplier = (event.multiplier or event.unit) * ratio[0] // ratio[1] if ratio else None
    day = event.other_ex_date if effect.from_other_date else event.ex_date
    return Terms(*_METHODS[effect.method](event, effect), multiplier, day)


def nearest(over: int, under: int, increment: Decimal | None) -> Decimal:
    """`over / under` to the nearest increment, halves going up; in full if there is none."""
    if increment is None:
        return nearest(over, under, _FINEST).normalize(EXACT)
    step, parts = increment.as_integer_ratio()
    return EXACT.multiply(increment, (2 * over * parts + under * step) // (2 * under * step))


def _price(over: int, under: int, effect: Effect) -> Decimal | None:
    """No rule says what to do when a price would fall to nothing."""
    if over <= 0 or not under:
        return None
    return nearest(over, under, effect.increment) or None


def _divided_price(event: Event, ratio: tuple[int, int], effect: Effect) -> Decimal | None:
    if event.price is None:
        return None
    over, under = event.price.as_integer_ratio()
    return _price(over * ratio[1], under * ratio[0], effect)


def _more_contracts(event: Event, effect: Effect) -> _Figures:
    ratio = ratio_of(event)
    contracts = (
        event.contracts * ratio[0] // ratio[1] if ratio and not ratio[0] % ratio[1] else None
    )
    price = event.price
    if effect.method is Method.MORE_CONTRACTS:
        price = _divided_price(event, ratio, effect) if ratio else None
    return contracts, price, event.unit, 0, 0, NO_CASH


def _scale(event: Event, effect: Effect) -> _Figures:
    ratio = ratio_of(event)
    if effect.method is Method.SCALE_DELIVERABLE:
        price = event.price
    else:
        price = _divided_price(event, ratio, effect) if ratio else None
    price, shares, fraction, cash = _whole_shares(event, effect, price)
    return event.contracts, price, shares, 0, fraction, cash


def _reduce_price(event: Event, effect: Effect) -> _Figures:
    value, price = value_of_property(event), None
    if value is not None and event.price is not None:
        multiplier = event.multiplier or event.unit
        whole = EXACT.multiply(event.price, multiplier)
        over, under = EXACT.subtract(whole, EXACT.multiply(value, event.unit)).as_integer_ratio()
        price = _price(over, under * multiplier, effect)
    return event.contracts, price, event.unit, 0, 0, NO_CASH


def _add_property(event: Event, effect: Effect) -> _Figures:
    if event.kind in CASH_KINDS:
        return event.contracts, event.price, event.unit, 0, 0, _cash(event)
    price, others, fraction, cash = _whole_shares(event, effect, event.price)
    if others is not None and event.kind in PAID_IN_SHARES:
        others -= event.unit
    return event.contracts, price, event.unit, others, fraction, cash


def _cash_out(event: Event, effect: Effect) -> _Figures:
    return event.contracts, event.price, 0, 0, 0, _cash(event)


def _exchange(event: Event, effect: Effect) -> _Figures:
    price, others, fraction, cash = _whole_shares(event, effect, event.price)
    if cash is not None and event.amount:
        cash = EXACT.fma(event.amount, event.unit, cash)
    return event.contracts, price, 0, others, fraction, cash


def _cash(event: Event) -> Decimal | None:
    return None if event.amount is None else EXACT.multiply(event.amount, event.unit)


def _whole_shares(
    event: Event, effect: Effect, price: Decimal | None
) -> tuple[Decimal | None, int | None, int | Fraction | None, Decimal | None]:
    """The price, the whole shares that a contract receives, the fraction left, and its cash."""
    ratio = ratio_of(event)
    if ratio is None:
        return price, None, None, None
    shares, left = divmod(event.unit * ratio[0], ratio[1])
    if not left:
        return price, shares, 0, NO_CASH
    fraction, cash = Fraction(left, ratio[1]), None
    if effect.remainder is not Remainder.CASH:
        cash = NO_CASH
        if effect.remainder is Remainder.REPRICE:
            price = _repriced(event, effect, ratio, fraction, price)
    elif event.lieu_price is not None:
        over, under = event.lieu_price.as_integer_ratio()
        cash = nearest(over * left, under * ratio[1], CENT)
    return price, shares, fraction, cash


def _repriced(
    event: Event, effect: Effect, ratio: tuple[int, int], fraction: Fraction, price: Decimal | None
) -> Decimal | None:
    """The price at which the holder pays as much less as the lost fraction is worth."""
    if event.price is None or event.lieu_price is None:
        return price
    multiplier = event.multiplier or event.unit
    owed = Fraction(event.price) * multiplier - fraction * Fraction(event.lieu_price)
    if effect.method is Method.SCALE_UNIT:
        multiplier = multiplier * ratio[0] // ratio[1]
    return _price(owed.numerator, owed.denominator * multiplier, effect)


_METHODS: Mapping[Method, Callable[[Event, Effect], _Figures]] = {
    Method.MORE_CONTRACTS: _more_contracts,
    Method.MORE_CONTRACTS_ONLY: _more_contracts,
    Method.SCALE_UNIT: _scale,
    Method.SCALE_DELIVERABLE: _scale,
    Method.REDUCE_PRICE: _reduce_price,
    Method.ADD_PROPERTY: _add_property,
    Method.CASH_OUT: _cash_out,
    Method.EXCHANGE: _exchange,
}
