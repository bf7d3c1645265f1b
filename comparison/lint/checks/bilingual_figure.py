"""Amounts, percentages, periods and dates that differ between the two languages."""

from collections.abc import Iterator
from decimal import Decimal

from comparison.lint.bilingual import Bilingual
from comparison.lint.findings import Finding, Severity, error_if
from comparison.lint.reading import Reading
from comparison.lint.tally import (
    Mention,
    Sides,
    cancel,
    differing,
    exchanged,
    match,
    mentions,
    one_sided,
    place,
)
from comparison.model.clause import Clause
from comparison.model.figures import Figure, FigureKind, figure_words, find_figures

_EQUIVALENTS = {"year": (12, "month"), "quarter": (3, "month"), "week": (7, "day")}
_BARE = (FigureKind.NUMBER, FigureKind.UNIT)
_SMALL = 2
"""Up to this, a number in words is often an idiom: `two or more` is « plusieurs »."""


def find(both: Bilingual) -> Iterator[Finding]:
    for passage in both.passages:
        sides = mentions(both, passage, read_figures)
        if any(sides):
            for one, other in exchanged(both, sides):
                yield differing("lint.bilingual.figure", one, other, Severity.WARNING)
            yield from _compare(both, sides)


def read_figures(reading: Reading, clause: Clause) -> Iterator[Mention[Figure]]:
    language = reading.text.language
    for figure in find_figures(clause.text, language):
        factor, period = _EQUIVALENTS.get(figure.period, (1, figure.period))
        kind = FigureKind.NUMBER if figure.kind in _BARE else figure.kind
        span = (figure.start, figure.start + len(figure_words(clause.text, figure)))
        key = (figure.value * factor, kind, period)
        yield Mention(figure, key, f"{figure.value.normalize():f}", language, clause, span)


def _compare(both: Bilingual, sides: Sides[Figure]) -> Iterator[Finding]:
    same_value, left = match(cancel(both, sides), lambda mention: mention.value.value)
    for one, other in same_value:
        # `21 and five days` gives the first no unit, and only an amount's basis is read for sure.
        kinds = {one.value.kind, other.value.kind}
        if one.key != other.key and kinds.isdisjoint(_BARE):
            certain = kinds == {FigureKind.PER_SHARE, FigureKind.PER_CONTRACT} or both.is_restated
            certain = certain or _have_other_periods(one.value, other.value)
            if certain or not all(kind.is_money for kind in kinds):
                yield differing("lint.bilingual.figure", one, other, error_if(certain))
    in_clause, left = match(left, lambda mention: (place(both, mention), _family(mention)))
    in_passage, left = match(left, _family)
    for one, other in in_clause + in_passage:
        is_article = any(mention.words.startswith(("un ", "une ")) for mention in (one, other))
        doubtful = is_article or (_is_idiom(one) and _is_idiom(other))
        certain = both.is_restated or not doubtful
        yield differing("lint.bilingual.figure", one, other, error_if(certain))
    for own, others in zip(left, reversed(sides), strict=True):
        said: set[Decimal] = set() if both.is_restated else {m.value.value for m in others}
        for mention in own:
            if not _is_idiom(mention) and mention.value.value not in said:
                certain = both.is_restated or mention.value.kind.is_money
                yield one_sided("lint.bilingual.only", mention, error_if(certain))


def _have_other_periods(one: Figure, other: Figure) -> bool:
    """Whether two periods differ beyond doubt: a business day has too many names for that."""
    periods = {figure.period.removeprefix("business ") for figure in (one, other)}
    return len(periods - {""}) == 2


def _family(mention: Mention[Figure]) -> str:
    kind = mention.value.kind
    return FigureKind.MONEY if kind.is_money else FigureKind.NUMBER if kind in _BARE else kind


def _is_idiom(mention: Mention[Figure]) -> bool:
    figure = mention.value
    is_counted = figure.kind in (*_BARE, FigureKind.DURATION)
    return is_counted and figure.value <= _SMALL and mention.words[0].isalpha()
