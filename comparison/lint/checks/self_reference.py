"""`This Section 4` in Section 3, and a clause that cites itself by number."""

from collections.abc import Iterator

from comparison.lint.findings import Finding, Severity
from comparison.lint.reading import Reading
from comparison.model.citations import cited
from comparison.model.clause import Clause
from comparison.model.labels import parse_label
from comparison.model.message import Message
from comparison.model.resolver import Reach

_QUOTED = 120


def find(reading: Reading) -> Iterator[Finding]:
    for clause, link in reading.links():
        reference, target = link.reference, link.target
        span = (reference.start, reference.end)
        words = clause.text[reference.start : min(reference.end, reference.start + _QUOTED)]
        home = reading.text.section_of(clause)
        is_named = reference.own_section and target.section and target is reference.targets[0]
        is_circular = link.reach is Reach.CLAUSE and link.clause is clause and target.steps
        says_this = words.casefold().startswith(("this", "présent"))
        if home and is_named and not _is_within(target.section, clause, reading, words):
            message = Message("lint.reference.not_this", words=words, home=home.citation)
            yield Finding(clause, message, target.section, Severity.ERROR, span)
        elif is_circular and len(reference.targets) == 1 and not says_this:
            message = Message("lint.reference.itself", target=cited(target.citation))
            yield Finding(clause, message, target.citation, span=span)


def _is_within(number: str, clause: Clause, reading: Reading, words: str) -> bool:
    labels = (parse_label(each.label) for each in (clause, *reading.text.ancestors(clause)))
    numbers = [label.value for label in labels if label]
    # An extract has no title for its rule, whose number opens those of its sections.
    names_rule = any(word in words.casefold() for word in ("rule", "règle"))
    return number in numbers or (names_rule and any(n.startswith(number) for n in numbers))
