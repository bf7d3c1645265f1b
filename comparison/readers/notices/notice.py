"""A whole notice: its number, and the copies of rules inside it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Literal

from comparison.messages import InputError, Message
from comparison.readers.notices.copies import Copy, Notice, Origin
from comparison.readers.notices.debris import with_doubts
from comparison.readers.notices.rows import Row
from comparison.readers.notices.running import Run, find_runs
from comparison.readers.notices.tables import Column, find_columns
from comparison.readers.prose import excerpt
from comparison.readers.structure.building import build_text
from comparison.readers.structure.entries import Line

Unit = Literal["lines", "paragraphs"]

_MASTHEAD_ROWS = 12
_COVER_ROWS = 200
_NUMBER_ROWS = 4
_KIND = re.compile(
    r"(?:\w+ ){0,2}(?:notice|avis|circular|circulaire|bulletin|memo)\b[^.]{0,50}(?:\.[^.]{1,20})?",
    re.IGNORECASE,
)
_ADDRESSED = re.compile(r"\b(?:to|aux) (?:\w+ ){0,2}(?:members|membres|participants)", re.I)
_NUMBER = re.compile(r"(?<![\w-])(\d{2,4}) ?[-–—‑/] ?(\d{2,4})(?![\w/-])")
_LONGEST_NUMBER_ROW = 60


def read_notice(rows: Sequence[Row], name: str, unit: Unit = "lines") -> Notice | None:
    """None for a file with no masthead, strike or benchmarking table: it is only rules."""
    columns, rest = find_columns(rows)
    runs, outside = find_runs(rest)
    number = _masthead_number(rows, min((run.rows[0].number for run in runs), default=None))
    if number is None and not columns and not any(run.marked for run in runs):
        return None
    copies = [_running_copy(run, name) for run in runs if len(run.rows) > 1]
    struck = {row.number: tuple(_struck(row)) for row in rows if row.struck}
    copies += (_column_copy(column, struck, name) for column in columns if column.sections)
    if not (copies or number):
        return None
    if not copies:
        raise InputError("notices.no_rule", path=name)
    outside += (run.rows[0] for run in runs if len(run.rows) == 1)
    unread = (
        Message("notices.unread_cell", path=name, line=row.number, words=excerpt(row.text))
        for column in columns
        for row in column.unread
    )
    return Notice(number or "", tuple(copies), (*_passed_over(rows, outside, name, unit), *unread))


def _masthead_number(rows: Sequence[Row], first_rule: int | None) -> str | None:
    """None without a masthead, and empty for a masthead with no number."""
    before = rows[: _MASTHEAD_ROWS if first_rule is None else _COVER_ROWS]
    head = [row.text for row in before if first_rule is None or row.number < first_rule]
    # Below a cover note, only a masthead with both its addressees and its number is sure.
    for start, words in enumerate(head):
        addressed = _KIND.fullmatch(words) and _ADDRESSED.search(words)
        if addressed and (number := _number_in(head[start : start + _NUMBER_ROWS])):
            return number
    return _number_in(head[:_MASTHEAD_ROWS])


def _number_in(head: Sequence[str]) -> str | None:
    titles = [words for words in head if _KIND.fullmatch(words)]
    numbers = (_NUMBER.search(words) for words in head if len(words) <= _LONGEST_NUMBER_ROW)
    if titles and (number := next(filter(None, numbers), None)):
        return f"{number[1]}-{number[2]}"
    return "" if any(map(_ADDRESSED.search, titles)) else None


def _running_copy(run: Run, name: str) -> Copy:
    lines = [Line(row.text, row.number, doubts=(*row.doubts, *_struck(row))) for row in run.rows]
    text = with_doubts(build_text(lines, name=name), marked=run.marked)
    return Copy(text, Origin.MARKED if run.marked else Origin.CLEAN)


def _column_copy(column: Column, struck: Mapping[int, tuple[Message, ...]], name: str) -> Copy:
    lines = [replace(x, doubts=x.doubts + struck.get(x.number, ())) for x in column.lines]
    return Copy(with_doubts(build_text(lines, name=name), marked=False), Origin.TABLE, column.title)


def _struck(row: Row) -> Iterator[Message]:
    """Converters often let a strike run over the inserted words beside it."""
    if row.struck:
        shown = tuple(Message("notices.quoted", words=excerpt(words)) for words in row.struck)
        yield Message("notices.doubt.struck", struck=shown)


def _passed_over(
    rows: Sequence[Row], outside: Sequence[Row], name: str, unit: Unit
) -> Iterator[Message]:
    numbers = {row.number for row in outside}
    groups = (list(group) for out, group in groupby(rows, lambda r: r.number in numbers) if out)
    ranges = tuple(
        f"{group[0].number}–{group[-1].number}" if len(group) > 1 else str(group[0].number)
        for group in groups
    )
    if ranges:
        yield Message(f"notices.other_{unit}", path=name, ranges=ranges)
