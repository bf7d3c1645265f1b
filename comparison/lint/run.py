"""Runs every check on one text, or on its two languages."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from types import ModuleType

from comparison.lint.bilingual import Bilingual
from comparison.lint.checks import (
    bilingual_clause,
    bilingual_currency,
    bilingual_discretion,
    bilingual_figure,
    bilingual_reference,
    bilingual_term,
    conflicting_figure,
    dangling_reference,
    debris,
    numbering,
    other_language,
    range_left_behind,
    self_reference,
    stale_reference,
    term_variant,
    typography,
    unused_term,
    wrong_reference,
)
from comparison.lint.findings import Finding, Severity
from comparison.lint.reading import Reading

_OF_ONE_TEXT = (
    numbering,
    dangling_reference,
    self_reference,
    stale_reference,
    wrong_reference,
    range_left_behind,
    term_variant,
    unused_term,
    other_language,
    debris,
    typography,
    conflicting_figure,
)
_OF_TWO_LANGUAGES = (
    bilingual_clause,
    bilingual_figure,
    bilingual_currency,
    bilingual_reference,
    bilingual_term,
    bilingual_discretion,
)


def check_name(check: ModuleType) -> str:
    return check.__name__.rpartition(".")[2].replace("_", "-")


CHECKS = tuple(map(check_name, (*_OF_ONE_TEXT, *_OF_TWO_LANGUAGES)))


def lint(readings: Sequence[Reading]) -> tuple[Finding, ...]:
    """The findings in reading order. A fault that both languages have is reported once."""
    both = Bilingual(*readings) if len(readings) == 2 else None
    found = [finding for reading in readings for finding in _of_one_text(reading)]
    for check in _OF_TWO_LANGUAGES if both else ():
        found += (replace(finding, rule=check_name(check)) for finding in check.find(both))
    return _merged(found, _reading_order(readings[0], both))


def _of_one_text(reading: Reading) -> Iterator[Finding]:
    for check in _OF_ONE_TEXT:
        for finding in check.find(reading):
            yield replace(finding, rule=check_name(check), languages=(reading.text.language,))


def _reading_order(
    first: Reading, both: Bilingual | None
) -> dict[tuple[str, str], tuple[int, int]]:
    """A place for each language and id. Counterparts share theirs."""
    language = first.text.language
    order = {(language, clause.id): (n, 0) for n, clause in enumerate(first.text.clauses)}
    if both:
        place = (-1, 0)
        for n, clause in enumerate(both.second.text.clauses, 1):
            other = both.counterpart(both.second, clause)
            place = order[language, other.id] if other else (place[0], n)
            order[both.second.text.language, clause.id] = place
    return {(str(language), id_): place for (language, id_), place in order.items()}


def _merged(
    findings: Iterable[Finding], order: dict[tuple[str, str], tuple[int, int]]
) -> tuple[Finding, ...]:
    merged: dict[tuple[tuple[int, int], str, str], Finding] = {}
    for finding in findings:
        key = (order[finding.languages[0], finding.clause.id], finding.rule, finding.subject)
        earlier = merged.setdefault(key, finding)
        severity = Severity.ERROR if finding.severity is Severity.ERROR else earlier.severity
        languages = tuple(dict.fromkeys(earlier.languages + finding.languages))
        merged[key] = replace(earlier, severity=severity, languages=languages)
    return tuple(merged[key] for key in sorted(merged, key=lambda key: key[0]))
