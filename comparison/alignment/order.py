"""Puts rows in the left text's order, with those that it lacks beside their neighbours."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

from comparison.alignment.rows import Pair, Row
from comparison.model.clause import Clause
from comparison.model.text import Text

_Row = TypeVar("_Row", Pair, Row)
Place = tuple[int, int, int]


def positions(text: Text) -> dict[str, int]:
    return {clause.id: at for at, clause in enumerate(text.clauses)}


def in_reading_order(rows: Iterable[_Row], left: Text, right: Text) -> tuple[_Row, ...]:
    rows = list(rows)
    found = places([(row.left, row.right) for row in rows], left, right)
    return tuple(rows[at] for at in sorted(range(len(rows)), key=found.__getitem__))


def places(
    sides: Sequence[tuple[Sequence[Clause], Sequence[Clause]]], left: Text, right: Text
) -> list[Place]:
    """Sort keys: a left position; then -1, 0 or 1 for before, at or after it; then a right one."""
    left_at, right_at = positions(left), positions(right)
    anchors = {c.id: left_at[ours[0].id] for ours, theirs in sides if ours for c in theirs}
    # What opens a part of the right text goes before the first paired clause of that part.
    opened: dict[str, int] = {}
    for clause in right.clauses:
        if clause.id in anchors:
            for ancestor in right.ancestors(clause):
                if ancestor.id in opened:
                    break
                opened[ancestor.id] = anchors[clause.id]
    beside: dict[str, tuple[int, int]] = {}
    place = (0, -1)
    for clause in right.clauses:
        if clause.id in anchors:
            place = (anchors[clause.id], 1)
        elif clause.id in opened:
            place = (opened[clause.id], -1)
        beside[clause.id] = place
    return [
        (left_at[ours[0].id], 0, 0) if ours else (*beside[theirs[0].id], right_at[theirs[0].id])
        for ours, theirs in sides
    ]
