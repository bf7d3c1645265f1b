"""Makes events of a table's columns, and checks the cells of a row against each other."""

from collections import Counter
from decimal import Decimal
from typing import Any

from comparison.messages import Message
from comparison.model.event import COLUMNS, ColumnType, Currency, Event
from comparison.model.event_file import EventFile
from comparison.readers.events import spellings
from comparison.readers.events.columns import ColumnReader
from comparison.readers.events.spellings import AFTER, SYMBOL
from comparison.readers.events.symbols import read_symbol
from comparison.readers.events.table import Table
from comparison.readers.sheets.dates import DateOrder
from comparison.readers.sheets.sheet import folded, shortened, tidied

_Facts = dict[str, list[Any]]
"""For each column of an event, the value in each row, or None."""

_REPEATS_NAMED = 20
_FROM_THE_EVENT_BEFORE = ("price", "unit", "contracts", "multiplier", "held_cash", "held_shares")


def assemble(table: Table, order: DateOrder | None) -> EventFile:
    _set_aside_namesakes(table)
    reader = ColumnReader(table, order)
    facts: _Facts = {column.name: reader.read(column) for column in COLUMNS[1:]}
    facts["id"] = _ids(table)
    if None in facts["kind"]:
        raise table.fault(facts["kind"].index(None), "kind", Message("events.needs_kind"))
    _settle_currencies(table, facts)
    _apply_kind_codes(table, facts)
    follows = _chains(table, facts)
    _apply_symbols(table, facts, follows)
    table.positions.pop(SYMBOL, None)  # It names the contract, so the results should show it.
    filled = (_with_default(facts[column.name], column.default) for column in COLUMNS)
    events = list(map(Event._make, zip(*filled, strict=True)))
    return EventFile(table.sheet.path, events, table.carried(), follows, tuple(table.warnings))


def _with_default(values: list[Any], default: object) -> list[Any]:
    return values if default is None else [default if v is None else v for v in values]


def _set_aside_namesakes(table: Table) -> None:
    """A `market` column that holds only names such as `TSX` is the user's own."""
    words = {folded(str(cell)) for cell in set(table.cells("market"))} - {""}
    if words and words.isdisjoint(spellings.values("market")):
        values = {"path": table.sheet.path, "heading": table.heading("market")}
        table.warnings.append(Message("events.namesake", **values))
        del table.positions["market"]


def _ids(table: Table) -> list[str]:
    cells = table.cells("id") or [""] * len(table)
    ids = [str(cell).strip() or str(table.number(index)) for index, cell in enumerate(cells)]
    repeated = [name for name, count in Counter(ids).items() if count > 1]
    for name in repeated[:_REPEATS_NAMED]:
        first = ids.index(name)
        numbers = (table.number(first), table.number(ids.index(name, first + 1)))
        values = {"path": table.sheet.path, "id": shortened(name), "numbers": numbers}
        table.warnings.append(Message("events.repeated_id", **values))
    if len(repeated) > _REPEATS_NAMED:
        more = len(repeated) - _REPEATS_NAMED
        table.warnings.append(Message("events.more_repeats", path=table.sheet.path, count=more))
    return ids


def _settle_currencies(table: Table, facts: _Facts) -> None:
    """An amount or its heading may name the currency. All of a row must then agree with it."""
    currencies = facts["currency"]
    for name in (c.name for c in COLUMNS if c.type is ColumnType.MONEY and table.cells(c.name)):
        hint = folded(spellings.heading_hint(table.heading(name)))
        of_heading = spellings.values("currency").get(hint)
        amounts: list[Decimal | None] = []
        for index, found in enumerate(facts[name]):
            amounts.append(found and found[0])
            if named := found and (found[1] or of_heading):
                if currencies[index] not in (None, named):
                    cause = Message("events.two_currencies", named=named, other=currencies[index])
                    raise table.fault(index, name, cause)
                currencies[index] = Currency(named)
        facts[name] = amounts


def _apply_kind_codes(table: Table, facts: _Facts) -> None:
    words = table.read("kind", lambda cell: folded(str(cell)))
    partial, forward, reverse = map(spellings.implied, ("partial", "forward", "reverse"))
    for index, (word, ratio) in enumerate(zip(words, facts["ratio"], strict=True)):
        if word in partial and facts["partial"][index] is None:
            facts["partial"][index] = True
        if ratio and ((word in forward and ratio < 1) or (word in reverse and ratio > 1)):
            kind = str(table.cells("kind")[index])
            raise table.fault(index, "ratio", Message("events.ratio_reversed", kind=kind))


def _apply_symbols(table: Table, facts: _Facts, follows: dict[int, int]) -> None:
    if not table.cells(SYMBOL):
        return
    for index, found in enumerate(table.read(SYMBOL, lambda cell: read_symbol(str(cell)))):
        if found and index not in follows:
            for name, value in zip(("price", "expiry"), found, strict=True):
                if facts[name][index] not in (None, value):
                    raise table.fault(index, name, Message("events.symbol_differs", value=value))
                facts[name][index] = value


def _chains(table: Table, facts: _Facts) -> dict[int, int]:
    follows: dict[int, int] = {}
    latest: dict[str, int] = {}
    for index, cell in enumerate(table.cells(AFTER)):
        if earlier := tidied(str(cell)):
            if earlier not in latest:
                raise table.fault(index, AFTER, Message("events.unknown_earlier"))
            follows[index] = latest[earlier]
            _continue_contract(table, facts, index, latest[earlier])
        latest[tidied(facts["id"][index])] = index
    return follows


def _continue_contract(table: Table, facts: _Facts, index: int, earlier: int) -> None:
    for name in _FROM_THE_EVENT_BEFORE:
        if facts[name][index] is not None:
            raise table.fault(index, name, Message("events.set_by_earlier"))
    for name in ("product", "currency", "issuer", "market", "expiry"):
        if facts[name][index] is None:
            facts[name][index] = facts[name][earlier]
    for name in ("product", "currency"):
        default = Event._field_defaults[name]
        if (facts[name][index] or default) != (facts[name][earlier] or default):
            raise table.fault(index, AFTER, Message("events.other_contract", name=name))
