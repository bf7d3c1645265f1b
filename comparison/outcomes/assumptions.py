"""What an outcome takes for granted, in words."""

from collections.abc import Callable, Hashable, Iterator

from comparison.messages import Message
from comparison.model.citations import cited
from comparison.model.event import CASH_KINDS, Choice, Event
from comparison.outcomes.rulings import Ruling
from comparison.outcomes.tables import Decision, Method, Remainder, Table, Window

Look = Callable[[Callable[[Event], Hashable]], Hashable]
"""Reads something of the event in hand, in a way that lets the result be reused for others."""


def assumptions_of(ruling: Ruling, look: Look) -> Iterator[Message]:
    for row in (*ruling.rows.values(), *ruling.remarks):
        if row.note:
            yield Message("outcomes.note", note=row.note)
    for first, second in ruling.conflicts:
        clauses = tuple(cited(row.clauses[0].citation) for row in (first, second))
        yield Message("outcomes.assume.conflict", first=first.name, second=second.name, at=clauses)
    if Table.DECISION not in ruling.rows:
        yield Message("outcomes.assume.silent")
    if ruling.effect.method:
        yield from (Message(f"outcomes.assume.{key}") for key in _of_terms(ruling, look))


def _of_terms(ruling: Ruling, look: Look) -> Iterator[str]:
    effect = ruling.effect
    if effect.decision is Decision.CASE_BY_CASE:
        yield "practice"
    elif effect.decision is Decision.MAY_ADJUST:
        yield "if_adjusted"
    if ruling.rows[Table.METHOD].result == Method.EITHER:
        wanted, by_price = look(_method), effect.method is Method.REDUCE_PRICE
        if wanted is None:
            yield "default_price" if by_price else "default_deliverable"
        elif wanted is Choice.PRICE and not by_price:
            yield "price_too_low"
    if effect.method is Method.REDUCE_PRICE:
        if look(_is_property):
            yield "property_value"
        if look(_has_own_multiplier):
            yield "scaled_reduction"
    if effect.remainder and Table.FRACTION not in ruling.rows:
        yield "cash_in_lieu"
    if effect.remainder not in (None, Remainder.DROP) and look(_lacks_lieu_price):
        yield f"pending_{effect.remainder}"
    if effect.expiry is Window.NOT_HELD:
        yield "expiry_not_held"


def _method(event: Event) -> Choice | None:
    return event.method


def _is_property(event: Event) -> bool:
    return event.kind not in CASH_KINDS


def _has_own_multiplier(event: Event) -> bool:
    return event.multiplier not in (None, event.unit)


def _lacks_lieu_price(event: Event) -> bool:
    return event.lieu_price is None
