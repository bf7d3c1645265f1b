"""Builds events from the cells of a row, without the readers of users' files."""

import csv
from datetime import date
from decimal import Decimal
from fractions import Fraction

from comparison.model.event import COLUMNS, ColumnType, Event

_COLUMNS = {column.name: column for column in COLUMNS}


def _value(column, cell):
    match column.type:
        case ColumnType.TEXT:
            return cell
        case ColumnType.CHOICE:
            return type(column.choices[0])(cell)
        case ColumnType.FLAG:
            return cell == "yes"
        case ColumnType.RATIO:
            received, held = cell.split(":")
            return Fraction(received) / Fraction(held)
        case ColumnType.COUNT:
            return int(cell)
        case ColumnType.DATE:
            return date.fromisoformat(cell)
    return Decimal(cell)


def event(kind, id="event", **cells):
    known = {name: str(cell) for name, cell in cells.items() if name in _COLUMNS and cell != ""}
    values = {name: _value(_COLUMNS[name], cell) for name, cell in {**known, "kind": kind}.items()}
    return Event(id=id, **values)


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
