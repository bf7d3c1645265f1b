"""References that stayed as they were while their clause was renumbered or deleted."""

from collections.abc import Iterator

from comparison.lint.findings import Finding, error_if
from comparison.lint.reading import Reading
from comparison.model.citations import cited
from comparison.model.message import Message
from comparison.model.resolver import Reach


def find(reading: Reading) -> Iterator[Finding]:
    text, bearings = reading.text, reading.bearings
    for clause in text.clauses if bearings.aims else ():
        for link, meant in bearings.follow(reading.resolver, clause):
            if not meant or (link.clause and link.clause.id == meant):
                continue
            target, now = link.target, text.by_id.get(meant)
            if now:
                key = "moved_in_draft" if reading.is_draft else "moved"
                values = {"now": cited(now.citation)}
            elif link.clause or (link.reach is Reach.ELSEWHERE and reading.is_draft):
                key, values = "deleted", {}
            else:
                continue  # it leads nowhere, which another check reports
            message = Message(f"lint.reference.{key}", target=cited(target.citation), **values)
            span = (target.start, target.end)
            yield Finding(clause, message, target.citation, error_if(reading.is_draft), span)
