"""Tells an event in a phrase, as a witness is shown."""

from collections.abc import Iterator
from decimal import Decimal

from comparison.messages import Message
from comparison.model.event import COLUMNS, ColumnType, Event, EventColumn, event_row
from comparison.outcomes.describing import money
from comparison.outcomes.tables import Amount

_IN_THE_OPENING = ("id", "kind", "product", "currency")


def tell_event(event: Event) -> Message:
    """`a cash dividend on options, where it is special, the amount is …`"""
    kind, product = (Message(f"verify.kind.{event.kind}"), f"outcomes.product.{event.product}")
    return Message("verify.event", kind=kind, product=Message(product), facts=tuple(_facts(event)))


def _facts(event: Event) -> Iterator[Message]:
    cells = event_row(event)
    for column, value in zip(COLUMNS, event, strict=True):
        if column.name in _IN_THE_OPENING or column.name not in cells:
            continue
        if column.type is ColumnType.FLAG:
            yield Message(f"verify.{column.name}.yes")
        elif column.name in ("pattern", "issuer", "market"):
            answer = Message(f"verify.{column.name}.{value}")
            yield Message(f"verify.is.{column.name}", values=answer)
        else:
            shown = _shown(column, value, event) or cells[column.name]
            yield Message(f"verify.cell.{column.name}", value=shown)


def _shown(column: EventColumn, value: object, event: Event) -> object:
    if column.type is ColumnType.MONEY and isinstance(value, Decimal):
        return money(Amount(value, event.currency))
    if column.type is ColumnType.CHOICE:
        return Message(f"verify.choice.{value}")
    return None if column.type is ColumnType.RATIO else value
