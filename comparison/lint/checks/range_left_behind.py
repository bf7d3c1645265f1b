"""Ranges that stop just short of a new clause, or of the twin of a clause that they cover."""

from collections.abc import Iterator

from comparison.lint.findings import Finding
from comparison.lint.likeness import TWINS, likeness
from comparison.lint.reading import Reading
from comparison.model.citations import cited
from comparison.model.clause import Clause
from comparison.model.message import Message


def find(reading: Reading) -> Iterator[Finding]:
    for clause, first, last in reading.ranges():
        if not (first.clause and last.clause) or first.clause is last.clause:
            continue
        row, places = reading.resolver.row(first.clause)
        if last.clause.id not in places:
            continue
        span = (first.target.start, last.target.end)
        words = clause.text[slice(*span)]
        lineage = (clause, *reading.text.ancestors(clause))
        start, end = places[first.clause.id], places[last.clause.id]
        edges = (
            (row[end + 1 : end + 2], last.clause),
            (row[max(0, start - 1) : start], first.clause),
        )
        for outside, edge in ((each, edge) for beside, edge in edges for each in beside):
            if outside in lineage or not outside.label:
                continue
            # Only a range that its own list gives can be meant to run up to where it stands.
            leads_up = edge is last.clause and places.get(clause.id, -1) > end
            if leads_up and likeness(edge, outside, reading.text.language) >= TWINS:
                key = "twin"
            elif _is_newer(outside, clause, reading):
                key = "new"
            else:
                continue
            message = Message(
                f"lint.range.{key}",
                words=words,
                outside=cited(outside.citation),
                edge=cited(edge.citation),
            )
            yield Finding(clause, message, outside.id, span=span)


def _is_newer(outside: Clause, citing: Clause, reading: Reading) -> bool:
    older = reading.base_ids
    return citing.id in older and outside.id not in older
