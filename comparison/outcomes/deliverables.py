"""Carries a contract, and whatever it already delivers, from one event to the next."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from comparison.model.event import Event
from comparison.outcomes.arithmetic import CENT, NO_CASH, nearest
from comparison.outcomes.outcome import Terms
from comparison.outcomes.questions import EXACT, ratio_of
from comparison.outcomes.tables import Method

_MULTIPLYING = (Method.MORE_CONTRACTS, Method.MORE_CONTRACTS_ONLY)


class Extras(NamedTuple):
    """What one contract delivers besides the underlying shares. None is an unknown amount."""

    cash: Decimal | None
    securities: tuple[int | Fraction | None, ...]
    """The latest first."""


def extras_of(event: Event) -> Extras:
    held = (Fraction(event.held_shares),) if event.held_shares else ()
    return Extras(event.held_cash or NO_CASH, held)


def with_extras(terms: Terms, extras: Extras, event: Event, method: Method | None) -> Terms:
    """`terms`, delivering the extras too. Where contracts multiply, they share the extras."""
    cash, securities = extras
    if method in _MULTIPLYING and (ratio := ratio_of(event)):
        factor = Fraction(*ratio)
        securities = tuple(None if each is None else each / factor for each in securities)
        if cash:
            cash = nearest(*(Fraction(cash) / factor).as_integer_ratio(), CENT)
    if terms.other_shares != 0:
        securities = (terms.other_shares, *securities)
    return terms._replace(
        cash=None if cash is None or terms.cash is None else EXACT.add(cash, terms.cash),
        other_shares=securities[0] if securities else 0,
        earlier_shares=securities[1:],
    )


def unadjusted(event: Event) -> Terms:
    """The contract as the row describes it."""
    multiplier = event.multiplier or event.unit
    terms = Terms(event.contracts, event.price, event.unit, 0, 0, NO_CASH, multiplier, None)
    return with_extras(terms, extras_of(event), event, None)


def next_event(terms: Terms, listed_unit: int, event: Event) -> tuple[Event, Extras] | None:
    """`event` as it affects a contract with these terms, or None if too little is known of them.

    Once a merger has replaced the underlying shares, later events are the acquirer's.
    """
    unit, securities = terms.shares, terms.earlier_shares
    if unit == 0 and isinstance(terms.other_shares, int):
        unit = terms.other_shares
    elif terms.other_shares != 0:
        securities = (terms.other_shares, *securities)
    if not unit or terms.contracts is None or not terms.multiplier:
        return None
    adjusted = event._replace(
        contracts=terms.contracts,
        price=terms.price,
        unit=unit,
        listed_unit=listed_unit,
        multiplier=terms.multiplier,
        held_cash=None,
        held_shares=None,
    )
    return adjusted, Extras(terms.cash, securities)
