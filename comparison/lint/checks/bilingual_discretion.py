"""A body that may act in one language, and simply acts, or must, in the other."""

import re
from collections.abc import Iterator

from comparison.lint.bilingual import Bilingual
from comparison.lint.findings import Finding, Severity
from comparison.lint.reading import Reading
from comparison.lint.tally import Mention, mentions, one_sided
from comparison.model.clause import Clause
from comparison.model.language import Language
from comparison.model.terms import find_terms

_MAY: dict[Language, re.Pattern[str]] = {
    "en": re.compile(
        r"\s(?:may|can|(?:shall\shave|has)\sthe\s(?:power|authority|discretion|right))\b"
    ),
    "fr": re.compile(
        r"\s(?:peut|pourra|a\s(?:le\spouvoir|la\sfaculté|le\sdroit|la\sdiscrétion))\b"
    ),
}
_ANY_LATITUDE: dict[Language, re.Pattern[str]] = {
    "en": re.compile(
        r"\b(?:may|can(?:not)?|power|authori[tz]\w*|discretion|entitled|right|need|shall\snot)\b"
    ),
    "fr": re.compile(
        r"\b(?:peut|pourra\w*|puisse|pouvoirs?|faculté|loisible|droit|habilitée?|autorisée?"
        r"|discrétion\w*|compéten\w+)\b"
    ),
}


def find(both: Bilingual) -> Iterator[Finding]:
    for passage in both.passages:
        others = (passage.second, passage.first)
        sides = mentions(both, passage, _powers)
        for powers, clauses, language in zip(sides, others, both.languages[::-1], strict=True):
            if powers and not any(_ANY_LATITUDE[language].search(c.text) for c in clauses):
                yield one_sided("lint.bilingual.discretion", powers[0], Severity.WARNING)


def _powers(reading: Reading, clause: Clause) -> Iterator[Mention[None]]:
    language = reading.text.language
    for term in find_terms(clause.text, language, reading.glossary):
        if term.concept.role == "decider" and (may := _MAY[language].match(clause.text, term.end)):
            yield Mention(None, None, term.concept.id, language, clause, (term.start, may.end()))
