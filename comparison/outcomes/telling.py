"""Tells an event in a phrase, as a witness is shown."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal

from comparison.messages import Message
from comparison.model.event import COLUMNS, ColumnType, Event, EventColumn, EventKind, event_row
from comparison.outcomes.describing import money
from comparison.outcomes.tables import Amount

_IN_THE_OPENING = ("id", "kind", "product", "currency")


def tell_event(event: Event, known: Collection[Message] = ()) -> Message:
    """`a cash dividend, for options, where the payment is special, the amount is …`

    The facts that are `known` to the reader are left out.
    """
    product = Message(f"outcomes.product.{event.product}")
    if facts := tuple(fact for _, fact in _facts(event) if fact not in known):
        return Message("verify.event", kind=_kind(event), product=product, facts=facts)
    return Message("verify.events", kinds=_kind(event), products=product)


def usual_facts(events: Sequence[Event]) -> tuple[Message, ...]:
    """What holds for most of the events, and can be said once for all that do not say otherwise.

    A column that some event leaves empty has no usual value: that event would seem to share it.
    """
    columns: dict[str, Counter[Message]] = defaultdict(Counter)
    for event in events:
        for name, fact in _facts(event):
            columns[name][fact] += 1
    filled = (counts for counts in columns.values() if counts.total() == len(events))
    most = max(1, len(events) // 2)
    return tuple(fact for counts in filled for fact, count in counts.items() if count > most)


def _kind(event: Event) -> Message:
    if event.kind is EventKind.SPLIT and event.ratio:
        return Message("verify.split.reverse" if event.ratio < 1 else "verify.split.forward")
    return Message(f"verify.kind.{event.kind}")


def _facts(event: Event) -> Iterator[tuple[str, Message]]:
    cells = event_row(event)
    for column, value in zip(COLUMNS, event, strict=True):
        if column.name in _IN_THE_OPENING or column.name not in cells:
            continue
        if column.type is ColumnType.FLAG:
            yield column.name, Message(f"verify.{column.name}.yes")
        elif column.name in ("pattern", "issuer", "market"):
            answer = Message(f"verify.{column.name}.{value}")
            yield column.name, Message(f"verify.is.{column.name}", values=answer)
        else:
            shown = _shown(column, value, event, cells[column.name])
            yield column.name, Message(f"verify.cell.{column.name}", value=shown)


def _shown(column: EventColumn, value: object, event: Event, written: str) -> object:
    if column.type is ColumnType.MONEY and isinstance(value, Decimal):
        return money(Amount(value, event.currency))
    if column.type is ColumnType.CHOICE:
        return Message(f"verify.choice.{value}")
    if column.type is ColumnType.RATIO:
        received, held = map(Decimal, written.split(":"))
        return Message("results.ratio", received=received, held=held)
    return value
