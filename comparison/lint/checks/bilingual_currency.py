"""Dollars that are American in one language and not in the other."""

import re
from collections.abc import Iterator

from comparison.lint.bilingual import Bilingual
from comparison.lint.findings import Finding, Severity, error_if
from comparison.lint.reading import Reading
from comparison.lint.tally import Mention, Sides, differing, match, mentions, one_sided
from comparison.model.clause import Clause
from comparison.model.figures import find_figures

_NAMED = re.compile(
    r"\b(?:(?P<CAD>Canadian[\s-](?:dollars?|currency|funds)|(?:dollars?|monnaie|devises?)"
    r"\scanadien(?:ne)?s?)|(?P<USD>(?:US|U\.S\.|United\sStates)[\s-](?:dollars?|currency|funds)"
    r"|(?:dollars?|monnaie|devises?)\s(?:américaine?s?|US|des\sÉtats-Unis)))\b"
)


def find(both: Bilingual) -> Iterator[Finding]:
    for passage in both.passages:
        amounts = mentions(both, passage, _amounts)
        _, left = match(amounts, lambda mention: (mention.value, mention.key))
        # In a file, nothing says what a bare sign means, but it is seldom American.
        found = [
            differing("lint.bilingual.currency", one, other, Severity.ERROR)
            for one, other in match(left, lambda mention: mention.value)[0]
            if "USD" in (one.key, other.key) or both.in_library
        ]
        yield from found or _named_apart(both, mentions(both, passage, _names), amounts)


def _named_apart(
    both: Bilingual, named: Sides[object], amounts: Sides[object]
) -> Iterator[Finding]:
    given = [{mention.key for mention in (*named[side], *amounts[side])} for side in (0, 1)]
    first, second = ([m for m in named[side] if m.key not in given[1 - side]] for side in (0, 1))
    if first and second:
        yield differing("lint.bilingual.currency", first[0], second[0], Severity.ERROR)
    elif first or second:
        yield one_sided("lint.bilingual.only", (first or second)[0], error_if(both.is_restated))


def _amounts(reading: Reading, clause: Clause) -> Iterator[Mention[object]]:
    text = reading.text
    for figure in find_figures(clause.text, text.language):
        if figure.kind.is_money:
            currency = figure.currency or (text.version and text.version.house.currency) or "$"
            span = (figure.start, figure.end)
            yield Mention(figure.value, currency, currency, text.language, clause, span)


def _names(reading: Reading, clause: Clause) -> Iterator[Mention[object]]:
    for found in _NAMED.finditer(clause.text):
        currency = "USD" if found["USD"] else "CAD"
        yield Mention(None, currency, currency, reading.text.language, clause, found.span())
