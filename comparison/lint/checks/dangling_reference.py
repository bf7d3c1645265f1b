"""References to a clause that does not exist, and ranges that run backwards."""

from collections.abc import Iterator

from comparison.lint.findings import Finding, Severity, error_if
from comparison.lint.reading import Reading
from comparison.model.citations import cited
from comparison.model.clause import Clause
from comparison.model.message import Message
from comparison.model.resolver import Link, Reach

_QUOTES = (("“", "”"), ("«", "»"))
_NEAR = 200


def find(reading: Reading) -> Iterator[Finding]:
    held = {section.citation for section in reading.text.sections}
    # Only a text numbered from 1 can be taken to hold every section that it cites.
    is_whole = reading.text.version is None and {"1", "2", "3"} <= held
    for clause, link in reading.links():
        if link.reach is Reach.NOTHING:
            # A section with a number of its own may be another Act's, named earlier.
            home = reading.text.section_of(clause)
            certain = reading.text.version or (home and link.target.section in ("", home.citation))
            yield _finding(clause, link, error_if(certain and not _is_quoted(clause, link)))
        elif is_whole and _names_missing_section(link):
            yield _finding(clause, link, Severity.WARNING)
    for clause, first, last in reading.ranges():
        if not (first.clause and last.clause and first.reach is last.reach is Reach.CLAUSE):
            continue
        if not reading.resolver.between(first.clause, last.clause, most=0):
            span = (first.target.start, last.target.end)
            message = Message("lint.reference.backwards", words=clause.text[slice(*span)])
            yield Finding(clause, message, last.target.citation, Severity.ERROR, span)


def _names_missing_section(link: Link) -> bool:
    reference = link.reference
    is_ours = not (reference.external or reference.article or reference.in_definition)
    return is_ours and link.reach is Reach.ELSEWHERE and link.target.section[:1].isdigit()


def _is_quoted(clause: Clause, link: Link) -> bool:
    """A quoted reference is another provision's, and is read from there."""
    before = clause.text[max(0, link.target.start - _NEAR) : link.target.start]
    return any(before.rfind(opening) > before.rfind(closing) for opening, closing in _QUOTES)


def _finding(clause: Clause, link: Link, severity: Severity) -> Finding:
    target = link.target
    message = Message("lint.reference.dangling", target=cited(target.citation))
    return Finding(clause, message, target.citation, severity, (target.start, target.end))
